package inkspline.format.knots;

import inkspline.format.io.FormatException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * The bytes around a knot file's coded content: magic, checksum, length and version.
 *
 * <p>The length catches every truncation and the checksum every flipped bit. Both come before the
 * version, so that a damaged file is never taken for a newer one.
 *
 * @param items the pages, knots and keys that a version 1 file declares; 0 in later versions
 * @param start where in the file the coded content begins
 */
record Envelope(int version, long items, int start) {
  /** The version that is written, and the newest that is read. */
  static final int VERSION = 2;

  private static final byte[] MAGIC = {(byte) 0xb6, 'K', (byte) 0x9c};
  private static final int CHECKED_FROM = MAGIC.length + Integer.BYTES;

  /**
   * Also true of a file cut off or one bit wrong in its magic, so that it is reported as damaged.
   */
  static boolean recognises(byte[] head) {
    return head.length > 0 && wrongMagicBits(head) <= (head.length < MAGIC.length ? 0 : 1);
  }

  static byte[] wrap(byte[] content) {

    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(MAGIC);
    file.writeBytes(new byte[Integer.BYTES]);
    writeVarint(file, 1L + content.length);
    file.write(VERSION);
    file.writeBytes(content);
    byte[] bytes = file.toByteArray();
    ByteBuffer.wrap(bytes).putInt(MAGIC.length, checksum(bytes));
    return bytes;
  }

  static Envelope open(byte[] file) throws FormatException {
    if (file.length > 0 && !recognises(file)) {
      throw new FormatException("this is not a knot file");
    }
    if (wrongMagicBits(file) > 0) {
      throw damage(0, "its first bytes are wrong");
    }
    ByteBuffer bytes = ByteBuffer.wrap(file).position(Math.min(CHECKED_FROM, file.length));
    long length = readVarint(bytes);
    if (length != bytes.remaining()) {
      long expected = bytes.position() + length;
      throw damage(
          Math.min(expected, file.length), "it has " + file.length + " bytes of " + expected);
    }
    if (bytes.getInt(MAGIC.length) != checksum(file)) {
      throw damage(MAGIC.length, "its checksum does not match");
    }
    long version = readVarint(bytes);
    if (version > VERSION) {
      throw new FormatException(
          "this knot file has format version "
              + version
              + ", from a newer Inkspline; this one reads up to version "
              + VERSION);
    }
    if (version == 0) {
      throw damage(bytes.position(), "there is no format version 0");
    }
    return new Envelope((int) version, version == 1 ? readVarint(bytes) : 0, bytes.position());
  }

  static FormatException damage(long offset, String cause) {
    return new FormatException("byte " + offset, "the knot file is damaged: " + cause);
  }

  private static int wrongMagicBits(byte[] file) {
    int wrong = 0;
    for (int i = 0; i < Math.min(file.length, MAGIC.length); i++) {
      wrong += Integer.bitCount((file[i] ^ MAGIC[i]) & 0xff);
    }
    return wrong;
  }

  private static int checksum(byte[] file) {
    CRC32 crc = new CRC32();
    crc.update(file, CHECKED_FROM, file.length - CHECKED_FROM);
    return (int) crc.getValue();
  }

  private static void writeVarint(ByteArrayOutputStream out, long value) {
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      out.write((int) (rest & 0x7f) | 0x80);
    }
    out.write((int) rest);
  }

  private static long readVarint(ByteBuffer bytes) throws FormatException {
    long value = 0;
    for (int shift = 0; shift < 35 && bytes.hasRemaining(); shift += 7) {
      int next = bytes.get();
      value |= (long) (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw damage(bytes.position(), "its header is incomplete");
  }
}
