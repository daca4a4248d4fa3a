package inkspline.app.model;

/**
 * How far a replay has come: strokes before {@code stroke} are whole, and later ones hidden.
 *
 * @param timeMs on the page's timeline
 * @param stroke the index of the stroke being written
 * @param position how much of it is written, by knot number; negative before the pen is down
 */
public record ReplayPoint(double timeMs, int stroke, double position) {
  /** Before the first stroke, a timeline names none; here it is the first, not yet begun. */
  public ReplayPoint {
    if (stroke < 0) {
      stroke = 0;
      position = -1;
    }
  }
}
