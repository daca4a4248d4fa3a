package inkspline.edit.trace;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Follows the edges of a mask's ink, smooths the pixel steps away, and samples them as densely as
 * the ink is thin. Each ring has the ink on its right, with y down. Specks and pinholes get none.
 */
public final class Contours {
  /** Binomial passes, which add up to a Gaussian of about 1.4 pixels. */
  private static final int SMOOTHING_PASSES = 4;

  /** At four samples to the ink's thickness, Voronoi vertices are within 1% of it of the axis. */
  private static final double SAMPLES_A_THICKNESS = 4;

  private static final double MAX_TURN_COSINE = Math.cos(Math.toRadians(25));

  /** Ink smaller than a square of this fraction of the lines' usual width is a speck. */
  private static final double SPECK_SIDE = 0.3;

  /** The same for a pinhole, against the mean width of the ink round it. */
  private static final double PINHOLE_SIDE = 0.2;

  /** In mean widths. The pixel steps round a disc make 10, and those round a speck up to 22. */
  private static final double MIN_LINE_EDGE = 24;

  /** A connected piece of ink: its outer ring, and then its holes. */
  private record Shape(List<Point[]> rings, double area, int edge) {
    static Shape of(List<Point[]> rings) {
      return new Shape(
          rings,
          2 * areaOf(rings.get(0)) - rings.stream().mapToDouble(Contours::areaOf).sum(),
          rings.stream().mapToInt(ring -> ring.length).sum());
    }

    double meanWidth() {
      return 2 * area / edge;
    }

    /** Lines count by their length in widths. Blots and specks count only if there are none. */
    double weight() {
      return Math.max(Math.ulp(1.0) * area, edge / meanWidth() - MIN_LINE_EDGE);
    }
  }

  private Contours() {}

  /** The rings of all the ink. */
  public static List<List<Point>> of(InkMask mask) {
    return byShape(mask).stream().flatMap(List::stream).toList();
  }

  /** The rings of each connected piece of ink. */
  static List<List<List<Point>>> byShape(InkMask mask) {
    Map<Integer, List<Point[]>> rings = new LinkedHashMap<>();
    int[] labels = mask.shapeLabels();
    BitSet followed = new BitSet();
    for (int y = 0; y < mask.height(); y++) {
      for (int run = mask.firstRun(y); run < mask.firstRun(y + 1); run++) {
        if (!followed.get(run)) {
          rings
              .computeIfAbsent(labels[run], label -> new ArrayList<>())
              .add(follow(mask, mask.start(run), y + 1, followed));
        }
      }
    }
    List<Shape> shapes = rings.values().stream().map(Shape::of).toList();
    double usualWidth = Quantiles.weighted(shapes, Shape::meanWidth, Shape::weight, 0.5);
    return shapes.stream()
        .filter(shape -> shape.area() > Math.pow(SPECK_SIDE * usualWidth, 2))
        .map(shape -> cleaned(shape, mask))
        .filter(shape -> !shape.isEmpty())
        .toList();
  }

  private static List<List<Point>> cleaned(Shape shape, InkMask mask) {
    return shape.rings().stream()
        .filter(ring -> areaOf(ring) > Math.pow(PINHOLE_SIDE * shape.meanWidth(), 2))
        .map(ring -> sampled(smoothed(ring), mask, shape.meanWidth()))
        .filter(ring -> ring.size() > 2)
        .toList();
  }

  /** The midpoints of the pixel sides round a ring, from the foot of a run's left side upwards. */
  private static Point[] follow(InkMask mask, int startX, int startY, BitSet followed) {
    List<Point> ring = new ArrayList<>();
    int x = startX;
    int y = startY;
    int dx = 0;
    int dy = -1;
    do {
      if (dy < 0) {
        followed.set(mask.runAt(x, y - 1));
      }
      ring.add(new Point(x + dx / 2.0, y + dy / 2.0));
      x += dx;
      y += dy;
      // Trying the left turn first keeps pixels that touch at a corner in one shape.
      int turn =
          mask.contains(x + (dx + dy) / 2.0, y + (dy - dx) / 2.0)
              ? -1
              : mask.contains(x + (dx - dy) / 2.0, y + (dy + dx) / 2.0) ? 0 : 1;
      if (turn != 0) {
        int oldDx = dx;
        dx = -turn * dy;
        dy = turn * oldDx;
      }
    } while (x != startX || y != startY || dy >= 0);
    return ring.toArray(Point[]::new);
  }

  private static double areaOf(Point[] ring) {
    double twice = 0;
    Point previous = ring[ring.length - 1];
    for (Point point : ring) {
      twice += (previous.x() - point.x()) * (previous.y() + point.y());
      previous = point;
    }
    return Math.abs(twice) / 2;
  }

  private static Point[] smoothed(Point[] ring) {
    for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
      Point first = ring[0];
      Point before = ring[ring.length - 1];
      for (int i = 0; i < ring.length; i++) {
        Point point = ring[i];
        Point after = i + 1 < ring.length ? ring[i + 1] : first;
        ring[i] =
            new Point(
                (before.x() + 2 * point.x() + after.x()) / 4,
                (before.y() + 2 * point.y() + after.y()) / 4);
        before = point;
      }
    }
    return ring;
  }

  private static List<Point> sampled(Point[] ring, InkMask mask, double meanWidth) {
    List<Point> samples = new ArrayList<>();
    double lastDx = 0;
    double lastDy = 0;
    double spacing = 0;
    for (int i = 0; i < ring.length; i++) {
      Point before = ring[(i + ring.length - 1) % ring.length];
      Point after = ring[(i + 1) % ring.length];
      double dx = after.x() - before.x();
      double dy = after.y() - before.y();
      if (i == 0
          || ring[i].distanceTo(samples.get(samples.size() - 1)) >= spacing
          || Distances.cosine(lastDx, lastDy, dx, dy) < MAX_TURN_COSINE) {
        samples.add(ring[i]);
        lastDx = dx;
        lastDy = dy;
        spacing = thickness(mask, ring[i], dx, dy, meanWidth) / SAMPLES_A_THICKNESS;
      }
    }
    return samples;
  }

  /** How far the ink goes on to the right of a direction, up to a maximum. */
  private static double thickness(InkMask mask, Point from, double dx, double dy, double max) {
    double length = Distances.length(dx, dy);
    int depth = 1;
    while (depth < max
        && mask.contains(from.x() - depth * dy / length, from.y() + depth * dx / length)) {
      depth++;
    }
    return depth;
  }
}
