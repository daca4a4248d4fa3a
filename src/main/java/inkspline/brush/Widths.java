package inkspline.brush;

import inkspline.geometry.SplineCurve;
import inkspline.geometry.numeric.Easing;
import inkspline.geometry.numeric.Ranks;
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
 * is the union of the discs of this diameter along the skeleton.
 */
public final class Widths {
  /** Bounds the work on a stroke that is very long for its width. */
  private static final int MAX_CELLS = 50_000;

  private final Skeleton skeleton;
  private final Style style;
  private final SplineCurve curve;
  private final ArcLength arcLength;
  private final WidthModel model;
  private final @Nullable Profile factorByDistance;

  private Widths(Skeleton skeleton, Style style) {
    this.skeleton = skeleton;
    this.style = style;
    curve = skeleton.curve();
    arcLength =
        new ArcLength(curve, Math.max(style.width() / 200, curve.bounds().longerSide() * 1e-6));
    double step =
        Math.max(style.width() / WidthModel.CELLS_PER_WIDTH, arcLength.length() / MAX_CELLS);
    Profile pressure = skeleton.pressure();
    Profile time = skeleton.timeMs();
    if (pressure != null) {
      model = follow(pressure, new WidthModel(style, step, true));
    } else if (time != null && time.last() > time.first()) {
      model = follow(time, new WidthModel(style, step, false));
    } else {
      model = new WidthModel(style, step, true);
      SimulatedPressure simulated = new SimulatedPressure(curve, arcLength, style.width());
      for (int cell = 0; cell * step < arcLength.length(); cell += 2) {
        model.add(cell * step, simulated.at(cell * step));
      }
      model.add(arcLength.length(), simulated.at(arcLength.length()));
    }
    model.prepare(0);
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

  /** Converts positions to the distances that {@link #atDistance} takes. */
  public ArcLength arcLength() {
    return arcLength;
  }

  SplineCurve curve() {
    return curve;
  }

  WidthModel model() {
    return model;
  }

  /**
   * The stroke as a hairy brush needs it. Without times, a light passage is taken as a fast one.
   */
  HairyBrushInput hairyInput() {
    Profile time = skeleton.timeMs();
    WidthModel speedModel = model;
    if (skeleton.pressure() != null && time != null && time.last() > time.first()) {
      speedModel = follow(time, new WidthModel(style, model.step(), false));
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
