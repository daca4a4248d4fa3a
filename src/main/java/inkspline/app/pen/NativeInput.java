package inkspline.app.pen;

import inkspline.app.model.Workers;
import inkspline.app.pen.source.PenSource;
import inkspline.app.pen.source.Report;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.stage.Window;
import javafx.util.Duration;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * The system's {@link PenSource}, shared by all windows, on the FX thread. It loads in the
 * background once a window shows. Until then, when it is turned off, and after any failure, there
 * are no reports, and so a pen writes through JavaFX as a mouse does.
 */
public final class NativeInput {
  public static final NativeInput SHARED = new NativeInput(PenSource::load);

  /** Leaves the processors to the render thread while it draws the first frame. */
  private static final Duration LOAD_DELAY = Duration.millis(200);

  /** Whether reports come, or why not. */
  public enum State {
    /** No window has asked yet. */
    IDLE,
    LOADING,
    ON,
    OFF,
    FAILED
  }

  private record Watcher(Window window, ObjDoubleConsumer<Report> listener) {}

  private final Function<PenSource.Sink, PenSource> loader;
  private final BooleanProperty enabled = new SimpleBooleanProperty(true);
  private final ObjectProperty<State> state = new SimpleObjectProperty<>(State.IDLE);
  private final List<Watcher> watchers = new CopyOnWriteArrayList<>();
  private final Relay relay = new Relay();
  private @Nullable PenSource source;
  private boolean loading;
  private String failure = "";

  NativeInput(Function<PenSource.Sink, PenSource> loader) {
    this.loader = loader;
    enabled.subscribe((before, now) -> update());
  }

  /** The user's setting. While it is off from the start, no native code is loaded. */
  public BooleanProperty enabled() {
    return enabled;
  }

  public ObservableValue<State> state() {
    return state;
  }

  /** The source's name, or after a failure its cause. */
  String detail() {
    return state.get() == State.FAILED || source == null ? failure : source.name();
  }

  List<String> devices() {
    return source == null ? List.of() : source.devices();
  }

  /** Gives a listener each report, with its {@link PenSource#scale} in a showing window. */
  Subscription watch(Window window, ObjDoubleConsumer<Report> listener) {
    Watcher watcher = new Watcher(window, listener);
    watchers.add(watcher);
    if (state.get() != State.FAILED) {
      update();
    }
    return () -> watchers.remove(watcher);
  }

  private void update() {
    PenSource loaded = source;
    if (!enabled.get()) {
      state.set(State.OFF);
      stop();
    } else if (loaded != null) {
      state.set(State.ON);
      relay.guard(() -> watchers.forEach(watcher -> loaded.watch(watcher.window())));
    } else {
      state.set(State.LOADING);
      if (!loading) {
        loading = true;
        // The first pause ends in a pulse, so the delay counts from a frame's layout.
        after(Duration.ONE, () -> after(LOAD_DELAY, this::load));
      }
    }
  }

  private static void after(Duration delay, Runnable action) {
    PauseTransition pause = new PauseTransition(delay);
    pause.setOnFinished(event -> action.run());
    pause.play();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The last stage handles both outcomes.
  private void load() {
    CompletableFuture.supplyAsync(() -> loader.apply(relay), Workers.serial("pen"))
        .whenCompleteAsync(
            (loaded, wrapped) -> {
              loading = false;
              source = loaded;
              if (wrapped == null) {
                update();
              } else {
                relay.fail(wrapped.getCause() == null ? wrapped : wrapped.getCause());
              }
            },
            Platform::runLater);
  }

  private void stop() {
    if (source != null) {
      relay.guard(source::stop);
    }
  }

  private final class Relay implements PenSource.Sink {
    @Override
    public void accept(Report report) {
      PenSource from = source;
      if (from != null && state.get() == State.ON) {
        watchers.forEach(each -> each.listener().accept(report, from.scale(each.window())));
      }
    }

    @Override
    public void fail(Throwable cause) {
      if (state.get() != State.FAILED && state.get() != State.OFF) {
        failure = cause.toString().lines().findFirst().orElse("");
        state.set(State.FAILED);
        // Not from within the system's callback.
        Platform.runLater(NativeInput.this::stop);
      }
    }
  }
}
