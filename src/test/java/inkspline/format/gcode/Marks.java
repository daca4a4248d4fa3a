package inkspline.format.gcode;

import inkspline.brush.Fill;
import inkspline.brush.Inking;
import inkspline.format.gcode.Replay.Tip;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.List;

/** The pixels of a sheet whose centres a tool has marked, or ink covers. */
record Marks(int columns, int rows, BitSet pixels) {
  /**
   * In widths. Drawn any finer, a hairy brush shows the paper's grain, which no tool is to make.
   */
  private static final double GRAINLESS = 1.0 / 1000;

  /** What a replayed tool swept, found by stamping it closely along each move. */
  static Marks swept(Replay replay, double pixelMm) {
    Marks marks = blank(replay.width, replay.height, pixelMm);
    for (List<Tip> touch : replay.touches) {
      Tip from = touch.get(0);
      for (Tip to : touch) {
        double thinnest = replay.radiusAt(Math.max(from.z(), to.z()));
        int steps = 1 + (int) (from.distanceTo(to) / Math.max(pixelMm / 8, thinnest / 8));
        for (int step = 1; step <= steps; step++) {
          double t = (double) step / steps;
          marks.stamp(
              (from.x() + t * (to.x() - from.x())) / pixelMm,
              (replay.height - from.y() - t * (to.y() - from.y())) / pixelMm,
              replay.radiusAt(from.z() + t * (to.z() - from.z())) / pixelMm);
        }
        from = to;
      }
    }
    return marks;
  }

  /** Where the picture of a page is at least half dark. The page has a sheet and a real size. */
  static Marks inked(Page page, double pixelMm, boolean withGrain) {
    double unit = page.mmPerUnit();
    Box sheet = page.sheet();
    Marks marks = blank(sheet.width() * unit, sheet.height() * unit, pixelMm);
    BufferedImage image = new BufferedImage(marks.columns, marks.rows, BufferedImage.TYPE_INT_ARGB);
    // Not antialiased: a streak's stacked tones would darken every pixel that its edge touches.
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(unit / pixelMm, unit / pixelMm);
    graphics.translate(-sheet.minX(), -sheet.minY());
    for (Stroke stroke : page.strokes()) {
      Style black = stroke.style().withArgb(0xff000000);
      double accuracy = Math.max(pixelMm / unit / 10, withGrain ? 0 : black.width() * GRAINLESS);
      for (Fill fill : Inking.of(stroke.withStyle(black), accuracy)) {
        graphics.setColor(new Color(fill.argb(), true));
        graphics.fill(fill.outline().toPath());
      }
    }
    graphics.dispose();
    int[] row = new int[marks.columns];
    for (int y = 0; y < marks.rows; y++) {
      image.getRaster().getDataElements(0, y, marks.columns, 1, row);
      for (int x = 0; x < row.length; x++) {
        if (row[x] >>> 24 >= 128) {
          marks.pixels.set(y * marks.columns + x);
        }
      }
    }
    return marks;
  }

  /** The area that both have, over the area that either has. */
  double overlap(Marks other) {
    BitSet both = (BitSet) pixels.clone();
    both.and(other.pixels);
    int common = both.cardinality();
    return (double) common / (pixels.cardinality() + other.pixels.cardinality() - common);
  }

  private static Marks blank(double widthMm, double heightMm, double pixelMm) {
    return new Marks(
        (int) Math.round(widthMm / pixelMm), (int) Math.round(heightMm / pixelMm), new BitSet());
  }

  private void stamp(double x, double y, double radius) {
    for (int row = Math.max(0, (int) Math.round(y - radius));
        row < Math.min(rows, Math.round(y + radius));
        row++) {
      double half = Math.sqrt(Math.max(0, radius * radius - Math.pow(row + 0.5 - y, 2)));
      int from = (int) Math.max(0, Math.round(x - half));
      int to = (int) Math.min(columns, Math.round(x + half));
      pixels.set(row * columns + from, row * columns + Math.max(from, to));
    }
  }
}
