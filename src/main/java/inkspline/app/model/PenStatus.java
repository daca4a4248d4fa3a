package inkspline.app.model;

/** What is known of the writing device. */
public enum PenStatus {
  /** A tablet would work, but the device used last gave no pressure. */
  MOUSE,
  /** The device used last gave pressure. */
  PRESSURE,
  /** Native input has failed or is turned off; a pen writes as a mouse. */
  UNAVAILABLE
}
