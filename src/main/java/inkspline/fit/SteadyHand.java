package inkspline.fit;

import inkspline.geometry.Distances;
import inkspline.geometry.Smoothing;
import inkspline.geometry.numeric.Easing;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Takes the shake out of a stroke with the control-theoretic smoothing spline.
 *
 * <p>It smooths over time, so a turn at which the pen slowed stays sharp. Small, fast letters swing
 * nearly as fast as a tremor, but the swing is most of their movement, where a tremor rides on a
 * longer line; there it removes only what is faster than any letter. The ends and the channels stay
 * as they were. Samples without times are taken to be 5 ms apart, unless they are the vertices of
 * {@link StraightSides}: no hand drew those, and they stay.
 */
public final class SteadyHand {
  /** The period that full strength halves. A tremor's is 80 to 250 ms. */
  private static final double LONGEST_PERIOD_MS = 450;

  private static final double ASSUMED_INTERVAL_MS = 5;

  /** Between the quickest letters, at about 6 a second, and a hand's usual tremor, at 8 or more. */
  private static final double SHORTEST_LETTER_MS = 150;

  /**
   * A swing's size over the distance that the hand travels in two periods: tremor below the first,
   * letters above the second.
   */
  private static final double TREMOR_RATIO = 0.02;

  private static final double LETTER_RATIO = 0.06;

  /** The tolerance at which to look for straight sides, as a fraction of the stroke's size. */
  private static final double SIDES_TOLERANCE = 0.01;

  /** In the same unit. Shorter sides may be a small stroke's steps on a coarse device's grid. */
  private static final double MIN_MEDIAN_SIDE = 0.15;

  private SteadyHand() {}

  /** The samples steadied with a strength from 0, which changes nothing, to 1. */
  public static Samples steadied(Samples samples, double strength) {
    if (!(strength >= 0 && strength <= 1)) {
      throw new IllegalArgumentException("the steady hand's strength must be 0 to 1");
    } else if (strength == 0 || hasStraightSides(samples)) {
      return samples;
    }
    int size = samples.size();
    boolean timed = samples.hasTime() && samples.timeMs(size - 1) > samples.timeMs(0);
    double[] times =
        indices(size)
            .mapToDouble(i -> timed ? samples.timeMs(i) : i * ASSUMED_INTERVAL_MS)
            .toArray();
    double[] xs = indices(size).mapToDouble(samples::x).toArray();
    double[] ys = indices(size).mapToDouble(samples::y).toArray();
    double periodMs = strength * LONGEST_PERIOD_MS;
    Samples line =
        samples.withPositions(Smoothing.of(times, xs, periodMs), Smoothing.of(times, ys, periodMs));
    // A swing that takes up most of a stroke is the stroke, however quick.
    double letterMs =
        Math.min(Math.min(periodMs, SHORTEST_LETTER_MS), (times[size - 1] - times[0]) / 2);
    Samples letters =
        samples.withPositions(lowPass(times, xs, letterMs), lowPass(times, ys, letterMs));
    double[] weights = letterWeights(times, line, letters, periodMs);
    Arrays.setAll(xs, i -> line.x(i) + weights[i] * (letters.x(i) - line.x(i)));
    Arrays.setAll(ys, i -> line.y(i) + weights[i] * (letters.y(i) - line.y(i)));
    return samples.withPositions(xs, ys);
  }

  /** The stroke with steadied samples, ready to be fitted; itself if it is drawn or has none. */
  public static Stroke steadied(Stroke stroke, double strength) {
    Samples samples = stroke.samples();
    return samples == null || stroke.isDrawn() || strength == 0
        ? stroke
        : Stroke.recorded(steadied(samples, strength), stroke.style());
  }

  private static boolean hasStraightSides(Samples samples) {
    double size = samples.bounds().longerSide();
    if (samples.hasTime() || size == 0) {
      return false;
    }
    double[] lengths =
        StraightSides.of(samples, SIDES_TOLERANCE * size).stream()
            .mapToDouble(side -> samples.distance(side.from(), side.to()))
            .toArray();
    return lengths.length > 0 && Ranks.median(lengths) >= MIN_MEDIAN_SIDE * size;
  }

  /** For each sample, from 0 to 1, how far the swings about the line there are letters. */
  private static double[] letterWeights(
      double[] times, Samples line, Samples letters, double periodMs) {
    double[] travelled = new double[times.length];
    double[] squares = new double[times.length + 1];
    for (int i = 0; i < times.length; i++) {
      travelled[i] = i == 0 ? 0 : travelled[i - 1] + line.distance(i - 1, i);
      double swing = Distances.length(letters.x(i) - line.x(i), letters.y(i) - line.y(i));
      squares[i + 1] = squares[i] + swing * swing;
    }
    double[] weights = new double[times.length];
    int first = 0;
    int last = 0;
    for (int i = 0; i < times.length; i++) {
      while (times[first] < times[i] - periodMs) {
        first++;
      }
      while (last + 1 < times.length && times[last + 1] <= times[i] + periodMs) {
        last++;
      }
      double swing = Math.sqrt((squares[last + 1] - squares[first]) / (last + 1 - first));
      weights[i] =
          swing == 0
              ? 0
              : Easing.between(
                  TREMOR_RATIO, LETTER_RATIO, swing / (travelled[last] - travelled[first]));
    }
    return weights;
  }

  /** The smoothing spline H with a steeper edge: Kaiser and Hamming's sharpening, 3H² − 2H³. */
  private static double[] lowPass(double[] times, double[] values, double periodMs) {
    double[] twice = Smoothing.of(times, Smoothing.of(times, values, periodMs), periodMs);
    double[] thrice = Smoothing.of(times, twice, periodMs);
    return indices(values.length).mapToDouble(i -> twice[i] + 2 * (twice[i] - thrice[i])).toArray();
  }

  private static IntStream indices(int size) {
    return IntStream.range(0, size);
  }
}
