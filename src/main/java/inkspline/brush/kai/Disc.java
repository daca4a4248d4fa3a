package inkspline.brush.kai;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;

/** The print of a round brush. A stroke's ink is what a changing disc sweeps. */
record Disc(double x, double y, double radius) {
  /** A mitre's corner is rounded with at least this fraction of the disc's radius. */
  private static final double CORNER_RADIUS = 0.4;

  /** A sharp mitre is rounded more, so that it stays within this many radii of the centre. */
  private static final double MITRE_LIMIT = 1.6;

  /** Where the radius changes faster than this, one disc all but hides the next. */
  private static final double MAX_FLARE = 0.9;

  /**
   * The small disc that fills the corner between the edges that arrive at this one and leave it.
   * Sweeping out to it and back turns a round join into an angle, and never makes a notch.
   *
   * @param side -1 for the left edge, 1 for the right
   */
  Disc mitre(Disc before, Disc after, int side) {
    Point in = edgeNormal(before, this, side);
    Point out = edgeNormal(this, after, side);
    double sumX = in.x() + out.x();
    double sumY = in.y() + out.y();
    double cosine = Distances.length(sumX, sumY) / 2;
    if (!(side * (in.x() * out.y() - in.y() * out.x()) < 0 && cosine > 0 && cosine < 1)) {
      return this;
    }
    // A slight angle would read as a kink, so it is left nearly round.
    double slight = cosine * cosine * cosine * cosine;
    double sharp = (1 - MITRE_LIMIT * cosine) / (1 - cosine);
    double corner = radius * Math.max(CORNER_RADIUS, Math.max(slight, sharp));
    double scale = (radius - corner) / (2 * cosine * cosine);
    return new Disc(x + scale * sumX, y + scale * sumY, corner);
  }

  Disc scaled(double factor) {
    return new Disc(x, y, radius * factor);
  }

  /** The outward normal of the common tangent of two discs. */
  static Point edgeNormal(Disc from, Disc to, int side) {
    Chord chord = Chord.between(new Point(from.x, from.y), new Point(to.x, to.y));
    double narrowing = chord.length() == 0 ? 0 : (from.radius - to.radius) / chord.length();
    double along = Math.max(-MAX_FLARE, Math.min(MAX_FLARE, narrowing));
    double across = side * Math.sqrt(1 - along * along);
    return new Point(
        along * chord.dx() - across * chord.dy(), along * chord.dy() + across * chord.dx());
  }
}
