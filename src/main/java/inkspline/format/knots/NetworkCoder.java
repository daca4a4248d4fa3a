package inkspline.format.knots;

/**
 * Codes flags and numbers as bits that a {@link Network} predicts. Every method returns the value:
 * when encoding the one given, when decoding the one read.
 *
 * <p>The network knows ink in general. What is peculiar to one file, such as a letter that its
 * writer repeats, comes from {@link Votes} and from corrections to the logit, one for each context
 * and kind of bit, in a hash table. How far to trust the network and the votes is learnt too.
 */
final class NetworkCoder {
  /** How many outputs {@link #unsigned} uses. */
  static final int UNSIGNED_OUTPUTS = 30;

  /** How many outputs {@link #signed} uses. */
  static final int SIGNED_OUTPUTS = 1 + 2 * UNSIGNED_OUTPUTS;

  /** How many outputs {@link #index} uses. */
  static final int INDEX_OUTPUTS = 7;

  /** The first outputs of a number ask for its length; then come three for each length, 2 to 7. */
  private static final int LENGTH_OUTPUTS = 12;

  private static final int MAX_LENGTH = 50;
  private static final int MAX_COUNT = 255;
  private static final int MAX_CONTEXTS = 5;

  /** By count, a correction's learning rate in 256ths: it falls as evidence gathers. */
  private static final int[] RATES = new int[MAX_COUNT + 1];

  static {
    for (int count = 0; count <= MAX_COUNT; count++) {
      RATES[count] = 1 + 128 / (8 + count);
    }
  }

  /** On the numbers that follow; flags get none. */
  final Votes votes = new Votes();

  private final RangeCoder coder;
  private final Network network;

  /** The top 24 bits are a logit in 65,536ths; the low 8 count its uses. */
  private final int[] corrections;

  private final int[] contexts = new int[MAX_CONTEXTS];
  private final int[] slots = new int[MAX_CONTEXTS];
  private int contextCount;
  private int nextRow;

  /** The factors of the two logits, in 65,536ths. They start where they tend to settle. */
  private int networkGain = 1 << 16;

  private int voteGain = 20_000;

  NetworkCoder(RangeCoder coder, Network network, int tableBits) {
    this.coder = coder;
    this.network = network;
    corrections = new int[1 << tableBits];
  }

  /** The inputs that follow take their rows in turn, from this one on. */
  void takeInputsFrom(int row) {
    nextRow = row;
  }

  /** Adds the next input: a class from 0 to {@code classes} − 1, clamped to that. */
  void input(int value, int classes) {
    network.input(nextRow + Math.max(0, Math.min(classes - 1, value)));
    nextRow += classes;
  }

  /** An input from −{@code max} to {@code max}, clamped to that. */
  void signedInput(int value, int max) {
    input(value + max, 2 * max + 1);
  }

  /** Sets the contexts of the bits that follow. */
  void contexts(int... values) {
    contextCount = values.length;
    for (int i = 0; i < contextCount; i++) {
      contexts[i] = Predictor.hash(Predictor.hash(0, i), values[i]);
    }
  }

  void endExample() {
    network.endExample();
  }

  boolean flag(int output, boolean value) {
    return bit(output, value, 0, 0);
  }

  /** A number from 0 up to 2⁵⁰: its length in bits, sought from a usual one, then those bits. */
  long unsigned(int firstOutput, long value, int usualLength) {
    votes.open(0, 1L << MAX_LENGTH);
    int length = usualLength;
    while (length < MAX_LENGTH && isLonger(firstOutput, value, length)) {
      length++;
    }
    while (length <= usualLength && length > 0 && !isLonger(firstOutput, value, length - 1)) {
      length--;
    }
    int leadingOutputs = firstOutput + LENGTH_OUTPUTS + 3 * (Math.min(length, 7) - 2) - 1;
    long result = Math.min(length, 1);
    for (int place = length - 2; place >= 0; place--) {
      int bit = (int) (value >> place) & 1;
      if (result < 4) {
        bit = isAtLeast(leadingOutputs + (int) result, value, (2 * result + 1) << place, 0) ? 1 : 0;
      } else {
        bit = coder.code(bit, RangeCoder.ONE / 2);
      }
      result = 2 * result + bit;
    }
    return result;
  }

  /** The sign, then the number or, if it is negative, its complement. */
  long signed(int firstOutput, long value, int usualLength) {
    votes.open(-1L << MAX_LENGTH, 1L << MAX_LENGTH);
    if (isAtLeast(firstOutput, value, 0, 0)) {
      return unsigned(firstOutput + 1, value, usualLength);
    }
    votes.mirror();
    return ~unsigned(firstOutput + 1 + UNSIGNED_OUTPUTS, ~value, usualLength);
  }

  /** A number below {@code count}, by halving. The network predicts the first three halves. */
  long index(int firstOutput, long value, long count) {
    votes.open(0, count);
    long low = 0;
    long left = count;
    int node = 1;
    while (left > 1) {
      long lower = left / 2;
      int probability = (int) (RangeCoder.ONE * (left - lower) / left);
      boolean upper = value >= low + lower;
      if (node <= INDEX_OUTPUTS) {
        upper = isAtLeast(firstOutput + node - 1, value, low + lower, Logistic.logit(probability));
        node = 2 * node + (upper ? 1 : 0);
      } else {
        upper = coder.code(upper ? 1 : 0, probability) == 1;
      }
      low += upper ? lower : 0;
      left = upper ? left - lower : lower;
    }
    return low;
  }

  private boolean isLonger(int firstOutput, long value, int length) {
    return isAtLeast(firstOutput + Math.min(length, LENGTH_OUTPUTS - 1), value, 1L << length, 0);
  }

  private boolean isAtLeast(int output, long value, long least, int priorLogit) {
    boolean upper = bit(output, value >= least, priorLogit, votes.split(least));
    votes.narrow(upper);
    return upper;
  }

  private boolean bit(int output, boolean value, int priorLogit, int vote) {
    int correction = 0;
    for (int i = 0; i < contextCount; i++) {
      // A context's slots are neighbours, so most bits find theirs in the processor's cache.
      slots[i] = (contexts[i] + output) & (corrections.length - 1);
      correction += corrections[slots[i]] >> 8;
    }
    int predicted = network.predict(output);
    int mixed = (networkGain * predicted + voteGain * vote) >> 16;
    int probability = Logistic.probability(priorLogit + mixed + (correction >> 8));
    int bit = coder.code(value ? 1 : 0, probability);
    int error = bit * RangeCoder.ONE - probability;
    network.learn(output, error);
    networkGain += (error * predicted + (1 << 12)) >> 13;
    voteGain += (error * vote + (1 << 10)) >> 11;
    for (int i = 0; i < contextCount; i++) {
      int count = corrections[slots[i]] & MAX_COUNT;
      int step = (error * RATES[count] + 8) >> 4;
      corrections[slots[i]] += (step << 8) + (count < MAX_COUNT ? 1 : 0);
    }
    return bit == 1;
  }
}
