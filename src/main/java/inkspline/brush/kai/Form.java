package inkspline.brush.kai;

import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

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
record Form(List<Node> nodes, List<Norm> norms, double[][] coefficients) {
  static final int FEATURES = 7;
  static final int OUTPUTS = 3;

  /** A limb shorter than its insets and this many widths has its insets shrunk to fit. */
  private static final double MIN_BODY = 0.8;

  /** In widths. */
  private static final double MIN_RADIUS = 0.035;

  /** How far a limb's middle may be moved towards its usual curve, in character sizes. */
  private static final double MAX_CORRECTION = 0.035;

  /** The mean and the standard deviation of a quantity among the training strokes. */
  record Spread(double mean, double deviation) {
    /** Beyond this many deviations the training strokes tell nothing. */
    private static final double LIMIT = 2;

    /** The standard score, softly limited. */
    double score(double value) {
      return LIMIT * StrictMath.tanh((value - mean) / (LIMIT * deviation));
    }

    /** A value moved into the usual range, by no more than a distance. */
    double corrected(double value, double most) {
      double usual = mean + deviation * score(value);
      return Math.max(value - most, Math.min(value + most, usual));
    }
  }

  /** What is usual for a limb. The length is in widths, and the direction in degrees. */
  record Norm(Spread logLength, Spread direction, Spread bow, Spread skew) {}

  /**
   * Where a node lies on one stroke.
   *
   * @param frame the origin and axes of its offsets
   * @param t the fraction of its limb at which it is anchored
   */
  record Anchor(Chord frame, double t, double[] features) {}

  record Disc(Point centre, double radius) {}

  List<Anchor> anchors(StrokeKind kind, List<Limb> written, Surroundings around) {
    List<Limb> limbs = new ArrayList<>();
    List<double[]> features = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      Limb limb = written.get(i);
      Norm norm = norms.get(i);
      double most = MAX_CORRECTION * around.size() / limb.chord().length();
      limbs.add(
          new Limb(
              limb.chord(),
              norm.bow.corrected(limb.bow(), most),
              norm.skew.corrected(limb.skew(), 2 * most)));
      features.add(
          new double[] {
            1,
            norm.logLength.score(StrictMath.log(limb.chord().length() / around.width())),
            norm.direction.score(kind.limbs.get(i).deviation(limb.chord().degrees())),
            norm.bow.score(limb.bow()),
            i == 0 ? 2 * around.startContact() - 1 : 0,
            i == written.size() - 1 ? 2 * around.endContact() - 1 : 0,
            4 * around.density() - 2
          });
    }
    return nodes.stream()
        .map(node -> anchor(node, limbs, around.width(), features.get(node.limb())))
        .toList();
  }

  /** The control disc of the node with this index. */
  Disc disc(int node, Anchor anchor, double width) {
    double[] outputs = new double[OUTPUTS];
    for (int i = 0; i < OUTPUTS * FEATURES; i++) {
      outputs[i / FEATURES] += width * coefficients[node][i] * anchor.features[i % FEATURES];
    }
    return new Disc(
        anchor.frame.point(outputs[0], outputs[1]), Math.max(MIN_RADIUS * width, outputs[2]));
  }

  private Anchor anchor(Node node, List<Limb> limbs, double width, double[] features) {
    Limb limb = limbs.get(node.limb());
    double length = limb.chord().length();
    double unit = Math.min(width, length / (insets(node.limb()) + MIN_BODY));
    double t = node.fraction() + node.shift() * unit / length;
    Chord frame = limb.tangent(t);
    if (node.isSharp() && node.fraction() == 1 && node.limb() + 1 < limbs.size()) {
      // At a corner the first axis points outwards, along the bisector.
      Chord out = limbs.get(node.limb() + 1).tangent(0);
      Point ahead = frame.point(width, 0);
      frame =
          Chord.between(
              frame.origin(),
              new Point(ahead.x() - width * out.dx(), ahead.y() - width * out.dy()));
    }
    return new Anchor(frame, t, features);
  }

  /** The widths that a limb's entry and exit take together. */
  private double insets(int limb) {
    DoubleSummaryStatistics shifts =
        nodes.stream()
            .filter(node -> node.limb() == limb)
            .mapToDouble(Node::shift)
            .summaryStatistics();
    return shifts.getMax() - shifts.getMin();
  }
}
