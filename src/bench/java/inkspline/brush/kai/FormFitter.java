package inkspline.brush.kai;

import static inkspline.brush.kai.Form.FEATURES;
import static inkspline.brush.kai.Form.OUTPUTS;

import inkspline.brush.kai.Form.Anchor;
import inkspline.brush.kai.LimbKind.Family;
import inkspline.brush.kai.Node.Role;
import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Fits one kind's {@link Form} by Adam: it minimises the mean distance from the true outlines to
 * the edge of the swept discs, with penalties that keep the body smooth.
 */
final class FormFitter {
  /** A stroke's limbs, and points around its true outline. */
  record Example(List<Limb> limbs, Surroundings around, Point[] outline) {}

  // Where each output's constant term is, in a node's coefficients.
  private static final int ALONG = 0;
  private static final int ACROSS = FEATURES;
  private static final int RADIUS = 2 * FEATURES;

  private static final int STEPS = 400;
  private static final int REPORTED_EXAMPLES = 200;
  private static final int BATCH = 24;
  private static final double LEARNING_RATE = 0.012;

  /** Clips the gradient, which is huge for a mitre that is just appearing. */
  private static final double MAX_SLOPE = 0.2;

  private static final double WARM_UP_STEPS = 20;

  /** The features' coefficients are smaller than the constants, and move this much more slowly. */
  private static final double FEATURE_SLOWDOWN = 3;

  private static final double EPSILON = 1e-6;
  private static final double MOMENTUM = 0.9;
  private static final double VARIANCE_DECAY = 0.99;

  /** Distances, in widths, count as squares below this and as themselves above. */
  private static final double HUBER = 0.03;

  /** The penalty on the features' coefficients: a part that is fixed, and one per example. */
  private static final double RIDGE = 0.1;

  private static final double RIDGE_EXAMPLES = 15;

  /** The weight of the edges' bending energy, against the mean distance in widths. */
  private static final double SMOOTHNESS = 0.004;

  /** In widths. It is fixed: a learnt point comes out blunt, as an average of points does. */
  private static final double POINT_RADIUS = 0.04;

  // A median runs through the inside of a corner, but a pen goes out to its tip. On handwriting
  // the learnt corners so stand out too far; they are set back by these widths, and hooks
  // lightened.
  private static final double CORNER_SETBACK = 0.03;
  private static final double ACUTE_SETBACK = 0.14;
  private static final double HEEL_SETBACK = 0.14;
  private static final double HOOK_WEIGHT = 0.88;

  // Starting values, in widths.
  private static final double BODY_RADIUS = 0.36;
  private static final double HUB_RADIUS = 0.46;
  private static final double TIP_RADIUS = 0.14;
  private static final double HUB_OFFSET = 0.15;

  private final StrokeKind kind;
  private final List<Node> nodes;
  private final List<Example> examples;
  private final List<List<Anchor>> anchors;
  private final double[][] coefficients;
  private final Form form;

  private double[][] gradient;

  FormFitter(StrokeKind kind, List<Norm> norms, List<Example> examples) {
    this.kind = kind;
    this.examples = examples;
    nodes = Node.layout(kind);
    coefficients = new double[nodes.size()][];
    Arrays.setAll(coefficients, this::start);
    form = new Form(kind, nodes, norms, coefficients);
    anchors = examples.stream().map(e -> form.anchors(e.limbs, e.around)).toList();

    gradient = table();
  }

  Form fit() {
    Random random = new Random(1);
    double[][] mean = table();
    double[][] variance = table();
    for (int step = 0; step < STEPS; step++) {
      gradient = table();
      for (int i = 0; i < BATCH; i++) {
        addGradient(random.nextInt(examples.size()));
      }
      addRidge();
      double rate = LEARNING_RATE * Math.min(step / WARM_UP_STEPS, 1 - (double) step / STEPS);
      for (int node = 0; node < nodes.size(); node++) {
        for (int i = 0; i < OUTPUTS * FEATURES; i++) {
          double slope =
              isFixed(node, i) ? 0 : Math.max(-MAX_SLOPE, Math.min(MAX_SLOPE, gradient[node][i]));
          mean[node][i] += (1 - MOMENTUM) * (slope - mean[node][i]);
          variance[node][i] += (1 - VARIANCE_DECAY) * (slope * slope - variance[node][i]);
          double scale = i % FEATURES == 0 ? rate : rate / FEATURE_SLOWDOWN;
          coefficients[node][i] -= scale * mean[node][i] / (Math.sqrt(variance[node][i]) + EPSILON);
        }
      }
    }
    restrainCorners();
    return form;
  }

