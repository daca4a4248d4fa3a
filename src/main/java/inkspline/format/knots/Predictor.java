package inkspline.format.knots;

import java.util.Arrays;

/**
 * Codes bits with a probability that is learnt as the file goes by. It starts out knowing nothing,
 * so it favours no writer, script or device.
 *
 * <p>Each context of a bit has a counter. A small logistic mixer weighs the counters, trusting each
 * by how well counters of the same context and a similar count have predicted. All in integers, the
 * same on every machine.
 */
final class Predictor {
  static final int MAX_CONTEXTS = 16;

  private static final int MAX_TABLE_BITS = 22;

  private static final int MAX_COUNT = 1023;
  private static final int COUNT_CLASSES = 8;
  private static final int LEARNING_SHIFT = 11;

  /** What a mixer's weights sum to at first, in 65,536ths. */
  private static final int FIRST_WEIGHT = 100_000;

  private final RangeCoder coder;

  /** The top 22 bits of a counter are its probability minus one half; the low 10 count its uses. */
  private final int[] counters;

  private final int shift;
  private final int[][] mixers;
  private final int[] slots = new int[MAX_CONTEXTS];
  private final int[] inputs = new int[MAX_CONTEXTS];
  private final int[] weightSlots = new int[MAX_CONTEXTS];

  Predictor(RangeCoder coder, int tableBits, int mixerCount) {
    this.coder = coder;
    counters = new int[1 << Math.min(tableBits, MAX_TABLE_BITS)];
    shift = Integer.SIZE - Math.min(tableBits, MAX_TABLE_BITS);
    mixers = new int[mixerCount][];
  }

  /** Folds one more value into a hash. */
  static int hash(int hash, int value) {
    int mixed = (hash + value + 1) * 0x9e37_79b1;
    return mixed ^ (mixed >>> 15);
  }

  /** Codes the bit at one node of a number's tree, under the first {@code count} contexts. */
  int code(int bit, int mixer, int node, int[] contexts, int count) {
    int[] weights = weights(mixer, count);
    long sum = 0;
    for (int i = 0; i < count; i++) {
      slots[i] = (hash(contexts[i], node) * 0x9e37_79b1) >>> shift;
      int counter = counters[slots[i]];
      inputs[i] = Logistic.logit((counter >> 20) + RangeCoder.ONE / 2);
      int countClass = Integer.SIZE - Integer.numberOfLeadingZeros(counter & MAX_COUNT);
      weightSlots[i] = i * COUNT_CLASSES + Math.min(countClass, COUNT_CLASSES - 1);
      sum += (long) weights[weightSlots[i]] * inputs[i];
    }
    int probability = Logistic.probability(sum >> 16);
    int coded = coder.code(bit, probability);
    int error = coded * RangeCoder.ONE - probability;
    for (int i = 0; i < count; i++) {
      weights[weightSlots[i]] +=
          (inputs[i] * error + (1 << (LEARNING_SHIFT - 1))) >> LEARNING_SHIFT;
      int counter = counters[slots[i]];
      int seen = counter & MAX_COUNT;
      int estimate = counter >> 10;
      estimate += 2 * ((coded == 1 ? (1 << 21) - 1 : -(1 << 21)) - estimate) / (2 * seen + 3);
      counters[slots[i]] = (estimate << 10) | Math.min(seen + 1, MAX_COUNT);
    }
    return coded;
  }

  private int[] weights(int mixer, int count) {
    if (mixers[mixer] == null) {
      mixers[mixer] = new int[count * COUNT_CLASSES];
      Arrays.fill(mixers[mixer], FIRST_WEIGHT / count);
    }
    return mixers[mixer];
  }
}
