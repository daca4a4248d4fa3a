package inkspline.solid;

import inkspline.geometry.SurfaceGrid;
import java.util.Arrays;
import java.util.List;

/**
 * Turns surface grids into one mesh: two triangles for each quadrilateral, less those with two
 * corners at one place. Each grid faces up on the whole, whichever way its rows run. Grids are not
 * united.
 *
 * <p>A triangle's last edge, back to its first corner, is its quadrilateral's diagonal.
 */
public final class Tessellator {
  private final double[] positions;
  private final float[] normals;
  private final int[] triangles;
  private int vertexCount;
  private int cornerCount;

  private Tessellator(List<SurfaceGrid> grids) {
    int vertices = grids.stream().mapToInt(grid -> (grid.rows() + 2) * grid.columns()).sum();
    positions = new double[3 * vertices];
    normals = new float[3 * vertices];
    triangles = new int[6 * grids.stream().mapToInt(g -> g.rows() * (g.columns() - 1)).sum()];
  }

  /** The surfaces alone, open underneath. */
  public static Mesh mesh(List<SurfaceGrid> grids) {
    return build(grids, false);
  }

  /** As {@link #mesh}, with a floor under each grid that has pointed ends and sides on z = 0. */
  static Mesh closedMesh(List<SurfaceGrid> grids) {
    return build(grids, true);
  }

  private static Mesh build(List<SurfaceGrid> grids, boolean floors) {
    Tessellator out = new Tessellator(grids);
    for (SurfaceGrid grid : grids) {
      boolean flipped = planArea(grid) < 0;
      out.addSurface(grid, flipped);
      if (floors && standsOnGround(grid)) {
        out.addFloor(grid, flipped);
      }
    }
    return new Mesh(
        Arrays.copyOf(out.positions, 3 * out.vertexCount),
        Arrays.copyOf(out.normals, 3 * out.vertexCount),
        Arrays.copyOf(out.triangles, out.cornerCount));
  }

  private void addSurface(SurfaceGrid grid, boolean flipped) {
    int first = vertexCount;
    int length = grid.positions().length;
    System.arraycopy(grid.positions(), 0, positions, 3 * first, length);
    for (int i = 0; i < length; i++) {
      normals[3 * first + i] = flipped ? -grid.normals()[i] : grid.normals()[i];
    }
    vertexCount += length / 3;
    for (int column = 0; column + 1 < grid.columns(); column++) {
      for (int row = 0; row + 1 < grid.rows(); row++) {
        addQuadrilateral(first + grid.index(row, column), grid.rows(), flipped);
      }
    }
  }

  private void addFloor(SurfaceGrid grid, boolean flipped) {
    for (int column = 0; column < grid.columns(); column++) {
      for (int row : new int[] {0, grid.rows() - 1}) {
        System.arraycopy(
            grid.positions(), 3 * grid.index(row, column), positions, 3 * vertexCount, 3);
        normals[3 * vertexCount++ + 2] = -1;
      }
      if (column > 0) {
        addQuadrilateral(vertexCount - 4, 2, !flipped);
      }
    }
  }

  private void addQuadrilateral(int corner, int rows, boolean flipped) {
    int right = flipped ? corner + rows : corner + 1;
    int ahead = flipped ? corner + 1 : corner + rows;
    addTriangle(corner, right, corner + rows + 1);
    addTriangle(corner + rows + 1, ahead, corner);
  }

  private void addTriangle(int a, int b, int c) {
    if (!coincide(a, b) && !coincide(b, c) && !coincide(c, a)) {
      triangles[cornerCount++] = a;
      triangles[cornerCount++] = b;
      triangles[cornerCount++] = c;
    }
  }

  private boolean coincide(int a, int b) {
    return positions[3 * a] == positions[3 * b]
        && positions[3 * a + 1] == positions[3 * b + 1]
        && positions[3 * a + 2] == positions[3 * b + 2];
  }

  /** Twice the signed area, seen from above, between the first row and the last. */
  private static double planArea(SurfaceGrid grid) {
    double[] points = grid.positions();
    double area = 0;
    for (int column = 0; column + 1 < grid.columns(); column++) {
      int left = 3 * grid.index(0, column);
      int right = 3 * grid.index(grid.rows() - 1, column);
      int next = 3 * grid.rows();
      area +=
          (points[right + next] - points[left]) * (points[left + next + 1] - points[right + 1])
              - (points[right + next + 1] - points[left + 1])
                  * (points[left + next] - points[right]);
    }
    return area;
  }

  private static boolean standsOnGround(SurfaceGrid grid) {
    int lastRow = grid.rows() - 1;
    int lastColumn = grid.columns() - 1;
    for (int column = 0; column <= lastColumn; column++) {
      if (grid.point(0, column).z() != 0 || grid.point(lastRow, column).z() != 0) {
        return false;
      }
    }
    return grid.point(0, 0).distanceTo(grid.point(lastRow, 0)) == 0
        && grid.point(0, lastColumn).distanceTo(grid.point(lastRow, lastColumn)) == 0;
  }
}
