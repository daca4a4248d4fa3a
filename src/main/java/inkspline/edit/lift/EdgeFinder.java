package inkspline.edit.lift;

import inkspline.geometry.Point;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Profile;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where one stroke's own ink ends on either side of its spine.
 *
 * <p>A ray along each normal finds the edge, stepping over dry streaks. Where it runs into ink that
 * is nearer to another stroke, or goes much further than its neighbours, it has met a crossing; the
 * edge is then carried over from both sides, which is what leaves a crossing stroke no stubs.
 */
final class EdgeFinder {
  private static final double INKED = 0.35;

  /** How far beside the ink a trace may run, and how wide a stroke may be, in picture sizes. */
  private static final double FARTHEST_MISS = 0.035;

  private static final double WIDEST_SIDE = 0.45;

  /**
   * The end of the ink along a ray.
   *
   * @param ownWay how much of the way is nearest to this stroke
   * @param doubtful whether it is a gap before another stroke's ink, which may be only a streak
   */
  private record Edge(double distance, double ownWay, boolean doubtful) {
    static final Edge NONE = new Edge(0, -1, false);

    boolean own() {
      return ownWay >= distance;
    }
  }

  private final InkMap ink;
  private final NearestStationMap territory;
  private final int stroke;
  private final SampledCentreLine spine;
  private final double size;
  private final double longestGap;
  private final Point[] normals;
  private final boolean[] inked;

  /** Whether an edge was measured at a station, rather than carried over. */
  private final boolean[] seen;

  /** The edges' distances from the spine, against and along the normal. */
  private final double[][] sides;

  private final double halfWidth;

  /** {@code guess} is about half of the stroke's width, in pixels. */
  EdgeFinder(
      InkMap ink, NearestStationMap territory, int stroke, SampledCentreLine spine, double guess) {
    this.ink = ink;
    this.territory = territory;
    this.stroke = stroke;
    this.spine = spine;
    size = Math.max(ink.width, ink.height);
    longestGap = Math.max(2, 0.5 * guess);
    int count = spine.size();
    normals = new Point[count];
    inked = new boolean[count];
    seen = new boolean[count];
    Edge[][] edges = new Edge[2][count];
    for (int i = 0; i < count; i++) {
      Point heading = spine.heading(i, Math.max(4, guess));
      normals[i] = new Point(-heading.y(), heading.x());
      double start = nearestInk(i);
      inked[i] = !Double.isNaN(start);
      for (int side = 0; side < 2; side++) {
        int sign = 2 * side - 1;
        Point normal = normals[i];
        edges[side][i] =
            inked[i] ? edge(i, sign * normal.x(), sign * normal.y(), sign * start) : Edge.NONE;
      }
    }
    double[] widths =
        IntStream.range(0, count)
            .filter(i -> edges[0][i].own() && edges[1][i].own())
            .mapToDouble(i -> edges[0][i].distance() + edges[1][i].distance())
            .toArray();
    halfWidth = Math.max(1, widths.length == 0 ? guess : Ranks.median(widths) / 2);
    sides = new double[][] {bridged(edges[0]), bridged(edges[1])};
  }

  /** Whether enough of the spine has ink beside it to call it a stroke of the picture. */
  boolean foundInk() {
    return IntStream.range(0, inked.length).filter(i -> inked[i]).count() > 0.3 * inked.length;
  }

  /** Half of the stroke's usual width. */
  double halfWidth() {
    return halfWidth;
  }

  double radius(int station) {
    return inked[station] ? Math.max(0, sides[0][station] + sides[1][station]) / 2 : 0;
  }

  /** The middle of the ink at a station. */
  Point middle(int station) {
    double shift = inked[station] ? (sides[1][station] - sides[0][station]) / 2 : 0;
    return new Point(
        spine.xs[station] + shift * normals[station].x(),
        spine.ys[station] + shift * normals[station].y());
  }

