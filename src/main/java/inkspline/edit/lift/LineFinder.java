package inkspline.edit.lift;

import inkspline.geometry.Point;
import inkspline.geometry.numeric.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Finds the long, nearly straight lines that run within about ten degrees of an axis.
 *
 * <p>The plane is cut into narrow strips. In each, a low percentile along the common slope hides
 * the writing and leaves a peak for each line. Peaks are chained from strip to strip, so a line may
 * bow, converge with its neighbours, or vanish for a while under ink.
 */
final class LineFinder {
  private static final int STRIPS = 64;
  private static final int LEAST_STRIP_PX = 12;

  /** How many pixels of a strip are read for each place across it, and the rank that is taken. */
  private static final int SAMPLES = 8;

  private static final int SAMPLE_RANK = 3;

  /** Slopes are tried in steps of about a degree, on every so many strips. */
  private static final double SLOPE_STEP = 0.0175;

  private static final int SLOPE_STEPS = 10;
  private static final int STRIPS_PER_TRIAL = 6;

  /** A peak stands this much, and this many grain deviations, above both sides. */
  private static final int LEAST_PEAK = 10;

  private static final double PEAK_DEVIATIONS = 2;

  /** How far from a line's middle its sides are, as a fraction of the longer side; the least. */
  private static final double SIDE = 0.006;

  private static final int LEAST_SIDE_PX = 4;

  /** A peak may lie this far from where its line points, plus this fraction of the distance. */
  private static final double TOLERANCE_PX = 1.2;

  private static final double TURN = 0.012;

  /** Until a line has a slope of its own, it may differ this much from the common one. */
  private static final double FIRST_TURN = 0.06;

  /** A line's slope is taken over this many peaks. */
  private static final int SLOPE_PEAKS = 12;

  /** A line has at least this many peaks. */
  private static final int LEAST_PEAKS = 6;

  /** It shows in this fraction of the strips that it crosses. */
  private static final double LEAST_SHOWN = 0.5;

  private final Axis axis;
  private final int strip;
  private final int side;
  private final double leastPeak;
  private final double slope;

  private LineFinder(Axis axis, double grain) {
    this.axis = axis;
    strip = Math.max(LEAST_STRIP_PX, axis.length() / STRIPS);
    side = (int) Math.max(LEAST_SIDE_PX, SIDE * axis.plane().longerSide());
    leastPeak = Math.max(LEAST_PEAK, PEAK_DEVIATIONS * grain);
    slope = commonSlope();
  }

  static List<RuledLine> find(Axis axis, double grain) {
    return new LineFinder(axis, grain).lines();
  }

  private List<RuledLine> lines() {
    List<NavigableSet<Double>> peaks = new ArrayList<>();
    for (int index = 0; index < axis.length() / strip; index++) {
      peaks.add(peaks(profile(middle(index), strip, slope)));
    }
    List<RuledLine> lines = new ArrayList<>();
    for (int index = 0; index < peaks.size(); index++) {
      for (double across : List.copyOf(peaks.get(index))) {
        List<Point> chain = new ArrayList<>(List.of(new Point(middle(index), across)));
        extend(chain, index, 1, peaks);
        Collections.reverse(chain);
        extend(chain, index, -1, peaks);
        Collections.reverse(chain);
        double span = chain.get(chain.size() - 1).x() - chain.get(0).x() + strip;
        if (chain.size() >= Math.max(LEAST_PEAKS, LEAST_SHOWN * span / strip)) {
          chain.forEach(peak -> peaks.get((int) (peak.x() / strip)).remove(peak.y()));
          lines.add(new RuledLine(axis, chain, strip, side));
        }
      }
    }
    return lines;
  }

