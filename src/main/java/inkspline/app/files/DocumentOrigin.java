package inkspline.app.files;

import inkspline.app.journal.Draft.Heading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where the open document came from.
 *
 * @param name what the title bar calls it; empty for a new document
 * @param file the {@code .ink} file that Save writes; null if Save must ask, as for any import
 * @param stamp the file's time when it was last read or written; null if it did not exist
 */
record DocumentOrigin(String name, @Nullable Path file, @Nullable FileTime stamp) {
  static DocumentOrigin named(String name) {
    return new DocumentOrigin(name, null, null);
  }

  /** The file as it is on disk now. */
  static DocumentOrigin of(Path file) {
    return new DocumentOrigin(WindowContext.nameOf(file), file.toAbsolutePath(), stampOf(file));
  }

  static DocumentOrigin of(Heading heading) {
    return new DocumentOrigin(
        heading.name(),
        heading.file().isEmpty() ? null : Path.of(heading.file()),
        heading.stamp().isEmpty() ? null : FileTime.from(Instant.parse(heading.stamp())));
  }

  Heading heading(boolean unsaved) {
    return new Heading(
        name,
        file == null ? "" : file.toString(),
        stamp == null ? "" : stamp.toInstant().toString(),
        unsaved);
  }

  /** Whether something else has written the file, so that a save would destroy unseen work. */
  boolean hasChangedOnDisk() {
    FileTime now = file == null ? null : stampOf(file);
    return now != null && !now.equals(stamp);
  }

  /** The name without its extension, and without characters that a file's name cannot have. */
  String baseName() {
    return name.replaceFirst("(?i)\\.[a-z0-9]{2,5}(\\.gz)?$", "")
        .replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_");
  }

  private static @Nullable FileTime stampOf(Path file) {
    try {
      return Files.getLastModifiedTime(file);
    } catch (IOException missing) {
      return null;
    }
  }
}
