package inkspline.scan.layout;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.geometry.Box;
import inkspline.geometry.numeric.Ranks;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Coordinates in which lines of writing run along +x and follow each other along +y, whether they
 * are rows or columns, and in which the letters do not lean.
 *
 * @param skewRadians how far the writing is turned on the page, clockwise
 * @param toLine from the page
 */
record LineSpace(double skewRadians, AffineTransform toLine) {
  private static final int MAX_SKEW_DEGREES = 15;
  private static final int STEPS_PER_DEGREE = 4;

  /** A line shorter than this many strokes' heights shows no skew: its own shapes mislead. */
  private static final double MIN_LENGTH = 6;

  private static final double BINS_PER_HEIGHT = 4;

  /** Stems lean no more than this, as run over rise. */
  private static final double MAX_SLANT = 0.8;

  /** {@code letters} says whether the script is one that may be written at a slant. */
  static LineSpace of(List<CentreLine> strokes, boolean vertical, boolean letters) {
    AffineTransform toLine = upright(vertical);
    List<Fragment> fragments = strokes.stream().map(stroke -> Fragment.of(stroke, toLine)).toList();
    double skew = skew(fragments);
    toLine.rotate(-skew);
    if (letters && !vertical) {
      toLine.preConcatenate(AffineTransform.getShearInstance(-slant(fragments) - skew, 0));
    }
    return new LineSpace(skew, toLine);
  }

  /** From a character that stands upright on the page. */
  static AffineTransform upright(boolean vertical) {
    return AffineTransform.getQuadrantRotateInstance(vertical ? -1 : 0);
  }

  static Disc apply(AffineTransform transform, Disc disc) {
    Point2D centre = transform.transform(new Point2D.Double(disc.x(), disc.y()), null);
    return new Disc(centre.getX(), centre.getY(), disc.radius());
  }

  /** The angle at which the ink's projection across the lines is most peaked. */
  private static double skew(List<Fragment> fragments) {
    double height = Fragment.usualHeight(fragments);
    Box all = Fragment.bounds(fragments);
    if (all.width() < MIN_LENGTH * height) {
      return 0;
    }
    List<Disc> discs = fragments.stream().flatMap(fragment -> fragment.even().stream()).toList();
    double bin = height / BINS_PER_HEIGHT;
    double best = 0;
    double bestScore = 0;
    for (int step = -MAX_SKEW_DEGREES * STEPS_PER_DEGREE;
        step <= MAX_SKEW_DEGREES * STEPS_PER_DEGREE;
        step++) {
      double radians = Math.toRadians((double) step / STEPS_PER_DEGREE);
      double slope = Math.tan(radians);
      double[] profile = new double[(int) ((all.height() + 2 * all.width()) / bin) + 3];
      for (Disc disc : discs) {
        double at = (disc.y() - all.minY() + all.width() - slope * (disc.x() - all.minX())) / bin;
        // A quadratic B-spline's weights: with fewer, the score depends on where the bins fall.
        double t = at % 1;
        profile[(int) at] += (1 - t) * (1 - t) / 2;
        profile[(int) at + 1] += 0.5 + t * (1 - t);
        profile[(int) at + 2] += t * t / 2;
      }
      double score = Arrays.stream(profile).map(count -> count * count).sum();
      if (score > bestScore) {
        bestScore = score;
        best = radians;
      }
    }
    return best;
  }

  /** The median dx/dy of the steep parts. */
  private static double slant(List<Fragment> fragments) {
    DoubleStream.Builder slopes = DoubleStream.builder().add(0);
    for (Fragment fragment : fragments) {
      for (int i = 2; i < fragment.even().size(); i++) {
        Disc from = fragment.even().get(i - 2);
        Disc to = fragment.even().get(i);
        double slope = (to.x() - from.x()) / (to.y() - from.y());
        if (Math.abs(slope) < MAX_SLANT) {
          slopes.add(slope);
        }
      }
    }
    return Ranks.median(slopes.build().toArray());
  }
}
