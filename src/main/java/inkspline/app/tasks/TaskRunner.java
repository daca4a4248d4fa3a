package inkspline.app.tasks;

import inkspline.app.model.Workers;
import inkspline.ink.Progress;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/**
 * Runs long work off the FX thread, one job after another, so that two saves cannot cross. Call it
 * on the FX thread, where it also reports.
 */
public final class TaskRunner {
  private static final double UNKNOWN = -1;
  private static final double PROGRESS_STEP = 0.01;

  /** Work that is cancelled by an exception from its progress, or by its result being dropped. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress) throws IOException;
  }

  private final Executor worker = Workers.serial("task");
  private final Deque<Job> jobs = new ArrayDeque<>();
  private final SimpleObjectProperty<@Nullable String> title = new SimpleObjectProperty<>();
  private final SimpleDoubleProperty progress = new SimpleDoubleProperty(UNKNOWN);

  /** What is running, or null. */
  public ReadOnlyObjectProperty<@Nullable String> titleProperty() {
    return title;
  }

  /** The fraction done, or a negative number until the work reports one. */
  public ReadOnlyDoubleProperty progressProperty() {
    return progress;
  }

  public boolean isBusy() {
    return !jobs.isEmpty();
  }

  /** Work that changes nothing by itself: once it is cancelled, its result is dropped. */
  public <T> void compute(String name, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    Job job = new Job(name);
    Consumer<T> unlessCancelled =
        result -> {
          if (!job.cancelled) {
            done.accept(result);
          }
        };
    start(job, work, unlessCancelled, failed);
  }

  /** Work that writes a file: if a cancel comes too late to stop it, it is reported as done. */
  public <T> void write(String name, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    start(new Job(name), work, done, failed);
  }

  /** Runs an action once the jobs asked for so far have reported. */
  public void whenIdle(Runnable action) {
    worker.execute(() -> Platform.runLater(action));
  }

  /** Cancels the running job. */
  public void cancel() {
    Job job = jobs.peek();
    if (job != null) {
      job.cancelled = true;
    }
  }

  private <T> void start(Job job, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    jobs.add(job);
    showFirst();
    worker.execute(
        () -> {
          Runnable outcome = attempt(job, work, done, failed);
          Platform.runLater(
              () -> {
                jobs.remove(job);
                progress.set(UNKNOWN);
                showFirst();
                outcome.run();
              });
        });
  }

  private static <T> Runnable attempt(
      Job job, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    try {
      T result = work.run(job);
      return () -> done.accept(result);
    } catch (CancellationException e) {
      return () -> {};
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      return () -> failed.accept(e);
    }
  }

  private void showFirst() {
    Job first = jobs.peek();
    title.set(first == null ? null : first.name);
  }

  private final class Job implements Progress {
    private final String name;
    private final AtomicBoolean posted = new AtomicBoolean();
    private volatile boolean cancelled;
    private volatile double latest;

    Job(String name) {
      this.name = name;
    }

    @Override
    public void report(double done) {
      if (cancelled) {
        throw new CancellationException();
      }
      // A hundredth is as fine as the bar can show, and keeps the FX thread's queue short.
      if (Math.abs(done - latest) >= PROGRESS_STEP) {
        latest = done;
        if (posted.compareAndSet(false, true)) {
          Platform.runLater(this::show);
        }
      }
    }

    private void show() {
      posted.set(false);
      if (equals(jobs.peek())) {
        progress.set(latest);
      }
    }
  }
}
