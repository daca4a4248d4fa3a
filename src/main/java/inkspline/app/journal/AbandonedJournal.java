package inkspline.app.journal;

import inkspline.app.journal.Entries.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Unsaved work from a window that did not close. It stays locked, so that no other window offers
 * it, until it is released or discarded.
 */
public final class AbandonedJournal {
  /** An empty journal younger than this may be one that its writer is about to lock. */
  private static final Duration GRACE = Duration.ofMinutes(1);

  private final JournalFile file;
  private final Summary summary;
  private final Instant time;

  private AbandonedJournal(JournalFile file, Summary summary, Instant time) {
    this.file = file;
    this.summary = summary;
    this.time = time;
  }

  /**
   * Claims every abandoned journal in a folder, newest first, and removes journals with nothing
   * unsaved.
   */
  public static List<AbandonedJournal> claimAll(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    List<AbandonedJournal> journals = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path path : entries.toList()) {
        AbandonedJournal abandoned =
            path.toString().endsWith(JournalFile.EXTENSION) ? claim(path) : null;
        if (abandoned != null) {
          journals.add(abandoned);
        }
      }
    }
    journals.sort(Comparator.comparing(AbandonedJournal::time).reversed());
    return journals;
  }

  /** Empty for a document that had no name. */
  public String name() {
    return summary.heading().name();
  }

  public int pages() {
    return summary.pages();
  }

  public int strokes() {
    return summary.strokes();
  }

  /** When it was last written to. */
  public Instant time() {
    return time;
  }

  public Draft read() throws IOException {
    return Entries.replay(file);
  }

  /** Leaves it to be offered again. */
  public void release() {
    file.close();
  }

  public void discard() {
    file.delete();
  }

  private static @Nullable AbandonedJournal claim(Path path) {
    JournalFile file = null;
    try {
      Instant time = Files.getLastModifiedTime(path).toInstant();
      file = JournalFile.claim(path);
      if (file == null) {
        return null;
      }
      Summary summary = Entries.summarise(file);
      if (summary != null && summary.heading().unsaved()) {
        return new AbandonedJournal(file, summary, time);
      } else if (summary != null || time.plus(GRACE).isBefore(Instant.now())) {
        file.delete();
      }
    } catch (IOException ignored) {
      // Its window has just closed, or it cannot be read now. It must not hide the others.
    }
    if (file != null) {
      file.close();
    }
    return null;
  }
}
