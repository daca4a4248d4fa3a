package inkspline.testing;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.geometry.Distances;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Compares traced lines with the true ones, such as those of a {@link Photograph}. */
public final class TraceJudge {
  /** In pen widths, as are the next two. */
  private static final double NEAR = 1.0 / 3;

  private static final double STEP = 0.25;

  /** An end that lies under another stroke cannot be placed much better than this. */
  private static final double SAME_STROKE_WIDTHS = 2;

  /** Long strokes may also differ by this fraction of their length: a small hook, say. */
  private static final double SAME_STROKE_LENGTHS = 0.1;

  private static final int COMPARED_POINTS = 16;

  /** A length of line, and how much of it is near other lines. */
  public record Agreement(double near, double all) {
    public static final Agreement NONE = new Agreement(0, 0);

    public Agreement plus(Agreement other) {
      return new Agreement(near + other.near, all + other.all);
    }

    public double fraction() {
      return near / all;
    }
  }

  private record Segment(Disc from, Disc to) {
    double squaredDistanceTo(Disc disc) {
      return Distances.squaredToSegment(disc.x(), disc.y(), from.x(), from.y(), to.x(), to.y());
    }
  }

  private TraceJudge() {}

  /** How much of some lines lies within a third of the pen's width of others. */
  public static Agreement near(List<CentreLine> lines, List<CentreLine> others, double penWidth) {
    double reach = NEAR * penWidth;
    STRtree index = new STRtree();
    for (CentreLine other : others) {
      Disc from = other.first();
      for (Disc to : other.discs()) {
        index.insert(new Envelope(from.x(), to.x(), from.y(), to.y()), new Segment(from, to));
        from = to;
      }
    }
    Agreement sum = Agreement.NONE;
    for (CentreLine line : lines) {
      List<Disc> points = points(line, STEP * penWidth);
      double step = Math.max(line.length(), STEP * penWidth) / points.size();
      for (Disc p : points) {
        List<?> found =
            index.query(new Envelope(p.x() - reach, p.x() + reach, p.y() - reach, p.y() + reach));
        boolean near =
            found.stream().anyMatch(s -> ((Segment) s).squaredDistanceTo(p) <= reach * reach);
        sum = sum.plus(new Agreement(near ? step : 0, step));
      }
    }
    return sum;
  }

  /**
   * Whether a traced line is a true stroke, whole and in its direction: their Fréchet distance is
   * small. A stroke no longer than the pen is wide has no direction.
   */
  public static boolean isSameStroke(CentreLine traced, CentreLine truth, double penWidth) {
    double limit = Math.max(SAME_STROKE_WIDTHS * penWidth, SAME_STROKE_LENGTHS * truth.length());
    if (traced.first().distanceTo(truth.first()) > limit
        || traced.last().distanceTo(truth.last()) > limit) {
      return false;
    }
    double forwards = frechet(traced, truth, penWidth);
    return forwards <= limit
        && (truth.length() <= penWidth
            || forwards <= frechet(traced.reversed(), truth, penWidth) + STEP * penWidth);
  }

  /** Whether every stroke was traced, in its place in the order and in its direction. */
  public static boolean isSameWriting(
      List<CentreLine> traced, List<CentreLine> truth, double penWidth) {
    return traced.size() == truth.size()
        && IntStream.range(0, truth.size())
            .allMatch(i -> isSameStroke(traced.get(i), truth.get(i), penWidth));
  }

  /**
   * Whether each line is nearer to its own stroke than to any other or to its reverse, and near it.
   * This forgives an end that is hidden, such as a flick back along the stroke itself.
   */
  public static boolean isInOrder(List<CentreLine> traced, List<CentreLine> truth, double pen) {
    boolean right = traced.size() == truth.size();
    for (int i = 0; right && i < truth.size(); i++) {
      CentreLine line = traced.get(i);
      CentreLine own = truth.get(i);
      double distance = meanDistance(line, own);
      right =
          distance <= Math.max(2 * pen, own.length() / 5)
              && (own.length() <= pen || distance <= meanDistance(line.reversed(), own))
              && truth.stream().allMatch(other -> distance <= meanDistance(line, other));
    }
    return right;
  }

  private static double meanDistance(CentreLine one, CentreLine other) {
    List<Disc> a = one.resampled(COMPARED_POINTS);
    List<Disc> b = other.resampled(COMPARED_POINTS);
    return IntStream.range(0, a.size()).mapToDouble(i -> a.get(i).distanceTo(b.get(i))).sum()
        / a.size();
  }

  private static double frechet(CentreLine one, CentreLine other, double penWidth) {
    List<Disc> columns = points(other, penWidth / 2);
    double[] row = new double[columns.size() + 1];
    Arrays.fill(row, 1, row.length, Double.POSITIVE_INFINITY);
    for (Disc point : points(one, penWidth / 2)) {
      double diagonal = row[0];
      row[0] = Double.POSITIVE_INFINITY;
      for (int j = 1; j < row.length; j++) {
        double best = Math.min(diagonal, Math.min(row[j], row[j - 1]));
        diagonal = row[j];
        row[j] = Math.max(best, point.distanceTo(columns.get(j - 1)));
      }
    }
    return row[columns.size()];
  }

  private static List<Disc> points(CentreLine line, double step) {
    return line.resampled(1 + (int) Math.ceil(line.length() / step));
  }
}
