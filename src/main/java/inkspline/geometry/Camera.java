package inkspline.geometry;

/**
 * An eye that looks at a target, with z upright in its picture.
 *
 * @param halfHeight half the height of the picture at the target, in the units of the scene
 */
public record Camera(Vector3 target, Angles angles, double halfHeight, boolean perspective) {
  /** The eye's distance in half-heights. It is large, so that perspective distorts little. */
  public static final double DISTANCE = 5;

  private static final int CENTRING_ROUNDS = 3;

  /** Keeps the nearest corner a third of the eye's distance in front of the eye. */
  private static final double NEAR_CLEARANCE = 1.5;

  public Camera {
    if (!(halfHeight > 0 && Double.isFinite(halfHeight))) {
      throw new IllegalArgumentException("a camera's picture needs a finite height above 0");
    }
  }

  /** The nearest camera that shows all of a box, centred in a picture of this aspect ratio. */
  public static Camera fitting(Box3 box, Angles angles, double aspect, boolean perspective) {
    Camera camera = enclosing(box, new Camera(box.centre(), angles, 1, perspective), aspect);
    // Perspective enlarges the near side, so the box's centre is not the centre of its picture.
    for (int round = 0; perspective && round < CENTRING_ROUNDS; round++) {
      Vector3 offset = camera.pictureOf(box).centre().times(camera.halfHeight);
      Vector3 target =
          camera.target.plus(camera.right().times(offset.x())).plus(camera.up().times(offset.y()));
      camera = enclosing(box, new Camera(target, angles, 1, true), aspect);
    }
    return camera;
  }

  private static Camera enclosing(Box3 box, Camera aimed, double aspect) {
    double halfHeight = 0;
    for (int i = 0; i < 8; i++) {
      Vector3 corner = box.corner(i).minus(aimed.target);
      double extent =
          Math.max(Math.abs(corner.dot(aimed.right())) / aspect, Math.abs(corner.dot(aimed.up())));
      double nearness = aimed.perspective ? corner.dot(aimed.angles.direction()) / DISTANCE : 0;
      halfHeight = Math.max(halfHeight, Math.max(extent + nearness, NEAR_CLEARANCE * nearness));
    }
    return new Camera(
        aimed.target, aimed.angles, halfHeight > 0 ? halfHeight : 1, aimed.perspective);
  }

  /** The box around a box's {@link #project projected} corners. */
  public Box3 pictureOf(Box3 box) {
    double[] corners = new double[3 * 8];
    for (int i = 0; i < 8; i++) {
      Vector3 projected = project(box.corner(i));
      corners[3 * i] = projected.x();
      corners[3 * i + 1] = projected.y();
      corners[3 * i + 2] = projected.z();
    }
    return Box3.around(corners);
  }

  public Vector3 eye() {
    return target.plus(angles.direction().times(DISTANCE * halfHeight));
  }

  /** The unit vector that points right in the picture. */
  public Vector3 right() {
    return new Angles(angles.theta() - 90, 0).direction();
  }

  /** The unit vector that points up in the picture. */
  public Vector3 up() {
    return angles.direction().cross(right());
  }

  /**
   * Projects a point: x to the right and y up, both in half-heights from the picture's centre, and
   * z its distance in front of the eye, in the same unit.
   */
  public Vector3 project(Vector3 point) {
    Vector3 offset = point.minus(target).times(1 / halfHeight);
    double depth = DISTANCE - offset.dot(angles.direction());
    double scale = perspective ? DISTANCE / depth : 1;
    return new Vector3(offset.dot(right()) * scale, offset.dot(up()) * scale, depth);
  }
}
