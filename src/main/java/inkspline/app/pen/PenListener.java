package inkspline.app.pen;

import inkspline.app.model.PenStatus;

/**
 * Receives gestures on the FX thread, one at a time: {@link #down}, any number of moves, then
 * {@link #up} or {@link #cancel}. Within a gesture time never runs backwards, and either every
 * point has a pressure or none has; likewise tilt.
 */
public interface PenListener {
  void down(PenPoint point, boolean eraserEnd);

  void move(PenPoint point);

  /** The lift, at the place of the last point. */
  void up(PenPoint point);

  /** The gesture must leave no trace: it was a palm, or a better record of it follows. */
  void cancel();

  /** Tells of the device that was used last, often with no change. */
  default void status(PenStatus status) {}
}
