package inkspline.format.table;

import inkspline.format.reading.RawStroke;
import inkspline.format.reading.TimeScale;
import inkspline.geometry.Distances;
import inkspline.ink.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds pen lifts in a log that marks none: the pen pauses, and comes back somewhere else. */
final class PauseSplitter {
  /** How many times the median step a lift must be, in time and in distance alike. */
  private static final double MIN_RATIO = 5;

  private PauseSplitter() {}

  static List<RawStroke> split(RawStroke raw) {
    IntToDoubleFunction pause = i -> raw.value(Channel.TIME, i) - raw.value(Channel.TIME, i - 1);
    IntToDoubleFunction jump =
        i -> Distances.length(raw.x(i) - raw.x(i - 1), raw.y(i) - raw.y(i - 1));
    double minPause = MIN_RATIO * medianStep(raw, pause);
    if (Double.isNaN(minPause)) {
      return List.of(raw);
    }
    double minJump = MIN_RATIO * medianStep(raw, jump);
    List<RawStroke> parts = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= raw.size(); i++) {
      if (i == raw.size()
          || (pause.applyAsDouble(i) > minPause && jump.applyAsDouble(i) > minJump)) {
        parts.add(raw.slice(start, i));
        start = i;
      }
    }
    return parts;
  }

  private static double medianStep(RawStroke raw, IntToDoubleFunction step) {
    return TimeScale.median(
        IntStream.range(1, raw.size()).mapToDouble(step).filter(size -> size > 0));
  }
}
