package inkspline.brush.kai;

import inkspline.brush.kai.Node.Role;
import inkspline.geometry.Distances;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The path and radius of the brush over a form's control discs: a cubic B-spline that is broken at
 * each hub, where it goes out to the hub's {@link Disc#mitre mitre} and back.
 */
final class DiscSpline {
  /**
   * Where each span has keys of the radius. Widths are eased from key to key, and level at a peak,
   * so keys close to the knots keep a mitre's edges straight.
   */
  private static final double[] KEYS = {0, 0.03, 0.25, 0.5, 0.75, 0.97};

  /** A mitre that stands out by less than this fraction of its hub's radius is left out. */
  private static final double MIN_MITRE = 0.02;

  private record Knot(Disc disc, int node, boolean sharp) {}

  private final List<Knot> knots = new ArrayList<>();

  DiscSpline(List<Node> nodes, List<Disc> controls) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      Disc disc = controls.get(i);
      if (node.role() == Role.BODY) {
        knots.add(new Knot(atKnot(controls.get(i - 1), disc, controls.get(i + 1)), i, false));
        continue;
      }
      knots.add(new Knot(disc, i, true));
      if (node.role() == Role.HUB) {
        Disc mitre = disc.mitre(controls.get(i - 1), controls.get(i + 1), node.side());
        double extent =
            Distances.length(mitre.x() - disc.x(), mitre.y() - disc.y()) + mitre.radius();
        if (extent > (1 + MIN_MITRE) * disc.radius()) {
          knots.add(new Knot(mitre, i, true));
          knots.add(new Knot(disc, i, true));
        }
      }
    }
  }

  SplineCurve curve() {
    return spline(Disc::x, Disc::y);
  }

  /** The radius by position on {@link #curve}. */
  Profile radii() {
    SplineCurve radii = spline(Disc::radius, Disc::radius);
    double[] keys =
        IntStream.rangeClosed(0, KEYS.length * radii.end())
            .mapToDouble(i -> Math.floorDiv(i, KEYS.length) + KEYS[i % KEYS.length])
            .toArray();
    return new Profile(keys, Arrays.stream(keys).map(radii::x).toArray());
  }

  /** For each knot, the index of the node that it comes from. */
  IntStream nodes() {
    return knots.stream().mapToInt(Knot::node);
  }

  /** The natural spline through a B-spline's values at its knots is that B-spline. */
  private static Disc atKnot(Disc before, Disc disc, Disc after) {
    return new Disc(
        (before.x() + 4 * disc.x() + after.x()) / 6,
        (before.y() + 4 * disc.y() + after.y()) / 6,
        (before.radius() + 4 * disc.radius() + after.radius()) / 6);
  }

  private SplineCurve spline(ToDoubleFunction<Disc> first, ToDoubleFunction<Disc> second) {
    boolean[] corners = new boolean[knots.size()];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = knots.get(i).sharp;
    }
    return new SplineCurve(
        knots.stream().map(Knot::disc).mapToDouble(first).toArray(),
        knots.stream().map(Knot::disc).mapToDouble(second).toArray(),
        corners);
  }
}
