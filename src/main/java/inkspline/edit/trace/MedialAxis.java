package inkspline.edit.trace;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/**
 * The medial axis of a mask's ink, as the inner Voronoi graph of points on its contours. There is a
 * node for each Delaunay triangle in the ink, so the cost follows the length of the contours.
 */
final class MedialAxis {
  /** In pixels. It keeps points off common lines and circles, where triangulation is fragile. */
  private static final double JITTER = 0.01;

  private static final double MIN_RADIUS = 0.5;

  /** An inscribed disc, and those next to it. */
  static final class Node {
    final int index;
    final Disc disc;
    final List<Node> neighbours = new ArrayList<>(3);

    Node(int index, Disc disc) {
      this.index = index;
      this.disc = disc;
    }
  }

  /** A point of a contour. */
  private static final class Site extends Vertex {
    Site previous = this;
    Site next = this;

    Site(double x, double y) {
      super(x, y);
    }

    /** Whether a point lies within the angle that the ink fills here. */
    boolean hasInkTowards(Coordinate point) {
      boolean rightOfArriving = isRight(previous, this, point);
      boolean rightOfLeaving = isRight(this, next, point);
      return isRight(previous, this, next.getCoordinate())
          ? rightOfArriving && rightOfLeaving
          : rightOfArriving || rightOfLeaving;
    }

    /** The sides cut across a convex contour, where the tangent is the better measure. */
    double squaredDistanceToContour(Coordinate point) {
      double dx = next.getX() - previous.getX();
      double dy = next.getY() - previous.getY();
      double across = dx * (point.y - getY()) - dy * (point.x - getX());
      return Math.max(
          across * across / (dx * dx + dy * dy),
          Math.min(squaredToSide(point, previous), squaredToSide(point, next)));
    }

    private double squaredToSide(Coordinate point, Site end) {
      return Distances.squaredToSegment(point.x, point.y, getX(), getY(), end.getX(), end.getY());
    }

    private static boolean isRight(Site from, Site to, Coordinate point) {
      return (to.getX() - from.getX()) * (point.y - from.getY())
          > (to.getY() - from.getY()) * (point.x - from.getX());
    }
  }

  private final InkMask mask;
  private final List<Node> nodes = new ArrayList<>();

  /** Triangles that wait for a neighbour, by the side that they would share. */
  private final Map<QuadEdge, Node> bySide = new HashMap<>();

  private MedialAxis(InkMask mask) {
    this.mask = mask;
  }

  static List<Node> of(InkMask mask) {
    return of(Contours.of(mask), mask);
  }

  /** The axis within some of a mask's {@link Contours}. */
  static List<Node> of(List<List<Point>> rings, InkMask mask) {
    MedialAxis axis = new MedialAxis(mask);
    List<Site> sites = sites(rings);
    if (!sites.isEmpty()) {
      triangulate(sites).visitTriangles(axis::addTriangle, false);
    }
    return axis.nodes;
  }

  private static List<Site> sites(List<List<Point>> rings) {
    Random random = new Random(0);
    List<Site> sites = new ArrayList<>();
    for (List<Point> ring : rings) {
      int first = sites.size();
      for (Point point : ring) {
        double x = point.x() + JITTER * (random.nextDouble() - 0.5);
        double y = point.y() + JITTER * (random.nextDouble() - 0.5);
        sites.add(new Site(x, y));
      }
      for (int i = 0; i < ring.size(); i++) {
        Site site = sites.get(first + i);
        site.next = sites.get(first + (i + 1) % ring.size());
        site.next.previous = site;
      }
    }
    return sites;
  }

  private static QuadEdgeSubdivision triangulate(List<Site> sites) {
    Envelope bounds = new Envelope();
    sites.forEach(site -> bounds.expandToInclude(site.getCoordinate()));
    QuadEdgeSubdivision subdivision = new QuadEdgeSubdivision(bounds, 0);
    IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(subdivision);
    triangulator.forceConvex(false);
    // Coarse to fine along the contours: each point is then near the last, and flips few edges.
    for (int stride = Integer.highestOneBit(sites.size()); stride > 0; stride /= 2) {
      for (int i = stride - 1; i < sites.size(); i += 2 * stride) {
        triangulator.insertSite(sites.get(i));
      }
    }
    return subdivision;
  }

  private void addTriangle(QuadEdge[] sides) {
    List<Site> corners =
        List.of((Site) sides[0].orig(), (Site) sides[1].orig(), (Site) sides[2].orig());
    Coordinate a = corners.get(0).getCoordinate();
    Coordinate b = corners.get(1).getCoordinate();
    Coordinate c = corners.get(2).getCoordinate();
    Coordinate centroid = Triangle.centroid(a, b, c);
    int votes = 0;
    for (Site corner : corners) {
      votes += corner.hasInkTowards(centroid) ? 1 : 0;
    }
    if (votes < 2) {
      return;
    }
    Coordinate centre = Triangle.circumcentre(a, b, c);
    // In ink about as thin as a pixel, the circumcentre can fall outside.
    if (!Double.isFinite(centre.x + centre.y) || !mask.contains(centre.x, centre.y)) {
      centre = centroid;
    }
    double squared = Double.POSITIVE_INFINITY;
    for (Site corner : corners) {
      squared = Math.min(squared, corner.squaredDistanceToContour(centre));
    }
    Node node =
        new Node(
            nodes.size(), new Disc(centre.x, centre.y, Math.max(MIN_RADIUS, Math.sqrt(squared))));
    nodes.add(node);
    for (QuadEdge side : sides) {
      Node neighbour = bySide.remove(side.sym());
      if (neighbour == null) {
        bySide.put(side, node);
      } else {
        node.neighbours.add(neighbour);
        neighbour.neighbours.add(node);
      }
    }
  }
}
