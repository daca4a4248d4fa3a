package inkspline.format.tracing;

import java.awt.geom.AffineTransform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a camera was held, by the Exif tag of a JPEG file: 1 is upright, up to 8. */
record Orientation(int code) {
  private static final Orientation UPRIGHT = new Orientation(1);
  private static final int START_OF_IMAGE = 0xffd8;
  private static final int START_OF_SCAN = 0xffda;
  private static final int APP1 = 0xffe1;
  private static final int EXIF_MAGIC = 0x45786966;
  private static final int ORIENTATION_TAG = 0x0112;
  private static final int ENTRY_BYTES = 12;
  private static final int VALUE_OFFSET = 8;

  /** An APP1 segment's marker, its length and "Exif\0\0" come before its TIFF data. */
  private static final int TIFF_OFFSET = 10;

  /** Upright for a file with no such tag, or a broken one. */
  static Orientation of(byte[] file) {
    ByteBuffer bytes = ByteBuffer.wrap(file);
    try {
      int at = 2;
      while (bytes.getChar(0) == START_OF_IMAGE && bytes.getChar(at) != START_OF_SCAN) {
        if (bytes.getChar(at) == APP1 && bytes.getInt(at + 4) == EXIF_MAGIC) {
          int segmentEnd = at + 2 + bytes.getChar(at + 2);
          return inTiff(bytes.slice(at + TIFF_OFFSET, segmentEnd - at - TIFF_OFFSET));
        }
        at += 2 + bytes.getChar(at + 2);
      }
      return UPRIGHT;
    } catch (IndexOutOfBoundsException cutOff) {
      return UPRIGHT;
    }
  }

  boolean swapsSides() {
    // Codes 5 to 8 include a quarter turn.
    return code > 4;
  }

  /** Takes stored pixels of this size to their upright places. */
  AffineTransform toUpright(int width, int height) {
    return switch (code) {
      case 2 -> new AffineTransform(-1, 0, 0, 1, width, 0);
      case 3 -> new AffineTransform(-1, 0, 0, -1, width, height);
      case 4 -> new AffineTransform(1, 0, 0, -1, 0, height);
      case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
      case 6 -> new AffineTransform(0, 1, -1, 0, height, 0);
      case 7 -> new AffineTransform(0, -1, -1, 0, height, width);
      case 8 -> new AffineTransform(0, -1, 1, 0, 0, width);
      default -> new AffineTransform();
    };
  }

  private static Orientation inTiff(ByteBuffer tiff) {
    tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = tiff.getInt(4);
    for (int i = 0; i < tiff.getChar(directory); i++) {
      int entry = directory + 2 + i * ENTRY_BYTES;
      int code = tiff.getChar(entry + VALUE_OFFSET);
      if (tiff.getChar(entry) == ORIENTATION_TAG && code >= 1 && code <= 8) {
        return new Orientation(code);
      }
    }
    return UPRIGHT;
  }
}
