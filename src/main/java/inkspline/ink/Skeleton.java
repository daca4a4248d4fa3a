package inkspline.ink;

import inkspline.geometry.Grid;
import inkspline.geometry.Similarity;
import inkspline.geometry.SplineCurve;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A stroke's centre line, and what varies along it. Everything is drawn and modelled from this.
 *
 * @param grid the lattice on which the fit put every knot, or null once a knot has left it
 * @param timeMs when the pen passed, on the page's clock; never decreases
 * @param pressure from 0 to 1
 * @param widthFactor multiplies the width that the style gives; set by editing or by a source that
 *     knows its widths
 * @param bristles the ink that was lifted from a picture, which a hairy style draws
 */
public record Skeleton(
    SplineCurve curve,
    @Nullable Grid grid,
    @Nullable Profile timeMs,
    @Nullable Profile pressure,
    @Nullable Profile widthFactor,
    @Nullable Bristles bristles) {
  public static final double MAX_WIDTH_FACTOR = 100;

  public Skeleton {
    for (int i = 0; i < curve.knotCount(); i++) {
      // Twice the samples' limit: a knot may lie a little beyond the outermost sample.
      Ranges.require("a knot's x", curve.x(i), -2 * Limits.COORDINATE, 2 * Limits.COORDINATE);
      Ranges.require("a knot's y", curve.y(i), -2 * Limits.COORDINATE, 2 * Limits.COORDINATE);
    }
    requireWithin("time", timeMs, curve, -2 * Limits.TIME_MS, 2 * Limits.TIME_MS);
    requireWithin("pressure", pressure, curve, 0, 1);
    requireWithin("width factor", widthFactor, curve, 0, MAX_WIDTH_FACTOR);
    if (bristles != null) {
      requireWithin("a scan line's anchor", bristles.anchors(), curve, 0, Double.MAX_VALUE);
    }
    for (int i = 1; timeMs != null && i < timeMs.size(); i++) {
      if (timeMs.value(i) < timeMs.value(i - 1)) {
        throw new IllegalArgumentException("time runs backwards within a stroke");
      }
    }
  }

  /** A skeleton without bristles. */
  public Skeleton(
      SplineCurve curve,
      @Nullable Grid grid,
      @Nullable Profile timeMs,
      @Nullable Profile pressure,
      @Nullable Profile widthFactor) {
    this(curve, grid, timeMs, pressure, widthFactor, null);
  }

  /** A skeleton that is a shape and nothing more. */
  public static Skeleton of(SplineCurve curve) {
    return new Skeleton(curve, null, null, null, null);
  }

  /** The recorded polyline itself: a corner knot at every sample where the pen had moved. */
  public static Skeleton through(Samples samples) {
    int count = 0;
    double[] xs = new double[samples.size()];
    double[] ys = new double[samples.size()];
    double[] positions = new double[samples.size()];
    for (int i = 0; i < samples.size(); i++) {
      if (count == 0 || samples.x(i) != xs[count - 1] || samples.y(i) != ys[count - 1]) {
        xs[count] = samples.x(i);
        ys[count++] = samples.y(i);
      }
      positions[i] = count - 1;
    }
    boolean[] corners = new boolean[count];
    Arrays.fill(corners, true);
    Skeleton skeleton =
        of(new SplineCurve(Arrays.copyOf(xs, count), Arrays.copyOf(ys, count), corners));
    if (samples.hasTime()) {
      double[] times = IntStream.range(0, samples.size()).mapToDouble(samples::timeMs).toArray();
      skeleton = skeleton.withTimeMs(new Profile(positions, times));
    }
    if (samples.hasPressure()) {
      double[] values = IntStream.range(0, samples.size()).mapToDouble(samples::pressure).toArray();
      skeleton = skeleton.withPressure(new Profile(positions, values));
    }
    return skeleton;
  }

  /** Another curve with as many knots; the profiles keep their positions. */
  public Skeleton withCurve(SplineCurve moved) {
    return withCurve(moved, position -> position);
  }

  /** Another curve; {@code oldToNew}, which must keep order, carries the profiles over to it. */
  public Skeleton withCurve(SplineCurve changed, DoubleUnaryOperator oldToNew) {
    DoubleUnaryOperator map =
        position -> Math.max(0, Math.min(changed.end(), oldToNew.applyAsDouble(position)));
    return new Skeleton(
        changed,
        null,
        timeMs == null ? null : timeMs.withPositions(map),
        pressure == null ? null : pressure.withPositions(map),
        widthFactor == null ? null : widthFactor.withPositions(map),
        bristles == null ? null : bristles.withProfiles(profile -> profile.withPositions(map)));
  }

  /** The same skeleton, whose knots are known to lie on a grid. */
  public Skeleton onGrid(@Nullable Grid lattice) {
    return new Skeleton(curve, lattice, timeMs, pressure, widthFactor, bristles);
  }

  public Skeleton withTimeMs(@Nullable Profile profile) {
    return new Skeleton(curve, grid, profile, pressure, widthFactor, bristles);
  }

  public Skeleton withPressure(@Nullable Profile profile) {
    return new Skeleton(curve, grid, timeMs, profile, widthFactor, bristles);
  }

  public Skeleton withWidthFactor(@Nullable Profile profile) {
    return new Skeleton(curve, grid, timeMs, pressure, profile, bristles);
  }

  public Skeleton withBristles(@Nullable Bristles lifted) {
    return new Skeleton(curve, grid, timeMs, pressure, widthFactor, lifted);
  }

  public Skeleton shapeOnly() {
    return new Skeleton(curve, grid, null, null, null);
  }

  public Skeleton transformed(Similarity transform) {
    return withCurve(curve.transformed(transform));
  }

  private static void requireWithin(
      String name, @Nullable Profile profile, SplineCurve curve, double min, double max) {
    for (int i = 0; profile != null && i < profile.size(); i++) {
      Ranges.require(name, profile.value(i), min, max);
      Ranges.require("a key's position", profile.position(i), 0, curve.end());
    }
  }
}
