package inkspline.ink;

/**
 * The constants of Flegal's area test. Areas are fractions of the page's area, as the memo gives
 * them.
 *
 * @param maxArea C: the swept area that forces a knot
 * @param noiseArea A_min: the swept area below which a sudden turn counts as noise
 * @param abruptness α: how much a triangle must exceed the two before it to be a sudden turn
 */
public record AreaThresholds(double maxArea, double noiseArea, double abruptness) {
  public static final AreaThresholds MEMO = new AreaThresholds(1.0 / 4000, 1.0 / 20_000, 1);

  public AreaThresholds {
    Ranges.require("C", maxArea, 1e-12, 1);
    Ranges.require("A_min", noiseArea, 0, 1);
    Ranges.require("alpha", abruptness, 0, 1000);
  }
}
