package inkspline.figure;

import inkspline.geometry.Vector3;

/**
 * Inverse kinematics, in closed form, for a right arm: a ball at the shoulder, a hinge at the
 * elbow, a forearm that twists, and a wrist that bends two ways.
 *
 * @param elbowAim the direction in which the elbow sticks out, which fixes the one redundant degree
 *     of freedom
 */
record Arm(Vector3 shoulder, double upperLength, double lowerLength, Vector3 elbowAim) {
  /** Keeps the arm from being fully straight or folded, where its bending plane is undefined. */
  private static final double SINGULARITY_MARGIN = 1e-3;

  /** The angles of the three joints. */
  record Solution(JointAngles shoulder, JointAngles elbow, JointAngles wrist) {}

  /** Where the elbow is for a wrist; out of reach, the arm points at it. */
  Vector3 elbow(Vector3 wrist) {
    Vector3 line = wrist.minus(shoulder).unit();
    double distance =
        Math.max(
            Math.abs(upperLength - lowerLength) + SINGULARITY_MARGIN,
            Math.min(upperLength + lowerLength - SINGULARITY_MARGIN, wrist.distanceTo(shoulder)));
    double along =
        (upperLength * upperLength - lowerLength * lowerLength + distance * distance)
            / (2 * distance);
    Vector3 aside = elbowAim.minus(line.times(elbowAim.dot(line))).unit();
    return shoulder
        .plus(line.times(along))
        .plus(aside.times(Math.sqrt(upperLength * upperLength - along * along)));
  }

  /** The angles that put the hand in a frame. Both frames are in the space of the shoulder. */
  Solution solve(Transform chest, Transform hand) {
    Vector3 elbow = elbow(hand.origin());
    Vector3 upper = elbow.minus(shoulder).unit();
    Vector3 lower = hand.origin().minus(elbow).unit();
    Vector3 hinge = lower.cross(upper).unit();
    Transform upperArm = new Transform(hinge, upper.cross(hinge), upper, shoulder);
    Transform untwisted = new Transform(hinge, lower.cross(hinge), lower, elbow);
    double bend = Math.toDegrees(Math.atan2(upper.cross(lower).length(), upper.dot(lower)));

    // The forearm twists until the hand's crosswise axis lies in its own x-z plane.
    Vector3 across = untwisted.inverse().nest(hand).x();
    JointAngles twist = new JointAngles(0, 0, Math.toDegrees(Math.atan2(-across.y(), across.x())));
    Transform forearm = untwisted.nest(Transform.of(Vector3.ZERO, twist, 1));
    JointAngles wrist = forearm.inverse().nest(hand).turn();
    return new Solution(
        chest.inverse().nest(upperArm).turn(), new JointAngles(0, -bend, twist.roll()), wrist);
  }
}
