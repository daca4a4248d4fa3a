package inkspline.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Measures a skeleton against its samples by brute force, sharing no code with the fit. */
public final class FitJudge {
  private static final int STEPS_A_TOLERANCE = 10;

  /** What sampling the curve at that spacing can add to a distance. */
  private static final double SAMPLING_SLACK = 1.002;

  private FitJudge() {}

  /** Asserts every guarantee of the bounded fit. */
  public static void assertFaithful(Samples samples, Skeleton skeleton, double tolerance) {
    double distance = hausdorff(samples, skeleton.curve(), tolerance);
    assertTrue(distance <= tolerance * SAMPLING_SLACK, () -> distance + " from " + skeleton);
    assertTrue(keepsOrder(samples, skeleton.shapeOnly(), tolerance), () -> "order of " + skeleton);
    assertTrue(samples.hasTime() == (skeleton.timeMs() != null), "time is kept");
    assertTrue(samples.hasPressure() == (skeleton.pressure() != null), "pressure is kept");
    assertTrue(keepsOrder(samples, skeleton, 1.5 * tolerance), () -> "channels of " + skeleton);
  }

  /** The two-sided Hausdorff distance, if it is under 30 times the scale; else infinity. */
  public static double hausdorff(Samples samples, SplineCurve curve, double scale) {
    Coordinate[] recorded =
        IntStream.range(0, samples.size())
            .mapToObj(i -> new Coordinate(samples.x(i), samples.y(i)))
            .toArray(Coordinate[]::new);
    Coordinate[] fitted =
        DoubleStream.of(positions(curve, 4 * scale))
            .mapToObj(at -> new Coordinate(curve.x(at), curve.y(at)))
            .toArray(Coordinate[]::new);
    return Math.max(furthest(recorded, fitted, scale), furthest(fitted, recorded, scale));
  }

  /**
   * Whether the samples have places on the curve, in order, each within the reach of its sample and
   * with the time within 25 ms and the pressure within 0.05. Taking the earliest is never worse.
   */
  public static boolean keepsOrder(Samples samples, Skeleton skeleton, double reach) {
    SplineCurve curve = skeleton.curve();
    double[] positions = positions(curve, reach);
    int piece = 0;
    for (int i = 0; i < samples.size(); i++) {
      while (!fits(samples, i, skeleton, positions[piece], positions[piece + 1], reach)) {
        if (++piece == positions.length - 1) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean fits(
      Samples samples, int i, Skeleton skeleton, double from, double to, double reach) {
    SplineCurve curve = skeleton.curve();
    double distance =
        Distance.pointToSegment(
            new Coordinate(samples.x(i), samples.y(i)),
            new Coordinate(curve.x(from), curve.y(from)),
            new Coordinate(curve.x(to), curve.y(to)));
    return distance <= reach * SAMPLING_SLACK
        && (skeleton.timeMs() == null || takes(skeleton.timeMs(), from, to, samples.timeMs(i), 25))
        && (skeleton.pressure() == null
            || takes(skeleton.pressure(), from, to, samples.pressure(i), 0.05));
  }

  private static boolean takes(Profile profile, double from, double to, double value, double off) {
    double least = Math.min(profile.at(from), profile.at(to));
    double most = Math.max(profile.at(from), profile.at(to));
    for (int key = 0; key < profile.size(); key++) {
      if (profile.position(key) >= from && profile.position(key) <= to) {
        least = Math.min(least, profile.value(key));
        most = Math.max(most, profile.value(key));
      }
    }
    return value >= least - off && value <= most + off;
  }

  /** At least two positions, a tenth of the scale apart or less. */
  private static double[] positions(SplineCurve curve, double scale) {
    DoubleStream.Builder positions = DoubleStream.builder().add(0).add(0);
    for (int span = 0; span < curve.end(); span++) {
      double[] b = curve.bezier(span);
      double hull = 0;
      for (int i = 0; i < 6; i += 2) {
        hull += Math.hypot(b[i + 2] - b[i], b[i + 3] - b[i + 1]);
      }
      int steps = 64 + (int) (hull * STEPS_A_TOLERANCE / scale);
      for (int i = 1; i <= steps; i++) {
        positions.add(span + (double) i / steps);
      }
    }
    return positions.build().toArray();
  }

  private static double furthest(Coordinate[] from, Coordinate[] to, double scale) {
    STRtree segments = new STRtree();
    for (int i = 0; i < to.length; i++) {
      segments.insert(new Envelope(to[Math.max(0, i - 1)], to[i]), i);
    }
    double furthest = 0;
    for (int i = 0; i < from.length; i++) {
      Coordinate a = from[Math.max(0, i - 1)];
      Coordinate b = from[i];
      int steps = 1 + (int) (a.distance(b) * 2.5 / scale);
      for (int step = 1; step <= steps; step++) {
        double share = (double) step / steps;
        Coordinate point = new Coordinate(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y));
        double near = nearest(point, to, segments, 1.1 * scale);
        near = near <= 1.1 * scale ? near : nearest(point, to, segments, 30 * scale);
        furthest = Math.max(furthest, near);
      }
    }
    return furthest;
  }

  private static double nearest(Coordinate point, Coordinate[] line, STRtree index, double reach) {
    Envelope around = new Envelope(point);
    around.expandBy(reach);
    double nearest = Double.POSITIVE_INFINITY;
    for (Object found : index.query(around)) {
      int i = (Integer) found;
      nearest =
          Math.min(nearest, Distance.pointToSegment(point, line[Math.max(0, i - 1)], line[i]));
    }
    return nearest;
  }
}
