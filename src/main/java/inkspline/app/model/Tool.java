package inkspline.app.model;

/** What the pointer does on the page. */
public enum Tool {
  PEN,
  /** Removes each stroke that it touches. */
  ERASER,
  /** Removes only the part of a stroke that it touches. */
  SPLITTER,
  SELECT,
  KNOTS
}
