package inkspline.edit.lift;

import inkspline.edit.lift.Rays.Edge;
import inkspline.geometry.Point;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Profile;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Where one stroke's own ink ends on either side of its centre line.
 *
 * <p>A ray along each normal finds the edge, stepping over dry streaks. Where it runs into ink that
 * is nearer to another stroke, or goes much further than its neighbours, it has met a crossing; the
 * edge is then interpolated from both sides, so that neither stroke takes a stub of the other.
 */
final class EdgeFinder {
  /** The fraction of a trace that must have ink beside it. */
  private static final double MIN_INKED_FRACTION = 0.3;

  /** With both edges showing along less than this fraction, they do not tell the usual width. */
  private static final double MIN_MEASURED_FRACTION = 0.25;

  /** A direction is measured over at least this distance either way. */
  private static final double MIN_HEADING_PX = 4;

  /** Shorter waves of the centre line, in half-widths, are smoothed away. */
  private static final double SMOOTHING_PERIOD = 3.5;

  /** An extended end stops this many radii short of another stroke's ink. */
  private static final double OWN_END_RADII = 0.6;

  /** An edge is compared with the median over this many half-widths either way. */
  private static final double MEDIAN_WINDOW = 3.5;

  /** An edge this many half-widths beyond that median bulges. */
  private static final double BULGE = 0.6;

  /** The deepest bulges that are the stroke's own, where it is straight and where it turns. */
  private static final double SWELLING = 2;

  private static final double SHOULDER = 3.5;

  /** It turns where its heading changes by about this many radians, over the next half-widths. */
  private static final double TURN = 1;

  private static final double TURN_LENGTH = 3;

  /** A station within so many half-widths of the middle, or so many pixels, is centred. */
  private static final double CENTRED_SHIFT = 0.25;

  private static final double CENTRED_SHIFT_PX = 0.75;

  /** Ink that goes on for less past a round end, in half-widths or in pixels, is only a tip. */
  private static final double TIP = 0.4;

  private static final double TIP_PX = 2;

  private static final double END_MARGIN_PX = 1;

  private final Rays rays;
  private final SampledCentreLine trace;
  private final SampledCentreLine centreLine;
  private final Point[] normals;
  private final boolean[] inked;

  /** Whether an edge was measured at a station, rather than interpolated. */
  private final boolean[] measuredAt;

  /** The edges' distances from the centre line, against and along the normal. */
  private final double[][] sides;

  /** The rays on from the first and from the last station. */
  private final Edge[] ends;

  private final double halfWidth;

  /**
   * Measures the ink along the rays' line.
   *
   * @param trace the line as it was traced
   * @param search how far beside the line its ink may begin, in pixels
   */
  EdgeFinder(Rays rays, SampledCentreLine trace, double search) {
    this.trace = trace;
    this.rays = rays;
    centreLine = rays.line;
    int count = centreLine.size();
    normals = new Point[count];
    inked = new boolean[count];
    measuredAt = new boolean[count];
    Edge[][] edges = new Edge[2][count];
    for (int i = 0; i < count; i++) {
      Point heading = centreLine.heading(i, Math.max(MIN_HEADING_PX, rays.guess));
      Point normal = new Point(-heading.y(), heading.x());
      normals[i] = normal;
      double start = rays.nearestInk(i, normal, search);
      inked[i] = !Double.isNaN(start);
      for (int side = 0; side < 2; side++) {
        int sign = 2 * side - 1;
        edges[side][i] =
            inked[i] ? rays.edge(i, sign * normal.x(), sign * normal.y(), sign * start) : Edge.NONE;
      }
    }
    double[] widths =
        stations(i -> edges[0][i].own() && edges[1][i].own())
            .mapToDouble(i -> edges[0][i].distance() + edges[1][i].distance())
            .toArray();
    boolean shown = widths.length > MIN_MEASURED_FRACTION * count;
    halfWidth = Math.max(1, shown ? Ranks.median(widths) / 2 : rays.guess);
    sides = new double[][] {interpolatedAtCrossings(edges[0]), interpolatedAtCrossings(edges[1])};
    stations(i -> inked[i]).forEach(i -> widen(i, edges[0][i], edges[1][i]));
    ends = new Edge[] {onwards(0, -1), onwards(count - 1, 1)};
  }

