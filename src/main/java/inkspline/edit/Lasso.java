package inkspline.edit;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.ink.Stroke;
import java.awt.geom.Path2D;
import java.util.List;

/**
 * A loop drawn around strokes, closed by a straight line. It catches a stroke that has two thirds
 * of its length inside, so that a hasty loop still works; going round twice does no harm.
 */
public final class Lasso {
  /** How many evenly spaced points of a stroke are tested. */
  private static final int PROBES = 48;

  private static final int SEGMENTS_PER_SPAN = 4;

  private final Path2D.Double loop = new Path2D.Double(Path2D.WIND_NON_ZERO);
  private final Box bounds;

  /** A loop through at least one point. */
  public Lasso(List<Point> points) {
    loop.moveTo(points.get(0).x(), points.get(0).y());
    points.forEach(point -> loop.lineTo(point.x(), point.y()));
    loop.closePath();
    bounds =
        Box.around(
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(Point::y).toArray());
  }

  public boolean catches(Stroke stroke) {
    if (!bounds.intersects(stroke.bounds())) {
      return false;
    }
    Polyline line = stroke.skeleton().curve().flattenEvenly(SEGMENTS_PER_SPAN);
    int inside = 0;
    int vertex = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      double distance = line.length() * (probe + 0.5) / PROBES;
      while (vertex + 2 < line.size() && line.lengthTo(vertex + 1) < distance) {
        vertex++;
      }
      int next = Math.min(vertex + 1, line.size() - 1);
      double length = line.lengthTo(next) - line.lengthTo(vertex);
      double fraction = length == 0 ? 0 : (distance - line.lengthTo(vertex)) / length;
      double x = line.x(vertex) + fraction * (line.x(next) - line.x(vertex));
      double y = line.y(vertex) + fraction * (line.y(next) - line.y(vertex));
      inside += loop.contains(x, y) ? 1 : 0;
    }
    return 3 * inside >= 2 * PROBES;
  }
}
