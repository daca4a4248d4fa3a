package inkspline.format.io;

import inkspline.brush.Inking;
import inkspline.brush.Outline;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.DoubleSummaryStatistics;

/** Crops a page to its ink. */
final class Trim {
  /** As a fraction of the ink's longer side: enough that no smoothed edge is cut. */
  private static final double MARGIN = 0.01;

  private Trim() {}

  /**
   * The page with a sheet just around what its strokes put on the paper; itself if they put
   * nothing.
   */
  static Page toInk(Page page) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    Outline.Sink extremes =
        new Outline.Sink() {
          @Override
          public void moveTo(double x, double y) {
            lineTo(x, y);
          }

          @Override
          public void lineTo(double x, double y) {
            xs.accept(x);
            ys.accept(y);
          }

          @Override
          public void close() {}
        };
    for (Stroke stroke : page.strokes()) {
      Inking.of(stroke, MARGIN / 10 * stroke.reach().longerSide())
          .forEach(fill -> fill.outline().trace(extremes));
    }
    if (!(xs.getMax() > xs.getMin())) {
      return page;
    }
    Box ink = new Box(xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
    return page.withSheet(ink.grownBy(MARGIN * ink.longerSide()));
  }
}
