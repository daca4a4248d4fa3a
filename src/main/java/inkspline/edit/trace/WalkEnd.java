package inkspline.edit.trace;

import inkspline.edit.trace.AxisGraph.Vertex;

/** One end of a walk, at which the pen may have gone on. */
final class WalkEnd {
  /** The walk, starting from this end. */
  final Walk walk;

  final WalkEnd opposite;

  /** Whether its walk has become part of a longer one. */
  boolean gone;

  WalkEnd(Walk walk) {
    this.walk = walk;
    opposite = new WalkEnd(this);
  }

  private WalkEnd(WalkEnd opposite) {
    this.opposite = opposite;
    walk = opposite.walk.reversed();
  }

  Vertex vertex() {
    return walk.from();
  }
}
