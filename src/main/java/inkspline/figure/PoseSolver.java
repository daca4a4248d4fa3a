package inkspline.figure;

import inkspline.geometry.Vector3;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the joint angles at which a right-handed mannequin holds its brush upright on a point. It
 * works in the mannequin's own millimetres and axes, and keeps every joint within its limits.
 */
final class PoseSolver {
  /** Degrees of swing, pitch and roll of the trunk for each millimetre that the gaze moves. */
  private static final JointAngles LEAN_TO_THE_LEFT = new JointAngles(-0.03, 0, 0.008);

  private static final JointAngles LEAN_AHEAD = new JointAngles(0, 0.022, 0);

  /** The fraction of the angle to the gaze point through which the head turns. */
  private static final double HEAD_TURN_FRACTION = 0.6;

  /** The hand's heading and the forearm's depend on each other, so they are found by iteration. */
  private static final int HEADING_ITERATIONS = 4;

  private final List<Joint> joints;
  private final Mannequin mannequin;
  private final int waist;
  private final int chest;
  private final int head;
  private final int writingArm;
  private final int restingArm;
  private final Transform handInBrush;

  PoseSolver(Mannequin mannequin) {
    this.mannequin = mannequin;
    joints = mannequin.joints();
    waist = mannequin.indexOf("waist");
    chest = mannequin.indexOf("chest");
    head = mannequin.indexOf("head");
    writingArm = mannequin.indexOf("upper-arm");
    restingArm = mannequin.indexOf(Mannequin.RESTING + "upper-arm");
    Joint brush = joints.get(mannequin.indexOf("brush"));
    handInBrush = brush.placed(brush.pose()).inverse();
  }

  /**
   * The angles of every joint.
   *
   * @param gaze what the head looks at and the trunk leans to
   * @param pressure from 0 to 1, which the fingers answer
   */
  JointAngles[] pose(Vector3 tip, Vector3 gaze, double pressure) {
    JointAngles[] angles =
        joints.stream()
            .map(j -> j.limited(j.pose().plus(j.press(), pressure)))
            .toArray(JointAngles[]::new);
    Vector3 offset = gaze.minus(mannequin.vectorParameter("paperCentre"));
    for (int joint : new int[] {waist, chest}) {
      set(
          angles,
          joint,
          angles[joint].plus(LEAN_TO_THE_LEFT, offset.x()).plus(LEAN_AHEAD, offset.z()));
    }
    Transform neck = frame(angles, joints.get(head).parent());
    Vector3 sight = neck.inverse().apply(gaze).minus(joints.get(head).at());
    set(angles, head, angles[head].plus(JointAngles.towards(sight), HEAD_TURN_FRACTION));

    Transform trunk = frame(angles, chest);
    Arm arm = arm(writingArm, trunk, "elbowAim");
    Transform hand = handInBrush;
    double heading = 0;
    for (int round = 0; round < HEADING_ITERATIONS; round++) {
      hand = Transform.of(tip, new JointAngles(heading, 0, 0), 1).nest(handInBrush);
      Vector3 forearm = hand.origin().minus(arm.elbow(hand.origin()));
      heading =
          (heading + JointAngles.towards(forearm).swing() + mannequin.parameter("wristCock")) / 2;
    }
    set(angles, writingArm, arm.solve(trunk, hand));

    Vector3 restingAngles = mannequin.vectorParameter("restingHandTurn");
    Transform flat =
        Transform.of(
            mannequin.vectorParameter("restingWrist"),
            new JointAngles(restingAngles.x(), restingAngles.y(), restingAngles.z()),
            1);
    Transform other = trunk.mirrored();
    set(angles, restingArm, arm(restingArm, other, "restingElbowAim").solve(other, flat));
    return angles;
  }

  /** Each joint's frame within its parent's, for either hand. */
  List<Transform> place(JointAngles[] angles, boolean leftHanded) {
    List<Transform> frames = new ArrayList<>();
    for (int i = 0; i < angles.length; i++) {
      Transform frame = joints.get(i).placed(angles[i]);
      frames.add(joints.get(i).mirrored() == leftHanded ? frame : frame.mirrored());
    }
    return frames;
  }

  /** The upper arm, the forearm and the hand are joints in a row. */
  private Arm arm(int upperArm, Transform trunk, String aim) {
    return new Arm(
        trunk.apply(joints.get(upperArm).at()),
        joints.get(upperArm + 1).at().z(),
        joints.get(upperArm + 2).at().z(),
        mannequin.vectorParameter(aim));
  }

  private void set(JointAngles[] angles, int upperArm, Arm.Solution solution) {
    set(angles, upperArm, solution.shoulder());
    set(angles, upperArm + 1, solution.elbow());
    set(angles, upperArm + 2, solution.wrist());
  }

  private void set(JointAngles[] angles, int joint, JointAngles wanted) {
    angles[joint] = joints.get(joint).limited(wanted);
  }

  private Transform frame(JointAngles[] angles, int index) {
    Joint joint = joints.get(index);
    Transform own = joint.placed(angles[index]);
    return joint.parent() < 0 ? own : frame(angles, joint.parent()).nest(own);
  }
}
