package inkspline.app.journal;

import inkspline.app.model.Workers;
import inkspline.ink.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one window's work on disk as it changes, for {@link AbandonedJournal} to give back after a
 * crash.
 *
 * <p>It writes at once, on its own thread, and only what changed. Drafts that come faster than the
 * disk are merged.
 */
public final class Journal {
  /** A journal starts afresh when it has grown by this much, and to four times its first size. */
  private static final long SLACK_BYTES = 64 << 20;

  private final Path folder;
  private final Consumer<Throwable> onFailure;
  private final Executor writer = Workers.serial("journal");
  private final AtomicReference<@Nullable Draft> waiting = new AtomicReference<>();
  private final AtomicReference<@Nullable BaseFile> original = new AtomicReference<>();

  // From here on, for the writer's thread only.
  private @Nullable JournalFile file;
  private List<Page> written = List.of();
  private long limitBytes;
  private boolean failing;

  /**
   * {@code onFailure} is called, on the journal's thread, for the first of each run of failures.
   */
  public Journal(Path folder, Consumer<Throwable> onFailure) {
    this.folder = folder;
    this.onFailure = onFailure;
  }

  /** Says that the next draft is of a document just read from this file. */
  public void startFrom(BaseFile opened) {
    original.set(opened);
  }

  public void record(Draft draft) {
    waiting.set(draft);
    writer.execute(this::writeWaiting);
  }

  /** Removes the journal for good: its work is saved, or was given up. */
  public void discard() {
    waiting.set(null);
    writer.execute(() -> replaceFile(null));
  }

  /**
   * Runs one of the two, on the journal's thread, once all that was asked so far has been tried.
   */
  public void whenWritten(Runnable onSuccess, Runnable onLoss) {
    writer.execute(() -> (failing ? onLoss : onSuccess).run());
  }

  private void writeWaiting() {
    Draft draft = waiting.getAndSet(null);
    if (draft != null) {
      try {
        write(draft);
        failing = false;
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        if (!failing) {
          onFailure.accept(e);
        }
        failing = true;
      }
    }
  }

  private void write(Draft draft) throws IOException {
    BaseFile opened = original.getAndSet(null);
    // After a failure the file may end in a torn frame, past which nothing would be read.
    if (opened == null && file != null && !failing && file.size() < limitBytes) {
      Entries.append(file, written, draft);
    } else {
      JournalFile fresh = JournalFile.create(folder);
      try {
        Entries.append(fresh, opened == null ? List.of() : Entries.copy(fresh, opened), draft);
        limitBytes = 4 * fresh.size() + SLACK_BYTES;
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        fresh.delete();
        throw e;
      }
      replaceFile(fresh);
    }
    written = draft.document().pages();
  }

  private void replaceFile(@Nullable JournalFile next) {
    if (file != null) {
      file.delete();
    }
    file = next;
    written = List.of();
  }
}
