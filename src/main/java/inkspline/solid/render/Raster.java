package inkspline.solid.render;

import static inkspline.geometry.Distances.length;

import inkspline.geometry.Camera;
import inkspline.geometry.Vector3;
import inkspline.solid.Mesh;
import java.util.Arrays;

/**
 * A depth buffer over some rows of a picture. For each sample it keeps which mesh is nearest, and
 * that mesh's normal or, for a wireframe, how much of a line is there.
 */
final class Raster {
  static final int NOTHING = -1;

  /** Triangles that come nearer to the eye than this many half-heights are left out. */
  static final double NEAREST = 0.05;

  final int[] owners;
  final float[] nearness;
  final float[] normals;
  final float[] lines;

  private final Camera camera;
  private final int width;
  private final int height;
  private final int firstRow;
  private final int rows;
  private final double lineWidth;
  private double[] screen = new double[0];

  /** All sizes are in samples. A line width above 0 asks for lines in place of normals. */
  Raster(Camera camera, int width, int height, int firstRow, int rows, double lineWidth) {
    this.camera = camera;
    this.width = width;
    this.height = height;
    this.firstRow = firstRow;
    this.rows = rows;
    this.lineWidth = lineWidth;
    owners = new int[width * rows];
    nearness = new float[owners.length];
    normals = new float[lineWidth > 0 ? 0 : 3 * owners.length];
    lines = new float[lineWidth > 0 ? owners.length : 0];
    Arrays.fill(owners, NOTHING);
    Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
  }

  /** A measure of depth that runs straight across a triangle's picture; greater is nearer. */
  static double nearnessAt(double depth, Camera camera) {
    return camera.perspective() ? 1 / depth : -depth;
  }

  void draw(Mesh mesh, int owner, boolean twoSided) {
    project(mesh);
    int[] triangles = mesh.triangles();
    for (int i = 0; i < triangles.length; i += 3) {
      int a = 3 * triangles[i];
      int b = 3 * triangles[i + 1];
      int c = 3 * triangles[i + 2];
      // Rows run down, so a face that is anticlockwise to the eye has a negative area.
      double area =
          (screen[b] - screen[a]) * (screen[c + 1] - screen[a + 1])
              - (screen[b + 1] - screen[a + 1]) * (screen[c] - screen[a]);
      if (area < 0 || (area > 0 && twoSided)) {
        fill(mesh.normals(), a, b, c, area, owner);
      }
    }
  }

  private void project(Mesh mesh) {
    double[] positions = mesh.positions();
    if (screen.length < positions.length) {
      screen = new double[positions.length];
    }
    Vector3 target = camera.target();
    Vector3 right = camera.right().times(1 / camera.halfHeight());
    Vector3 up = camera.up().times(1 / camera.halfHeight());
    Vector3 toEye = camera.angles().direction().times(1 / camera.halfHeight());
    for (int at = 0; at < positions.length; at += 3) {
      double x = positions[at] - target.x();
      double y = positions[at + 1] - target.y();
      double z = positions[at + 2] - target.z();
      double depth = Camera.DISTANCE - (x * toEye.x() + y * toEye.y() + z * toEye.z());
      double scale = height / 2.0;
      if (camera.perspective()) {
        // NaN makes the area of each triangle at this vertex neither negative nor positive.
        scale *= depth < NEAREST ? Double.NaN : Camera.DISTANCE / depth;
      }
      screen[at] = (width - 1) / 2.0 + scale * (x * right.x() + y * right.y() + z * right.z());
      screen[at + 1] =
          (height - 1) / 2.0 - firstRow - scale * (x * up.x() + y * up.y() + z * up.z());
      screen[at + 2] = nearnessAt(depth, camera);
    }
  }

  private void fill(float[] vertexNormals, int a, int b, int c, double area, int owner) {
    int top = first(screen[a + 1], screen[b + 1], screen[c + 1]);
    int bottom = last(screen[a + 1], screen[b + 1], screen[c + 1], rows);
    if (top > bottom) {
      return;
    }
    int left = first(screen[a], screen[b], screen[c]);
    int right = last(screen[a], screen[b], screen[c], width);
    double ax = screen[a];
    double ay = screen[a + 1];
    double bx = (screen[b] - ax) / area;
    double by = (screen[b + 1] - ay) / area;
    double cx = (screen[c] - ax) / area;
    double cy = (screen[c + 1] - ay) / area;
    float side = area < 0 ? 1 : -1;
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        double ofB = (x - ax) * cy - (y - ay) * cx;
        double ofC = (y - ay) * bx - (x - ax) * by;
        double ofA = 1 - ofB - ofC;
        // The slack keeps a sample on a shared edge from falling between its two triangles.
        if (ofA < -1e-9 || ofB < -1e-9 || ofC < -1e-9) {
          continue;
        }
        int at = y * width + x;
        float near = (float) (ofA * screen[a + 2] + ofB * screen[b + 2] + ofC * screen[c + 2]);
        if (near <= nearness[at]) {
          continue;
        }
        nearness[at] = near;
        owners[at] = owner;
        if (lineWidth > 0) {
          // The edge from c back to a is the quadrilateral's diagonal, and gets no line.
          double toEdge = Math.min(ofC / length(bx, by), ofA / length(cx - bx, cy - by));
          lines[at] = (float) Math.max(0, Math.min(1, lineWidth / 2 + 0.5 - toEdge));
        } else {
          for (int axis = 0; axis < 3; axis++) {
            double blend =
                ofA * vertexNormals[a + axis]
                    + ofB * vertexNormals[b + axis]
                    + ofC * vertexNormals[c + axis];
            normals[3 * at + axis] = side * (float) blend;
          }
        }
      }
    }
  }

  private static int first(double a, double b, double c) {
    return Math.max(0, (int) Math.ceil(Math.min(a, Math.min(b, c))));
  }

  private static int last(double a, double b, double c, int count) {
    return Math.min(count - 1, (int) Math.floor(Math.max(a, Math.max(b, c))));
  }
}
