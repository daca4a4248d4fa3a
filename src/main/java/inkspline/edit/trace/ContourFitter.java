package inkspline.edit.trace;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.numeric.Easing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Moves lines, and adjusts their radii, until the edge of what they sweep is the edge of the ink.
 *
 * <p>Each point of the contours pulls on the line that comes nearest to touching it. That takes a
 * corner out to its apex and an end to its tip, which the medial axis falls short of. Where no
 * contour shows, as under a crossing, stiffness decides. It is a least-squares fit, relaxed one
 * disc at a time, whose cost follows the length of the contours.
 */
public final class ContourFitter {
  private static final int ROUNDS = 6;
  private static final int SWEEPS = 4;

  // Weights, against a contour that pulls on one side of a line for the length of a radius.
  private static final double STIFFNESS = 1.0;
  private static final double RADIUS_STIFFNESS = 1.5;
  private static final double ANCHOR = 0.02;
  private static final double RADIUS_ANCHOR = 0.15;

  /** A bend of this many radii between neighbours is half as stiff: corners stay sharp. */
  private static final double CORNER_BEND = 0.25;

  /**
   * In radii: a contour this far off pulls half as hard, and one further than the next not at all.
   */
  private static final double HALF_PULL_GAP = 0.7;

  private static final double MAX_GAP = 1.5;

  /** A contour pulls only on a line that it faces; the fillet between two lines faces neither. */
  private static final double MIN_FACING = 0.6;

  private static final double MIN_RADIUS = 0.5;

  /** A disc that is being fitted, and the normal equations of the pulls on it. */
  private static final class Node {
    final Disc start;
    double x;
    double y;
    double radius;
    double stiffness;

    /** The sums of w·v·vᵀ and of w·v·target, where v = (ux, uy, −1). */
    final double[] sums = new double[9];

    Node(Disc start) {
      this.start = start;
      x = start.x();
      y = start.y();
      radius = start.radius();
    }

    double growth() {
      return radius - start.radius();
    }

    /** Asks that it come nearer by a gap, to a contour that lies against a direction from it. */
    void pull(Direction u, double gap, double weight) {
      double target = u.x() * x + u.y() * y - radius - gap;
      sums[0] += weight * u.x() * u.x();
      sums[1] += weight * u.x() * u.y();
      sums[2] += weight * u.y() * u.y();
      sums[3] += weight * u.x();
      sums[4] += weight * u.y();
      sums[5] += weight;
      sums[6] += weight * u.x() * target;
      sums[7] += weight * u.y() * target;
      sums[8] += weight * target;
    }
  }

  private record Segment(Node from, Node to) {}

  /** A point of a contour, the length that it stands for, and the segments within its reach. */
  private record Site(Point point, Direction inwards, double length, List<Segment> segments) {}

  private ContourFitter() {}

  /** The rings are {@link Contours}. */
  public static List<CentreLine> fit(List<CentreLine> lines, List<List<Point>> rings) {
    List<Node[]> paths =
        Swellings.removed(lines).stream()
            .map(line -> line.discs().stream().map(Node::new).toArray(Node[]::new))
            .toList();
    List<Site> sites = sites(paths, rings);
    for (int round = 0; round < ROUNDS; round++) {
      paths.forEach(ContourFitter::reset);
      sites.forEach(ContourFitter::pull);
      for (Node[] path : paths) {
        for (int i = 0; i < SWEEPS * path.length; i++) {
          relax(path, i % path.length);
        }
      }
    }
    return paths.stream()
        .map(
            path -> new CentreLine(Stream.of(path).map(n -> new Disc(n.x, n.y, n.radius)).toList()))
        .toList();
  }

