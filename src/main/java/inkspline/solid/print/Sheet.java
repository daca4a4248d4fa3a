package inkspline.solid.print;

import inkspline.geometry.Box3;
import inkspline.geometry.SurfaceGrid;
import inkspline.geometry.Vector3;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A surface as a grid of points, with only the rows and columns that its shape needs. */
final class Sheet {
  /** Bounds the cost of thinning a very long stroke. */
  private static final int LONGEST_RUN = 256;

  private final int rows;
  private final double[] points;
  private final double tolerance;

  private Sheet(int rows, double[] points, double tolerance) {
    this.rows = rows;
    this.points = points;
    this.tolerance = tolerance;
  }

  /** Drops rows, then columns, each moving no point of the grid by more than the tolerance. */
  static Sheet of(SurfaceGrid grid, double tolerance) {
    int[] everyColumn = IntStream.range(0, grid.columns()).toArray();
    int[] rows = new Thinning(grid, 1, grid.rows(), everyColumn, tolerance).keep(grid.rows());
    int[] columns = new Thinning(grid, grid.rows(), 1, rows, tolerance).keep(grid.columns());
    double[] points = new double[3 * rows.length * columns.length];
    int at = 0;
    for (int column : columns) {
      for (int row : rows) {
        System.arraycopy(grid.positions(), 3 * grid.index(row, column), points, at, 3);
        at += 3;
      }
    }
    return new Sheet(rows.length, points, tolerance);
  }

  int rows() {
    return rows;
  }

  int columns() {
    return points.length / (3 * rows);
  }

  double x(int row, int column) {
    return points[3 * (column * rows + row)];
  }

  double y(int row, int column) {
    return points[3 * (column * rows + row) + 1];
  }

  double z(int row, int column) {
    return points[3 * (column * rows + row) + 2];
  }

  double tolerance() {
    return tolerance;
  }

  Box3 bounds() {
    return Box3.around(points);
  }

  /** The sheet under a map that multiplies every length by the scale. */
  Sheet mapped(UnaryOperator<Vector3> map, double scale) {
    double[] moved = new double[points.length];
    for (int at = 0; at < points.length; at += 3) {
      Vector3 point = map.apply(new Vector3(points[at], points[at + 1], points[at + 2]));
      moved[at] = point.x();
      moved[at + 1] = point.y();
      moved[at + 2] = point.z();
    }
    return new Sheet(rows, moved, tolerance * scale);
  }

  /**
   * Douglas and Peucker's thinning, of several parallel polylines at once.
   *
   * @param stride from one point of a polyline to the next
   * @param spacing from one polyline to the next
   * @param polylines those that count
   */
  private record Thinning(
      SurfaceGrid grid, int stride, int spacing, int[] polylines, double tolerance) {
    int[] keep(int count) {
      BitSet kept = new BitSet();
      kept.set(0);
      for (int first = 0; first < count - 1; first += LONGEST_RUN) {
        split(first, Math.min(count - 1, first + LONGEST_RUN), kept);
      }
      return kept.stream().toArray();
    }

    private void split(int first, int last, BitSet kept) {
      kept.set(last);
      int worst = -1;
      double worstMiss = tolerance * tolerance;
      for (int polyline : polylines) {
        Vector3 start = point(polyline, first);
        Vector3 chord = point(polyline, last).minus(start);
        double squaredLength = Math.max(Double.MIN_NORMAL, chord.dot(chord));
        for (int i = first + 1; i < last; i++) {
          Vector3 offset = point(polyline, i).minus(start);
          double share = Math.max(0, Math.min(1, offset.dot(chord) / squaredLength));
          Vector3 miss = offset.minus(chord.times(share));
          if (miss.dot(miss) > worstMiss) {
            worstMiss = miss.dot(miss);
            worst = i;
          }
        }
      }
      if (worst < 0 && last - first > 1 && isTwisted(first, last)) {
        worst = (first + last) / 2;
      }
      if (worst >= 0) {
        split(first, worst, kept);
        split(worst, last, kept);
      }
    }

    /** Two triangles miss a twisted quadrilateral by half the gap between its diagonals. */
    private boolean isTwisted(int first, int last) {
      for (int i = 1; i < polylines.length; i++) {
        Vector3 a = point(polylines[i - 1], first);
        Vector3 b = point(polylines[i - 1], last);
        Vector3 c = point(polylines[i], last);
        Vector3 d = point(polylines[i], first);
        if (Math.abs(c.minus(a).cross(d.minus(b)).unit().dot(b.minus(a))) > 2 * tolerance) {
          return true;
        }
      }
      return false;
    }

    private Vector3 point(int polyline, int index) {
      int at = 3 * (polyline * spacing + index * stride);
      double[] positions = grid.positions();
      return new Vector3(positions[at], positions[at + 1], positions[at + 2]);
    }
  }
}
