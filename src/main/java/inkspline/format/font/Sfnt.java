package inkspline.format.font;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.DeflaterOutputStream;

/** Packs a font's tables into a TrueType file or a WOFF 1.0 file. */
final class Sfnt {
  private static final int TRUE_TYPE = 0x00010000;
  private static final int HEADER_BYTES = 12;
  private static final int ENTRY_BYTES = 16;
  private static final int WOFF_HEADER_BYTES = 44;
  private static final int WOFF_ENTRY_BYTES = 20;

  /** A field at this place in {@code head} brings the whole file's checksum to this value. */
  private static final int ADJUSTMENT_AT = 8;

  private static final int FILE_CHECKSUM = 0xb1b0afba;

  private final SortedMap<String, byte[]> tables;
  private final int adjustment;

  /** The adjustment in {@code head} is given as 0. */
  Sfnt(SortedMap<String, byte[]> tables) {
    this.tables = tables;
    adjustment =
        FILE_CHECKSUM
            - checksum(directory().toBytes())
            - tables.values().stream().mapToInt(Sfnt::checksum).sum();
  }

  byte[] trueType() {
    Table file = directory();
    tables.entrySet().forEach(table -> file.bytes(padded(adjusted(table))));
    return file.toBytes();
  }

  byte[] woff() throws IOException {
    int start = WOFF_HEADER_BYTES + WOFF_ENTRY_BYTES * tables.size();
    int unpacked = HEADER_BYTES + ENTRY_BYTES * tables.size();
    Table directory = new Table();
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (Map.Entry<String, byte[]> table : tables.entrySet()) {
      byte[] plain = adjusted(table);
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (DeflaterOutputStream deflater = new DeflaterOutputStream(packed)) {
        deflater.write(plain);
      }
      byte[] stored = packed.size() < plain.length ? packed.toByteArray() : plain;
      directory.ascii(table.getKey());
      directory.int32(start + data.size(), stored.length, plain.length, checksum(table.getValue()));
      data.writeBytes(padded(stored));
      unpacked += padded(plain).length;
    }
    return new Table()
        .ascii("wOFF")
        .int32(TRUE_TYPE, start + data.size())
        .int16(tables.size(), 0)
        .int32(unpacked)
        .int16(1, 0)
        .int32(new int[5]) // No metadata or private block.
        .bytes(directory.toBytes())
        .bytes(data.toByteArray())
        .toBytes();
  }

  /** To a multiple of four bytes. */
  static byte[] padded(byte[] bytes) {
    return Arrays.copyOf(bytes, (bytes.length + 3) & ~3);
  }

  /** The searchRange, entrySelector and rangeShift that precede a sorted array. */
  static int[] searchFields(int count, int entryBytes) {
    int power = Integer.highestOneBit(count);
    return new int[] {
      power * entryBytes, Integer.numberOfTrailingZeros(power), (count - power) * entryBytes
    };
  }

  private Table directory() {
    Table directory = new Table().int32(TRUE_TYPE).int16(tables.size());
    directory.int16(searchFields(tables.size(), ENTRY_BYTES));
    int offset = HEADER_BYTES + ENTRY_BYTES * tables.size();
    for (Map.Entry<String, byte[]> table : tables.entrySet()) {
      byte[] bytes = table.getValue();
      directory.ascii(table.getKey()).int32(checksum(bytes), offset, bytes.length);
      offset += padded(bytes).length;
    }
    return directory;
  }

  private byte[] adjusted(Map.Entry<String, byte[]> table) {
    return table.getKey().equals("head")
        ? ByteBuffer.wrap(table.getValue().clone()).putInt(ADJUSTMENT_AT, adjustment).array()
        : table.getValue();
  }

  private static int checksum(byte[] bytes) {
    int sum = 0;
    for (IntBuffer words = ByteBuffer.wrap(padded(bytes)).asIntBuffer(); words.hasRemaining(); ) {
      sum += words.get();
    }
    return sum;
  }
}
