package inkspline.edit.trace;

import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The area that closed polygons fill. They may cross themselves and each other. Immutable. */
public final class Region {
  /** Distance queries pass over this many edges at once where their box is too far. */
  private static final int EDGES_A_BLOCK = 32;

  private record Edge(double x0, double y0, double x1, double y1) {
    double top() {
      return Math.min(y0, y1);
    }

    /** 1 or −1 as it crosses a level downwards or upwards, and 0 if it does not. */
    int crossing(double y) {
      return (y1 > y ? 1 : 0) - (y0 > y ? 1 : 0);
    }

    double xAt(double y) {
      return x0 + Math.max(0, Math.min(1, (y - y0) / (y1 - y0))) * (x1 - x0);
    }

    Edge inPixels(Box bounds, double size) {
      return new Edge(
          (x0 - bounds.minX()) / size,
          (y0 - bounds.minY()) / size,
          (x1 - bounds.minX()) / size,
          (y1 - bounds.minY()) / size);
    }

    /** Adds the pixels of a row that it passes through. */
    void addPixels(double top, InkMask.Builder mask) {
      double from = y0 == y1 ? x0 : xAt(top);
      double to = y0 == y1 ? x1 : xAt(top + 1);
      mask.addRun((int) Math.min(from, to), (int) Math.max(from, to) + 1);
    }
  }

  private record Block(List<Edge> edges, Box box) {
    double squaredDistance(double x, double y) {
      double dx = Math.max(0, Math.max(box.minX() - x, x - box.maxX()));
      double dy = Math.max(0, Math.max(box.minY() - y, y - box.maxY()));
      return dx * dx + dy * dy;
    }
  }

  private final List<Edge> edges = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final boolean evenOdd;

  /**
   * Makes a region of at least one polygon, each as x, y, x, y and so on.
   *
   * @param evenOdd the fill rule; if false, a point is inside where the winding number is not 0
   */
  public Region(List<double[]> rings, boolean evenOdd) {
    this.evenOdd = evenOdd;
    for (double[] ring : rings) {
      for (int i = 0; i < ring.length; i += 2) {
        int next = (i + 2) % ring.length;
        edges.add(new Edge(ring[i], ring[i + 1], ring[next], ring[next + 1]));
      }
    }
    for (int i = 0; i < edges.size(); i += EDGES_A_BLOCK) {
      List<Edge> block = edges.subList(i, Math.min(edges.size(), i + EDGES_A_BLOCK));
      double[] xs = new double[2 * block.size()];
      double[] ys = new double[xs.length];
      Arrays.setAll(xs, k -> k % 2 == 0 ? block.get(k / 2).x0 : block.get(k / 2).x1);
      Arrays.setAll(ys, k -> k % 2 == 0 ? block.get(k / 2).y0 : block.get(k / 2).y1);
      blocks.add(new Block(List.copyOf(block), Box.around(xs, ys)));
    }
  }

  public Box bounds() {
    return blocks.stream().map(Block::box).reduce(Box::union).orElseThrow();
  }

  /** The length of all edges. */
  double perimeter() {
    return edges.stream().mapToDouble(e -> Distances.length(e.x1 - e.x0, e.y1 - e.y0)).sum();
  }

  /** The area, by the winding number: exact unless polygons overlap or run opposite ways. */
  public double area() {
    return Math.abs(edges.stream().mapToDouble(e -> (e.x0 - e.x1) * (e.y0 + e.y1)).sum()) / 2;
  }

  /** The width of a long ribbon of the same {@link #area} and perimeter. */
  public double meanWidth() {
    double area = area();
    return area == 0 ? 0 : 2 * area / perimeter();
  }

  /** The greatest {@link #signedDistance} of a point in any of several regions. */
  public static double depthIn(List<Region> regions, double x, double y) {
    double depth = Double.NEGATIVE_INFINITY;
    for (Region region : regions) {
      depth = Math.max(depth, region.signedDistance(x, y));
    }
    return depth;
  }

  /** The distance to the nearest edge: positive inside, negative outside. */
  private double signedDistance(double x, double y) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Block block : blocks) {
      Edge first = block.edges.get(0);
      nearest = Math.min(nearest, Math.pow(first.x0 - x, 2) + Math.pow(first.y0 - y, 2));
    }
    int winding = 0;
    for (Block block : blocks) {
      boolean near = block.squaredDistance(x, y) < nearest;
      if (near || (block.box.minY() <= y && y <= block.box.maxY() && x < block.box.maxX())) {
        for (Edge e : block.edges) {
          nearest = Math.min(nearest, Distances.squaredToSegment(x, y, e.x0, e.y0, e.x1, e.y1));
          winding += e.crossing(y) != 0 && x < e.xAt(y) ? e.crossing(y) : 0;
        }
      }
    }
    return isInside(winding) ? Math.sqrt(nearest) : -Math.sqrt(nearest);
  }

  /**
   * The pixels whose centres are inside. Pixel (0, 0) is at the top left of the bounds.
   *
   * @param withEdges whether to add each pixel that an edge passes through, so that no hairline
   *     breaks
   */
  InkMask rasterise(double pixelSize, boolean withEdges) {
    Box bounds = bounds();
    List<Edge> sorted =
        edges.stream()
            .map(edge -> edge.inPixels(bounds, pixelSize))
            .sorted(Comparator.comparingDouble(Edge::top))
            .toList();
    List<Edge> active = new ArrayList<>();
    InkMask.Builder mask = new InkMask.Builder();
    int next = 0;
    for (int row = 0; row <= bounds.height() / pixelSize; row++) {
      double top = row;
      while (next < sorted.size() && sorted.get(next).top() < top + 1) {
        active.add(sorted.get(next++));
      }
      active.removeIf(edge -> Math.max(edge.y0, edge.y1) < top);
      addInside(active, top + 0.5, mask);
      for (int i = 0; withEdges && i < active.size(); i++) {
        active.get(i).addPixels(top, mask);
      }
      mask.endRow();
    }
    return mask.build();
  }

  private void addInside(List<Edge> active, double y, InkMask.Builder mask) {
    active.sort(Comparator.comparingDouble(edge -> edge.crossing(y) == 0 ? 0 : edge.xAt(y)));
    int winding = 0;
    int previous = 0;
    for (Edge edge : active) {
      if (edge.crossing(y) != 0) {
        int column = (int) Math.round(edge.xAt(y));
        if (isInside(winding)) {
          mask.addRun(previous, column);
        }
        winding += edge.crossing(y);
        previous = column;
      }
    }
  }

  private boolean isInside(int winding) {
    return evenOdd ? winding % 2 != 0 : winding != 0;
  }
}
