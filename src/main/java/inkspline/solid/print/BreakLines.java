package inkspline.solid.print;

import static inkspline.solid.print.Facets.NONE;
import static inkspline.solid.print.Lattice.next;

import inkspline.ink.Progress;
import inkspline.solid.print.Occlusion.Interval;
import inkspline.solid.print.Occlusion.Segment;
import java.util.HashMap;
import java.util.Map;

/**
 * The lines along which an {@link UpperEnvelope} bends, seen from above: what shows of the facets'
 * own edges, and the creases where facets pass through each other.
 */
final class BreakLines {
  private static final int EDGES_PER_REPORT = 1 << 13;

  private final Facets facets;
  private final UpperEnvelope envelope;
  private final IntList segments = new IntList();

  /** For a pair of facets, the end of their crease that was found first. */
  private final Map<Long, int[]> creaseEnds = new HashMap<>();

  private BreakLines(Facets facets, UpperEnvelope envelope) {
    this.facets = facets;
    this.envelope = envelope;
  }

  /** The lines as x, y, x, y. */
  static int[] of(Facets facets, UpperEnvelope envelope, Progress progress) {
    BreakLines lines = new BreakLines(facets, envelope);
    for (int edge = 0; edge < 3 * facets.count(); edge++) {
      if (edge % EDGES_PER_REPORT == 0) {
        progress.report(edge / (3.0 * facets.count()));
      }
      int twin = facets.twin(edge);
      if (twin < edge) {
        lines.addEdge(edge, twin == NONE ? NONE : twin / 3);
      }
    }
    return lines.segments.toArray();
  }

  private void addEdge(int edge, int neighbour) {
    int end = next(edge);
    Segment segment =
        new Segment(
            facets.x(edge),
            facets.y(edge),
            facets.z(edge),
            facets.x(end),
            facets.y(end),
            facets.z(end));
    double shownFrom = 0;
    for (Interval hidden : Occlusion.of(facets, envelope, segment, edge / 3, neighbour)) {
      add(segment, shownFrom, hidden.from());
      shownFrom = hidden.to();
      for (int facet : new int[] {edge / 3, neighbour}) {
        addCreaseEnd(facet, hidden.entered(), segment, hidden.from());
        addCreaseEnd(facet, hidden.left(), segment, hidden.to());
      }
    }
    add(segment, shownFrom, 1);
  }

  private void addCreaseEnd(int facet, int pierced, Segment segment, double fraction) {
    if (facet == NONE || pierced == NONE) {
      return;
    }
    int[] point = {segment.x(fraction), segment.y(fraction)};
    long pair = (long) Math.min(facet, pierced) * facets.count() + Math.max(facet, pierced);
    int[] other = creaseEnds.putIfAbsent(pair, point);
    if (other != null) {
      segments.add(other[0], other[1]);
      segments.add(point[0], point[1]);
    }
  }

  /** Adds a part of a segment, unless it rounds to a point. */
  private void add(Segment segment, double from, double to) {
    if (segment.x(from) != segment.x(to) || segment.y(from) != segment.y(to)) {
      segments.add(segment.x(from), segment.y(from));
      segments.add(segment.x(to), segment.y(to));
    }
  }
}
