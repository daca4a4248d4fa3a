package inkspline.app.pen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.app.FxTest;
import inkspline.app.pen.NativeInput.State;
import inkspline.app.pen.source.PenSource;
import inkspline.app.pen.source.Report;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class NativeInputTest extends FxTest implements PenSource {
  private static final Report REPORT = Report.ofMouse(Report.Kind.MOVE, 1, 2, 3);

  private final List<String> log = new CopyOnWriteArrayList<>();
  private final NativeInput input = new NativeInput(this::load);
  private volatile Sink sink;
  private boolean refusesWindows;

  /** Needs no pointer, so it runs on every system. */
  @Test
  void thisSystemsSourceStartsAndStops() {
    NativeInput real = new NativeInput(PenSource::load);
    Stage shown = onFx(Stage::new);
    runFx(shown::show);
    runFx(() -> real.watch(shown, (report, scale) -> {}));
    await("the source", () -> real.state().getValue() != State.LOADING);
    assertEquals(State.ON, onFx(real.state()::getValue), onFx(real::detail));
    runFx(() -> real.enabled().set(false));
  }

  @Test
  void whileItIsOffNothingLoads() {
    runFx(() -> input.enabled().set(false));
    watchAWindow();
    assertEquals(State.OFF, onFx(input.state()::getValue));
    assertEquals(List.of(), log);

    runFx(() -> input.enabled().set(true));
    awaitState(State.ON);
    runFx(() -> sink.accept(REPORT));
    runFx(() -> input.enabled().set(false));
    runFx(() -> sink.accept(REPORT));
    assertEquals(List.of("load in the background", "watch", "report", "stop"), log);
  }

  @Test
  void aFailureInACallbackStopsTheSourceAndItsReports() {
    watchAWindow();
    awaitState(State.ON);
    runFx(
        () -> {
          sink.guard(() -> Integer.parseInt("pen"));
          sink.accept(REPORT);
        });
    watchAWindow();
    assertEquals(State.FAILED, onFx(input.state()::getValue));
    assertEquals(List.of("load in the background", "watch", "stop"), log);
  }

  @Test
  void aSourceThatCannotWatchHasFailedAndSaysWhy() {
    refusesWindows = true;
    watchAWindow();
    awaitState(State.FAILED);
    assertEquals("java.lang.UnsatisfiedLinkError: no such function", onFx(input::detail));
  }

  private void watchAWindow() {
    runFx(() -> input.watch(new Stage(), (report, scale) -> log.add("report")));
  }

  private void awaitState(State state) {
    await(state.name(), () -> input.state().getValue() == state);
  }

  private PenSource load(Sink given) {
    sink = given;
    log.add(Platform.isFxApplicationThread() ? "load" : "load in the background");
    return this;
  }

  @Override
  public String name() {
    return "script";
  }

  @Override
  public void watch(Window window) {
    if (refusesWindows) {
      throw new UnsatisfiedLinkError("no such function\nin any of these places");
    }
    log.add("watch");
  }

  @Override
  public void stop() {
    log.add("stop");
  }
}
