package inkspline.solid.render;

import inkspline.geometry.Box3;
import inkspline.geometry.Camera;
import inkspline.geometry.Vector3;

/**
 * A line of sight, reused from sample to sample. It meets the slab's top as a plane, which needs no
 * clipping however near the eye is. Lengths are in half-heights, from the camera's target.
 */
final class Ray {
  private final Camera camera;
  private final Slab slab;
  private final Vector3 right;
  private final Vector3 up;
  private final Vector3 toEye;
  private final Vector3 slabCorner;
  private final Vector3 slabSize;
  private double throughX;
  private double throughY;
  private double throughZ;
  private double backX;
  private double backY;
  private double backZ;
  private double slabFractionX;
  private double slabFractionY;

  Ray(Camera camera, Slab slab) {
    this.camera = camera;
    this.slab = slab;
    right = camera.right();
    up = camera.up();
    toEye = camera.angles().direction();
    Box3 top = slab.top();
    slabCorner = top.min().minus(camera.target()).times(1 / camera.halfHeight());
    slabSize = top.size().times(1 / camera.halfHeight());
  }

  /** Passes through a place in the picture, given as by {@link Camera#project}. */
  void aim(double x, double y) {
    throughX = x * right.x() + y * up.x();
    throughY = x * right.y() + y * up.y();
    throughZ = x * right.z() + y * up.z();
    double converging = camera.perspective() ? 1 / Camera.DISTANCE : 0;
    backX = toEye.x() - converging * throughX;
    backY = toEye.y() - converging * throughY;
    backZ = toEye.z() - converging * throughZ;
  }

  /** Whether the slab's top is in front of what has this {@link Raster#nearnessAt nearness}. */
  boolean hitsSlabBefore(float nearness) {
    double back = (slabCorner.z() - throughZ) / backZ;
    slabFractionX = (throughX + back * backX - slabCorner.x()) / slabSize.x();
    slabFractionY = (throughY + back * backY - slabCorner.y()) / slabSize.y();
    // The slack lets a flat surface that lies on the slab win.
    return backZ > 0
        && slabFractionX >= 0
        && slabFractionX <= 1
        && slabFractionY >= 0
        && slabFractionY <= 1
        && Raster.nearnessAt(Camera.DISTANCE - back + 1e-4, camera) > nearness;
  }

  /** The colour where {@link #hitsSlabBefore} last hit. */
  int slabColour() {
    return slab.colourAt(slabFractionX, slabFractionY);
  }

  int shade(Shader shader, float[] normals, int at) {
    double scale = 1 / Math.sqrt(backX * backX + backY * backY + backZ * backZ);
    return shader.colour(
        normals[at], normals[at + 1], normals[at + 2], backX * scale, backY * scale, backZ * scale);
  }
}
