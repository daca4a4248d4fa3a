package inkspline.format;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import inkspline.format.io.FormatException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The one way that files are written: to a temporary file, synced, then renamed over the target.
 *
 * <p>After any failure the old file is whole and the temporary one is gone. A symbolic link is
 * followed, and a replaced file keeps its permissions.
 */
public final class AtomicSave {
  private static final int MAX_LINKS = 40;

  /** Makes a file's content. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicSave() {}

  public static void write(Path file, Content content) throws IOException {
    Path target = followLinks(file.toAbsolutePath());
    Path folder = target.getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new FormatException("this is a folder, not a file");
    } else if (!Files.isDirectory(folder)) {
      throw new FormatException("the folder " + folder.normalize() + " does not exist");
    }
    boolean replaces = Files.exists(target);
    if (replaces && !Files.isRegularFile(target)) {
      // A pipe or a device cannot be replaced, and holds nothing to lose.
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target, WRITE))) {
        content.writeTo(out);
      }
      return;
    } else if (replaces && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    // Not named after the target, whose name may be as long as a name can be.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = folder.resolve(".inkspline-" + unique + ".tmp");
    Thread onInterrupt = new Thread(() -> temporary.toFile().delete());
    boolean hooked = addShutdownHook(onInterrupt);
    try {
      fill(temporary, replaces ? target : temporary, content);
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      syncFolder(folder);
    } finally {
      Files.deleteIfExists(temporary);
      if (hooked) {
        removeShutdownHook(onInterrupt);
      }
    }
  }

  private static void fill(Path temporary, Path permissionsFrom, Content content)
      throws IOException {
    try (FileChannel channel = FileChannel.open(temporary, CREATE_NEW, WRITE)) {
      copyPermissions(permissionsFrom, temporary);
      writeThrough(Channels.newOutputStream(channel), content);
      channel.force(true);
    }
  }

  /** Writes through a buffer, and leaves the target open even if the content closes its stream. */
  public static void writeThrough(OutputStream target, Content content) throws IOException {
    OutputStream out =
        new BufferedOutputStream(target, 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    content.writeTo(out);
    out.flush();
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    // Asking first spares file systems that have no permissions to set, such as FAT.
    if (view != null
        && !view.readAttributes().permissions().equals(Files.getPosixFilePermissions(from))) {
      view.setPermissions(Files.getPosixFilePermissions(from));
    }
  }

  /** Unlike {@link Path#toRealPath}, also follows a link to a file that does not exist yet. */
  private static Path followLinks(Path path) throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FormatException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, READ)) {
      channel.force(true);
    } catch (IOException ignored) {
      // Windows cannot open a folder. The file is in place all the same.
    }
  }

  private static boolean addShutdownHook(Thread hook) {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
      return true;
    } catch (IllegalStateException alreadyShuttingDown) {
      return false;
    }
  }

  private static void removeShutdownHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ignored) {
      // The shutdown has begun, and the hook finds nothing left to delete.
    }
  }
}
