package inkspline.edit.trace;

/** The probabilities that a join or a walk is part of a stroke that runs its way, or the other. */
record Verdict(double forwards, double backwards) {
  /** The classes of a {@link Network} that gives verdicts. */
  static final int FALSE = 0;

  static final int FORWARDS = 1;
  static final int BACKWARDS = 2;

  static final Verdict EITHER_WAY = new Verdict(0.5, 0.5);

  /** Added to both sides of the odds, so that no one verdict outweighs many. */
  private static final double DOUBT = 0.02;

  static Verdict of(Network network, float[] features) {
    float[] classes = network.classify(features);
    return new Verdict(classes[FORWARDS], classes[BACKWARDS]);
  }

  double probability() {
    return forwards + backwards;
  }

  double logOddsForwards() {
    return Math.log((forwards + DOUBT) / (backwards + DOUBT));
  }

  /** The mean of this and the verdict on the same thing seen from its other end. */
  Verdict withReverse(Verdict reverse) {
    return new Verdict((forwards + reverse.backwards) / 2, (backwards + reverse.forwards) / 2);
  }
}
