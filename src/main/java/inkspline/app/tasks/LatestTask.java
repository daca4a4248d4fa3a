package inkspline.app.tasks;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Computes a result in the background, one input at a time. Of the inputs that arrive meanwhile,
 * only the last is computed. Call it on the FX thread, where it also reports.
 */
public final class LatestTask<I, R> {
  private final Executor worker;
  private final Function<I, R> work;
  private final Consumer<R> show;
  private @Nullable I waiting;
  private boolean running;

  public LatestTask(Executor worker, Function<I, R> work, Consumer<R> show) {
    this.worker = worker;
    this.work = work;
    this.show = show;
  }

  public void offer(I input) {
    waiting = input;
    next();
  }

  /** Whether a result is still to come. */
  public boolean isBusy() {
    return running;
  }

  private void next() {
    I input = waiting;
    if (running || input == null) {
      return;
    }
    waiting = null;
    running = true;
    worker.execute(
        () -> {
          try {
            R result = work.apply(input);
            Platform.runLater(() -> show.accept(result));
          } finally {
            Platform.runLater(this::finished);
          }
        });
  }

  private void finished() {
    running = false;
    next();
  }
}
