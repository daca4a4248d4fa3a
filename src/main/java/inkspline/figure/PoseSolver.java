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

  /** The eyes do the rest of the looking. */
  private static final double HEAD_SHARE = 0.6;

  /** The hand's heading and the forearm's depend on each other, and settle quickly. */
  private static final int SETTLING_ROUNDS = 4;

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
    waist = mannequin.numberOf("waist");
    chest = mannequin.numberOf("chest");
    head = mannequin.numberOf("head");
    writingArm = mannequin.numberOf("upper-arm");
    restingArm = mannequin.numberOf(Mannequin.RESTING + "upper-arm");
    Joint brush = joints.get(mannequin.numberOf("brush"));
    handInBrush = brush.placed(brush.pose()).inverse();
  }

  /**
   * The angles of every joint.
   *
   * @param gaze what the head looks at and the trunk leans to
   * @param pressure from 0 to 1, which the fingers answer
   */
  JointAngles[] pose(Vector3 tip, Vector3 gaze, double pressure) {
    JointAngles[] turns =
        joints.stream()
            .map(j -> j.limited(j.pose().plus(j.press(), pressure)))
            .toArray(JointAngles[]::new);
    Vector3 off = gaze.minus(mannequin.place("paperCentre"));
    for (int joint : new int[] {waist, chest}) {
      set(turns, joint, turns[joint].plus(LEAN_TO_THE_LEFT, off.x()).plus(LEAN_AHEAD, off.z()));
    }
    Transform neck = frame(turns, joints.get(head).parent());
    Vector3 sight = neck.inverse().apply(gaze).minus(joints.get(head).at());
    set(turns, head, turns[head].plus(JointAngles.towards(sight), HEAD_SHARE));

    Transform trunk = frame(turns, chest);
    Arm arm = arm(writingArm, trunk, "elbowAim");
    Transform hand = handInBrush;
    double heading = 0;
    for (int round = 0; round < SETTLING_ROUNDS; round++) {
      hand = Transform.of(tip, new JointAngles(heading, 0, 0), 1).nest(handInBrush);
      Vector3 forearm = hand.origin().minus(arm.elbow(hand.origin()));
      heading = (heading + JointAngles.towards(forearm).swing() + mannequin.habit("wristCock")) / 2;
    }
    set(turns, writingArm, arm.reach(trunk, hand));

    Vector3 lie = mannequin.place("restingHandTurn");
    Transform flat =
        Transform.of(
            mannequin.place("restingWrist"), new JointAngles(lie.x(), lie.y(), lie.z()), 1);
    Transform other = trunk.mirrored();
    set(turns, restingArm, arm(restingArm, other, "restingElbowAim").reach(other, flat));
    return turns;
  }

  /** Each joint's frame within its parent's, for either hand. */
  List<Transform> place(JointAngles[] turns, boolean leftHanded) {
    List<Transform> frames = new ArrayList<>();
    for (int i = 0; i < turns.length; i++) {
      Transform frame = joints.get(i).placed(turns[i]);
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
        mannequin.place(aim));
  }

  private void set(JointAngles[] turns, int upperArm, Arm.Turns angles) {
    set(turns, upperArm, angles.shoulder());
    set(turns, upperArm + 1, angles.elbow());
    set(turns, upperArm + 2, angles.wrist());
  }

  private void set(JointAngles[] turns, int joint, JointAngles wanted) {
    turns[joint] = joints.get(joint).limited(wanted);
  }

  private Transform frame(JointAngles[] turns, int number) {
    Joint joint = joints.get(number);
    Transform own = joint.placed(turns[number]);
    return joint.parent() < 0 ? own : frame(turns, joint.parent()).nest(own);
  }
}
