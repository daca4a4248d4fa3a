package inkspline.format.remarkable;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads little-endian values, and version 6's tagged ones, from a part of a file. A tag is a
 * field's number times 16, plus its type.
 *
 * <p>Running past the end, or meeting another field than the one asked for, throws an {@link
 * IllegalArgumentException}.
 */
final class Fields {
  private static final int BYTE = 1;
  private static final int FOUR_BYTES = 4;
  private static final int EIGHT_BYTES = 8;
  private static final int BLOCK = 12;
  private static final int ID = 15;

  /** An id is its author's number above a counter of this many bits. */
  private static final int COUNTER_BITS = 56;

  private final ByteBuffer bytes;

  Fields(ByteBuffer bytes) {
    this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
  }

  boolean hasMore() {
    return bytes.hasRemaining();
  }

  /** The offset that has been reached in the whole file. */
  int offset() {
    return bytes.arrayOffset() + bytes.position();
  }

  ByteBuffer take(long length) {
    if (length < 0 || length > bytes.remaining()) {
      throw new IllegalArgumentException("the data is cut off");
    }
    ByteBuffer part = bytes.slice(bytes.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.position(bytes.position() + (int) length);
    return part;
  }

  ByteBuffer rest() {
    return take(bytes.remaining());
  }

  int nextByte() {
    return Byte.toUnsignedInt(take(1).get());
  }

  int nextInt() {
    return take(Integer.BYTES).getInt();
  }

  long nextVarint() {
    long value = 0;
    int next = 128;
    for (int shift = 0; next >= 128; shift += 7) {
      next = nextByte();
      value |= (long) (next & 127) << shift;
    }
    return value;
  }

  long nextId() {
    return ((long) nextByte() << COUNTER_BITS) | nextVarint();
  }

  boolean hasBlock(int field) {
    return has(field, BLOCK);
  }

  boolean hasId(int field) {
    return has(field, ID);
  }

  boolean hasInt(int field) {
    return has(field, FOUR_BYTES);
  }

  long id(int field) {
    return tagged(field, ID).nextId();
  }

  boolean flag(int field) {
    return tagged(field, BYTE).nextByte() != 0;
  }

  int integer(int field) {
    return tagged(field, FOUR_BYTES).nextInt();
  }

  double eightBytes(int field) {
    return tagged(field, EIGHT_BYTES).take(Double.BYTES).getDouble();
  }

  Fields block(int field) {
    return new Fields(take(tagged(field, BLOCK).nextInt()));
  }

  /** A value that can be overwritten: a block of a time stamp, which is skipped, and field 2. */
  Fields register(int field) {
    Fields block = block(field);
    block.id(1);
    return block;
  }

  private boolean has(int field, int type) {
    Fields ahead = new Fields(bytes.duplicate());
    return hasMore() && ahead.nextVarint() == 16L * field + type;
  }

  private Fields tagged(int field, int type) {
    if (nextVarint() != 16L * field + type) {
      throw new IllegalArgumentException("a block lacks its field " + field);
    }
    return this;
  }
}
