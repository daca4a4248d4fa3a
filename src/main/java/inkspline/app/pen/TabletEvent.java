package inkspline.app.pen;

/**
 * What the native driver reports.
 *
 * @param pixel the side of a screen pixel, in the scene's units
 */
record TabletEvent(Kind kind, Device device, PenPoint point, double pixel) {
  enum Kind {
    DOWN,
    MOVE,
    UP
  }

  enum Device {
    MOUSE,
    PEN,
    ERASER
  }
}