  /** Adds the peaks that carry a chain on, strip by strip in a direction. */
  private void extend(List<Point> chain, int from, int step, List<NavigableSet<Double>> peaks) {
    int missed = 0;
    for (int index = from + step; index >= 0 && index < peaks.size(); index += step) {
      Point last = chain.get(chain.size() - 1);
      boolean sloped = chain.size() > 2;
      double run = middle(index) - last.x();
      double expected = sloped ? extrapolated(chain, middle(index)) : last.y() + run * slope;
      double tolerance = TOLERANCE_PX + Math.abs(run) * (sloped ? TURN : FIRST_TURN);
      Optional<Double> found =
          peaks.get(index).subSet(expected - tolerance, expected + tolerance).stream()
              .min(Comparator.comparingDouble(across -> Math.abs(across - expected)));
      if (found.isPresent()) {
        chain.add(new Point(middle(index), found.get()));
        missed = 0;
      } else if (++missed > chain.size() - 1) {
        return;
      }
    }
  }

  /** By medians, so that a peak of the writing does not lead the chain astray. */
  private static double extrapolated(List<Point> chain, double along) {
    List<Point> recent = chain.subList(Math.max(0, chain.size() - SLOPE_PEAKS), chain.size());
    int half = recent.size() / 2;
    double[] slopes = new double[recent.size() - half];
    Arrays.setAll(
        slopes,
        i ->
            (recent.get(i + half).y() - recent.get(i).y())
                / (recent.get(i + half).x() - recent.get(i).x()));
    double slope = Ranks.median(slopes);
    return Ranks.median(
        recent.stream().mapToDouble(peak -> peak.y() + slope * (along - peak.x())).toArray());
  }

  private double middle(int index) {
    return index * strip + (strip - 1) / 2.0;
  }

  /** The slope along which the strips' profiles are sharpest. */
  private double commonSlope() {
    double best = 0;
    double sharpest = 0;
    for (int step = -SLOPE_STEPS; step <= SLOPE_STEPS; step++) {
      double sharpness = 0;
      for (int index = 1; index < axis.length() / strip; index += STRIPS_PER_TRIAL) {
        // Three strips at once, as one is too short to tell a degree.
        int[] profile = profile(middle(index), 3 * strip, step * SLOPE_STEP);
        for (int i = 2; i < profile.length; i++) {
          int change = Math.abs(profile[i] - profile[i - 2]);
          sharpness += change >= leastPeak ? Math.sqrt(change) : 0;
        }
      }
      if (sharpness > sharpest) {
        sharpest = sharpness;
        best = step * SLOPE_STEP;
      }
    }
    return best;
  }

  private int[] profile(double middle, int length, double tilt) {
    int[] alongs = new int[SAMPLES];
    int[] shifts = new int[SAMPLES];
    Arrays.setAll(alongs, i -> (int) Math.round(middle + length * ((i + 0.5) / SAMPLES - 0.5)));
    Arrays.setAll(shifts, i -> (int) Math.round(tilt * (alongs[i] - middle)));
    int[] profile = new int[axis.breadth()];
    int[] samples = new int[SAMPLES];
    for (int across = 0; across < profile.length; across++) {
      for (int i = 0; i < SAMPLES; i++) {
        samples[i] = axis.at(alongs[i], across + shifts[i]);
      }
      Arrays.sort(samples);
      profile[across] = samples[SAMPLE_RANK];
    }
    return profile;
  }

  /** The middles, at half their height, of the narrow peaks. */
  private NavigableSet<Double> peaks(int[] profile) {
    NavigableSet<Double> peaks = new TreeSet<>();
    for (int i = 0; i < profile.length; i++) {
      int height = profile[i];
      if (height < leastPeak) {
        continue;
      }
      int first = i;
      int last = i;
      while (first > 0
          && i - first <= 2 * side
          && isFlank(profile[first - 1], height - 1, height)) {
        first--;
      }
      while (last + 1 < profile.length
          && last - i <= 2 * side
          && isFlank(profile[last + 1], height, height)) {
        last++;
      }
      boolean highest =
          (first == 0 || profile[first - 1] < height)
              && (last + 1 == profile.length || profile[last + 1] < height);
      if (highest && last - first < 2 * side) {
        double sum = 0;
        double moment = 0;
        for (int k = Math.max(0, first - 1); k <= last + 1 && k < profile.length; k++) {
          sum += profile[k];
          moment += (double) k * profile[k];
        }
        peaks.add(moment / sum);
      }
    }
    return peaks;
  }

  private static boolean isFlank(int value, int most, int height) {
    return value <= most && 2 * value > height;
  }
}