  SampledCentreLine centreLine() {
    return centreLine;
  }

  /** Whether enough of the centre line has ink beside it to call it a stroke of the picture. */
  boolean foundInk() {
    return stations(i -> inked[i]).count() > MIN_INKED_FRACTION * inked.length;
  }

  /** How much of the line runs along the middle of its ink. */
  double centredFraction() {
    double tolerance = Math.max(CENTRED_SHIFT_PX, CENTRED_SHIFT * halfWidth);
    return stations(i -> inked[i] && Math.abs(shift(i)) <= tolerance).count()
        / (double) inked.length;
  }

  /** The line, carried on to the ends of its ink; the very same line if it reaches them. */
  SampledCentreLine completed() {
    double before = inkBeyond(0, ends[0]);
    double after = inkBeyond(inked.length - 1, ends[1]);
    return Math.max(before, after) > Math.max(TIP_PX, TIP * halfWidth)
        ? centreLine.extended(before, after, halfWidth)
        : centreLine;
  }

  /** Half of the stroke's usual width. */
  double halfWidth() {
    return halfWidth;
  }

  double radius(int station) {
    return inked[station] ? Math.max(0, sides[0][station] + sides[1][station]) / 2 : 0;
  }

  /** The radii of a round tip, which must not stand out of the ink at a corner or an end. */
  double[] tipRadii() {
    return IntStream.range(0, inked.length)
        .mapToDouble(i -> rays.room(centreLine.point(i), radius(i)))
        .toArray();
  }

  /** Points a pixel apart, from edge to edge, at each station where an edge shows. */
  List<List<Point>> sections() {
    return stations(i -> measuredAt[i]).mapToObj(this::section).toList();
  }

  private List<Point> section(int station) {
    Point middle = middle(station);
    Point normal = normals[station];
    return IntStream.rangeClosed(-(int) radius(station), (int) radius(station))
        .mapToObj(
            offset -> new Point(middle.x() + offset * normal.x(), middle.y() + offset * normal.y()))
        .toList();
  }

  List<Point> middles() {
    return IntStream.range(0, inked.length).mapToObj(this::middle).toList();
  }

  /** The middle of the ink at a station. */
  Point middle(int station) {
    return new Point(
        centreLine.xs[station] + shift(station) * normals[station].x(),
        centreLine.ys[station] + shift(station) * normals[station].y());
  }

  /**
   * A centre line along the middle of the ink, from its one end to the other; needs {@link
   * #foundInk}.
   */
  SampledCentreLine centred() {
    int[] all = stations(i -> inked[i]).toArray();
    // Through a crossing, where neither edge shows, the line is straight.
    int[] kept =
        Arrays.stream(all)
            .filter(i -> measuredAt[i] || turns(i) || i == all[0] || i == all[all.length - 1])
            .toArray();
    SampledCentreLine middle =
        SampledCentreLine.through(
            Arrays.stream(kept).mapToDouble(i -> middle(i).x()).toArray(),
            Arrays.stream(kept).mapToDouble(i -> middle(i).y()).toArray(),
            Arrays.stream(kept).mapToDouble(i -> centreLine.positions[i]).toArray());
    return middle
        .smoothed(SMOOTHING_PERIOD * halfWidth)
        .extended(inkBeyond(0, ends[0]), inkBeyond(inked.length - 1, ends[1]), halfWidth);
  }

  /** Where it merges with other ink, a stroke is no thinner than usual; it is only hidden. */
  private void widen(int station, Edge against, Edge along) {
    double lack =
        2 * Math.max(halfWidth, rays.leastHiddenRadius()) - sides[0][station] - sides[1][station];
    double roomAgainst = Math.max(0, against.distance() - sides[0][station]);
    double roomAlong = Math.max(0, along.distance() - sides[1][station]);
    if (lack > 0) {
      sides[0][station] += Math.min(roomAgainst, Math.max(lack / 2, lack - roomAlong));
      sides[1][station] += Math.min(roomAlong, Math.max(lack / 2, lack - roomAgainst));
    }
  }

  private IntStream stations(IntPredicate test) {
    return IntStream.range(0, inked.length).filter(test);
  }

