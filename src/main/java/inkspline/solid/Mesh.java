package inkspline.solid;

import inkspline.geometry.Box3;
import inkspline.geometry.Vector3;
import java.util.Optional;

/**
 * Triangles over shared vertices. The arrays are not copied, and nobody may change them.
 *
 * @param positions x, y, z of each vertex
 * @param normals a unit vector for each vertex, pointing out
 * @param triangles three vertex numbers each, anticlockwise as seen from outside
 */
public record Mesh(double[] positions, float[] normals, int[] triangles) {
  /** Checks that the arrays hold whole vertices and triangles, and a normal for each vertex. */
  public Mesh {
    if (positions.length % 3 != 0
        || normals.length != positions.length
        || triangles.length % 3 != 0) {
      throw new IllegalArgumentException("a mesh needs whole vertices, normals and triangles");
    }
  }

  /** The number of vertices. */
  public int vertexCount() {
    return positions.length / 3;
  }

  /** The number of triangles. */
  public int triangleCount() {
    return triangles.length / 3;
  }

  /** The place of a vertex, numbered from 0. */
  public Vector3 position(int vertex) {
    return new Vector3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
  }

  /** The outward unit normal at a vertex, numbered from 0. */
  public Vector3 normal(int vertex) {
    return new Vector3(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
  }

  /** The box around the vertices; empty without any. */
  public Optional<Box3> bounds() {
    return positions.length == 0 ? Optional.empty() : Optional.of(Box3.around(positions));
  }

  /** A mesh whose normal at each vertex is the mean, by area, of its triangles' normals. */
  public static Mesh of(double[] positions, int[] triangles) {
    Mesh mesh = new Mesh(positions, new float[positions.length], triangles);
    double[] sums = new double[positions.length];
    for (int i = 0; i < triangles.length; i += 3) {
      Vector3 first = mesh.position(triangles[i]);
      Vector3 area =
          mesh.position(triangles[i + 1])
              .minus(first)
              .cross(mesh.position(triangles[i + 2]).minus(first));
      for (int corner = i; corner < i + 3; corner++) {
        sums[3 * triangles[corner]] += area.x();
        sums[3 * triangles[corner] + 1] += area.y();
        sums[3 * triangles[corner] + 2] += area.z();
      }
    }
    for (int at = 0; at < sums.length; at += 3) {
      Vector3 sum = new Vector3(sums[at], sums[at + 1], sums[at + 2]);
      Vector3 normal = sum.length() == 0 ? Vector3.UP : sum.unit();
      mesh.normals[at] = (float) normal.x();
      mesh.normals[at + 1] = (float) normal.y();
      mesh.normals[at + 2] = (float) normal.z();
    }
    return mesh;
  }
}
