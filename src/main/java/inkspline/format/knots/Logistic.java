package inkspline.format.knots;

/** Converts between probabilities in 4096ths and logits in 256ths, by tables. */
final class Logistic {
  private static final int MAX_LOGIT = 2047;
  private static final short[] LOGIT = new short[RangeCoder.ONE];
  private static final short[] PROBABILITY = new short[2 * MAX_LOGIT + 1];

  static {
    // Both functions are symmetric, and half of the work is a millisecond less at every start.
    for (int i = 0; i <= MAX_LOGIT; i++) {
      int probability = (int) Math.round(RangeCoder.ONE / (1 + StrictMath.exp(-i / 256.0)));
      PROBABILITY[MAX_LOGIT + i] = (short) probability;
      PROBABILITY[MAX_LOGIT - i] = (short) (RangeCoder.ONE - probability);
      LOGIT[i] = (short) Math.round(256 * StrictMath.log((i + 0.5) / (LOGIT.length - i - 0.5)));
      LOGIT[LOGIT.length - 1 - i] = (short) -LOGIT[i];
    }
  }

  private Logistic() {}

  /** From 1 to 4095, for any logit. */
  static int probability(long logit) {
    return PROBABILITY[(int) Math.max(-MAX_LOGIT, Math.min(MAX_LOGIT, logit)) + MAX_LOGIT];
  }

  static int logit(int probability) {
    return LOGIT[probability];
  }
}
