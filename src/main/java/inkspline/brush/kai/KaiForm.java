package inkspline.brush.kai;

import inkspline.ink.Profile;
import inkspline.ink.Stroke;

/**
 * A kai stroke as it is inked.
 *
 * @param stroke an ordinary stroke, whose tip is not kai
 * @param positions the position on it for each on the stored stroke's skeleton
 */
public record KaiForm(Stroke stroke, Profile positions) {
  /** The position that matches one on the stored stroke. Infinite and negative ones are kept. */
  public double position(double stored) {
    return stored < 0 || Double.isInfinite(stored) ? stored : positions.at(stored);
  }
}
