package inkspline.format.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import inkspline.ink.Limits;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Iterator;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * A zip archive's entries in turn; the stream is the current one's content.
 *
 * <p>They are found by the directory at the archive's end, since streaming writers, such as that of
 * reMarkable's cloud, give a stored entry's size nowhere before it. An archive that has lost its
 * directory is read from the front, for as long as that goes.
 */
public final class ZipEntries extends InputStream {
  private final ZipInputStream front;
  private final @Nullable ZipFile directory;
  private final Iterator<ZipArchiveEntry> listed;
  private final CRC32 checksum = new CRC32();
  private @Nullable ZipArchiveEntry current;
  private @Nullable InputStream content;
  private long unpacked;

  public ZipEntries(byte[] archive) {
    front = new ZipInputStream(new ByteArrayInputStream(archive), ISO_8859_1);
    directory = directoryOf(archive);
    listed = directory == null ? Collections.emptyIterator() : directory.getEntries().asIterator();
  }

  /** Moves to the next entry and returns its name; null after the last. */
  public @Nullable String next() throws IOException {
    if (directory == null) {
      // Passing an entry means unpacking it, which counts towards the limit.
      transferTo(OutputStream.nullOutputStream());
      ZipEntry entry = front.getNextEntry();
      return entry == null ? null : entry.getName();
    }
    closeContent();
    current = listed.hasNext() ? listed.next() : null;
    return current == null ? null : current.getName();
  }

  /** The bytes unpacked so far, of all entries. */
  public long unpacked() {
    return unpacked;
  }

  /**
   * @throws FormatException once the entries pass {@link Limits#FILE_BYTES} together
   */
  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count;
    try {
      count =
          directory == null || current == null
              ? front.read(into, offset, length)
              : readListed(directory, current, into, offset, length);
    } catch (EOFException e) {
      throw e;
    } catch (IOException | RuntimeException | NoClassDefFoundError e) {
      // Damage is reported in many ways, and the classes of the rarer methods are not there.
      throw (ZipException) new ZipException("the entry cannot be unpacked").initCause(e);
    }
    unpacked += Math.max(0, count);
    Unpacker.requireWithinLimit(unpacked);
    return count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public void close() throws IOException {
    closeContent();
    front.close();
    ZipFile.closeQuietly(directory);
  }

  private int readListed(ZipFile zip, ZipArchiveEntry entry, byte[] into, int offset, int length)
      throws IOException {
    if (content == null) {
      checksum.reset();
      content = new CheckedInputStream(zip.getInputStream(entry), checksum);
    }
    int count = content.read(into, offset, length);
    if (count < 0 && checksum.getValue() != entry.getCrc()) {
      throw new ZipException("the checksum is wrong");
    }
    return count;
  }

  private void closeContent() throws IOException {
    if (content != null) {
      content.close();
      content = null;
    }
  }

  private static @Nullable ZipFile directoryOf(byte[] archive) {
    try {
      return ZipFile.builder()
          .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
          .get();
    } catch (IOException | RuntimeException e) {
      return null;
    }
  }
}
