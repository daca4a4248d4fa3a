package inkspline.format.picture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes a PNG band by band, which ImageIO cannot, so that a poster needs little memory. */
final class PngEncoder {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte RGB = 2;
  private static final byte RGB_WITH_ALPHA = 6;
  private static final byte FILTER_UP = 2;

  private final DataOutputStream out;
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final DeflaterOutputStream deflater = new DeflaterOutputStream(packed);
  private final boolean hasAlpha;
  private int[] above;

  PngEncoder(OutputStream target, int width, int height, boolean hasAlpha) throws IOException {
    out = new DataOutputStream(target);
    this.hasAlpha = hasAlpha;
    above = new int[width];
    out.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
    chunk("IHDR", header.put((byte) 8).put(hasAlpha ? RGB_WITH_ALPHA : RGB).array());
  }

  /** Adds the next rows. */
  void add(BufferedImage band) throws IOException {
    int width = above.length;
    byte[] line = new byte[1 + width * (hasAlpha ? 4 : 3)];
    line[0] = FILTER_UP;
    for (int y = 0; y < band.getHeight(); y++) {
      int[] row = band.getRGB(0, y, width, 1, null, 0, width);
      int next = 1;
      for (int x = 0; x < width; x++) {
        line[next++] = (byte) ((row[x] >> 16) - (above[x] >> 16));
        line[next++] = (byte) ((row[x] >> 8) - (above[x] >> 8));
        line[next++] = (byte) (row[x] - above[x]);
        if (hasAlpha) {
          line[next++] = (byte) ((row[x] >> 24) - (above[x] >> 24));
        }
      }
      deflater.write(line);
      above = row;
    }
    drain();
  }

  void finish() throws IOException {
    deflater.close();
    drain();
    chunk("IEND", new byte[0]);
    out.flush();
  }

  private void drain() throws IOException {
    if (packed.size() > 0) {
      chunk("IDAT", packed.toByteArray());
      packed.reset();
    }
  }

  private void chunk(String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(US_ASCII);
    CRC32 check = new CRC32();
    check.update(name);
    check.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) check.getValue());
  }
}
