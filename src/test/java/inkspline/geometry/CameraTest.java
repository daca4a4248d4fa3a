package inkspline.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class CameraTest {
  private static final Box3 BOX = new Box3(new Vector3(100, -50, 0), new Vector3(400, 50, 20));

  @Test
  void fromAboveAtTheta90TheWritingIsUpright() {
    Camera camera = new Camera(Vector3.ZERO, new Angles(90, 90), 10, false);
    assertEquals(
        0, camera.project(new Vector3(5, 2, 10)).distanceTo(new Vector3(0.5, 0.2, 4)), 1e-12);
  }

  @Test
  void onlyPerspectiveEnlargesWhatIsNear() {
    Vector3 near = new Vector3(4, -10, 0);
    Angles front = new Angles(90, 0);
    assertEquals(0.4, new Camera(Vector3.ZERO, front, 10, false).project(near).x(), 1e-12);
    assertEquals(0.5, new Camera(Vector3.ZERO, front, 10, true).project(near).x(), 1e-12);
  }

  @Test
  void fitsABoxTightlyFromAnySide() {
    for (int i = 0; i < 200; i++) {
      double aspect = 0.4 + i % 5;
      Camera camera = Camera.fitting(BOX, new Angles(37 * i, i % 19 * 10 - 90), aspect, i % 2 == 0);
      Box3 seen = camera.pictureOf(BOX);
      double across = Math.max(-seen.min().x(), seen.max().x()) / aspect;
      double extent = Math.max(across, Math.max(-seen.min().y(), seen.max().y()));
      assertTrue(
          extent < 1 + 1e-9 && (seen.min().z() > 1 || !camera.perspective()), camera.toString());
      assertTrue(extent > 1 - 1e-9 || seen.min().z() < 2, camera.toString());
    }
  }

  @Test
  void anglesWrapRoundAndStopAtThePoles() {
    assertEquals(new Angles(350, 90), new Angles(10, 80).turned(-20, 30));
    assertThrows(IllegalArgumentException.class, () -> new Angles(0, 91));
  }
}