  private boolean isHeel(Node node) {
    return node.isCorner() && kind.limbs.get(node.limb() + 1).isHooked();
  }

  /** Done after the fit, which would undo it. */
  private void restrainCorners() {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      boolean besideHeel = i + 1 < nodes.size() && isHeel(nodes.get(i + 1));
      boolean heel = isHeel(node);
      if (node.isCorner()) {
        boolean acute = kind.limbs.get(node.limb() + 1).family == Family.LEFT_SWEEP;
        coefficients[i][ALONG] -= heel ? HEEL_SETBACK : acute ? ACUTE_SETBACK : CORNER_SETBACK;
      }
      coefficients[i][RADIUS] *= heel || besideHeel ? HOOK_WEIGHT : 1;
    }
  }

  /** In the data's units, over some of the examples. */
  double meanDistance() {
    int count = Math.min(examples.size(), REPORTED_EXAMPLES);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += addGradient(i);
    }
    return sum / count;
  }

  private double[][] table() {
    return new double[nodes.size()][OUTPUTS * FEATURES];
  }

  private double[] start(int index) {
    Node node = nodes.get(index);
    double[] row = new double[OUTPUTS * FEATURES];
    row[RADIUS] =
        switch (node.role()) {
          case TIP -> isPoint(index) ? POINT_RADIUS : TIP_RADIUS;
          case BODY -> BODY_RADIUS;
          case HUB -> HUB_RADIUS;
        };
    if (node.isCorner() && (nodes.get(index - 1).isCorner() || nodes.get(index + 1).isCorner())) {
      // The two hubs of a shoulder start apart, in the order of writing.
      row[ACROSS] = HUB_OFFSET * node.side() * (nodes.get(index + 1).isCorner() ? 1 : -1);
    }
    return row;
  }

  /** Whether a node is the end of a stroke that runs out to a point. */
  private boolean isPoint(int node) {
    Family family = kind.limbs.get(kind.limbs.size() - 1).family;
    return node == nodes.size() - 1
        && List.of(Family.LEFT_SWEEP, Family.RIGHT_SWEEP, Family.RISE, Family.HOOK)
            .contains(family);
  }

  private boolean isFixed(int node, int coefficient) {
    Role role = nodes.get(node).role();
    return coefficient >= RADIUS ? isPoint(node) : coefficient < ACROSS && role == Role.BODY;
  }

  /** Adds one example's part of the gradient, and returns its mean distance. */
  private double addGradient(int index) {
    Example example = examples.get(index);
    double width = form.width(example.limbs, example.around);
    List<Disc> controls = new ArrayList<>();
    for (Anchor anchor : anchors.get(index)) {
      controls.add(form.disc(controls.size(), anchor, width));
    }
    OutlineLoss loss = new OutlineLoss(nodes, controls);
    double sum = 0;
    for (Point point : example.outline) {
      sum += Math.abs(loss.add(point, HUBER * width));
    }
    double[][] slopes = loss.gradient();
    loss.addBending(width, SMOOTHNESS * width * example.outline.length, slopes);
    for (int node = 0; node < nodes.size(); node++) {
      double[] slope = slopes[node];
      Anchor anchor = anchors.get(index).get(node);
      Chord frame = anchor.frame();
      for (int i = 0; i < FEATURES; i++) {
        double weight = anchor.features()[i] / (BATCH * example.outline.length);
        gradient[node][ALONG + i] +=
            weight * anchor.alongScale() * (slope[0] * frame.dx() + slope[1] * frame.dy());
        gradient[node][ACROSS + i] +=
            weight * anchor.acrossScale() * (slope[1] * frame.dx() - slope[0] * frame.dy());
        gradient[node][RADIUS + i] += weight * slope[2];
      }
    }
    return sum / example.outline.length;
  }

  private void addRidge() {
    double ridge = RIDGE + RIDGE_EXAMPLES / examples.size();
    for (int node = 0; node < nodes.size(); node++) {
      for (int i = 0; i < OUTPUTS * FEATURES; i++) {
        gradient[node][i] += i % FEATURES == 0 ? 0 : ridge * coefficients[node][i];
      }
    }
  }
}
