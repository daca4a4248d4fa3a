package inkspline.fit;

/**
 * A trial change to a chain, made on a copy of the nearby knots (the window) so that a failed trial
 * costs nothing to undo.
 *
 * <p>A knot's influence on a natural spline decays by a factor of 2 + √3 at each further knot, so
 * the effect outside the window is negligible.
 */
final class ChainEdit {
  static final int NONE = -1;

  /** The number of fixed knots on each side of the free ones; (2 + √3)⁷ is about 10,000. */
  private static final int MARGIN_KNOTS = 7;

  /** The first guess respaces the knots that are nearer than this to the removed one. */
  private static final int RESPACED_RADIUS = 2;

  final KnotChain window;

  /** The first and last knot of the window that may move. */
  int firstFree;

  int lastFree;

  private final int freeRadius;

  /** For each knot of the window, the position on the chain that it was taken from. */
  private final double[] origins;

  /** The knots of the chain that the window replaces. */
  private int start;

  private int end;

  ChainEdit(TargetPolyline target, int freeRadius) {
    this.freeRadius = freeRadius;
    window = new KnotChain(target);
    origins = new double[maxKnots(freeRadius)];
  }

  /** The most knots that a window has. */
  static int maxKnots(int freeRadius) {
    return 2 * (freeRadius + MARGIN_KNOTS) + 1;
  }

  /** How many knots the chain must hold after the one being tried. */
  int lookAhead() {
    return freeRadius + MARGIN_KNOTS;
  }

  /**
   * Fills the window with a first guess.
   *
   * @param smoothed a corner that becomes smooth, or NONE
   * @param removed how many knots fewer there are around {@code knot}: 0 or 1
   */
  void propose(KnotChain chain, int knot, int smoothed, int removed) {
    int low = anchor(chain, knot, -1, smoothed);
    int high = anchor(chain, knot, 1, smoothed);
    frame(chain, knot, removed);
    copy(chain, start, low);
    respace(chain, low, high, high - low - removed);
    copy(chain, high, end);
    remapPoints(chain);
  }

  /** Fills the window with the knots around one, as they are. */
  void open(KnotChain chain, int knot) {
    frame(chain, knot, 0);
    copy(chain, start, end);
    remapPoints(chain);
  }

  /** After {@link #open}: whether a horizontal or vertical line of the chain is no longer so. */
  boolean tiltsLine(KnotChain chain) {
    for (int span = 0; span + 1 < window.count; span++) {
      if (chain.isAxisAligned(start + span) && !window.isAxisAligned(span)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the window has a kink that the chain has not. */
  boolean addsKink(KnotChain chain) {
    for (int knot = 1; knot < window.count - 1; knot++) {
      int origin = (int) origins[knot];
      if (window.isKink(knot) && !(chain.pin[origin] == window.pin[knot] && chain.isKink(origin))) {
        return true;
      }
    }
    return false;
  }

  void applyTo(KnotChain chain) {
    int oldCount = chain.count;
    int removed = end - start + 1 - window.count;
    for (int knot = 0; knot < window.count; knot++) {
      chain.set(start + knot, window, knot);
    }
    for (int knot = end + 1; knot < oldCount; knot++) {
      chain.set(knot - removed, chain, knot);
    }
    chain.count = oldCount - removed;
    for (int point = window.firstPoint; point < window.endPoint; point++) {
      chain.position[point] = start + window.position[point];
    }
    for (int point = window.endPoint; point < chain.endPoint; point++) {
      chain.position[point] -= removed;
    }
  }

  /** Empties the window, and sets which knots it replaces and which of its own are free. */
  private void frame(KnotChain chain, int knot, int removed) {
    int first = Math.max(0, knot - freeRadius);
    int last = Math.min(chain.count - 1, knot + freeRadius);
    start = chain.runEnd(first, -1, MARGIN_KNOTS);
    end = chain.runEnd(last, 1, MARGIN_KNOTS);
    firstFree = first - start;
    lastFree = last - start - removed;
    window.count = 0;
  }

  /** The nearest knot on one side (−1 or 1) that the first guess leaves in place. */
  private static int anchor(KnotChain chain, int knot, int side, int smoothed) {
    int anchor = knot + side;
    while (Math.abs(anchor - knot) < RESPACED_RADIUS
        && (!chain.isPinned(anchor) || anchor == smoothed)) {
      anchor += side;
    }
    return anchor;
  }

  private void copy(KnotChain chain, int first, int last) {
    for (int knot = first; knot <= last; knot++) {
      origins[window.count] = knot;
      window.add(chain, knot);
    }
  }

  /** Adds the knots that divide the old curve between two knots into equal spans. */
  private void respace(KnotChain chain, int from, int to, int spans) {
    for (int i = 1; i < spans; i++) {
      double at = from + (double) (to - from) * i / spans;
      origins[window.count] = at;
      window.add(chain.xAt(at), chain.yAt(at), KnotChain.SMOOTH);
    }
  }

  /** Converts the positions of the points in the window from the old knot numbers to the new. */
  private void remapPoints(KnotChain chain) {
    window.firstPoint = chain.isPinned(start) ? chain.pin[start] : chain.firstPointFrom(start);
    window.endPoint = chain.isPinned(end) ? chain.pin[end] + 1 : chain.firstPointAfter(end);
    int span = 0;
    for (int point = window.firstPoint; point < window.endPoint; point++) {
      double at = chain.position[point];
      while (span < window.count - 2 && at >= origins[span + 1]) {
        span++;
      }
      window.position[point] = span + (at - origins[span]) / (origins[span + 1] - origins[span]);
    }
  }
}
