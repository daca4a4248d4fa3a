package inkspline.format.knots;

import inkspline.geometry.Grid;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Codes flags, numbers and text as bits. Every method returns the value: when encoding the one
 * given, when decoding the one read, and then the one given is ignored.
 *
 * <p>A field always comes with the same number of contexts, which are small whole numbers that both
 * sides know. A context that tells nothing, the field alone, is added to them.
 */
final class SymbolCoder {
  private static final int PARTS = 4;
  private static final int LEADING_BITS = 2;
  private static final int LONG_LENGTH = 8;
  private static final int MAX_LENGTH = 62;
  private static final int MAX_TEXT_BYTES = 1 << 20;

  private final RangeCoder coder;
  private final Predictor predictor;
  private final int[] hashes = new int[Predictor.MAX_CONTEXTS];
  private int contextCount;
  private int firstMixer;

  SymbolCoder(RangeCoder coder, int tableBits) {
    this.coder = coder;
    predictor = new Predictor(coder, tableBits, PARTS * Field.values().length);
  }

  boolean isDecoding() {
    return coder instanceof RangeCoder.Decoder;
  }

  boolean flag(Field field, boolean value, int... contexts) {
    prepare(field, contexts);
    return bit(0, 0, value ? 1 : 0) == 1;
  }

  /** A number from 0 up to 2⁶². */
  long unsigned(Field field, long value, int... contexts) {
    return flag(field, value != 0, contexts) ? magnitude(value, 0) : 0;
  }

  long signed(Field field, long value, int... contexts) {
    if (!flag(field, value != 0, contexts)) {
      return 0;
    }
    int negative = bit(1, 1, value < 0 ? 1 : 0);
    long magnitude = magnitude(Math.abs(value), negative);
    return negative == 1 ? -magnitude : magnitude;
  }

  /** A number from 0 to {@code max}; a decoder refuses any other. */
  int bounded(Field field, int value, int max, int... contexts) {
    long coded = unsigned(field, value, contexts);
    if (coded > max) {
      throw new IllegalArgumentException("a count or code is out of range");
    }
    return (int) coded;
  }

  /** A finite double, exactly, as its shortest decimal digits and their power of ten. */
  double decimal(double value, int context) {
    BigDecimal shortest = shortest(value);
    long unscaled = signed(Field.SETTING, shortest.unscaledValue().longValue(), context);
    long scale = signed(Field.SETTING, shortest.scale(), -1);
    return Double.parseDouble(unscaled + "e" + -scale);
  }

  /** The double rounded to the fewest digits that still give it back. */
  static BigDecimal shortest(double value) {
    BigDecimal shortest = BigDecimal.ZERO;
    for (int digits = 1; shortest.doubleValue() != value; digits++) {
      shortest = new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }
    return shortest;
  }

  int colour(int argb) {
    int coded = 0;
    for (int shift = 24; shift >= 0; shift -= 8) {
      coded |= bounded(Field.SETTING, (argb >>> shift) & 0xff, 0xff, 16 + shift / 8) << shift;
    }
    return coded;
  }

  Grid grid(Grid given) {
    int digits = bounded(Field.SETTING, given.digits(), Grid.MAX_DIGITS, 8);
    return new Grid(digits, (int) signed(Field.SETTING, given.exponent(), 9));
  }

  String text(String value) {
    byte[] given = value.getBytes(StandardCharsets.UTF_8);
    byte[] bytes = Arrays.copyOf(given, bounded(Field.SETTING, given.length, MAX_TEXT_BYTES, -2));
    int history = 0;
    for (int i = 0; i < bytes.length; i++) {
      prepare(Field.TEXT, history & 0xff, history & 0xffff, history & 0xff_ffff);
      int node = 1;
      for (int place = 7; place >= 0; place--) {
        node = 2 * node + bit(0, node, (bytes[i] >> place) & 1);
      }
      bytes[i] = (byte) node;
      history = (history << 8) | (node & 0xff);
    }
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** A number above 0: its length in bits, then the bits below the leading 1. */
  private long magnitude(long value, int negative) {
    int length = Long.SIZE - Long.numberOfLeadingZeros(value);
    int tree = 1;
    for (int place = 2; place >= 0; place--) {
      int wanted = ((Math.min(length, LONG_LENGTH) - 1) >> place) & 1;
      tree = 2 * tree + bit(2, 2 * tree + negative, wanted);
    }
    int coded = tree - 7;
    while (coded >= LONG_LENGTH
        && coded < MAX_LENGTH
        && bit(2, 2 * coded + negative, length > coded ? 1 : 0) == 1) {
      coded++;
    }
    long result = 1;
    for (int place = coded - 2; place >= 0; place--) {
      int wanted = (int) (value >> place) & 1;
      result =
          2 * result
              + (result < (1 << LEADING_BITS)
                  ? bit(3, 2 * (64 * (int) result + coded) + negative, wanted)
                  : coder.code(wanted, RangeCoder.ONE / 2));
    }
    return result;
  }

  private void prepare(Field field, int... contexts) {
    firstMixer = field.code * PARTS;
    contextCount = contexts.length + 1;
    for (int i = 0; i < contextCount; i++) {
      int seed = Predictor.hash(0, field.code * Predictor.MAX_CONTEXTS + i);
      hashes[i] = Predictor.hash(seed, i == 0 ? 0 : contexts[i - 1]);
    }
  }

  private int bit(int part, int node, int bit) {
    return predictor.code(bit, firstMixer + part, node, hashes, contextCount);
  }
}
