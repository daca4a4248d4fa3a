package inkspline.app.model;

/** What can be drawn over the ink. The first three are the figures of Flegal's memo. */
public enum Overlay {
  SAMPLES,
  KNOTS,
  RECONSTRUCTION,
  /** Draws the reconstruction with the memo's five points a span, not adaptively. */
  FIVE_POINTS,
  STROKE_NUMBERS,
  /** Leaves the ink out, so that the figures stand alone. */
  HIDE_INK
}
