package inkspline.app.model;

import inkspline.ink.Page;
import java.util.stream.DoubleStream;

/** Where a ruled page's lines are: at each multiple of the spacing below the top of its frame. */
public final class Ruling {
  /** A page that states no spacing has this many rows. */
  private static final int DEFAULT_ROWS = 8;

  private Ruling() {}

  /** In page units. */
  public static double spacingOf(Page page) {
    Double own = page.lineSpacing();
    return own != null ? own : page.frame().height() / DEFAULT_ROWS;
  }

  /**
   * The lines' positions in a picture that has the frame between {@code top} and {@code bottom} and
   * is {@code height} high, all in pixels. There are none if they are closer than {@code minGap}.
   */
  public static double[] positions(
      double top, double bottom, double spacing, double height, double minGap) {
    if (spacing < minGap) {
      return new double[0];
    }
    double first = top + spacing * Math.max(1, Math.ceil(-top / spacing));
    double end = Math.min(height, bottom - 1);
    return DoubleStream.iterate(first, y -> y < end, y -> y + spacing).toArray();
  }
}
