package inkspline.brush.kai;

import inkspline.brush.kai.LimbKind.Family;
import java.util.ArrayList;
import java.util.List;

/**
 * One control disc of a stroke's form, and where on its limb it is anchored.
 *
 * @param limb the index of that limb
 * @param fraction the anchor, as a fraction of the limb's length
 * @param shift added to the anchor, in widths, so that entries and exits keep their size
 * @param side for a spur, where it starts out in training: -1 on the left, 1 on the right, 0 ahead
 */
record Node(Role role, int limb, double fraction, double shift, int side) {
  /** What a disc does. */
  enum Role {
    /** The stroke's first or last point. */
    TIP,
    /** Part of the smooth body. */
    BODY,
    /** Where the brush is pressed down: the head, a corner, the foot. */
    HUB,
    /** A point that the ink runs out to from a hub and back, which gives the outline an angle. */
    SPUR
  }

  // Distances from the ends of a limb, in widths.
  private static final double HUB_INSET = 0.7;
  private static final double FOOT_INSET = 1.9;
  private static final double BODY_INSET = 0.6;
  private static final int SHORT_BODY_NODES = 3;
  private static final int LONG_BODY_NODES = 5;

  /** Whether the path of the discs has a corner here. */
  boolean isSharp() {
    return role != Role.BODY;
  }

  /** The discs of a kind of stroke, in the order of writing. */
  static List<Node> layout(StrokeKind kind) {
    List<Node> nodes = new ArrayList<>();
    nodes.add(new Node(Role.TIP, 0, 0, 0, 0));
    int last = kind.limbs.size() - 1;
    for (int limb = 0; limb <= last; limb++) {
      LimbKind limbKind = kind.limbs.get(limb);
      Family family = limbKind.family;
      int headSide = limb == 0 ? headSide(family) : 0;
      int tailSide = limb == last ? tailSide(family) : 0;
      double head = headSide == 0 ? 0 : HUB_INSET;
      double tail = tailSide == 0 ? 0 : family == Family.RIGHT_SWEEP ? FOOT_INSET : HUB_INSET;
      if (headSide != 0) {
        addHub(nodes, new Node(Role.HUB, limb, 0, head, 0), headSide);
      }
      int count = limbKind.isShort() ? SHORT_BODY_NODES : LONG_BODY_NODES;
      for (int i = 0; i < count; i++) {
        double t = (double) i / (count - 1);
        double shift = (1 - t) * (head + BODY_INSET) - t * (tail + BODY_INSET);
        nodes.add(new Node(Role.BODY, limb, t, shift, 0));
      }
      if (tailSide != 0) {
        addHub(nodes, new Node(Role.HUB, limb, 1, -tail, 0), tailSide);
      } else if (limb < last && limbKind != LimbKind.INTO_BEND) {
        boolean shoulder = limbKind == LimbKind.ACROSS;
        addHub(nodes, new Node(Role.HUB, limb, 1, 0, 0), shoulder ? new int[] {-1, 1} : new int[1]);
      }
    }
    nodes.add(new Node(Role.TIP, last, 1, 0, 0));
    return List.copyOf(nodes);
  }

  /** The path goes from the hub through its spurs and back, so the hub is listed twice. */
  private static void addHub(List<Node> nodes, Node hub, int... sides) {
    nodes.add(hub);
    for (int side : sides) {
      nodes.add(new Node(Role.SPUR, hub.limb, hub.fraction, hub.shift, side));
    }
    nodes.add(hub);
  }

  /** The side on which the brush's slanted entry leaves an angle; 0 if it enters with its point. */
  private static int headSide(Family family) {
    return switch (family) {
      case HORIZONTAL, RISE -> 1;
      case VERTICAL, LEFT_SWEEP -> -1;
      default -> 0;
    };
  }

  /** The same for the exit: the top of a horizontal's end, and the heel of a right sweep's foot. */
  private static int tailSide(Family family) {
    return switch (family) {
      case HORIZONTAL -> -1;
      case RIGHT_SWEEP -> 1;
      default -> 0;
    };
  }
}
