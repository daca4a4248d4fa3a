package inkspline.solid.render;

import inkspline.geometry.Box3;
import inkspline.geometry.Vector3;
import java.util.List;

/** The soft shadow that models throw on a level rectangle, from 0 in the light to 1. */
final class ShadowMask {
  private final Box3 ground;
  private final int width;
  private final int height;
  private final float[] mask;

  ShadowMask(Box3 ground, int width, int height) {
    this.ground = ground;
    this.width = width;
    this.height = height;
    mask = new float[width * height];
  }

  /** The lamp must be above the ground; the softness is a radius in texels. */
  float[] of(List<Model> models, Vector3 toLamp, double softness) {
    models.forEach(model -> add(model, toLamp));
    int radius = (int) Math.max(1, Math.min(width + height, Math.round(softness)));
    float[] turned = new float[mask.length];
    // Two box filters make a tent, which is smooth enough for a shadow.
    for (int pass = 0; pass < 2; pass++) {
      blurAndTranspose(mask, turned, width, height, radius);
      blurAndTranspose(turned, mask, height, width, radius);
    }
    return mask;
  }

  private void add(Model model, Vector3 toLamp) {
    double[] positions = model.mesh().positions();
    double[] flat = new double[2 * model.mesh().vertexCount()];
    double scaleX = width / ground.size().x();
    double scaleY = height / ground.size().y();
    Vector3 corner = ground.min();
    for (int i = 0; i < flat.length / 2; i++) {
      double slide = (positions[3 * i + 2] - corner.z()) / toLamp.z();
      flat[2 * i] = (positions[3 * i] - corner.x() - slide * toLamp.x()) * scaleX - 0.5;
      flat[2 * i + 1] = (positions[3 * i + 1] - corner.y() - slide * toLamp.y()) * scaleY - 0.5;
    }
    int[] triangles = model.mesh().triangles();
    for (int i = 0; i < triangles.length; i += 3) {
      fill(flat, 2 * triangles[i], 2 * triangles[i + 1], 2 * triangles[i + 2], model.twoSided());
    }
  }

  private void fill(double[] flat, int a, int b, int c, boolean twoSided) {
    double ax = flat[a];
    double ay = flat[a + 1];
    double bx = flat[b] - ax;
    double by = flat[b + 1] - ay;
    double cx = flat[c] - ax;
    double cy = flat[c + 1] - ay;
    double area = bx * cy - by * cx;
    // The faces turned from the lamp cover a closed mesh's shadow, and they are the fewer.
    if (area == 0 || (area > 0 && !twoSided)) {
      return;
    }
    int left = (int) Math.max(0, Math.ceil(ax + Math.min(0, Math.min(bx, cx))));
    int right = (int) Math.min(width - 1, Math.floor(ax + Math.max(0, Math.max(bx, cx))));
    int low = (int) Math.max(0, Math.ceil(ay + Math.min(0, Math.min(by, cy))));
    int high = (int) Math.min(height - 1, Math.floor(ay + Math.max(0, Math.max(by, cy))));
    double inverse = 1 / area;
    for (int y = low; y <= high; y++) {
      for (int x = left; x <= right; x++) {
        double ofB = ((x - ax) * cy - (y - ay) * cx) * inverse;
        double ofC = ((y - ay) * bx - (x - ax) * by) * inverse;
        if (ofB >= 0 && ofC >= 0 && ofB + ofC <= 1) {
          mask[y * width + x] = 1;
        }
      }
    }
  }

  private static void blurAndTranspose(float[] from, float[] to, int length, int rows, int radius) {
    float scale = 1f / (2 * radius + 1);
    for (int row = 0; row < rows; row++) {
      int start = row * length;
      float sum = 0;
      for (int i = 0; i < Math.min(radius, length); i++) {
        sum += from[start + i];
      }
      for (int i = 0; i < length; i++) {
        if (i + radius < length) {
          sum += from[start + i + radius];
        }
        to[i * rows + row] = sum * scale;
        if (i >= radius) {
          sum -= from[start + i - radius];
        }
      }
    }
  }
}
