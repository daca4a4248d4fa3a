package inkspline.app.canvas;

import inkspline.app.model.Ruling;
import inkspline.edit.compose.Scripts;
import inkspline.geometry.Box;
import inkspline.ink.LatinGuides;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Tracing;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import org.jspecify.annotations.Nullable;

/** Draws what lies under the ink: the sheet, its guide lines and the tracing. */
public final class PaperLayer {
  private static final double MIN_LINE_GAP_PX = 3;
  private static final int SHADOW_PX = 7;
  private static final double DASH_PX = 6;
  private static final double GAP_PX = 5;
  private static final double BASELINE_PX = 2;

  /** The shadow is this colour laid {@link #SHADOW_PX} times, each a pixel smaller. */
  private static final Color SHADOW_STEP = Color.rgb(40, 25, 10, 0.011);

  /** Ruled lines are many, and must not compete with a fine pen. */
  private static final double RULED_OPACITY = 0.55;

  private record Look(
      Viewport view,
      Palette palette,
      @Nullable Box frame,
      boolean hasEdges,
      Paper paper,
      double lineSpacing,
      @Nullable Tracing tracing) {}

  private final Layer layer = new Layer();
  private final TracingPainter tracings;
  private @Nullable Look shown;

  /** Calls {@code repaint} when a picture has been decoded. */
  public PaperLayer(Runnable repaint) {
    tracings =
        new TracingPainter(
            () -> {
              shown = null;
              repaint.run();
            });
    layer.graphics().setLineCap(StrokeLineCap.BUTT);
  }

  public Node node() {
    return layer;
  }

  public void show(Page page, Viewport view, Palette palette) {
    boolean hasEdges = page.sheet() != null;
    boolean isBare = !hasEdges && page.paper() == Paper.PLAIN && page.tracing() == null;
    Box frame = isBare ? null : page.frame();
    double spacing = page.paper() == Paper.RULED ? Ruling.spacingOf(page) : 0;
    Paper paper = guidesOf(page);
    Look look = new Look(view, palette, frame, hasEdges, paper, spacing, page.tracing());
    if (look.equals(shown)) {
      return;
    }
    shown = look;
    layer.clear(view);
    Box pane = new Box(0, 0, layer.getWidth(), layer.getHeight());
    Box sheet = frame == null ? pane : snapped(view.toPane(frame));
    for (int spread = SHADOW_PX; hasEdges && spread > 0; spread--) {
      fill(sheet.grownBy(spread), spread / 2.0, 2.0 * spread, SHADOW_STEP);
    }
    fill(hasEdges ? sheet : pane, 0, 0, palette.paper());
    tracings.paint(
        layer.graphics(),
        page.tracing(),
        paper,
        frame == null ? pane : view.toPane(frame),
        palette);
    drawGuides(paper, sheet, palette.guide());
    layer.graphics().setStroke(Palette.faint(palette.guide(), RULED_OPACITY));
    for (double y :
        Ruling.positions(
            sheet.minY(),
            sheet.maxY(),
            spacing * view.scale(),
            layer.getHeight(),
            MIN_LINE_GAP_PX)) {
      line(sheet.minX(), Math.floor(y) + 0.5, sheet.maxX(), Math.floor(y) + 0.5);
    }
  }

  /** A CJK character of a font is written in a square, not on a baseline. */
  public static Paper guidesOf(Page page) {
    String label = page.label().strip();
    boolean square = page.paper() == Paper.LATIN && !label.isEmpty() && Scripts.isSquare(label);
    return square ? Paper.TIAN : page.paper();
  }

  private void fill(Box box, double drop, double rounding, Color colour) {
    Box seen = clampedToPane(box);
    layer.graphics().setFill(colour);
    layer
        .graphics()
        .fillRoundRect(
            seen.minX(), seen.minY() + drop, seen.width(), seen.height(), rounding, rounding);
  }

  private void drawGuides(Paper paper, Box sheet, Color colour) {
    GraphicsContext graphics = layer.graphics();
    graphics.setStroke(colour);
    graphics.setLineWidth(1);
    int columns =
        switch (paper) {
          case PLAIN, RULED, LATIN -> 1;
          case TIAN, MI -> 2;
          case NINE_SQUARES -> 3;
        };

    if (columns > 1) {
      Box border = clampedToPane(sheet);
      graphics.strokeRect(
          border.minX() + 0.5, border.minY() + 0.5, border.width() - 1, border.height() - 1);
      graphics.setLineDashes(DASH_PX, GAP_PX);
    }
    for (int i = 1; i < columns; i++) {
      double x = Math.floor(sheet.minX() + sheet.width() * i / columns) + 0.5;
      line(x, sheet.minY(), x, sheet.maxY());

      double y = Math.floor(sheet.minY() + sheet.height() * i / columns) + 0.5;
      line(sheet.minX(), y, sheet.maxX(), y);
    }
    if (paper == Paper.MI) {
      line(sheet.minX(), sheet.minY(), sheet.maxX(), sheet.maxY());
      line(sheet.minX(), sheet.maxY(), sheet.maxX(), sheet.minY());
    }
    if (paper == Paper.LATIN) {
      for (LatinGuides guide : LatinGuides.values()) {
        boolean baseline = guide == LatinGuides.BASELINE;
        graphics.setLineDashes(baseline ? new double[0] : new double[] {DASH_PX, GAP_PX});
        graphics.setLineWidth(baseline ? BASELINE_PX : 1);
        double y = Math.floor(guide.y(sheet)) + (baseline ? 0 : 0.5);
        line(sheet.minX(), y, sheet.maxX(), y);
      }
    }
    graphics.setLineDashes();
  }

  /** Draws only the part near the pane: at a high zoom, a dashed line has a great many dashes. */
  private void line(double fromX, double fromY, double toX, double toY) {
    double dx = toX - fromX;
    double dy = toY - fromY;
    double length = Math.hypot(dx, dy);
    double middle =
        ((layer.getWidth() / 2 - fromX) * dx + (layer.getHeight() / 2 - fromY) * dy) / length;
    double halfLength = layer.getWidth() + layer.getHeight();
    double from = Math.max(0, middle - halfLength) / length;
    double to = Math.min(length, middle + halfLength) / length;
    if (from < to) {
      layer.graphics().setLineDashOffset((from * length) % (DASH_PX + GAP_PX));
      layer
          .graphics()
          .strokeLine(fromX + from * dx, fromY + from * dy, fromX + to * dx, fromY + to * dy);
    }
  }

  private Box clampedToPane(Box box) {
    double margin = 4.0 * SHADOW_PX;
    double right = layer.getWidth() + margin;
    double bottom = layer.getHeight() + margin;
    return new Box(
        Math.max(-margin, Math.min(right, box.minX())),
        Math.max(-margin, Math.min(bottom, box.minY())),
        Math.max(-margin, Math.min(right, box.maxX())),
        Math.max(-margin, Math.min(bottom, box.maxY())));
  }

  private static Box snapped(Box box) {
    return new Box(
        Math.rint(box.minX()), Math.rint(box.minY()), Math.rint(box.maxX()), Math.rint(box.maxY()));
  }
}
