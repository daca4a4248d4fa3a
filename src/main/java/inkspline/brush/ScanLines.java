package inkspline.brush;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.Smoothing;
import inkspline.geometry.SmoothingSpline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;
import java.util.stream.IntStream;

/**
 * The x and y of a stroke's scan lines, as smoothing splines with the parameter of its greys.
 *
 * <p>Line k is the skeleton plus k steps along the normal (Fujioka and Xie's eq. 4). The fit is
 * linear in its data, so the splines of the skeleton and of the normal give those of every line.
 * The normal turns smoothly over about a width, so that the lines go around a corner without a gap.
 */
public final class ScanLines {
  private static final double SMOOTHING_LAMBDA = 0.01;

  /** The period, in widths, below which the normal ignores the skeleton's turns. */
  private static final double TURNING_PERIOD = 3;

  private final double from;
  private final double scale;
  private final Profile distances;
  private final double[] xs;
  private final double[] ys;
  private final double[] normalsX;
  private final double[] normalsY;

  /**
   * Fits the lines along a curve.
   *
   * @param anchors the parameter at each position, as in {@link inkspline.ink.Bristles}
   * @param spanLength in page units
   * @param width the stroke's, in page units
   */
  public ScanLines(
      SplineCurve curve, ArcLength arcLength, Profile anchors, double spanLength, double width) {
    from = anchors.first();
    double range = anchors.last() - from;
    int spans = (int) Math.max(3, Math.ceil(range));
    scale = range > 0 ? spans / range : 0;
    distances = distances(arcLength, anchors, spanLength);
    int count = 2 * spans + 1;
    double[] pathX = new double[count];
    double[] pathY = new double[count];
    double[] headings = new double[count];
    double halfChord = Math.max(spanLength, width / 4);
    for (int i = 0; i < count; i++) {
      double distance = distances.at(from + range * i / (count - 1));
      double within = Math.max(0, Math.min(arcLength.length(), distance));
      Point here = curve.point(arcLength.positionAt(within));
      Point behind = curve.point(arcLength.positionAt(within - halfChord));
      Point ahead = curve.point(arcLength.positionAt(within + halfChord));
      double heading = StrictMath.atan2(ahead.y() - behind.y(), ahead.x() - behind.x());
      pathX[i] = here.x() + (distance - within) * StrictMath.cos(heading);
      pathY[i] = here.y() + (distance - within) * StrictMath.sin(heading);
      double before = i == 0 ? heading : headings[i - 1];
      headings[i] = before + Math.IEEEremainder(heading - before, 2 * Math.PI);
    }
    double[] smooth = Smoothing.of(headings, 2 * TURNING_PERIOD * width / spanLength);
    SmoothingSpline spline = SmoothingSpline.even(spans, count, SMOOTHING_LAMBDA);
    xs = spline.fit(pathX);
    ys = spline.fit(pathY);
    normalsX =
        spline.fit(
            IntStream.range(0, count).mapToDouble(i -> -StrictMath.sin(smooth[i])).toArray());
    normalsY =
        spline.fit(IntStream.range(0, count).mapToDouble(i -> StrictMath.cos(smooth[i])).toArray());
  }

  /** The point of line 0. */
  public Point centre(double t) {
    double own = (t - from) * scale;
    return new Point(SmoothingSpline.value(xs, own), SmoothingSpline.value(ys, own));
  }

  /** The unit step from each line towards the next. */
  public Point normal(double t) {
    double own = (t - from) * scale;
    double x = SmoothingSpline.value(normalsX, own);
    double y = SmoothingSpline.value(normalsY, own);
    double length = Math.max(1e-9, Distances.length(x, y));
    return new Point(x / length, y / length);
  }

  /** How far along the skeleton a parameter is; negative before its start. */
  public double distance(double t) {
    return distances.at(t);
  }

  private static Profile distances(ArcLength arcLength, Profile anchors, double spanLength) {
    int last = anchors.size() - 1;
    double[] parameters = IntStream.rangeClosed(0, last).mapToDouble(anchors::value).toArray();
    double[] lengths = new double[parameters.length];
    for (int key = 0; key <= last; key++) {
      lengths[key] = arcLength.distanceAt(anchors.position(key));
    }
    if (last > 0 && anchors.position(0) == anchors.position(1)) {
      lengths[0] -= (parameters[1] - parameters[0]) * spanLength;
    }
    if (last > 1 && anchors.position(last) == anchors.position(last - 1)) {
      lengths[last] += (parameters[last] - parameters[last - 1]) * spanLength;
    }
    return new Profile(parameters, lengths);
  }
}
