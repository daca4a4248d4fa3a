package inkspline.figure;

import inkspline.geometry.Vector3;

/**
 * A joint's three angles, in degrees and in Chu and Wong's axes: x left, y up, z ahead.
 *
 * @param swing their θy: positive turns z to the right
 * @param pitch their θx: positive turns z down
 * @param roll their θz: positive turns y to the left
 */
record JointAngles(double swing, double pitch, double roll) {
  static final JointAngles NONE = new JointAngles(0, 0, 0);

  /** The rotation, with no roll, that points z in a direction. */
  static JointAngles towards(Vector3 direction) {
    return new JointAngles(
        Math.toDegrees(Math.atan2(-direction.x(), direction.z())),
        Math.toDegrees(Math.atan2(-direction.y(), Math.hypot(direction.x(), direction.z()))),
        0);
  }

  JointAngles plus(JointAngles other, double weight) {
    return new JointAngles(
        swing + weight * other.swing, pitch + weight * other.pitch, roll + weight * other.roll);
  }

  JointAngles within(JointAngles least, JointAngles most) {
    return new JointAngles(
        Math.max(least.swing, Math.min(most.swing, swing)),
        Math.max(least.pitch, Math.min(most.pitch, pitch)),
        Math.max(least.roll, Math.min(most.roll, roll)));
  }
}
