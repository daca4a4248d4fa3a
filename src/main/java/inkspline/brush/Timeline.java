package inkspline.brush;

import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.WritingSize;
import java.util.Arrays;
import java.util.List;

/**
 * A page's replay: where the pen is at each moment, on a clock that starts at 0.
 *
 * <p>Strokes play in the page's order, one at a time, at their recorded pace. A stroke without
 * usable times gets a natural pace, and so does a gap that the times do not give.
 */
public final class Timeline {
  /** The longest that a pause lasts when long pauses are skipped. */
  static final double SHORT_PAUSE_MS = 500;

  /** A pen that stays within this part of the writing's size is at rest. */
  private static final double REST_RADII_PER_SIZE = 100;

  /**
   * The strokes before {@code stroke} are whole, that one is written up to {@code position}, and
   * the rest are not begun. Before the first stroke, and on an empty page, {@code stroke} is −1.
   */
  public record Moment(int stroke, double position, boolean penDown) {}

  private final Profile[] clocks;
  private final double[] startsMs;

  private Timeline(Page page, double longestPauseMs) {
    clocks = new Profile[page.strokes().size()];
    startsMs = new double[clocks.length];
    double size = WritingSize.of(Document.of(List.of(page)));
    double recordedEndMs = Double.NaN;
    Point lifted = new Point(0, 0);
    for (int i = 0; i < clocks.length; i++) {
      Skeleton skeleton = page.strokes().get(i).skeleton();
      SplineCurve curve = skeleton.curve();
      Profile recorded = skeleton.timeMs();
      if (i > 0) {
        double gapMs = recorded == null ? Double.NaN : recorded.first() - recordedEndMs;
        if (!(gapMs > 0)) {
          gapMs = SimulatedTiming.travelMs(lifted.distanceTo(curve.knot(0)), size);
        }
        startsMs[i] = clocks[i - 1].last() + Math.min(gapMs, longestPauseMs);
      }
      clocks[i] =
          recorded != null && recorded.last() > recorded.first()
              ? clock(recorded, curve, startsMs[i], longestPauseMs, size)
              : clock(SimulatedTiming.of(curve, size), curve, startsMs[i], Double.MAX_VALUE, size);
      recordedEndMs = recorded == null ? Double.NaN : recorded.last();
      lifted = curve.knot(curve.end());
    }
  }

  /** With {@code skipLongPauses}, no rest on or off the paper outlasts {@link #SHORT_PAUSE_MS}. */
  public static Timeline of(Page page, boolean skipLongPauses) {
    return new Timeline(page, skipLongPauses ? SHORT_PAUSE_MS : Double.MAX_VALUE);
  }

  public int strokeCount() {
    return clocks.length;
  }

  public double durationMs() {
    return clocks.length == 0 ? 0 : endMs(clocks.length - 1);
  }

  public double startMs(int stroke) {
    return startsMs[stroke];
  }

  public double endMs(int stroke) {
    return clocks[stroke].last();
  }

  /** When the pen leaves a position of a stroke. */
  public double timeAt(int stroke, double position) {
    return clocks[stroke].at(position);
  }

  public Moment at(double timeMs) {
    int found = Arrays.binarySearch(startsMs, timeMs + 0.0);
    int stroke = found >= 0 ? found : -found - 2;
    return stroke < 0
        ? new Moment(-1, 0, false)
        : new Moment(stroke, clocks[stroke].positionOf(timeMs), timeMs < endMs(stroke));
  }

  /**
   * The times moved to the replay's clock, with rests cut short, and with a last key at the curve's
   * end.
   */
  private static Profile clock(
      Profile times, SplineCurve curve, double startMs, double longestPauseMs, double size) {
    double[] positions = new double[times.size() + 1];
    double[] values = new double[times.size() + 1];
    positions[0] = times.position(0);
    values[0] = startMs;
    Point rest = curve.point(positions[0]);
    double restedMs = 0;
    for (int key = 1; key < times.size(); key++) {
      positions[key] = times.position(key);
      double elapsedMs = times.value(key) - times.value(key - 1);
      Point here = curve.point(positions[key]);
      Point between = curve.point((positions[key - 1] + positions[key]) / 2);
      if (Math.max(rest.distanceTo(here), rest.distanceTo(between)) < size / REST_RADII_PER_SIZE) {
        elapsedMs = Math.min(elapsedMs, Math.max(0, longestPauseMs - restedMs));
        restedMs += elapsedMs;
      } else {
        rest = here;
        restedMs = 0;
      }
      values[key] = values[key - 1] + elapsedMs;
    }
    positions[times.size()] = curve.end();
    values[times.size()] = values[times.size() - 1];
    return new Profile(positions, values);
  }
}
