package inkspline.brush.kai;

import static inkspline.brush.kai.Form.FEATURES;
import static inkspline.brush.kai.Form.OUTPUTS;

import inkspline.brush.kai.Form.Anchor;
import inkspline.brush.kai.Form.Disc;
import inkspline.brush.kai.Form.Norm;
import inkspline.brush.kai.LimbKind.Family;
import inkspline.brush.kai.Node.Role;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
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
  private static final int BATCH = 24;
  private static final double LEARNING_RATE = 0.012;
  private static final double MOMENTUM = 0.9;
  private static final double VARIANCE_DECAY = 0.99;

  /** Distances, in widths, count as squares below this and as themselves above. */
  private static final double HUBER = 0.03;

  /** The penalty on the features' coefficients: a part that is fixed, and one per example. */
  private static final double RIDGE = 0.02;

  private static final double RIDGE_EXAMPLES = 6;

  /** The penalty on second differences along the body. */
  private static final double SMOOTHNESS = 0.03;

  // These radii, in widths, are fixed. Learnt ones come out blunt, as an average of points does.
  private static final double POINT_RADIUS = 0.04;
  private static final double SPUR_RADIUS = 0.12;

  // Starting values, in widths.
  private static final double BODY_RADIUS = 0.36;
  private static final double HUB_RADIUS = 0.46;
  private static final double TIP_RADIUS = 0.14;
  private static final double SPUR_LENGTH = 0.5;

  private final StrokeKind kind;
  private final List<Node> nodes;
  private final List<Example> examples;
  private final List<List<Anchor>> anchors;
  private final double[][] coefficients;
  private final Form form;

  /** The weight of each node in each of the discs that stand in for the spline. */
  private final double[][] blend;

  private double[][] gradient;

  FormFitter(StrokeKind kind, List<Norm> norms, List<Example> examples) {
    this.kind = kind;
    this.examples = examples;
    nodes = Node.layout(kind);
    coefficients = new double[nodes.size()][];
    for (int i = 0; i < coefficients.length; i++) {
      // A hub is listed twice, and is one disc.
      int first = nodes.indexOf(nodes.get(i));
      coefficients[i] = first < i ? coefficients[first] : start(i);
    }
    form = new Form(nodes, norms, coefficients);
    anchors = examples.stream().map(e -> form.anchors(kind, e.limbs, e.around)).toList();
    blend = blend(nodes);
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
      addPenalties();
      double rate = LEARNING_RATE * Math.min(step / 20.0, 1 - (double) step / STEPS);
      for (int node = 0; node < nodes.size(); node++) {
        for (int i = 0; i < OUTPUTS * FEATURES; i++) {
          double slope = isFixed(node, i) ? 0 : gradient[node][i];
          mean[node][i] += (1 - MOMENTUM) * (slope - mean[node][i]);
          variance[node][i] += (1 - VARIANCE_DECAY) * (slope * slope - variance[node][i]);
          double scale = i % FEATURES == 0 ? rate : rate / 3;
          coefficients[node][i] -= scale * mean[node][i] / (Math.sqrt(variance[node][i]) + 1e-6);
        }
      }
    }
    return form;
  }

  /** In the data's units, over some of the examples. */
  double meanDistance() {
    int count = Math.min(examples.size(), 200);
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
          case SPUR -> SPUR_RADIUS;
        };
    if (node.role() == Role.SPUR && node.shift() != 0) {
      row[ACROSS] = SPUR_LENGTH * node.side();
    } else if (node.role() == Role.SPUR) {
      row[ALONG] = SPUR_LENGTH * (node.side() == 0 ? 1.4 : 0.8);
      row[ACROSS] = SPUR_LENGTH * 0.8 * node.side();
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
    return coefficient >= RADIUS
        ? role == Role.SPUR || isPoint(node)
        : coefficient < ACROSS && role == Role.BODY;
  }

  /** Discs at the knots, and half-way between them where the spline is curved. */
  private static double[][] blend(List<Node> nodes) {
    double[] positions =
        java.util.stream.IntStream.range(0, 2 * nodes.size() - 1)
            .filter(
                i -> i % 2 == 0 || !nodes.get(i / 2).isSharp() || !nodes.get(i / 2 + 1).isSharp())
            .mapToDouble(i -> i / 2.0)
            .toArray();
    double[][] blend = new double[positions.length][nodes.size()];
    for (int node = 0; node < nodes.size(); node++) {
      double[] unit = new double[nodes.size()];
      unit[node] = 1;
      SplineCurve basis = StrokeShaper.spline(nodes, unit, unit);
      for (int disc = 0; disc < positions.length; disc++) {
        blend[disc][node] = basis.x(positions[disc]);
      }
    }
    return blend;
  }

  /** Adds one example's part of the gradient, and returns its mean distance. */
  private double addGradient(int index) {
    Example example = examples.get(index);
    double width = example.around.width();
    double[][] discs = new double[blend.length][OUTPUTS];
    for (int node = 0; node < nodes.size(); node++) {
      Disc control = form.disc(node, anchors.get(index).get(node), width);
      for (int disc = 0; disc < discs.length; disc++) {
        discs[disc][0] += blend[disc][node] * control.centre().x();
        discs[disc][1] += blend[disc][node] * control.centre().y();
        discs[disc][2] += blend[disc][node] * control.radius();
      }
    }
    double[][] slopes = new double[discs.length][OUTPUTS];
    double sum = 0;
    for (Point point : example.outline) {
      sum += Math.abs(addSlopes(point, discs, HUBER * width, slopes));
    }
    for (int node = 0; node < nodes.size(); node++) {
      double[] slope = new double[OUTPUTS];
      for (int disc = 0; disc < discs.length; disc++) {
        for (int i = 0; i < OUTPUTS; i++) {
          slope[i] += blend[disc][node] * slopes[disc][i] / (BATCH * example.outline.length);
        }
      }
      Anchor anchor = anchors.get(index).get(node);
      Chord frame = anchor.frame();
      double[] row = gradient[nodes.indexOf(nodes.get(node))];
      for (int i = 0; i < FEATURES; i++) {
        row[ALONG + i] += anchor.features()[i] * (slope[0] * frame.dx() + slope[1] * frame.dy());
        row[ACROSS + i] += anchor.features()[i] * (slope[1] * frame.dx() - slope[0] * frame.dy());
        row[RADIUS + i] += anchor.features()[i] * slope[2];
      }
    }
    return sum / example.outline.length;
  }

  /** Returns a point's signed distance from the swept discs, and adds its loss's derivatives. */
  private static double addSlopes(Point point, double[][] discs, double huber, double[][] slopes) {
    double least = Double.POSITIVE_INFINITY;
    int segment = 0;
    double nearestT = 0;
    double towardsX = 0;
    double towardsY = 0;
    for (int i = 0; i + 1 < discs.length; i++) {
      double[] a = discs[i];
      double[] b = discs[i + 1];
      double t = nearestDisc(point, a, b);
      double dx = point.x() - a[0] - t * (b[0] - a[0]);
      double dy = point.y() - a[1] - t * (b[1] - a[1]);
      double toCentre = Distances.length(dx, dy) + 1e-9;
      double distance = toCentre - a[2] - t * (b[2] - a[2]);
      if (distance < least) {
        least = distance;
        segment = i;
        nearestT = t;
        towardsX = dx / toCentre;
        towardsY = dy / toCentre;
      }
    }
    double pull = Math.max(-1, Math.min(1, least / huber));
    for (int end = 0; end < 2; end++) {
      double weight = pull * (end == 0 ? 1 - nearestT : nearestT);
      slopes[segment + end][0] -= weight * towardsX;
      slopes[segment + end][1] -= weight * towardsY;
      slopes[segment + end][2] -= weight;
    }
    return least;
  }

  /** Among the discs that blend from a to b, the parameter of the one whose edge is nearest. */
  private static double nearestDisc(Point point, double[] a, double[] b) {
    double dx = b[0] - a[0];
    double dy = b[1] - a[1];
    double growth = b[2] - a[2];
    double squared = dx * dx + dy * dy;
    if (squared <= growth * growth) {
      return growth > 0 ? 1 : 0;
    }
    double along = (point.x() - a[0]) * dx + (point.y() - a[1]) * dy;
    double across = Math.abs((point.y() - a[1]) * dx - (point.x() - a[0]) * dy);
    double t = (along + across * growth / Math.sqrt(squared - growth * growth)) / squared;
    return t < 0 ? 0 : t > 1 ? 1 : t;
  }

  private void addPenalties() {
    double ridge = RIDGE + RIDGE_EXAMPLES / examples.size();
    for (int node = 0; node < nodes.size(); node++) {
      boolean inBody =
          !nodes.get(node).isSharp()
              && !nodes.get(node - 1).isSharp()
              && !nodes.get(node + 1).isSharp();
      boolean repeated = nodes.indexOf(nodes.get(node)) < node;
      for (int i = 0; !repeated && i < OUTPUTS * FEATURES; i++) {
        gradient[node][i] += i % FEATURES == 0 ? 0 : ridge * coefficients[node][i];
        if (inBody) {
          double bend =
              coefficients[node - 1][i] - 2 * coefficients[node][i] + coefficients[node + 1][i];
          gradient[node - 1][i] += SMOOTHNESS * bend;
          gradient[node][i] -= 2 * SMOOTHNESS * bend;
          gradient[node + 1][i] += SMOOTHNESS * bend;
        }
      }
    }
  }
}
