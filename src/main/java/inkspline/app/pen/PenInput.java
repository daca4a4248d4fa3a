package inkspline.app.pen;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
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

/** Gives a listener the gestures that a mouse, a finger or a pen begins on a node. */
public final class PenInput {
  private final Node node;
  private final PenEventMerger merger;
  private final Queue<TabletEvent> reported = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean drainRequested = new AtomicBoolean();
  private final PauseTransition timer =
      new PauseTransition(Duration.millis(PenEventMerger.RELEASE_WAIT_MS / 4));

  /** Listens to JavaFX's events; {@link #openTablet} adds the driver's. */
  public PenInput(Node node, PenListener listener) {
    this.node = node;
    merger =
        new PenEventMerger(
            listener, point -> node.contains(node.sceneToLocal(point.x(), point.y())));
    node.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> onButton(event, merger::press));
    node.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> onMouse(event, merger::drag));
    node.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> onButton(event, merger::release));
    node.addEventHandler(TouchEvent.TOUCH_PRESSED, this::onTouch);
    timer.setOnFinished(event -> advance());
  }

  /** Loads the driver once the node's window shows, and says whether that worked. */
  public void openTablet(Consumer<Boolean> onOpened) {
    node.sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(Window::showingProperty)
        .orElse(false)
        .subscribe(
            showing -> {
              if (showing) {
                Platform.runLater(() -> openShowing(onOpened));
              }
            });
  }

  /** Whether a pen is on or just above the page, so that touches are the hand that holds it. */
  public boolean isPenInUse() {
    return merger.isPenInUse(PenPoint.nowMs());
  }

  private void openShowing(Consumer<Boolean> onOpened) {
    Window window = node.getScene() == null ? null : node.getScene().getWindow();
    if (window != null && window.isShowing()) {
      onOpened.accept(Tablet.open(window, this::onDriverThread));
    }
  }

  private void onDriverThread(TabletEvent event) {
    reported.add(event);
    if (!drainRequested.getAndSet(true)) {
      Platform.runLater(this::advance);
    }
  }

  private void onButton(MouseEvent event, Consumer<PenPoint> action) {
    if (event.getButton() == MouseButton.PRIMARY) {
      onMouse(event, action);
    }
  }

  private void onMouse(MouseEvent event, Consumer<PenPoint> action) {
    drain();
    action.accept(new PenPoint(event.getSceneX(), event.getSceneY(), PenPoint.nowMs(), Double.NaN));
    waitIfNeeded();
  }

  private void onTouch(TouchEvent event) {
    if (event.getTouchCount() > 1) {
      merger.abandon();
    }
  }

  private void advance() {
    drain();
    merger.advance(PenPoint.nowMs());
    waitIfNeeded();
  }

  private void drain() {
    drainRequested.set(false);
    for (TabletEvent event = reported.poll(); event != null; event = reported.poll()) {
      merger.accept(event);
    }
  }

  private void waitIfNeeded() {
    if (merger.isWaiting()) {
      timer.playFromStart();
    }
  }
}
