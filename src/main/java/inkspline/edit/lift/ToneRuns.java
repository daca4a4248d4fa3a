package inkspline.edit.lift;

import java.util.Arrays;

/**
 * The dark and the light runs along some of a picture's rows and columns. Writing makes the short
 * ones, so they tell whether it is dark or light, and about how wide, before the paper is known.
 */
final class ToneRuns {
  private static final int LINES_EACH_WAY = 200;

  /** The picture's range of tones leaves out this fraction at each end. */
  private static final double OUTLIERS = 0.001;

  /** A run ends at a change of this fraction of the range, and at least the next constant. */
  private static final double STEP = 0.25;

  private static final int LEAST_STEP = 24;

  /** A run over this fraction of the longer side is a page, a table or a shadow. */
  private static final double LONGEST_LIGHT_RUN = 0.3;

  /** By how much light runs must outweigh dark ones if the centre or the border is light. */
  private static final double CLEAR_LEAD = 1.5;

  /** Runs cross strokes at all angles; this percentile of their lengths is a wide stroke's. */
  private static final double WIDTH_RANK = 0.7;

  private final Plane luma;
  private final int middle;
  private final int step;

  /** The weight of the runs of each length. */
  private final double[] dark;

  private final double[] light;

  ToneRuns(Plane luma) {
    this.luma = luma;
    Histogram histogram = luma.histogram();
    int low = histogram.percentile(OUTLIERS);
    int high = histogram.percentile(1 - OUTLIERS);
    middle = (low + high) / 2;
    step = (int) Math.max(LEAST_STEP, STEP * (high - low));
    dark = new double[luma.longerSide() + 1];
    light = new double[dark.length];
    int gap = Math.max(1, luma.longerSide() / LINES_EACH_WAY);
    for (int y = 0; y < luma.height; y += gap) {
      follow(y * luma.width, 1, luma.width);
    }
    for (int x = 0; x < luma.width; x += gap) {
      follow(x, luma.width, luma.height);
    }
  }

  /** Whether the writing is lighter than its ground, as on a rubbing or a blackboard. */
  boolean isNegative() {
    boolean darkBorder = luma.borderHistogram().median() < middle;
    boolean darkCentre = luma.centreHistogram().median() < middle;
    double lightWeight = Arrays.stream(light, 0, (int) (LONGEST_LIGHT_RUN * light.length)).sum();
    double lead = darkBorder && darkCentre ? 1 : CLEAR_LEAD;
    return (darkBorder || darkCentre) && lightWeight > lead * Arrays.stream(dark).sum();
  }

  /** In pixels, of the dark or of the light writing; 0 if there is none. */
  int strokeWidth(boolean negative) {
    double[] weights = negative ? light : dark;
    double left = WIDTH_RANK * Arrays.stream(weights).sum();
    int length = 0;
    while (left > weights[length]) {
      left -= weights[length++];
    }
    return length;
  }

  /** Finds the line's extremes that lie a step apart, and weighs the run around each. */
  private void follow(int start, int stride, int count) {
    int[] line = new int[count];
    Arrays.setAll(line, i -> luma.at(start + i * stride));
    int before = -1;
    int last = -1;
    int lowest = 0;
    int highest = 0;
    int direction = 0;
    for (int i = 1; i < count; i++) {
      lowest = line[i] < line[lowest] ? i : lowest;
      highest = line[i] > line[highest] ? i : highest;
      boolean rises = direction <= 0 && line[i] - line[lowest] >= step;
      if (rises || (direction >= 0 && line[highest] - line[i] >= step)) {
        int extreme = rises ? lowest : highest;
        weigh(line, before, last, extreme);
        before = last;
        last = extreme;
        direction = rises ? 1 : -1;
        lowest = i;
        highest = i;
      }
    }
    weigh(line, before, last, direction > 0 ? highest : lowest);
  }

  private void weigh(int[] line, int before, int extreme, int after) {
    if (before < 0) {
      return;
    }
    int sign = line[extreme] < line[before] ? 1 : -1;
    int contrast =
        Math.min(sign * (line[before] - line[extreme]), sign * (line[after] - line[extreme]));
    int length = 0;
    for (int i = before; i < after; i++) {
      length += 2 * sign * (line[i] - line[extreme]) < contrast ? 1 : 0;
    }
    // Grain has little contrast, and shadows are long.
    (sign > 0 ? dark : light)[length] += contrast * contrast / Math.sqrt(length);
  }
}
