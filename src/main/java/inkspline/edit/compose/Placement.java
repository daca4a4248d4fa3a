package inkspline.edit.compose;

import inkspline.geometry.Point;
import inkspline.geometry.Similarity;

/** A specimen's size and place: it is scaled, and a point of its page lands on one of the em. */
record Placement(double scale, Point onPage, Point inEm) {
  /** A pen is at most this many times wider or finer, for its letter, than it was on the page. */
  private static final double MOST_PEN_CHANGE = 2;

  /** The specimen in place, with the pen at the scale of its script. */
  Piece apply(Specimen specimen, double scriptScale) {
    double pen = Math.max(scale / MOST_PEN_CHANGE, Math.min(scale * MOST_PEN_CHANGE, scriptScale));
    Similarity toEm =
        new Similarity(scale, 0, inEm.x() - scale * onPage.x(), inEm.y() - scale * onPage.y());
    return new Piece(specimen.pageIndex(), specimen.strokeIndexes(), toEm, pen);
  }
}
