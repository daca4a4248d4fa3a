package inkspline.brush;

/** The outline of a round tip of any changing size, for callers that have no stroke. */
public final class RoundTip {
  private RoundTip() {}

  /**
   * One polygon around at least one disc and the tangents between neighbours. It may cross itself,
   * and strays at most {@code accuracy} outside them.
   */
  public static Outline sweep(double[] xs, double[] ys, double[] radii, double accuracy) {
    DiscChain discs = new DiscChain();
    for (int i = 0; i < xs.length; i++) {
      discs.add(xs[i], ys[i], radii[i], 0);
    }
    Outline.Builder outline = new Outline.Builder();
    DiscOutline.trace(discs, accuracy, outline);
    return outline.build();
  }
}
