package inkspline.app.pen;

import inkspline.app.model.PenStatus;
import inkspline.app.pen.source.EventClock;
import inkspline.app.pen.source.Report;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TouchEvent;
import javafx.stage.Window;
import javafx.util.Duration;
import javafx.util.Subscription;

/** Gives a listener the gestures that a mouse, a finger or a pen begins on a node. */
public final class PenInput {
  private final Node node;
  private final NativeInput nativeInput = NativeInput.SHARED;
  private final PenEventMerger merger;
  private final PenListener listener;
  private final PauseTransition timer =
      new PauseTransition(Duration.millis(PenEventMerger.RELEASE_WAIT_MS / 4));
  private Subscription watching = Subscription.EMPTY;
  private boolean advanceRequested;

  /** Listens to JavaFX's events and, while the node's window shows, to the system's. */
  public PenInput(Node node, PenListener listener) {
    this.node = node;
    this.listener = listener;
    merger =
        new PenEventMerger(
            listener, point -> node.contains(node.sceneToLocal(point.x(), point.y())));
    node.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> onButton(event, merger::press));
    node.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> onMouse(event, merger::drag));
    node.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> onButton(event, merger::release));
    node.addEventHandler(TouchEvent.TOUCH_PRESSED, this::onTouch);
    timer.setOnFinished(event -> advance());
    node.sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(Window::showingProperty)
        .orElse(false)
        .subscribe(this::onShowing);
  }

  /** Whether a pen is on or just above the page, so that touches are the hand that holds it. */
  public boolean isPenInUse() {
    return merger.isPenInUse(EventClock.nowMs());
  }

  /** The system's window is made after JavaFX calls it showing, so the source is told later. */
  private void onShowing(boolean showing) {
    if (showing) {
      Platform.runLater(this::watch);
    } else {
      watching.unsubscribe();
    }
  }

  private void watch() {
    watching.unsubscribe();
    Window window = node.getScene() == null ? null : node.getScene().getWindow();
    if (window != null && window.isShowing()) {
      watching =
          nativeInput
              .watch(window, this::onReport)
              .and(nativeInput.state().subscribe(this::onState));
    }
  }

  private void onState(NativeInput.State state) {
    merger.forgetPen();
    listener.status(
        switch (state) {
          case IDLE, LOADING, ON -> PenStatus.MOUSE;
          case OFF, FAILED -> PenStatus.UNAVAILABLE;
        });
  }

  private void onReport(Report report, double scale) {
    merger.accept(report, scale);
    if (report.pressure() > 0) {
      listener.status(PenStatus.PRESSURE);
    } else if (!report.isPen()
        && (report.kind() == Report.Kind.DOWN || !merger.isPenInUse(report.timeMs()))) {
      listener.status(PenStatus.MOUSE);
    }
    // The tools run outside the system's callback, and once for all the reports of a burst.
    if (merger.isActive() && !advanceRequested) {
      advanceRequested = true;
      Platform.runLater(this::advance);
    }
  }

  private void onButton(MouseEvent event, Consumer<PenPoint> action) {
    if (event.getButton() == MouseButton.PRIMARY) {
      onMouse(event, action);
    }
  }

  private void onMouse(MouseEvent event, Consumer<PenPoint> action) {
    action.accept(
        new PenPoint(event.getSceneX(), event.getSceneY(), EventClock.nowMs(), Double.NaN));
    waitIfNeeded();
  }

  private void onTouch(TouchEvent event) {
    if (event.getTouchCount() > 1) {
      merger.abandon();
    }
  }

  private void advance() {
    advanceRequested = false;
    merger.advance(EventClock.nowMs());
    waitIfNeeded();
  }

  private void waitIfNeeded() {
    if (merger.isWaiting()) {
      timer.playFromStart();
    }
  }
}
