package inkspline.app.model;

/** What is known of the writing device. */
public enum PenStatus {
  /** A tablet would work, but none has been seen. */
  MOUSE,
  /** A tablet is giving pressure. */
  PRESSURE,
  /** The tablet library could not load; the mouse still works. */
  UNAVAILABLE
}