  /**
   * A spine along the middle of the ink, from its one end to the other; needs {@link #foundInk}.
   */
  SampledCentreLine centred() {
    int[] all = IntStream.range(0, inked.length).filter(i -> inked[i]).toArray();
    // Through a crossing, where neither edge shows, the way is straight.
    int[] kept =
        Arrays.stream(all)
            .filter(i -> seen[i] || i == all[0] || i == all[all.length - 1])
            .toArray();
    SampledCentreLine middle =
        SampledCentreLine.through(
            Arrays.stream(kept).mapToDouble(i -> middle(i).x()).toArray(),
            Arrays.stream(kept).mapToDouble(i -> middle(i).y()).toArray(),
            Arrays.stream(kept).mapToDouble(i -> spine.positions[i]).toArray());
    return middle
        .smoothed(3 * halfWidth)
        .extended(shortfall(0, -1), shortfall(inked.length - 1, 1), halfWidth);
  }

  /** How much further than its round end the ink goes on past an end of the spine. */
  private double shortfall(int station, int sign) {
    Point normal = normals[station];
    Edge edge = edge(station, sign * normal.y(), -sign * normal.x(), 0);
    double further =
        Math.min(edge.ownWay() - 0.6 * radius(station), edge.distance() - radius(station) - 2);
    return inked[station] ? Math.max(0, Math.min(2 * halfWidth, further)) : 0;
  }

  /** The offset along the normal of the nearest ink that may be this stroke's, or NaN. */
  private double nearestInk(int station) {
    for (int step = 0; step <= 2 * FARTHEST_MISS * size; step++) {
      int offset = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
      double x = spine.xs[station] + offset * normals[station].x();
      double y = spine.ys[station] + offset * normals[station].y();
      if (isInk(x, y)
          && (step == 0 || territory.belongsTo(x, y, stroke, station, 2.0 * step + 8))) {
        return offset;
      }
    }
    return Double.NaN;
  }

  private Edge edge(int station, double dx, double dy, double start) {
    double last = start;
    double beforeGap = Double.NaN;
    double ownWay = start;
    boolean own = true;
    for (double way = start; way <= last + longestGap + 1; way++) {
      double x = spine.xs[station] + way * dx;
      double y = spine.ys[station] + way * dy;
      if (way > WIDEST_SIDE * size) {
        return new Edge(way, 0, false);
      } else if (isInk(x, y)) {
        beforeGap = own && way > last + 1 ? last : beforeGap;
        own &= territory.belongsTo(x, y, stroke, station, 0.7 * Math.abs(way) + 8);
        if (!own && !Double.isNaN(beforeGap) && way - beforeGap < 2 * longestGap + 2) {
          return new Edge(beforeGap + 0.5, way, true);
        }
        ownWay = own ? way : ownWay;
        last = way;
      }
    }
    return new Edge(last + 0.5, own ? last + 0.5 : ownWay, false);
  }

  /** The distances, with a line between the trusted edges in place of the others. */
  private double[] bridged(Edge[] edges) {
    int reach = (int) Math.ceil(3.5 * halfWidth / SampledCentreLine.STEP);
    int[] own =
        IntStream.range(0, edges.length)
            .filter(
                i -> edges[i].own() && !(edges[i].doubtful() && isNearClearEdge(edges, i, reach)))
            .toArray();
    double[] measured = Arrays.stream(own).mapToDouble(i -> edges[i].distance()).toArray();
    int[] trusted =
        IntStream.range(0, own.length)
            .filter(k -> measured[k] < medianAround(measured, k, reach) + 0.6 * halfWidth + 1)
            .map(k -> own[k])
            .toArray();
    Arrays.stream(trusted).forEach(i -> seen[i] = true);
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

  private static boolean isNearClearEdge(Edge[] edges, int station, int reach) {
    return Arrays.stream(
            edges, Math.max(0, station - reach), Math.min(edges.length, station + reach))
        .anyMatch(edge -> edge.own() && !edge.doubtful());
  }

  private static double medianAround(double[] values, int index, int reach) {
    double[] near =
        Arrays.copyOfRange(
            values, Math.max(0, index - reach), Math.min(values.length, index + reach + 1));
    return Ranks.median(near);
  }

  private boolean isInk(double x, double y) {
    int pixel = ink.pixelAt(x, y);
    return pixel >= 0 && ink.greys[pixel] > INKED;
  }
}
