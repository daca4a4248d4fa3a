package inkspline.figure;

import inkspline.geometry.Vector3;
import inkspline.solid.Mesh;
import java.util.Arrays;

/**
 * A rotation, a uniform scaling and a translation, given by where the three axes and the origin go.
 */
public record Transform(Vector3 x, Vector3 y, Vector3 z, Vector3 origin) {
  /**
   * Chu and Wong's eq. 4.1: scales by m, rolls about z, pitches about x, swings about y, then
   * moves.
   */
  static Transform of(Vector3 origin, JointAngles angles, double m) {
    double swing = Math.toRadians(angles.swing());
    double pitch = Math.toRadians(angles.pitch());
    double roll = Math.toRadians(angles.roll());
    Vector3 left = new Vector3(Math.cos(swing), 0, Math.sin(swing));
    Vector3 level = new Vector3(-Math.sin(swing), 0, Math.cos(swing));
    Vector3 ahead = level.times(Math.cos(pitch)).plus(new Vector3(0, -Math.sin(pitch), 0));
    Vector3 up = ahead.cross(left);
    return new Transform(
        left.times(m * Math.cos(roll)).minus(up.times(m * Math.sin(roll))),
        left.times(m * Math.sin(roll)).plus(up.times(m * Math.cos(roll))),
        ahead.times(m),
        origin);
  }

  public Vector3 apply(Vector3 point) {
    return origin.plus(rotated(point));
  }

  /** A copy of a mesh in its new place. */
  public Mesh apply(Mesh mesh) {
    double[] positions = new double[mesh.positions().length];
    float[] normals = new float[positions.length];
    for (int at = 0; at < positions.length; at += 3) {
      Vector3 point = apply(mesh.position(at / 3));
      Vector3 normal = rotated(mesh.normal(at / 3)).unit();
      positions[at] = point.x();
      positions[at + 1] = point.y();
      positions[at + 2] = point.z();
      normals[at] = (float) normal.x();
      normals[at + 1] = (float) normal.y();
      normals[at + 2] = (float) normal.z();
    }
    return new Mesh(positions, normals, mesh.triangles());
  }

  /** The transform of something that is placed by {@code inner} within this one's frame. */
  Transform nest(Transform inner) {
    return new Transform(rotated(inner.x), rotated(inner.y), rotated(inner.z), apply(inner.origin));
  }

  public Transform inverse() {
    double factor = 1 / x.dot(x);
    Transform back =
        new Transform(
            new Vector3(x.x(), y.x(), z.x()).times(factor),
            new Vector3(x.y(), y.y(), z.y()).times(factor),
            new Vector3(x.z(), y.z(), z.z()).times(factor),
            Vector3.ZERO);
    return new Transform(back.x, back.y, back.z, back.rotated(origin).times(-1));
  }

  /** The rotation as a unit quaternion: x, y, z, w. */
  public double[] quaternion() {
    Vector3 a = x.unit();
    Vector3 b = y.unit();
    Vector3 c = z.unit();
    // Each row is the quaternion times one of its parts; the longest row is the most precise.
    double[][] rows = {
      {1 + a.x() - b.y() - c.z(), a.y() + b.x(), c.x() + a.z(), b.z() - c.y()},
      {a.y() + b.x(), 1 - a.x() + b.y() - c.z(), b.z() + c.y(), c.x() - a.z()},
      {c.x() + a.z(), b.z() + c.y(), 1 - a.x() - b.y() + c.z(), a.y() - b.x()},
      {b.z() - c.y(), c.x() - a.z(), a.y() - b.x(), 1 + a.x() + b.y() + c.z()}
    };
    int best = 0;
    for (int i = 1; i < rows.length; i++) {
      best = rows[i][i] > rows[best][best] ? i : best;
    }
    double length = 2 * Math.sqrt(rows[best][best]);
    return Arrays.stream(rows[best]).map(part -> part / length).toArray();
  }

  /** The same on the other side of the body, for a part that is itself symmetric. */
  Transform mirrored() {
    return new Transform(flip(x).times(-1), flip(y), flip(z), flip(origin));
  }

  /** The angles of eq. 4.1; the swing and the roll are not told apart at a pitch of 90°. */
  JointAngles turn() {
    JointAngles aim = JointAngles.towards(z);
    return new JointAngles(aim.swing(), aim.pitch(), Math.toDegrees(Math.atan2(-x.y(), y.y())));
  }

  private Vector3 rotated(Vector3 vector) {
    return x.times(vector.x()).plus(y.times(vector.y())).plus(z.times(vector.z()));
  }

  private static Vector3 flip(Vector3 vector) {
    return new Vector3(-vector.x(), vector.y(), vector.z());
  }
}
