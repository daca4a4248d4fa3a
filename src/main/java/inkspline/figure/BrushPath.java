package inkspline.figure;

import inkspline.brush.Timeline;
import inkspline.brush.Timeline.Moment;
import inkspline.brush.Widths;
import inkspline.geometry.Point;
import inkspline.geometry.Vector3;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Where the tip of the brush is at any time, in the solid's axes: from a rest above the paper,
 * along each stroke and through the air to the next, and back. It never jumps.
 */
final class BrushPath {
  /** The time that the brush takes from its rest to the first stroke, and back from the last. */
  static final double APPROACH_MS = 700;

  /** Recorded times can stand still while the pen moves; steps of this length bridge that. */
  private static final double STEP_MS = 20;

  /** The depth of the tip is smoothed over keys this far apart. */
  private static final double PRESS_STEP_MS = 50;

  /** Curve E's bend for a flight: a little rounder than a parabola. */
  private static final double FLIGHT_BEND = 0.42;

  /** A flight that is quicker than this, or shorter than this many full lifts, stays lower. */
  private static final double FULL_FLIGHT_MS = 220;

  private static final double FULL_FLIGHT_LIFTS = 1.5;

  /** The fraction of the full lift that even the lowest flight has. */
  private static final double MIN_LIFT_FRACTION = 0.08;

  /** How much of its height a flight of no length keeps; the two parts sum to 1. */
  private static final double FIXED_LIFT = 0.4;

  private static final double LIFT_BY_LENGTH = 0.6;

  private final Page page;
  private final Timeline timeline;
  private final Staging staging;
  private final Scale scale;
  private final Map<Integer, Track> tracks = new ConcurrentHashMap<>();

  /**
   * The figure's dimensions of motion, in page units.
   *
   * @param rest where the tip waits before and after writing
   * @param sink how far the tip goes below the paper at full pressure
   * @param lift how far it goes above, at most
   */
  record Scale(Vector3 rest, double sink, double lift) {}

  private record Track(Skeleton skeleton, DoubleUnaryOperator pressure) {}

  BrushPath(Page page, Timeline timeline, Staging staging, Scale scale) {
    this.page = page;
    this.timeline = timeline;
    this.staging = staging;
    this.scale = scale;
  }

  /** The timeline's moment, with the position interpolated across steps. */
  Moment moment(double timeMs) {
    Moment moment = timeline.at(timeMs);
    return moment.penDown()
        ? new Moment(moment.stroke(), position(moment.stroke(), timeMs), true)
        : moment;
  }

  Vector3 tip(double timeMs) {
    Moment moment = timeline.at(timeMs);
    int stroke = moment.stroke();
    if (moment.penDown()) {
      return onPaper(stroke, timeMs);
    } else if (timeline.strokeCount() == 0) {
      return scale.rest;
    }
    boolean last = stroke + 1 == timeline.strokeCount();
    double fromMs = stroke < 0 ? -APPROACH_MS : timeline.endMs(stroke);
    double toMs = last ? fromMs + APPROACH_MS : timeline.startMs(stroke + 1);
    Vector3 from = stroke < 0 ? scale.rest : onPaper(stroke, fromMs);
    Vector3 to = last ? scale.rest : onPaper(stroke + 1, toMs);
    double time = Math.max(0, Math.min(1, (timeMs - fromMs) / (toMs - fromMs)));
    return flight(from, to, toMs - fromMs).at(MotionCurves.progress(time, staging.easing()));
  }

  /** How hard a tip is pressed, from 0 to 1. */
  double pressure(Vector3 tip) {
    return Math.max(0, -tip.z() / scale.sink);
  }

  private CurveE flight(Vector3 from, Vector3 to, double durationMs) {
    double length = Math.min(1, from.distanceTo(to) / (FULL_FLIGHT_LIFTS * scale.lift));
    double fraction =
        staging.lift()
            * (FIXED_LIFT + LIFT_BY_LENGTH * length)
            * Math.min(1, durationMs / FULL_FLIGHT_MS);
    Vector3 middle = from.plus(to).times(0.5);
    double rise =
        scale.lift * (MIN_LIFT_FRACTION + (1 - MIN_LIFT_FRACTION) * fraction)
            + Math.max(0, -middle.z());
    return new CurveE(from, middle.plus(Vector3.UP.times(rise / FLIGHT_BEND)), to, FLIGHT_BEND);
  }

  private Vector3 onPaper(int stroke, double timeMs) {
    Track track = track(stroke);
    Point point = track.skeleton.curve().point(position(stroke, timeMs));
    Vector3 sink =
        MotionCurves.rounded(
            keyMs ->
                Vector3.UP.times(
                    -scale.sink * track.pressure.applyAsDouble(recordedPosition(stroke, keyMs))),
            timeMs,
            PRESS_STEP_MS);
    return new Vector3(point.x(), -point.y(), sink.z());
  }

  private double position(int stroke, double timeMs) {
    double startMs = timeline.startMs(stroke);
    double durationMs = timeline.endMs(stroke) - startMs;
    if (timeMs <= startMs || timeMs >= timeline.endMs(stroke)) {
      return recordedPosition(stroke, timeMs);
    }
    double stepMs = durationMs / Math.ceil(durationMs / STEP_MS);
    double steps = (timeMs - startMs) / stepMs;
    double whole = Math.floor(steps);
    double before = recordedPosition(stroke, startMs + whole * stepMs);
    // The last step ends at the very end, whatever rounding says.
    boolean last = (whole + 1.5) * stepMs > durationMs;
    double after =
        recordedPosition(stroke, last ? timeline.endMs(stroke) : startMs + (whole + 1) * stepMs);
    return before + (steps - whole) * (after - before);
  }

  private double recordedPosition(int stroke, double timeMs) {
    if (timeMs <= timeline.startMs(stroke)) {
      return 0;
    }
    return timeMs >= timeline.endMs(stroke)
        ? track(stroke).skeleton.curve().end()
        : timeline.at(timeMs).position();
  }

  private Track track(int stroke) {
    return tracks.computeIfAbsent(stroke, key -> trackOf(page.strokes().get(key)));
  }

  /** Ink that has no pressure is pressed as its width suggests. */
  private static Track trackOf(Stroke stroke) {
    Skeleton skeleton = stroke.skeleton();
    Profile pressure = skeleton.pressure();
    if (pressure != null) {
      return new Track(skeleton, pressure::peakAt);
    }
    Widths widths = Widths.of(skeleton, stroke.style());
    return new Track(
        skeleton, position -> Math.min(1, widths.at(position) / stroke.style().width()));
  }
}
