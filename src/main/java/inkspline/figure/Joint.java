package inkspline.figure;

import inkspline.geometry.Vector3;
import inkspline.solid.Part;
import java.util.List;

/**
 * A rigid part of the mannequin, and how it hangs on its parent. Lengths are in millimetres.
 *
 * @param parent its number, which is lower than this joint's; -1 for the first
 * @param at the pivot, in the parent's frame
 * @param pose the angles that it has unless something moves it
 * @param press what full pressure on the brush adds to them
 * @param least the lower limits of its angles
 * @param most their upper limits
 * @param mirrored whether it belongs to the arm that rests
 * @param shownFrom the smallest view that includes it
 */
record Joint(
    String name,
    int parent,
    Vector3 at,
    JointAngles pose,
    JointAngles press,
    JointAngles least,
    JointAngles most,
    boolean mirrored,
    Staging.Shown shownFrom,
    List<Part> parts) {
  JointAngles limited(JointAngles angles) {
    return angles.within(least, most);
  }

  /** Its frame within its parent's, as on the writing arm of a right-handed figure. */
  Transform placed(JointAngles angles) {
    return Transform.of(at, angles, 1);
  }
}
