package inkspline.figure;

import inkspline.geometry.Vector3;
import inkspline.solid.Mesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A closed, rounded body: eight {@link SevenPointPatch}es about a z axis, four behind its widest
 * section and four in front.
 *
 * @param back the patch of the four behind, an eighth of a body of radius 1
 */
record LathedPart(
    SevenPointPatch back,
    SevenPointPatch front,
    double halfWidth,
    double halfHeight,
    double backLength,
    double frontLength) {
  private static final int MIN_SEGMENTS = 6;
  private static final int MAX_SEGMENTS = 16;

  Mesh mesh() {
    double radius = Math.max(halfWidth, halfHeight);
    int segments = (int) Math.max(MIN_SEGMENTS, Math.min(MAX_SEGMENTS, 2 * Math.sqrt(radius)));
    Map<List<Integer>, Integer> vertexIndices = new HashMap<>();
    double[] positions = new double[3 * (4 * segments * segments + 2)];
    List<Integer> triangles = new ArrayList<>();
    for (int octant = 0; octant < 8; octant++) {
      int[] signs = {(octant & 1) == 0 ? 1 : -1, (octant & 2) == 0 ? 1 : -1, octant < 4 ? 1 : -1};
      int[][] grid = new int[segments + 1][segments + 1];
      for (int u = 0; u <= segments; u++) {
        for (int v = 0; u + v <= segments; v++) {
          // Patches share the vertices on their common edge, so that the shading has no seam.
          List<Integer> latticePoint =
              List.of(signs[0] * (segments - u - v), signs[1] * u, signs[2] * v);
          grid[u][v] = vertexIndices.computeIfAbsent(latticePoint, key -> vertexIndices.size());
          Vector3 point =
              (octant < 4 ? front : back).at((double) u / segments, (double) v / segments);
          positions[3 * grid[u][v]] = signs[0] * halfWidth * point.x();
          positions[3 * grid[u][v] + 1] = signs[1] * halfHeight * point.y();
          positions[3 * grid[u][v] + 2] = (octant < 4 ? frontLength : -backLength) * point.z();
        }
      }
      addTriangles(grid, signs[0] * signs[1] * signs[2] < 0, triangles);
    }
    return Mesh.of(positions, triangles.stream().mapToInt(Integer::intValue).toArray());
  }

  private static void addTriangles(int[][] grid, boolean reflected, List<Integer> triangles) {
    int segments = grid.length - 1;
    for (int u = 0; u < segments; u++) {
      for (int v = 0; u + v < segments; v++) {
        int one = reflected ? grid[u][v + 1] : grid[u + 1][v];
        int other = reflected ? grid[u + 1][v] : grid[u][v + 1];
        triangles.addAll(List.of(grid[u][v], one, other));
        if (u + v + 1 < segments) {
          triangles.addAll(List.of(one, grid[u + 1][v + 1], other));
        }
      }
    }
  }
}
