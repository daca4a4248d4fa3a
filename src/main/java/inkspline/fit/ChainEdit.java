package inkspline.fit;

/**
 * A proposed change to a chain, held in a window around it until it is taken or dropped.
 *
 * <p>A knot's influence falls 3.7 times a knot, so what happens beyond the window is negligible.
 */
final class ChainEdit {
  static final int NONE = -1;

  /** The fixed knots on each side of those that may move: they damp a move 10,000 times. */
  private static final int CONTEXT = 7;

  /** The knots this near to a removed one are spread anew, as a first guess. */
  private static final int SPREAD = 2;

  final KnotChain window;

  /** The knots of the window that may move. */
  int firstFree;

  int lastFree;

  private final int reach;

  /** By knot of the window: where it came from on the chain. */
  private final double[] origins;

  /** The knots of the chain that the window replaces. */
  private int start;

  private int end;

  ChainEdit(TargetPolyline trace, int reach) {
    this.reach = reach;
    window = new KnotChain(trace);
    origins = new double[mostKnots(reach)];
  }

  /** The most knots that a window has. */
  static int mostKnots(int reach) {
    return 2 * (reach + CONTEXT) + 1;
  }

  /** How far beyond the knot being tried the chain must go. */
  int lookAhead() {
    return reach + CONTEXT;
  }

  /**
   * Fills the window with a first guess; false if there is no room for a new corner.
   *
   * @param smoothed a corner that becomes smooth, or NONE
   * @param newCorner a point that becomes a corner, or NONE
   * @param removed how many knots fewer there are around {@code knot}: 0 or 1
   */
  boolean propose(KnotChain chain, int knot, int smoothed, int newCorner, int removed) {
    int low = anchor(chain, knot, -1, smoothed);
    int high = anchor(chain, knot, 1, smoothed);
    int spans = high - low - removed;
    if (newCorner != NONE && spans < 2) {
      return false;
    }
    int first = Math.max(0, knot - reach);
    int last = Math.min(chain.count - 1, knot + reach);
    start = chain.runEnd(first, -1, CONTEXT);
    end = chain.runEnd(last, 1, CONTEXT);
    firstFree = first - start;
    lastFree = last - start - removed;
    window.count = 0;
    copy(chain, start, low);
    if (newCorner == NONE) {
      spread(chain, low, high, spans);
    } else {
      double at = chain.position[newCorner];
      int before = (int) Math.round(spans * (at - low) / (high - low));
      before = Math.max(1, Math.min(spans - 1, before));
      spread(chain, low, at, before);
      origins[window.count] = at;
      window.add(chain.trace.x[newCorner], chain.trace.y[newCorner], newCorner);
      spread(chain, at, high, spans - before);
    }
    copy(chain, high, end);
    carryPoints(chain);
    return true;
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

  /** The knot on one side that stays, in the first guess, while those between are spread. */
  private static int anchor(KnotChain chain, int knot, int side, int smoothed) {
    int anchor = knot + side;
    while (Math.abs(anchor - knot) < SPREAD && (!chain.isPinned(anchor) || anchor == smoothed)) {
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

  /** Adds the knots that divide the old curve between two positions into equal spans. */
  private void spread(KnotChain chain, double from, double to, int spans) {
    for (int i = 1; i < spans; i++) {
      double at = from + (to - from) * i / spans;
      origins[window.count] = at;
      window.add(chain.xAt(at), chain.yAt(at), KnotChain.SMOOTH);
    }
  }

  private void carryPoints(KnotChain chain) {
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