  private static List<Site> sites(List<Node[]> paths, List<List<Point>> rings) {
    STRtree index = new STRtree();
    for (Node[] path : paths) {
      for (int i = Math.min(1, path.length - 1); i < path.length; i++) {
        Segment segment = new Segment(path[Math.max(0, i - 1)], path[i]);
        Envelope reach = new Envelope(segment.from.x, segment.to.x, segment.from.y, segment.to.y);
        reach.expandBy((1 + MAX_GAP) * segment.to.radius);
        index.insert(reach, segment);
      }
    }
    List<Site> sites = new ArrayList<>();
    for (List<Point> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        Point before = ring.get((i + ring.size() - 1) % ring.size());
        Point point = ring.get(i);
        Point after = ring.get((i + 1) % ring.size());
        List<Segment> near = new ArrayList<>();
        index.query(
            new Envelope(point.x(), point.x(), point.y(), point.y()),
            segment -> near.add((Segment) segment));
        Direction inwards = Direction.of(before.y() - after.y(), after.x() - before.x());
        sites.add(new Site(point, inwards, before.distanceTo(after) / 2, near));
      }
    }
    return sites;
  }

  private static void reset(Node[] path) {
    for (int i = 0; i < path.length; i++) {
      Node node = path[i];
      Arrays.fill(node.sums, 0);
      if (i > 0 && i + 1 < path.length) {
        double bend =
            Distances.length(
                path[i - 1].x - 2 * node.x + path[i + 1].x,
                path[i - 1].y - 2 * node.y + path[i + 1].y);
        node.stiffness = STIFFNESS * falloff(bend / (CORNER_BEND * node.radius));
      }
    }
  }

  private static void pull(Site site) {
    double x = site.point().x();
    double y = site.point().y();
    Segment nearest = null;
    double least = Double.POSITIVE_INFINITY;
    double at = 0;
    for (Segment segment : site.segments()) {
      Node a = segment.from();
      Node b = segment.to();
      double t = Distances.nearestFraction(x, y, a.x, a.y, b.x, b.y);
      double gap =
          Distances.length(a.x + t * (b.x - a.x) - x, a.y + t * (b.y - a.y) - y)
              - (a.radius + t * (b.radius - a.radius));
      if (gap < least) {
        nearest = segment;
        least = gap;
        at = t;
      }
    }
    if (nearest != null) {
      Node a = nearest.from();
      Node b = nearest.to();
      Direction u = Direction.of(a.x + at * (b.x - a.x) - x, a.y + at * (b.y - a.y) - y);
      double weight =
          Easing.between(MIN_FACING, 1, u.dot(site.inwards()))
              * falloff(least / (HALF_PULL_GAP * a.radius))
              * site.length()
              / a.radius;
      a.pull(u, least, (1 - at) * weight);
      b.pull(u, least, at * weight);
    }
  }

  /** Gives one disc its best position, and then its best radius, with the others held. */
  private static void relax(Node[] path, int i) {
    Node node = path[i];
    double[] sums = node.sums;
    double weight = ANCHOR;
    double towardsX = ANCHOR * node.start.x() + sums[6] + sums[3] * node.radius;
    double towardsY = ANCHOR * node.start.y() + sums[7] + sums[4] * node.radius;
    for (int k = Math.max(1, i - 1); k <= Math.min(path.length - 2, i + 1); k++) {
      double share = k == i ? -2 : 1;
      double stiffness = path[k].stiffness * share;
      weight += stiffness * share;
      towardsX -= stiffness * (path[k - 1].x - 2 * path[k].x + path[k + 1].x - share * node.x);
      towardsY -= stiffness * (path[k - 1].y - 2 * path[k].y + path[k + 1].y - share * node.y);
    }
    double xx = sums[0] + weight;
    double yy = sums[2] + weight;
    double determinant = xx * yy - sums[1] * sums[1];
    node.x = (yy * towardsX - sums[1] * towardsY) / determinant;
    node.y = (xx * towardsY - sums[1] * towardsX) / determinant;
    // It is the change of radius that is kept smooth, so that a taper stays one.
    double beside =
        2 * node.start.radius()
            + path[Math.max(0, i - 1)].growth()
            + path[Math.min(path.length - 1, i + 1)].growth();
    double towards =
        sums[3] * node.x
            + sums[4] * node.y
            - sums[8]
            + RADIUS_ANCHOR * node.start.radius()
            + RADIUS_STIFFNESS * beside;
    node.radius = Math.max(MIN_RADIUS, towards / (sums[5] + RADIUS_ANCHOR + 2 * RADIUS_STIFFNESS));
  }

  /** Cauchy's weight, which lets large errors count for less. */
  private static double falloff(double error) {
    return 1 / (1 + error * error);
  }
}
