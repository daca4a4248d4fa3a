package inkspline.edit.lift;

/**
 * The measures of the marks in a plane of darkness.
 *
 * @param grain the standard deviation of bare paper
 * @param solid the darkness of solid ink; 0 if nothing stands out
 * @param strokeWidth the mean, in pixels
 */
record InkLevels(double grain, int solid, double strokeWidth) {
  /** How much darker than its paper the faintest ink is: a tenth of black. */
  static final int LEAST_CONTRAST = 25;

  /** Grain stays under this many of its deviations. */
  private static final double GRAIN_DEVIATIONS = 4;

  /** The percentiles, among inked pixels, taken as the darkest ink and as solid ink. */
  private static final double DARKEST_RANK = 0.95;

  static final double SOLID_RANK = 0.75;

  static InkLevels of(Plane darkness, double grain) {
    Histogram histogram = darkness.histogram();
    int least = (int) Math.max(LEAST_CONTRAST, GRAIN_DEVIATIONS * grain);
    if (histogram.countFrom(least) == 0) {
      return new InkLevels(grain, 0, 1);
    }
    int darkest = histogram.percentileFrom(least, DARKEST_RANK);
    int solid = histogram.percentileFrom(Math.max(least, darkest / 2), SOLID_RANK);
    int half = solid / 2;
    long crossings = 1;
    for (int pixel = darkness.width; pixel < darkness.size(); pixel++) {
      boolean inked = darkness.at(pixel) > half;
      crossings += inked == (darkness.at(pixel - 1) > half) ? 0 : 1;
      crossings += inked == (darkness.at(pixel - darkness.width) > half) ? 0 : 1;
    }
    // Crofton's formula gives the outline's length, and a band's width is twice its area over that.
    double width = 2 * histogram.countFrom(half + 1) / (crossings * Math.PI / 4);
    return new InkLevels(grain, solid, Math.min(width, darkness.longerSide()));
  }

  /** The darkness up to which a pixel may be bare paper. */
  double grainLimit() {
    return GRAIN_DEVIATIONS * grain;
  }
}
