package inkspline.brush;

import inkspline.ink.Profile;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Removes a jump in pressure at the very start or end of a stroke.
 *
 * <p>A real pen's pressure rises after it lands and falls before it lifts. Some drivers report a
 * made-up pressure, often 1, with the down and up events, and that would leave a blob. A press
 * within the stroke, and an end that is reached at a steady or slowly rising pressure, are kept.
 */
final class EndSpikes {
  /** A jump is at least this high: three times what a fit may change a pressure by. */
  private static final double LEAST_JUMP = 0.15;

  /** It is over within a slow device's sample interval plus the timing error of a fit. */
  static final double LONGEST_MS = 45;

  /** Without times, it is over within this many widths. */
  private static final double LONGEST_WIDTHS = 2;

  /** From here on a pressure is full. */
  private static final double FULL = 0.98;

  private final Profile pressure;
  private final @Nullable Profile timeMs;
  private final ArcLength arcLength;
  private final double width;

  private EndSpikes(Profile pressure, @Nullable Profile timeMs, ArcLength arcLength, double width) {
    this.pressure = pressure;
    this.timeMs = timeMs;
    this.arcLength = arcLength;
    this.width = width;
  }

  /** The pressure, level at each end that had a jump. */
  static Profile removed(
      Profile pressure, @Nullable Profile timeMs, ArcLength arcLength, double width) {
    EndSpikes spikes = new EndSpikes(pressure, timeMs, arcLength, width);
    int last = pressure.size() - 1;
    int from = spikes.footOfJump(0, 1);
    int to = spikes.footOfJump(last, -1);
    if (from == 0 && to == last) {
      return pressure;
    }
    return new Profile(
        IntStream.rangeClosed(from, to).mapToDouble(pressure::position).toArray(),
        IntStream.rangeClosed(from, to).mapToDouble(pressure::value).toArray());
  }

  /** Whether the pressure at an end stands out so far above one that is just inside it. */
  static boolean isJump(double atEnd, double inside) {
    return atEnd - inside > LEAST_JUMP;
  }

  /** The key at which a jump from an end key is over, or the end key if there is none. */
  private int footOfJump(int end, int inwards) {
    int foot = end;
    for (int next = end + inwards;
        next >= 0
            && next < pressure.size()
            && pressure.value(next) < pressure.value(foot)
            && isBrief(end, next);
        next += inwards) {
      foot = next;
    }
    // A pressure that falls from one end to the other is a tap or a flick.
    boolean whole = foot == pressure.size() - 1 - end;
    return !whole && isJump(pressure.value(end), pressure.value(foot)) ? foot : end;
  }

  private boolean isBrief(int end, int key) {
    double from = pressure.position(Math.min(end, key));
    double to = pressure.position(Math.max(end, key));
    if (timeMs == null || timeMs.last() == timeMs.first()) {
      return arcLength.distanceAt(to) - arcLength.distanceAt(from) <= LONGEST_WIDTHS * width;
    }
    // A fit keeps no time for a change of pressure during a rest, so a lone full one is doubted.
    boolean lone = Math.abs(key - end) == 1 && pressure.value(end) >= FULL;
    double elapsedMs =
        lone ? arrivalMs(timeMs, to) - timeMs.at(from) : timeMs.at(to) - arrivalMs(timeMs, from);
    return elapsedMs <= LONGEST_MS;
  }

  private static double arrivalMs(Profile timeMs, double position) {
    return timeMs.at(Math.nextDown(position));
  }
}
