package inkspline.app.canvas;

import javafx.animation.AnimationTimer;

/** Merges requests to repaint into one call a frame, and costs nothing between them. */
final class Repainter extends AnimationTimer {
  private final Runnable paint;
  private boolean requested;

  Repainter(Runnable paint) {
    this.paint = paint;
  }

  void request() {
    if (!requested) {
      requested = true;
      start();
    }
  }

  boolean isRequested() {
    return requested;
  }

  @Override
  public void handle(long now) {
    paintNow();
  }

  /** Paints at once, which meets any request so far. */
  void paintNow() {
    requested = false;
    paint.run();
    if (!requested) {
      stop();
    }
  }
}
