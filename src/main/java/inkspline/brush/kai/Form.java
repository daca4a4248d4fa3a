package inkspline.brush.kai;

import inkspline.brush.kai.Node.Role;
import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How one kind of stroke is drawn: control discs that are laid over its limbs.
 *
 * <p>A disc's offset along and across its limb and its radius, all in widths, are each a linear
 * function of a few features of the stroke. The coefficients are learnt; see {@link Forms}.
 *
 * @param norms one for each limb
 * @param coefficients for each node, {@link #FEATURES} for each of its {@link #OUTPUTS}
 */
@SuppressWarnings("ArrayRecordComponent")
record Form(StrokeKind kind, List<Node> nodes, List<Norm> norms, double[][] coefficients) {
  static final int FEATURES = 7;
  static final int OUTPUTS = 3;

  /** On a limb shorter than this, in widths, offsets along it shrink with it. */
  private static final double SHORT_LENGTH = 2.5;

  /** The sine of half the narrowest angle at which a corner has its full form: 50 degrees. */
  private static final double OPEN_CORNER = 0.42;

  /** In widths. */
  private static final double MIN_RADIUS = 0.035;

  /**
   * Where a node lies on one stroke.
   *
   * @param frame the origin and axes of its offsets
   * @param t the fraction of its limb at which it is anchored
   * @param alongScale what its offset along the limb is multiplied by
   * @param acrossScale the same across the limb
   */
  record Anchor(Chord frame, double t, double alongScale, double acrossScale, double[] features) {}

  /** One for each node, on the limbs as they were written. */
  List<Anchor> anchors(List<Limb> written, Surroundings around) {
    List<Limb> limbs = new ArrayList<>();
    List<double[]> features = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      LimbKind limbKind = kind.limbs.get(i);
      Norm norm = norms.get(i);
      Limb limb = norm.corrected(written.get(i), limbKind, written.size() == 1, around);
      limbs.add(limb);
      // Each but the constant runs from about -1 to 1, or twice that.
      features.add(
          new double[] {
            1,
            norm.logLength().score(StrictMath.log(limb.chord().length() / around.width())),
            norm.direction().score(limbKind.deviation(limb.chord().degrees())),
            norm.bow().score(limb.bow()),
            i == 0 ? 2 * around.start().contact() - 1 : 0,
            i == written.size() - 1 ? 2 * around.end().contact() - 1 : 0,
            4 * around.density() - 2
          });
    }
    return IntStream.range(0, nodes.size())
        .mapToObj(i -> anchor(i, limbs, around, features.get(nodes.get(i).limb())))
        .toList();
  }

  /** The width for {@link #disc}. An unusually short stroke is thinner, or it would be a blob. */
  double width(List<Limb> written, Surroundings around) {
    double length = written.stream().mapToDouble(limb -> limb.chord().length()).sum();
    double usual = around.width() * norms.stream().mapToDouble(Norm::shortLength).sum();
    return around.width() * Math.sqrt(Math.min(1, length / usual));
  }

  /** The control disc of the node with this index. */
  Disc disc(int node, Anchor anchor, double width) {
    double[] outputs = new double[OUTPUTS];
    for (int i = 0; i < OUTPUTS * FEATURES; i++) {
      outputs[i / FEATURES] += width * coefficients[node][i] * anchor.features[i % FEATURES];
    }
    Point centre =
        anchor.frame.point(anchor.alongScale * outputs[0], anchor.acrossScale * outputs[1]);
    return new Disc(centre.x(), centre.y(), Math.max(MIN_RADIUS * width, outputs[2]));
  }

  private Anchor anchor(int index, List<Limb> limbs, Surroundings around, double[] features) {
    Node node = nodes.get(index);
    Limb limb = limbs.get(node.limb());
    double length = limb.chord().length() / around.width();
    double t = node.anchor(length);
    Chord frame = limb.tangent(t);
    if (node.isCorner()) {
      Chord out = limbs.get(node.limb() + 1).tangent(0);
      Chord outwards = frame.bisector(out);
      // The sine of half the corner's angle. A narrow corner has no room for a wide shoulder.
      double opening = Math.abs(outwards.dx() * out.dy() - outwards.dy() * out.dx());
      return new Anchor(outwards, t, 1, Math.min(1, opening / OPEN_CORNER), features);
    } else if (node.role() == Role.BODY) {
      double before = anchorOn(node.limb(), nodes.get(index - 1), length);
      double after = anchorOn(node.limb(), nodes.get(index + 1), length);
      frame = frame.from(frame.point(0, limb.splineShortfall(before, t, after)));
    } else if (node.role() == Role.TIP && (index == 0 ? around.start() : around.end()).buried()) {
      // A tip that lies inside another stroke must stay there.
      return new Anchor(frame, t, 0, 0, features);
    }
    return new Anchor(frame, t, Math.min(1, length / SHORT_LENGTH), 1, features);
  }

  /** A node's anchor on a limb; that of another limb's node is the nearer end. */
  private static double anchorOn(int limb, Node node, double length) {
    return node.limb() == limb ? node.anchor(length) : node.limb() < limb ? 0 : 1;
  }
}
