package inkspline.brush;

import inkspline.geometry.numeric.Ranks;
import java.util.Arrays;

/**
 * The greatest value of a quantity in each of the equal cells along a stroke. Cell i is centred i
 * steps from the start. The greatest is kept, not the mean, so that a press without movement leaves
 * its mark.
 */
final class PeakCells {
  private final double step;
  private double[] peaks = new double[16];
  private int count;
  private double first;
  private double lastDistance;
  private double lastValue;

  PeakCells(double step) {
    this.step = step;
  }

  /** Goes on in a straight line to a value at a distance that is not behind the last one. */
  void add(double distance, double value) {
    if (count == 0) {
      first = value;
      lastValue = value;
      peaks[count++] = value;
    }
    for (double edge = (count - 0.5) * step; edge < distance; edge = (count - 0.5) * step) {
      double fraction = (edge - lastDistance) / (distance - lastDistance);
      double atEdge = lastValue + fraction * (value - lastValue);
      if (count == peaks.length) {
        peaks = Arrays.copyOf(peaks, 2 * count);
      }
      peaks[count - 1] = Math.max(peaks[count - 1], atEdge);
      peaks[count++] = atEdge;
    }
    peaks[count - 1] = Math.max(peaks[count - 1], value);
    lastDistance = distance;
    lastValue = value;
  }

  /** Gives every cell so far one value. */
  void fill(double value) {
    Arrays.fill(peaks, 0, count, value);
    first = value;
    lastValue = value;
  }

  double first() {
    return first;
  }

  double last() {
    return lastValue;
  }

  /** A cell's greatest value; cells beyond an end repeat that end's. */
  double peak(int cell) {
    return peaks[Math.max(0, Math.min(count - 1, cell))];
  }

  /** How far along a quantity that never falls, such as time, reaches a value. */
  double distanceOf(double value) {
    int cell = Ranks.countUpTo(i -> peaks[i], count, value);
    if (cell == count) {
      return lastDistance;
    }
    double entering = cell == 0 ? first : peaks[cell - 1];
    double from = Math.max(0, (cell - 0.5) * step);
    double to = Math.min(lastDistance, (cell + 0.5) * step);
    return value <= entering
        ? from
        : from + (to - from) * (value - entering) / (peaks[cell] - entering);
  }
}
