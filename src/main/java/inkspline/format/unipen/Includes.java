package inkspline.format.unipen;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.text.Phrases;
import inkspline.ink.Limits;
import inkspline.ink.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds included files, and keeps them inside the data set's folder.
 *
 * <p>That is the folder that has {@code include} beside the {@code data} in which the file lies;
 * failing such a layout, the file's own folder.
 */
final class Includes {
  private static final int MAX_INCLUDES = 10_000;

  /** Reads an included file's statements. */
  interface Reader {
    void read(Source included) throws IOException;
  }

  private final Source top;
  private final Deque<Path> open = new ArrayDeque<>();
  private @Nullable FormatException firstMissing;
  private long bytes;
  private int count;

  Includes(Source top) {
    this.top = top;
    bytes = top.bytes().length;
  }

  /** A line of the file being read, for a message about it later. */
  String placeOf(int line) {
    return "line " + line + (open.isEmpty() ? "" : " of " + open.getFirst().getFileName());
  }

  /** The first include that could not be found, as a refusal for a file that needed it. */
  @Nullable FormatException firstMissing() {
    return firstMissing;
  }

  /** Reads an include, or records it as missing. */
  void read(String name, int line, Reader reader) throws IOException {
    String bare = name.replace("\"", "").replace('\\', '/');
    String quoted = Phrases.quoted(bare);
    Path path = top.path();
    if (path == null) {
      recordMissing(line, "the include " + quoted + " is missing: the ink is in no folder");
      return;
    }
    Path topFile = path.toRealPath();
    Path file = find(bare, line, topFile);
    if (file == null) {
      return;
    } else if (file.equals(topFile) || open.contains(file)) {
      throw new IllegalArgumentException("the includes form a loop at " + quoted);
    } else if (++count > MAX_INCLUDES) {
      throw new IllegalArgumentException("the file is over the limit of 10,000 includes");
    }
    LimitCounter.requireDepth(open.size() + 1);
    open.push(file);
    try {
      Source included = Source.of(file, top.options(), Progress.NONE);
      bytes += included.bytes().length;
      if (bytes > Limits.FILE_BYTES) {
        throw new FormatException("with its includes the file is over the limit of 256 MB");
      }
      reader.read(included);
    } catch (FormatException e) {
      // Only the outermost include is named, so that the message stays one short line.
      throw open.size() > 1
          ? e
          : new FormatException("line " + line, "in " + quoted + ", " + e.getMessage());
    } finally {
      open.pop();
    }
  }

  private @Nullable Path find(String name, int line, Path topFile) throws IOException {
    Path folder = dataSetOf(topFile);
    Path includer = open.isEmpty() ? topFile : open.getFirst();
    boolean escapes = false;
    for (Path base : List.of(folder.resolve("include"), includer.resolveSibling("."), folder)) {
      Path candidate = base.resolve(name).normalize();
      boolean inside = candidate.startsWith(folder);
      if (inside && Files.isRegularFile(candidate)) {
        inside = candidate.toRealPath().startsWith(folder);
        if (inside) {
          return candidate.toRealPath();
        }
      }
      escapes |= !inside;
    }
    recordMissing(
        line,
        "the include "
            + Phrases.quoted(name)
            + (escapes ? " leads outside the data set's folder " : " is missing from ")
            + folder);
    return null;
  }

  private void recordMissing(int line, String cause) {
    if (firstMissing == null) {
      firstMissing = new FormatException(placeOf(line), cause);
    }
  }

  private static Path dataSetOf(Path file) {
    for (Path part = file; part.getParent() != null; part = part.getParent()) {
      boolean named = part.endsWith("data") || part.endsWith("include");
      if (named && Files.isDirectory(part.resolveSibling("include"))) {
        return part.resolveSibling(".").normalize();
      }
    }
    return file.resolveSibling(".").normalize();
  }
}
