package inkspline.solid.render;

import inkspline.geometry.Angles;
import inkspline.geometry.Camera;
import inkspline.geometry.Vector3;
import java.util.List;

/**
 * A light from far away.
 *
 * @param direction the unit vector towards it, in the solid's axes
 */
public record DirectionalLight(Vector3 direction, int argb) {
  /** The light that falls on everything alike. */
  public static final int AMBIENT = 0xff505050;

  private static final int MAIN = 0xfffff6e8;
  private static final int FILL = 0xff485260;
  private static final int FRONT = 0xff55524c;

  /** The main lamp, and two soft ones that go with the eye so that no side is seen unlit. */
  public static List<DirectionalLight> around(Camera camera, Angles main) {
    Vector3 toEye = camera.angles().direction();
    Vector3 right = camera.right();
    Vector3 up = camera.up();
    return List.of(
        new DirectionalLight(main.direction(), MAIN),
        new DirectionalLight(right.minus(up.times(0.7)).plus(toEye.times(0.2)).unit(), FILL),
        new DirectionalLight(toEye.plus(up.times(0.3)).minus(right.times(0.12)).unit(), FRONT));
  }
}
