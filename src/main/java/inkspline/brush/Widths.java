package inkspline.brush;

import inkspline.brush.WidthModel.Source;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.geometry.numeric.Easing;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Channel;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import org.jspecify.annotations.Nullable;

/**
 * The width of the ink along a finished stroke: one definition for page, exports and solid.
 *
 * <p>It follows the pressure; without any, the speed; without times either, the shape. It is
 * smooth, never negative, and at most the style's width times the skeleton's width factor. The ink
 * is the union of the tip's footprints along the skeleton: discs of this diameter, or a {@link
 * NibShape} of this diagonal.
 */
public final class Widths {
  /** Bounds the work on a stroke that is very long for its width. */
  private static final int MAX_CELLS = 50_000;

  /** The centre line is measured to these fractions of the width and of the stroke's size. */
  private static final double LINE_ACCURACY = 1.0 / 200;

  private static final double FINEST_ACCURACY = 1e-6;

  private final Skeleton skeleton;
  private final Style style;
  private final SplineCurve curve;
  private final ArcLength arcLength;
  private final WidthModel model;
  private final @Nullable NibAngles nib;
  private final @Nullable Profile factorByDistance;

  private Widths(Skeleton skeleton, Style style) {
    this.skeleton = skeleton;
    this.style = style;
    curve = skeleton.curve();
    Polyline line =
        curve.flatten(
            Math.max(LINE_ACCURACY * style.width(), FINEST_ACCURACY * curve.bounds().longerSide()));
    arcLength = new ArcLength(line);
    double step =
        Math.max(style.width() / WidthModel.CELLS_PER_WIDTH, arcLength.length() / MAX_CELLS);
    model = weighted(step);
    for (int i = 0; i < line.size(); i++) {
      model.addVertex(line.lengthTo(i), line.x(i), line.y(i));
    }
    model.prepare(0);
    nib = style.tip() == Style.Tip.NIB ? nibAngles(step) : null;
    Profile factor = skeleton.widthFactor();
    factorByDistance = factor == null ? null : factor.withPositions(arcLength::distanceAt);
  }

  public static Widths of(Stroke stroke) {
    return of(stroke.skeleton(), stroke.style());
  }

  public static Widths of(Skeleton skeleton, Style style) {
    return new Widths(skeleton, style);
  }

  /** The full width, in page units, at a position by knot number. */
  public double at(double position) {
    return atDistance(arcLength.distanceAt(position));
  }

  /** The full width at a distance from the start. */
  public double atDistance(double distance) {
    double width = model.widthAt(distance);
    return factorByDistance == null ? width : width * monotoneCubic(factorByDistance, distance);
  }

  /** The breadth of the line, square to its direction. It is less than the width only for a nib. */
  public double breadthAtDistance(double distance) {
    if (nib == null) {
      return atDistance(distance);
    }
    Point behind = curve.point(arcLength.positionAt(distance - cell()));
    Point ahead = curve.point(arcLength.positionAt(distance + cell()));
    double heading = StrictMath.atan2(behind.y() - ahead.y(), ahead.x() - behind.x());
    return atDistance(distance) * NibShape.breadth(heading - nib.radiansAt(distance));
  }

  /** A nib's angle, anticlockwise on the page and known up to half a turn; 0 for a round tip. */
  public double nibRadiansAtDistance(double distance) {
    return nib == null ? 0 : nib.radiansAt(distance);
  }

  /** Converts positions to the distances that {@link #atDistance} takes. */
  public ArcLength arcLength() {
    return arcLength;
  }

  SplineCurve curve() {
    return curve;
  }

  /** The length over which the width is one cubic. */
  double cell() {
    return model.step();
  }

  /** Null for a round tip. */
  @Nullable NibAngles nib() {
    return nib;
  }

  /**
   * The stroke as a hairy brush needs it. Without times, a light passage is taken as a fast one.
   */
  HairyBrushInput hairyInput() {
    Profile time = skeleton.timeMs();
    WidthModel speedModel = model;
    if (time != null && time.last() > time.first()) {
      speedModel = follow(time, new WidthModel(style, model.step(), Source.SLOWNESS));
      speedModel.prepare(0);
    }
    return new HairyBrushInput(
        arcLength.length(),
        curve.knot(0),
        distance -> curve.point(arcLength.positionAt(distance)),
        this::atDistance,
        model,
        speedModel);
  }

  private WidthModel weighted(double step) {
    Profile pressure = skeleton.pressure();
    Profile time = skeleton.timeMs();
    if (pressure == null && time != null && time.last() > time.first()) {
      return follow(time, new WidthModel(style, step, Source.SPEED));
    }
    WidthModel pressed = new WidthModel(style, step, Source.PRESSURE);
    if (pressure != null) {
      // Readers keep a file's own widths as pressures under full thinning; those have no spikes.
      return follow(
          style.thinning() == 1
              ? pressure
              : EndSpikes.removed(pressure, time, arcLength, style.width()),
          pressed);
    }
    SimulatedPressure simulated = new SimulatedPressure(curve, arcLength, style.width());
    for (int cell = 0; cell * step < arcLength.length(); cell += 2) {
      pressed.add(cell * step, simulated.at(cell * step));
    }
    pressed.add(arcLength.length(), simulated.at(arcLength.length()));
    return pressed;
  }

  private NibAngles nibAngles(double step) {
    NibAngles angles = new NibAngles(style, step);
    Profile azimuth = skeleton.profile(Channel.AZIMUTH);
    Profile tilt = skeleton.profile(Channel.TILT);
    if (azimuth != null && style.nib().followsPen()) {
      for (int cell = 0; cell * step <= arcLength.length(); cell++) {
        double position = arcLength.positionAt(cell * step);
        angles.add(
            cell * step, azimuth.at(position), tilt == null ? Double.NaN : tilt.at(position));
      }
    }
    return angles;
  }

  private WidthModel follow(Profile profile, WidthModel empty) {
    empty.add(0, profile.first());
    int knot = 1;
    for (int key = 0; key < profile.size(); key++) {
      // A profile is straight by knot number, and so bends at the knots when taken by distance.
      for (; knot < profile.position(key); knot++) {
        empty.add(arcLength.distanceAt(knot), profile.at(knot));
      }
      knot = (int) profile.position(key) + 1;
      empty.add(arcLength.distanceAt(profile.position(key)), profile.value(key));
    }
    empty.add(arcLength.length(), profile.last());
    return empty;
  }

  /** A monotone cubic through the keys: exact at each, without the kinks of straight lines. */
  private static double monotoneCubic(Profile profile, double distance) {
    if (distance <= profile.position(0) || distance >= profile.position(profile.size() - 1)) {
      return profile.peakAt(distance);
    }
    int high = Math.max(1, Ranks.countUpTo(profile::position, profile.size(), distance));
    int low = high - 1;
    double span = profile.position(high) - profile.position(low);
    double rise = profile.value(high) - profile.value(low);
    double leaving = low == 0 ? rise : harmonicMean(rise, slope(profile, low - 1) * span);
    double arriving =
        high == profile.size() - 1 ? rise : harmonicMean(rise, slope(profile, high) * span);
    double t = (distance - profile.position(low)) / span;
    return Math.max(0, profile.value(low) + Easing.hermite(rise, leaving, arriving, t));
  }

  private static double slope(Profile profile, int key) {
    double span = profile.position(key + 1) - profile.position(key);
    return span > 0 ? (profile.value(key + 1) - profile.value(key)) / span : 0;
  }

  private static double harmonicMean(double one, double other) {
    return one * other > 0 ? 2 / (1 / one + 1 / other) : 0;
  }
}
