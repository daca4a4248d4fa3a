package inkspline.brush.kai;

import inkspline.brush.kai.Node.Role;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.SmoothingSpline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The Huber loss on the distances from a true outline's points to the edge of a {@link DiscSpline},
 * and its gradient with respect to the control discs.
 */
final class OutlineLoss {
  /** The step of the numerical derivatives, in the data's units. */
  private static final double NUDGE = 1e-3;

  /** A bulge on top of a foot, or of a horizontal's head, is ugly, and counts this many times. */
  private static final double HUMP_WEIGHT = 15;

  /** A disc of the chain that stands in for the spline, as a function of nearby control discs. */
  private record Link(int node, Function<List<Disc>, Disc> disc) {}

  private final List<Node> nodes;
  private final List<Disc> controls;
  private final List<Link> links = new ArrayList<>();
  private final Disc[] discs;

  /** For each link, the derivatives by its x, y and radius. */
  private final double[][] slopes;

  OutlineLoss(List<Node> nodes, List<Disc> controls) {
    this.nodes = nodes;
    this.controls = new ArrayList<>(controls);
    for (int i = 0; i < nodes.size(); i++) {
      int at = i;
      Node node = nodes.get(i);
      links.add(new Link(i, c -> onSpline(nodes, c, at, 0)));
      if (node.role() == Role.HUB) {
        links.add(new Link(i, c -> c.get(at).mitre(c.get(at - 1), c.get(at + 1), node.side())));
        links.add(new Link(i, c -> c.get(at)));
      } else if (node.role() == Role.BODY && nodes.get(i + 1).role() == Role.BODY) {
        links.add(new Link(i, c -> onSpline(nodes, c, at, 0.5)));
      }
    }
    discs = links.stream().map(link -> link.disc.apply(controls)).toArray(Disc[]::new);
    slopes = new double[discs.length][Form.OUTPUTS];
  }

  /** Adds a point of the outline, and returns its signed distance from the edge. */
  double add(Point point, double huber) {
    double least = Double.POSITIVE_INFINITY;
    int segment = 0;
    double nearestT = 0;
    double towardsX = 0;
    double towardsY = 0;
    for (int i = 0; i + 1 < discs.length; i++) {
      Disc a = discs[i];
      Disc b = discs[i + 1];
      double t = nearestDisc(point, a, b);
      double dx = point.x() - a.x() - t * (b.x() - a.x());
      double dy = point.y() - a.y() - t * (b.y() - a.y());
      double toCentre = Math.max(NUDGE, Distances.length(dx, dy));
      double distance = toCentre - a.radius() - t * (b.radius() - a.radius());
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

  /** For each control disc, the derivatives by its x, y and radius. */
  double[][] gradient() {
    double[][] gradient = new double[controls.size()][Form.OUTPUTS];
    for (int i = 0; i < discs.length; i++) {
      Link link = links.get(i);
      int last = Math.min(controls.size() - 1, link.node + 2);
      for (int node = Math.max(0, link.node - 1); node <= last; node++) {
        Disc control = controls.get(node);
        for (int output = 0; output < Form.OUTPUTS; output++) {
          controls.set(node, nudged(control, output));
          Disc moved = link.disc.apply(controls);
          gradient[node][output] +=
              (slopes[i][0] * (moved.x() - discs[i].x())
                      + slopes[i][1] * (moved.y() - discs[i].y())
                      + slopes[i][2] * (moved.radius() - discs[i].radius()))
                  / NUDGE;
        }
        controls.set(node, control);
      }
    }
    return gradient;
  }

  /** Adds the gradient of a penalty on bending edges, which would otherwise come out lumpy. */
  void addBending(double width, double weight, double[][] gradient) {
    for (int at = 1; at + 1 < nodes.size(); at++) {
      double energy = bending(at, width);
      for (int node = at - 1; node <= at + 1; node++) {
        Disc control = controls.get(node);
        for (int output = 0; output < Form.OUTPUTS; output++) {
          controls.set(node, nudged(control, output));
          gradient[node][output] += weight * (bending(at, width) - energy) / NUDGE;
        }
        controls.set(node, control);
      }
    }
  }

  /** The squared turns of the edges at a node, but for the angle that a hub is meant to have. */
  private double bending(int at, double width) {
    Node node = nodes.get(at);
    Disc before = controls.get(at - 1);
    Disc disc = controls.get(at);
    Disc after = controls.get(at + 1);
    double length =
        (Distances.length(disc.x() - before.x(), disc.y() - before.y())
                + Distances.length(after.x() - disc.x(), after.y() - disc.y()))
            / (2 * width);
    double energy = 0;
    for (int side = -1; side <= 1 && !node.isCorner(); side += 2) {
      Point in = Disc.edgeNormal(before, disc, side);
      Point out = Disc.edgeNormal(disc, after, side);
      double turn = in.distanceTo(out);
      boolean bulges = side * (in.x() * out.y() - in.y() * out.x()) < 0;
      boolean hump = bulges && node.side() == 1;
      energy += side == node.side() ? 0 : (hump ? HUMP_WEIGHT : 1) * turn * turn / length;
    }
    return energy;
  }

  private static Disc nudged(Disc disc, int output) {
    return new Disc(
        disc.x() + (output == 0 ? NUDGE : 0),
        disc.y() + (output == 1 ? NUDGE : 0),
        disc.radius() + (output == 2 ? NUDGE : 0));
  }

  /** The disc at u, from 0 to 1, after a node; u is above 0 only between two of the body. */
  private static Disc onSpline(List<Node> nodes, List<Disc> controls, int node, double u) {
    if (nodes.get(node).role() != Role.BODY) {
      return controls.get(node);
    }
    double[] basis = SmoothingSpline.basis(u);
    double x = 0;
    double y = 0;
    double radius = 0;
    for (int k = 0; k < basis.length && basis[k] > 0; k++) {
      Disc control = controls.get(node - 1 + k);
      x += basis[k] * control.x();
      y += basis[k] * control.y();
      radius += basis[k] * control.radius();
    }
    return new Disc(x, y, radius);
  }

  /** Among the discs that blend from a to b, the parameter of the one whose edge is nearest. */
  private static double nearestDisc(Point point, Disc a, Disc b) {
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    double growth = b.radius() - a.radius();
    double squared = dx * dx + dy * dy;
    if (squared <= growth * growth) {
      return growth > 0 ? 1 : 0;
    }
    double along = (point.x() - a.x()) * dx + (point.y() - a.y()) * dy;
    double across = Math.abs((point.y() - a.y()) * dx - (point.x() - a.x()) * dy);
    double t = (along + across * growth / Math.sqrt(squared - growth * growth)) / squared;
    return t < 0 ? 0 : t > 1 ? 1 : t;
  }
}
