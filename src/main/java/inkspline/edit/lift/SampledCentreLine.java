package inkspline.edit.lift;

import inkspline.brush.ArcLength;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.Smoothing;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A stroke's centre line in the picture's pixels, as evenly spaced stations. */
final class SampledCentreLine {
  /** The distance between stations, in pixels. */
  static final double STEP = 2;

  /** How closely arc length is measured. */
  static final double ACCURACY_PX = 0.1;

  /** One station, outside every picture. */
  static final SampledCentreLine NOWHERE =
      new SampledCentreLine(new double[] {-1}, new double[] {-1}, new double[] {0});

  private static final int MAX_STATIONS = 50_000;

  final double[] xs;
  final double[] ys;

  /** Where on the traced skeleton each station came from. */
  final double[] positions;

  private SampledCentreLine(double[] xs, double[] ys, double[] positions) {
    this.xs = xs;
    this.ys = ys;
    this.positions = positions;
  }

  static SampledCentreLine along(SplineCurve curve) {
    ArcLength arcLength = new ArcLength(curve, ACCURACY_PX);
    double[] positions = evenDistances(arcLength.length());
    Arrays.setAll(positions, i -> arcLength.positionAt(positions[i]));
    return new SampledCentreLine(
        Arrays.stream(positions).map(curve::x).toArray(),
        Arrays.stream(positions).map(curve::y).toArray(),
        positions);
  }

  /** Stations along a polyline. */
  static SampledCentreLine through(double[] xs, double[] ys, double[] positions) {
    double[] arcLengths = new double[xs.length];
    for (int i = 1; i < xs.length; i++) {
      arcLengths[i] = arcLengths[i - 1] + Distances.length(xs[i] - xs[i - 1], ys[i] - ys[i - 1]);
    }
    double[] stations = evenDistances(arcLengths[arcLengths.length - 1]);
    return new SampledCentreLine(
        Arrays.stream(stations).map(new Profile(arcLengths, xs)::at).toArray(),
        Arrays.stream(stations).map(new Profile(arcLengths, ys)::at).toArray(),
        Arrays.stream(stations).map(new Profile(arcLengths, positions)::at).toArray());
  }

  int size() {
    return xs.length;
  }

  Point point(int station) {
    return new Point(xs[station], ys[station]);
  }

  /** The unit direction at a station, taken over {@code window} pixels either way. */
  Point heading(int station, double window) {
    int stations = (int) Math.ceil(window / STEP);
    int behind = Math.max(0, station - stations);
    int ahead = Math.min(size() - 1, station + stations);
    double dx = xs[ahead] - xs[behind];
    double dy = ys[ahead] - ys[behind];
    double chord = Distances.length(dx, dy);
    return chord > 0 ? new Point(dx / chord, dy / chord) : new Point(1, 0);
  }

  /** Without the waves whose period is under so many pixels. */
  SampledCentreLine smoothed(double period) {
    return through(Smoothing.of(xs, period / STEP), Smoothing.of(ys, period / STEP), positions);
  }

  /** Extended in straight lines, by these numbers of pixels, before the start and after the end. */
  SampledCentreLine extended(double before, double after, double window) {
    int last = size() - 1;
    Point in = heading(0, window);
    Point out = heading(last, window);
    return through(
        withEnds(xs[0] - before * in.x(), xs, xs[last] + after * out.x()),
        withEnds(ys[0] - before * in.y(), ys, ys[last] + after * out.y()),
        withEnds(positions[0], positions, positions[last]));
  }

  static double[] withEnds(double first, double[] middle, double last) {
    return IntStream.rangeClosed(-1, middle.length)
        .mapToDouble(i -> i < 0 ? first : i < middle.length ? middle[i] : last)
        .toArray();
  }

  private static double[] evenDistances(double length) {
    int steps = (int) Math.min(MAX_STATIONS, Math.round(length / STEP));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> length * i / Math.max(1, steps))
        .toArray();
  }
}
