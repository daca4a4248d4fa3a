package inkspline.format.io;

import inkspline.ink.Limits;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Brings a file into memory, unpacked and within the size limit. */
final class Unpacker {
  private static final int CHUNK_BYTES = 1 << 16;

  /** A browser may gzip a download that is gzipped already; a file can also unpack to itself. */
  private static final int MAX_LAYERS = 3;

  /** Opens the same stream anew each time. */
  private interface Opener {
    InputStream open() throws IOException;
  }

  /**
   * Content, or as much of it as could be unpacked.
   *
   * @param damage why there is no more, or null if it is whole
   */
  record Unpacked(byte[] bytes, @Nullable FormatException damage) {}

  private Unpacker() {}

  static Unpacked load(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new FormatException("this is a folder, not a file");
    }
    if (Files.size(path) > Limits.FILE_BYTES) {
      throw new FormatException("the file is over the limit of 256 MB");
    }
    if (Files.isRegularFile(path)) {
      return unpack(Files.readAllBytes(path));
    }
    try (InputStream pipe = Files.newInputStream(path)) {
      return unpack(pipe.readNBytes(Limits.FILE_BYTES + 1));
    }
  }

  static Unpacked unpack(byte[] packed) throws IOException {
    if (packed.length > Limits.FILE_BYTES) {
      throw new FormatException("the file is over the limit of 256 MB");
    }
    Unpacked content = new Unpacked(packed, null);
    for (int layer = 0; layer < MAX_LAYERS && isGzip(content.bytes()); layer++) {
      Unpacked outer = content;
      content =
          inflate(() -> new GZIPInputStream(new ByteArrayInputStream(outer.bytes()), CHUNK_BYTES));
      content = outer.damage() == null ? content : new Unpacked(content.bytes(), outer.damage());
    }
    return content;
  }

  static Unpacked unzip(byte[] archive, String name) throws IOException {
    return inflate(
        () -> {
          ZipEntries zip = new ZipEntries(archive);
          for (String entry = zip.next(); entry != null; entry = zip.next()) {
            if (entry.equals(name)) {
              return zip;
            }
          }
          throw new FormatException(
              "byte " + archive.length, "the archive ends without its " + name);
        });
  }

  static void requireWithinLimit(long unpacked) throws FormatException {
    if (unpacked > Limits.FILE_BYTES) {
      throw new FormatException("the file unpacks to more than the limit of 256 MB");
    }
  }

  private static boolean isGzip(byte[] bytes) {
    return bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  /** Measures first, so that no stated size is trusted and a bomb is refused in no memory. */
  private static Unpacked inflate(Opener opener) throws IOException {
    int size = 0;
    FormatException damage = null;
    try (InputStream in = opener.open()) {
      byte[] chunk = new byte[CHUNK_BYTES];
      for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
        size += read;
        requireWithinLimit(size);
      }
    } catch (EOFException e) {
      damage = new FormatException("unpacked byte " + size, "the compressed data is cut off");
    } catch (ZipException | IllegalArgumentException e) {
      damage = new FormatException("unpacked byte " + size, "the compressed data is damaged");
    }
    if (damage != null && size == 0) {
      throw damage;
    }
    byte[] bytes = new byte[size];
    try (InputStream in = opener.open()) {
      in.readNBytes(bytes, 0, size);
    }
    return new Unpacked(bytes, damage);
  }
}
