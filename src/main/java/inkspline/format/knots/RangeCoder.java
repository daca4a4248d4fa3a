package inkspline.format.knots;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** A binary range coder. Encoder and decoder share one call, so one description serves both. */
abstract sealed class RangeCoder {
  /** Probabilities are counted in 4096ths. */
  static final int ONE = 4096;

  long low;
  long high = 0xffff_ffffL;

  /**
   * Codes one bit and returns it; a decoder ignores the bit that it is given.
   *
   * @param probability of a 1, from 1 to 4095
   */
  final int code(int bit, int probability) {
    long middle = low + (((high - low) * probability) >>> 12);
    int coded = choose(bit, middle);
    if (coded == 1) {
      high = middle;
    } else {
      low = middle + 1;
    }
    while (low >>> 24 == high >>> 24) {
      shift((int) (low >>> 24));
      low = (low << 8) & 0xffff_ffffL;
      high = ((high << 8) & 0xffff_ffffL) | 0xff;
    }
    return coded;
  }

  /** Codes a number from {@code min} to {@code max}, all equally likely, by halving the range. */
  final int uniform(int value, int min, int max) {
    if (min == max) {
      return min;
    }
    int middle = (min + max) >> 1;
    return code(value > middle ? 1 : 0, ONE / 2) == 1
        ? uniform(value, middle + 1, max)
        : uniform(value, min, middle);
  }

  abstract int choose(int bit, long middle);

  abstract void shift(int settledByte);

  /** Collects the bytes. */
  static final class Encoder extends RangeCoder {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    @Override
    int choose(int bit, long middle) {
      return bit;
    }

    @Override
    void shift(int settledByte) {
      bytes.write(settledByte);
    }

    /** One more byte is enough, since the decoder reads zeros beyond it. */
    byte[] finish() {
      byte[] all = Arrays.copyOf(bytes.toByteArray(), bytes.size() + 1);
      all[all.length - 1] = (byte) (high >>> 24);
      return all;
    }
  }

  /** Reads from a place in an array to its end. */
  static final class Decoder extends RangeCoder {
    private static final int LOOK_AHEAD = 3;

    private final byte[] bytes;
    private int next;
    private long window;

    Decoder(byte[] bytes, int start) {
      this.bytes = bytes;
      next = start;
      for (int i = 0; i <= LOOK_AHEAD; i++) {
        readByte();
      }
    }

    @Override
    int choose(int bit, long middle) {
      return window <= middle ? 1 : 0;
    }

    @Override
    void shift(int settledByte) {
      if (next >= bytes.length + LOOK_AHEAD) {
        throw new IllegalArgumentException("its content runs past its end");
      }
      readByte();
    }

    private void readByte() {
      window = ((window << 8) & 0xffff_ffffL) | (next < bytes.length ? bytes[next] & 0xff : 0);
      next++;
    }

    /** The number of bytes used so far, from the array's start. */
    int offset() {
      return next - LOOK_AHEAD;
    }
  }
}
