package inkspline.solid.print;

import java.util.ArrayList;
import java.util.List;

/** Finds the intervals of a segment that lie under facets. */
final class Occlusion implements UpperEnvelope.Visitor {
  /** Heights this close, in lattice steps, are level: the later facet then hides the earlier. */
  private static final double LEVEL = 1e-3;

  /** An interval or a gap shorter than this many steps is rounding error. */
  private static final double SHORTEST = 0.25;

  /** A segment with ends on the lattice. */
  record Segment(int x0, int y0, double z0, int x1, int y1, double z1) {
    int x(double fraction) {
      return Lattice.round(x0 + fraction * (x1 - x0));
    }

    int y(double fraction) {
      return Lattice.round(y0 + fraction * (y1 - y0));
    }

    double length() {
      return Math.hypot(x1 - x0, y1 - y0);
    }
  }

  /**
   * A hidden part of a segment, in fractions of its length, with the facets that the segment
   * pierces at its two ends, or {@link Facets#NONE} where it only passes beneath an edge.
   */
  record Interval(double from, double to, int entered, int left) {}

  private final Facets facets;
  private final Segment segment;
  private final int facet;
  private final int neighbour;
  private final double lowest;
  private final double shortest;
  private final List<Interval> intervals = new ArrayList<>();
  private boolean whollyHidden;

  private Occlusion(Facets facets, Segment segment, int facet, int neighbour) {
    this.facets = facets;
    this.segment = segment;
    this.facet = facet;
    this.neighbour = neighbour;
    lowest = Math.min(segment.z0, segment.z1);
    shortest = SHORTEST / segment.length();
  }

  /** The hidden intervals, apart and in order. The segment's own two facets do not hide it. */
  static List<Interval> of(
      Facets facets, UpperEnvelope envelope, Segment segment, int facet, int neighbour) {
    Occlusion occlusion = new Occlusion(facets, segment, facet, neighbour);
    envelope.search(segment.x0, segment.y0, segment.x1, segment.y1, 0, occlusion);
    return occlusion.intervals;
  }

  @Override
  public boolean wants(int top) {
    return top >= lowest && !whollyHidden;
  }

  @Override
  public void visit(int other) {
    if (other == facet || other == neighbour) {
      return;
    }
    double from = 0;
    double to = 1;
    for (int edge = 3 * other; edge < 3 * other + 3; edge++) {
      long start = facets.side(edge, segment.x0, segment.y0);
      long end = facets.side(edge, segment.x1, segment.y1);
      if (start < 0) {
        from = end < 0 ? 1 : Math.max(from, (double) start / (start - end));
      } else if (end < 0) {
        to = Math.min(to, (double) start / (start - end));
      }
      if (from >= to) {
        return;
      }
    }
    double bias = other > facet ? LEVEL : -LEVEL;
    double start = plane(other, segment.x0, segment.y0) - segment.z0 + bias;
    double end = plane(other, segment.x1, segment.y1) - segment.z1 + bias;
    boolean hidesFrom = start + from * (end - start) > 0;
    boolean hidesTo = start + to * (end - start) > 0;
    if (hidesFrom && hidesTo) {
      hide(new Interval(from, to, Facets.NONE, Facets.NONE));
    } else if (hidesFrom) {
      hide(new Interval(from, start / (start - end), Facets.NONE, other));
    } else if (hidesTo) {
      hide(new Interval(start / (start - end), to, other, Facets.NONE));
    }
  }

  private double plane(int other, int x, int y) {
    return facets.height(
        other,
        facets.side(3 * other, x, y),
        facets.side(3 * other + 1, x, y),
        facets.side(3 * other + 2, x, y));
  }

  /** Merges an interval with those that it meets. */
  private void hide(Interval interval) {
    int at = 0;
    while (at < intervals.size() && intervals.get(at).to < interval.from - shortest) {
      at++;
    }
    Interval first = interval;
    Interval last = interval;
    while (at < intervals.size() && intervals.get(at).from <= interval.to + shortest) {
      Interval met = intervals.remove(at);
      first = met.from < first.from ? met : first;
      last = met.to > last.to ? met : last;
    }
    if (last.to - first.from > shortest) {
      intervals.add(at, new Interval(first.from, last.to, first.entered, last.left));
      whollyHidden = first.from <= shortest && last.to >= 1 - shortest;
    }
  }
}
