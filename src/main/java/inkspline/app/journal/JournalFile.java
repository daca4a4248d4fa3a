package inkspline.app.journal;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A locked file of frames: kind, length, checksum, bytes. The system drops the lock when a process
 * dies, so a journal that can be locked is one that was left behind. A torn frame ends the file.
 */
final class JournalFile {
  static final String EXTENSION = ".journal";

  private static final int HEAD_BYTES = 1 + 2 * Integer.BYTES;
  // On POSIX, closing any channel to a file drops the whole process's lock on it.
  private static final Set<Path> OPEN_HERE = ConcurrentHashMap.newKeySet();

  record Frame(byte kind, byte[] bytes) {}

  private final Path path;
  private final FileChannel channel;

  private JournalFile(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  static JournalFile create(Path folder) throws IOException {
    Path path = Files.createDirectories(folder).toRealPath().resolve(UUID.randomUUID() + EXTENSION);
    OPEN_HERE.add(path);
    JournalFile file = new JournalFile(path, FileChannel.open(path, CREATE_NEW, READ, WRITE));
    try {
      file.channel.lock();
      return file;
    } catch (IOException e) {
      file.delete();
      throw e;
    }
  }

  /** Locks a journal that was left behind; null if it is in use. */
  static @Nullable JournalFile claim(Path journal) throws IOException {
    Path path = journal.toRealPath();
    if (!OPEN_HERE.add(path)) {
      return null;
    }
    JournalFile file = null;
    try {
      FileChannel channel = FileChannel.open(path, READ, WRITE);
      try {
        file = channel.tryLock() == null ? null : new JournalFile(path, channel);
      } finally {
        if (file == null) {
          channel.close();
        }
      }
      return file;
    } finally {
      if (file == null) {
        OPEN_HERE.remove(path);
      }
    }
  }

  void append(byte kind, byte[] bytes) throws IOException {
    ByteBuffer head = ByteBuffer.allocate(HEAD_BYTES);
    head.put(kind).putInt(bytes.length).putInt(checksum(kind, bytes)).flip();
    ByteBuffer body = ByteBuffer.wrap(bytes);
    ByteBuffer[] frame = {head, body};
    while (head.hasRemaining() || body.hasRemaining()) {
      channel.write(frame);
    }
  }

  void clear() throws IOException {
    channel.truncate(0);
  }

  void sync() throws IOException {
    channel.force(false);
  }

  long size() throws IOException {
    return channel.size();
  }

  void rewind() throws IOException {
    channel.position(0);
  }

  /** The next frame, or null at the end of the file or at a damaged frame. */
  @Nullable Frame next() throws IOException {
    byte[] headBytes = readBytes(HEAD_BYTES);
    if (headBytes == null) {
      return null;
    }
    ByteBuffer head = ByteBuffer.wrap(headBytes);
    byte kind = head.get();
    byte[] body = readBytes(head.getInt());
    return body == null || head.getInt() != checksum(kind, body) ? null : new Frame(kind, body);
  }

  /** Gives up the lock and leaves the file. */
  void close() {
    try {
      channel.close();
    } catch (IOException ignored) {
      // All that matters was synced when it was written.
    }
    OPEN_HERE.remove(path);
  }

  void delete() {
    // While still locked where the system allows, so that nobody claims it in between.
    boolean gone = path.toFile().delete();
    close();
    if (!gone) {
      path.toFile().delete();
    }
  }

  private byte @Nullable [] readBytes(int length) throws IOException {
    if (length < 0 || length > channel.size() - channel.position()) {
      return null;
    }
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer) < 0) {
        return null;
      }
    }
    return buffer.array();
  }

  private static int checksum(byte kind, byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(kind);
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
