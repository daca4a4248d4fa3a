package inkspline.edit.trace;

import inkspline.edit.trace.AxisGraph.Vertex;

/** One end of a walk, at which the pen may have gone on. */
final class WalkEnd {
  /** The walk, starting from this end. */
  final Walk walk;

  final WalkEnd opposite;

  /** The log odds that the pen started here, summed over the joins that made the walk. */
  final double lead;

  /** Whether its walk has become part of a longer one. */
  boolean gone;

  WalkEnd(Walk walk, double lead) {
    this.walk = walk;
    this.lead = lead;
    opposite = new WalkEnd(this);
  }

  private WalkEnd(WalkEnd opposite) {
    this.opposite = opposite;
    walk = opposite.walk.reversed();
    lead = -opposite.lead;
  }

  Vertex vertex() {
    return walk.from();
  }
}
