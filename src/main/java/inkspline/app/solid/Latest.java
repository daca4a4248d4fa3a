package inkspline.app.solid;

import inkspline.app.model.Workers;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs in the background, one at a time. Of those that come meanwhile only the last is run, so
 * a drag never builds up a queue. For the FX thread only.
 */
final class Latest<T> {
  private final Executor worker;
  private final Consumer<T> receiver;
  private @Nullable Supplier<T> waiting;
  private boolean busy;

  /** The receiver is called on the FX thread. */
  Latest(String name, Consumer<T> receiver) {
    worker = Workers.serial(name);
    this.receiver = receiver;
  }

  void request(Supplier<T> job) {
    if (busy) {
      waiting = job;
      return;
    }
    busy = true;
    worker.execute(
        () -> {
          try {
            T result = job.get();
            Platform.runLater(() -> receiver.accept(result));
          } finally {
            Platform.runLater(this::finished);
          }
        });
  }

  boolean isBusy() {
    return busy;
  }

  private void finished() {
    Supplier<T> next = waiting;
    waiting = null;
    busy = false;
    if (next != null) {
      request(next);
    }
  }
}