  private double shift(int station) {
    return inked[station] ? (sides[1][station] - sides[0][station]) / 2 : 0;
  }

  private Edge onwards(int station, int sign) {
    return rays.edge(station, sign * normals[station].y(), -sign * normals[station].x(), 0);
  }

  /** How much further than its round end the ink goes on past an end of the centre line. */
  private double inkBeyond(int station, Edge edge) {
    double further =
        Math.min(
            edge.ownDistance() - OWN_END_RADII * radius(station),
            edge.distance() - radius(station) - END_MARGIN_PX);
    return inked[station] ? Math.max(0, Math.min(2 * halfWidth + 2, further)) : 0;
  }

  /** The distances, with a line between the trusted edges in place of the others. */
  private double[] interpolatedAtCrossings(Edge[] edges) {
    int window = (int) Math.ceil(MEDIAN_WINDOW * halfWidth / SampledCentreLine.STEP);
    int[] own =
        IntStream.range(0, edges.length)
            .filter(
                i -> edges[i].own() && !(edges[i].doubtful() && isNearClearEdge(edges, i, window)))
            .toArray();
    double[] measured = Arrays.stream(own).mapToDouble(i -> edges[i].distance()).toArray();
    double[] bulges = new double[own.length];
    Arrays.setAll(bulges, k -> (measured[k] - 1 - medianAround(measured, k, window)) / halfWidth);
    int[] trusted = withoutCrossings(own, bulges);
    Arrays.stream(trusted).forEach(i -> measuredAt[i] = true);
    Profile line =
        trusted.length == 0
            ? Profile.constant(halfWidth)
            : new Profile(
                Arrays.stream(trusted).asDoubleStream().toArray(),
                Arrays.stream(trusted).mapToDouble(i -> edges[i].distance()).toArray());
    return IntStream.range(0, edges.length)
        .mapToDouble(
            i -> edges[i].doubtful() ? line.at(i) : Math.min(edges[i].distance(), line.at(i)))
        .toArray();
  }

  /**
   * Of the stations, those whose edge is the stroke's own. A bulge is a swelling or the shoulder of
   * a corner, unless it is very deep or leads into other ink.
   */
  private int[] withoutCrossings(int[] own, double[] bulges) {
    boolean[] crossed = new boolean[own.length];
    for (int first = 0; first < own.length; first++) {
      int end = first;
      boolean crossing = false;
      for (; end < own.length && bulges[end] > BULGE; end++) {
        boolean besideOtherInk =
            (end > 0 && own[end - 1] < own[end] - 1)
                || (end + 1 < own.length && own[end + 1] > own[end] + 1);
        crossing |=
            turns(own[end]) ? bulges[end] > SHOULDER : bulges[end] > SWELLING || besideOtherInk;
      }
      if (crossing) {
        // The rays beside it may have grazed the other stroke.
        Arrays.fill(crossed, Math.max(0, first - 1), Math.min(own.length, end + 1), true);
      }
      first = end;
    }
    return IntStream.range(0, own.length).filter(k -> !crossed[k]).map(k -> own[k]).toArray();
  }

  /** As the trace does; the moved line may turn only because it has strayed into other ink. */
  private boolean turns(int station) {
    int traced =
        Ranks.countUpTo(i -> trace.positions[i], trace.size() - 1, centreLine.positions[station]);
    int away = (int) Math.ceil(TURN_LENGTH / 2 * halfWidth / SampledCentreLine.STEP);
    Point behind = trace.heading(Math.max(0, traced - away), halfWidth);
    return behind.distanceTo(trace.heading(Math.min(trace.size() - 1, traced + away), halfWidth))
        > TURN;
  }

  private static boolean isNearClearEdge(Edge[] edges, int station, int window) {
    return Arrays.stream(
            edges, Math.max(0, station - window), Math.min(edges.length, station + window))
        .anyMatch(edge -> edge.own() && !edge.doubtful());
  }

  private static double medianAround(double[] values, int index, int window) {
    double[] near =
        Arrays.copyOfRange(
            values, Math.max(0, index - window), Math.min(values.length, index + window + 1));
    return Ranks.median(near);
  }
}
