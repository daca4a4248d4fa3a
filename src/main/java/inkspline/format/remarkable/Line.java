package inkspline.format.remarkable;

import inkspline.format.reading.InkCollector;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.geometry.Similarity;
import inkspline.ink.Style;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;

/**
 * One stroke of a page, as every version stores it. Lengths are in the screen's pixels.
 *
 * @param argb the colour that newer highlighters carry, or 0
 * @param points packed one after another, little-endian
 * @param compact whether a point has 14 bytes, and not six floats
 */
record Line(int tool, int colour, int argb, ByteBuffer points, boolean compact) {
  static final int POINT_BYTES = 24;
  private static final int COMPACT_POINT_BYTES = 14;

  private static final int ERASER = 6;

  /** The tablet has already cut away what this tool circled. */
  private static final int AREA_ERASER = 8;

  /** Two highlighters, and the shader. */
  private static final Set<Integer> TRANSLUCENT = Set.of(5, 18, 23);

  private static final double TRANSLUCENT_OPACITY = 0.3;
  private static final int YELLOW = 3;

  /** By the colour's number. */
  private static final List<Integer> PALETTE =
      List.of(
          0x000000, 0x909090, 0xffffff, 0xfbf719, 0x00ff00, 0xffc0cb, 0x4e69c9, 0xb33e39, 0x7d7d7d,
          0xfbf719, 0xa1d87d, 0x8bd0e5, 0xb782cd, 0xf7e851);

  /** The screen shows nothing thinner. */
  private static final double MIN_WIDTH = 1;

  /** Draws or erases on the open page. */
  void applyTo(InkCollector ink, Similarity toPage) {
    int stride = compact ? COMPACT_POINT_BYTES : POINT_BYTES;
    if (points.limit() % stride != 0) {
      throw new IllegalArgumentException("a stroke ends within a point");
    } else if (tool == AREA_ERASER) {
      return;
    }
    double[] widths = new double[points.limit() / stride];
    for (int i = 0; i < widths.length; i++) {
      int at = i * stride;
      widths[i] =
          Math.max(MIN_WIDTH, compact ? points.getChar(at + 10) / 4.0 : points.getFloat(at + 16));
      double pressure =
          compact ? Byte.toUnsignedInt(points.get(at + 13)) / 255.0 : points.getFloat(at + 20);
      double x = Decimals.ofFloat(points.getFloat(at));
      double y = Decimals.ofFloat(points.getFloat(at + 4));
      ink.points()
          .add(
              toPage.x(x, y),
              toPage.y(x, y),
              Double.NaN,
              Math.min(1, Decimals.ofFloat((float) pressure)));
    }
    ink.endStroke(TRANSLUCENT.contains(tool) ? Style.Tip.MARKER : Style.Tip.PEN, inkArgb(), widths)
        .ifPresent(tool == ERASER ? ink::erase : ink::add);
  }

  private int inkArgb() {
    boolean translucent = TRANSLUCENT.contains(tool);
    // Before colours came, a highlighter was stored as black or grey and shown as yellow.
    int index = translucent && colour <= 1 ? YELLOW : colour;
    int own =
        argb != 0
            ? argb
            : 0xff000000 | PALETTE.get(index >= 0 && index < PALETTE.size() ? index : 0);
    return translucent && own >>> 24 == 255 ? Colours.faded(own, TRANSLUCENT_OPACITY) : own;
  }
}
