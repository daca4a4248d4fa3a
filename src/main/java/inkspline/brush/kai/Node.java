package inkspline.brush.kai;

import inkspline.brush.kai.LimbKind.Family;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One control disc of a stroke's form, and where on its limb it is anchored.
 *
 * <p>Entries and exits keep their size, so most nodes lie a fixed number of widths from an end. On
 * a limb too short for that, they lie at a fixed fraction of its length.
 *
 * @param limb the index of that limb
 * @param inset the distance from the nearer end, in widths
 * @param fraction the place on a short limb, from 0 to 1
 * @param side for a hub, the edge that has the angle: -1 for the left, 1 for the right
 */
record Node(Role role, int limb, double inset, double fraction, int side) {
  /** What a disc does. */
  enum Role {
    /** The stroke's first or last point. */
    TIP,
    /** Part of the smooth body. */
    BODY,
    /** Where the brush is pressed down: the head, a corner, the foot. The edge has an angle. */
    HUB
  }

  // Insets of the hub at a head or a tail, and of the heel of a right sweep's foot.
  private static final double HUB_INSET = 0.6;
  private static final double FOOT_INSET = 2;

  /** The distances of successive body nodes from a hub or an end, in widths. */
  private static final double[] BODY_STEPS = {0.8, 2.3, Double.POSITIVE_INFINITY};

  /** The fractions of a short limb that a hub's inset, and a foot, take. */
  private static final double HUB_FRACTION = 0.17;

  private static final double FOOT_FRACTION = 0.32;
  private static final int SHORT_BODY_NODES = 2;
  private static final int LONG_BODY_NODES = 5;

  /** Its anchor on a limb of this length in widths, as a fraction of that length. */
  double anchor(double length) {
    return fraction <= 0.5
        ? Math.min(fraction, inset / length)
        : Math.max(fraction, 1 - inset / length);
  }

  /** Whether it is a hub at the corner between two limbs. */
  boolean isCorner() {
    return role == Role.HUB && inset == 0;
  }

  /** The discs of a kind of stroke, in the order of writing. */
  static List<Node> layout(StrokeKind kind) {
    List<Node> nodes = new ArrayList<>();
    int last = kind.limbs.size() - 1;
    for (int limb = 0; limb <= last; limb++) {
      LimbKind limbKind = kind.limbs.get(limb);
      List<Node> head = limb == 0 ? entry(limbKind) : List.of();
      List<Node> tail =
          limb == last
              ? exit(limbKind.family, limb)
              : corner(limbKind, kind.limbs.get(limb + 1), limb);
      Node from = head.isEmpty() ? tip(limb, 0) : head.get(head.size() - 1);
      Node to = tail.isEmpty() ? tip(limb, 1) : tail.get(0);
      nodes.addAll(head);
      // A hook is a plain wedge, which looks right at any length.
      int count =
          limbKind.family == Family.HOOK
              ? 0
              : limbKind.isShort() ? SHORT_BODY_NODES : LONG_BODY_NODES;
      for (int i = 0; i < count; i++) {
        boolean early = 2 * i < count;
        double inset = early ? from.inset + BODY_STEPS[i] : to.inset + BODY_STEPS[count - 1 - i];
        double fraction = from.fraction + (to.fraction - from.fraction) * (i + 1) / (count + 1);
        nodes.add(new Node(Role.BODY, limb, inset, fraction, 0));
      }
      nodes.addAll(tail);
    }
    return List.copyOf(nodes);
  }

  /** The brush enters on the slant, which leaves an angle, or with its point. */
  private static List<Node> entry(LimbKind kind) {
    int side =
        switch (kind.family) {
          case HORIZONTAL, RISE -> 1;
          case RIGHT_SWEEP -> kind == LimbKind.FLAT_RIGHT_SWEEP ? 1 : 0;
          case VERTICAL, LEFT_SWEEP -> -1;
          default -> 0;
        };
    return side == 0
        ? List.of(tip(0, 0))
        : List.of(tip(0, 0), new Node(Role.HUB, 0, HUB_INSET, HUB_FRACTION, side));
  }

  /** A horizontal ends with an angle on top, and a right sweep with the heel of its foot. */
  private static List<Node> exit(Family family, int limb) {
    return switch (family) {
      case HORIZONTAL ->
          List.of(new Node(Role.HUB, limb, HUB_INSET, 1 - HUB_FRACTION, -1), tip(limb, 1));
      case RIGHT_SWEEP ->
          List.of(
              new Node(Role.HUB, limb, FOOT_INSET, 1 - FOOT_FRACTION, 1),
              new Node(Role.BODY, limb, FOOT_INSET / 2, 1 - FOOT_FRACTION / 2, 0),
              tip(limb, 1));
      default -> List.of(tip(limb, 1));
    };
  }

  /**
   * A bend has no angle; a shoulder is cut on the slant, and has two, unless it is as tight as in
   * 阝.
   */
  private static List<Node> corner(LimbKind before, LimbKind after, int limb) {
    boolean clockwise = before.turnsClockwiseTo(after);
    int hubs =
        before.endsInBend() ? 0 : before == LimbKind.ACROSS && after != LimbKind.INTO_ARC ? 2 : 1;
    return Collections.nCopies(hubs, new Node(Role.HUB, limb, 0, 1, clockwise ? -1 : 1));
  }

  private static Node tip(int limb, double fraction) {
    return new Node(Role.TIP, limb, 0, fraction, 0);
  }
}
