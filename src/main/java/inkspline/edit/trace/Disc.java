package inkspline.edit.trace;

import inkspline.geometry.Distances;

/** A point of a centre line, with half the width of the ink there. */
public record Disc(double x, double y, double radius) {
  /** The distance between the centres. */
  public double distanceTo(Disc other) {
    return Distances.length(other.x - x, other.y - y);
  }

  /** The disc at a fraction, from 0 to 1, of the step to another. */
  public Disc towards(Disc other, double fraction) {
    return new Disc(
        x + fraction * (other.x - x),
        y + fraction * (other.y - y),
        radius + fraction * (other.radius - radius));
  }
}
