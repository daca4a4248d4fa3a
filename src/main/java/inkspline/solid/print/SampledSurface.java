package inkspline.solid.print;

import inkspline.geometry.BetaSurface;
import inkspline.geometry.Box3;
import inkspline.geometry.SurfaceGrid;
import inkspline.geometry.Vector3;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A surface as a grid of points, with only the rows and columns that its shape needs. */
final class SampledSurface {
  /** Bounds the cost of thinning a very long stroke. */
  private static final int LONGEST_RUN = 256;

  /** Along the side of a patch. */
  private static final int FEWEST_SEGMENTS = 4;

  private static final int MOST_SEGMENTS = 32;

  private final int rows;
  private final double[] points;
  private final double tolerance;

  private SampledSurface(int rows, double[] points, double tolerance) {
    this.rows = rows;
    this.points = points;
    this.tolerance = tolerance;
  }

  /** Samples a surface finely enough, then drops rows and columns, each within the tolerance. */
  static SampledSurface of(BetaSurface surface, double tolerance) {
    SurfaceGrid grid = sample(surface, tolerance);

    int[] rows = Thinning.ofRows(grid, tolerance).keep(grid.rows());
    int[] columns = Thinning.ofColumns(grid, rows, tolerance).keep(grid.columns());
    return new SampledSurface(rows.length, grid.only(rows, columns).positions(), tolerance);
  }

  private static SurfaceGrid sample(BetaSurface surface, double tolerance) {
    int across = FEWEST_SEGMENTS;
    int along = FEWEST_SEGMENTS;
    while (true) {
      SurfaceGrid grid = surface.grid(across, along);
      int[] rows = IntStream.range(0, grid.rows()).toArray();
      boolean moreRows =
          across < MOST_SEGMENTS && Thinning.ofRows(grid, tolerance).isCoarse(grid.rows());
      boolean moreColumns =
          along < MOST_SEGMENTS
              && Thinning.ofColumns(grid, rows, tolerance).isCoarse(grid.columns());
      if (!moreRows && !moreColumns) {
        return grid;
      }
      across *= moreRows ? 2 : 1;
      along *= moreColumns ? 2 : 1;
    }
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

  /** The surface under a map that multiplies every length by the scale. */
  SampledSurface mapped(UnaryOperator<Vector3> map, double scale) {
    double[] moved = new double[points.length];
    for (int at = 0; at < points.length; at += 3) {
      Vector3 point = map.apply(new Vector3(points[at], points[at + 1], points[at + 2]));
      moved[at] = point.x();
      moved[at + 1] = point.y();
      moved[at + 2] = point.z();
    }
    return new SampledSurface(rows, moved, tolerance * scale);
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
    static Thinning ofRows(SurfaceGrid grid, double tolerance) {
      return new Thinning(
          grid, 1, grid.rows(), IntStream.range(0, grid.columns()).toArray(), tolerance);
    }

    static Thinning ofColumns(SurfaceGrid grid, int[] rows, double tolerance) {
      return new Thinning(grid, grid.rows(), 1, rows, tolerance);
    }

    /** Chords deviate from a smooth curve by a quarter of what chords of twice their length do. */
    boolean isCoarse(int count) {
      return IntStream.range(0, count / 2)
          .anyMatch(i -> furthest(2 * i, 2 * i + 2, 4 * tolerance) >= 0);
    }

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
      int worst = furthest(first, last, tolerance);
      if (worst < 0 && last - first > 1 && isTwisted(first, last)) {
        worst = (first + last) / 2;
      }
      if (worst >= 0) {
        split(first, worst, kept);
        split(worst, last, kept);
      }
    }

    /** The index between two others that strays furthest beyond a limit from a chord, or -1. */
    private int furthest(int first, int last, double limit) {
      int worst = -1;
      double worstSquared = limit * limit;
      // No Vector3 here: most prints are done before the compiler learns not to allocate them.
      double[] xyz = grid.positions();
      for (int polyline : polylines) {
        int start = offset(polyline, first);
        int end = offset(polyline, last);
        double chordX = xyz[end] - xyz[start];
        double chordY = xyz[end + 1] - xyz[start + 1];
        double chordZ = xyz[end + 2] - xyz[start + 2];
        double squaredLength = chordX * chordX + chordY * chordY + chordZ * chordZ;
        for (int i = first + 1, at = start + 3 * stride; i < last; i++, at += 3 * stride) {
          double x = xyz[at] - xyz[start];
          double y = xyz[at + 1] - xyz[start + 1];
          double z = xyz[at + 2] - xyz[start + 2];
          double along = x * chordX + y * chordY + z * chordZ;
          double fraction = along <= 0 ? 0 : along >= squaredLength ? 1 : along / squaredLength;
          x -= fraction * chordX;
          y -= fraction * chordY;
          z -= fraction * chordZ;
          if (x * x + y * y + z * z > worstSquared) {
            worstSquared = x * x + y * y + z * z;
            worst = i;
          }
        }
      }
      return worst;
    }

    /** Two triangles deviate from a twisted quadrilateral by half the gap between its diagonals. */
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

    private int offset(int polyline, int index) {
      return 3 * (polyline * spacing + index * stride);
    }

    private Vector3 point(int polyline, int index) {
      int at = offset(polyline, index);
      double[] positions = grid.positions();
      return new Vector3(positions[at], positions[at + 1], positions[at + 2]);
    }
  }
}
