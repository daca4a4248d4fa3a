package inkspline.fit;

import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.FitSettings;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A part of a curve, as a curve of its own.
 *
 * <p>A natural spline is straight at its ends, so a part of one is not itself such a spline. The
 * stretch from a cut to the next corner or end is therefore fitted anew; all other knots stay.
 *
 * @param oldToNew the position on the part for each position on the whole that it covers
 */
public record CurvePart(SplineCurve curve, Profile oldToNew) {
  private static final int LEAST_POINTS_A_SPAN = 8;

  /** The part between two rising positions, to within {@code accuracy} of the whole. */
  public static CurvePart of(SplineCurve whole, double from, double to, double accuracy) {
    Builder part = new Builder(whole, from, accuracy);
    double start = from;
    for (int knot = (int) from + 1; knot < to; knot++) {
      if (whole.isCorner(knot)) {
        part.addSmooth(start, knot);
        start = knot;
      }
    }
    part.addSmooth(start, to);
    return part.build();
  }

  /** The curve through some knots, with corners at the set indices. */
  static SplineCurve curveOf(List<Point> knots, BitSet corners) {
    boolean[] flags = new boolean[knots.size()];
    corners.stream().forEach(knot -> flags[knot] = true);
    return new SplineCurve(
        knots.stream().mapToDouble(Point::x).toArray(),
        knots.stream().mapToDouble(Point::y).toArray(),
        flags);
  }

  private static final class Builder {
    private final SplineCurve whole;
    private final double accuracy;
    private final List<Point> knots = new ArrayList<>();
    private final BitSet corners = new BitSet();
    private final DoubleStream.Builder oldPositions = DoubleStream.builder();
    private final DoubleStream.Builder newPositions = DoubleStream.builder();

    Builder(SplineCurve whole, double from, double accuracy) {
      this.whole = whole;
      this.accuracy = accuracy;
      knots.add(whole.point(from));
      oldPositions.add(from);
      newPositions.add(0);
    }

    void addSmooth(double from, double to) {
      if (isBreak(from) && isBreak(to)) {
        IntStream.range((int) from + 1, (int) to).mapToObj(whole::knot).forEach(knots::add);
      } else {
        addFitted(from, to);
      }
      corners.set(knots.size());
      oldPositions.add(to);
      newPositions.add(knots.size());
      knots.add(whole.point(to));
    }

    /** Half the accuracy is kept back, because the ends are then moved to their exact places. */
    private void addFitted(double from, double to) {
      double[] positions = probes(from, to);
      Samples points =
          Samples.of(
              Arrays.stream(positions).map(whole::x).toArray(),
              Arrays.stream(positions).map(whole::y).toArray(),
              null,
              null);
      double tolerance = Math.max(accuracy / 2, 1e-9 * Math.max(1, points.bounds().reach() / 1000));
      MatchedCurve matched =
          BoundedFitter.fit(
              points, FitSettings.bounded(tolerance).withEffort(FitSettings.Effort.FAST));
      int first = knots.size() - 1;
      for (int knot = 1; knot < matched.curve().end(); knot++) {
        corners.set(knots.size(), matched.curve().isCorner(knot));
        knots.add(matched.curve().knot(knot));
      }
      for (int i = 1; i + 1 < positions.length; i++) {
        oldPositions.add(positions[i]);
        newPositions.add(first + matched.positions()[i]);
      }
    }

    private double[] probes(double from, double to) {
      Polyline line = whole.flatten(accuracy / 20);
      DoubleStream bends = IntStream.range(0, line.size()).mapToDouble(line::position);
      DoubleStream even =
          IntStream.range(0, LEAST_POINTS_A_SPAN * whole.end())
              .mapToDouble(i -> (double) i / LEAST_POINTS_A_SPAN);
      DoubleStream inner = DoubleStream.concat(bends, even).filter(at -> at > from && at < to);
      return DoubleStream.concat(inner, DoubleStream.of(from, to)).sorted().distinct().toArray();
    }

    private boolean isBreak(double position) {
      return position == 0
          || position == whole.end()
          || (position == Math.rint(position) && whole.isCorner((int) position));
    }

    CurvePart build() {
      return new CurvePart(
          curveOf(knots, corners),
          new Profile(oldPositions.build().toArray(), newPositions.build().toArray()));
    }
  }
}
