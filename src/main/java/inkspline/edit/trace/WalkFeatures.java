package inkspline.edit.trace;

import inkspline.edit.trace.AxisGraph.Edge;
import inkspline.edit.trace.AxisGraph.Vertex;
import inkspline.geometry.Box;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Describes the joins and the walks of one shape to the networks. Lengths are in the shape's units,
 * so the size of the picture does not matter; directions are the picture's, because a hand treats ㇕
 * and its mirror image differently. Any change here needs new weights.
 */
final class WalkFeatures {
  /** Where a walk is sampled near its end. */
  private static final double[] DISTANCES = {0, 0.7, 1.5, 3, 6, 12};

  /** So much of a walk is also sampled in equal parts. */
  private static final double MAX_LENGTH = 40;

  private static final int PARTS = 4;
  private static final int DIRECTION_BINS = 8;

  /** An edge's or a walk's heading is taken this far from its start. */
  private static final double HEADING_DISTANCE = 2.5;

  /** A walk as it is seen from one end. */
  private record Arm(List<Disc> samples, Direction heading, double length, float[] features) {}

  private final Surroundings surroundings;
  private final double unit;
  private final double penWidth;
  private final Box bounds;
  private final Map<WalkEnd, Arm> arms = new WeakHashMap<>();
  private final Map<Vertex, float[]> places = new HashMap<>();

  WalkFeatures(Surroundings surroundings, InkShape shape) {
    this.surroundings = surroundings;
    unit = shape.unit();
    penWidth = shape.penWidth();
    bounds = shape.bounds();
  }

  float[] of(Join join, WalkJoiner state) {
    Arm from = arm(join.from());
    Arm to = arm(join.to());
    Features features = new Features().add(from.features()).add(to.features());
    for (int i = 1; i + 2 < DISTANCES.length; i++) {
      addAlignment(from.samples().subList(i, i + 2), to.samples().subList(i, i + 2), features);
    }
    features.add(join.from().walk.to().equals(join.to().walk.to()));
    List<Vertex> vertices = new ArrayList<>(List.of(join.from().vertex()));
    join.route().stream().map(edge -> edge.to).distinct().forEach(vertices::add);
    addRoute(join, state, features);
    addTurns(join, features);
    addRivals(join, vertices.stream().distinct().toList(), state, features);
    Vertex place = vertices.stream().filter(v -> !v.isTip()).findFirst().orElse(vertices.get(0));
    return features.add(place(place)).toArray();
  }

  /** Describes a finished walk, from one of its ends. */
  float[] of(WalkEnd start, WalkJoiner state) {
    Features features = new Features();
    for (WalkEnd end : List.of(start, start.opposite)) {
      features.add(arm(end).features()).add(place(end.vertex()));
      features.addLog(state.endsAt(end.vertex()).size() - 1);
    }
    Disc from = start.vertex().disc;
    Disc to = start.walk.to().disc;
    features.addLog((to.x() - from.x()) / unit).addLog((to.y() - from.y()) / unit);
    List<Disc> discs = start.walk.line(Double.POSITIVE_INFINITY).spaced(unit);
    double area = 0;
    for (int i = 1; i < discs.size(); i++) {
      Disc a = discs.get(i - 1);
      Disc b = discs.get(i);
      area += (a.x() - from.x()) * (b.y() - from.y()) - (a.y() - from.y()) * (b.x() - from.x());
    }
    double own =
        start.walk.edges().stream()
            .filter(e -> state.passes(e) < 2)
            .mapToDouble(e -> e.length)
            .sum();
    return features.addLog(area / (unit * unit * discs.size())).addLog(own / unit).toArray();
  }

  /** How nearly two chords, each leading away from the join, lie on one line. */
  private void addAlignment(List<Disc> from, List<Disc> to, Features features) {
    Direction in = Direction.between(from.get(1), from.get(0));
    Direction out = Direction.between(to.get(0), to.get(1));
    Direction across = Direction.between(from.get(0), to.get(0));
    double gap = from.get(0).distanceTo(to.get(0)) / unit;
    features.add(in.dot(out)).addLog(4 * in.turnTo(out));
    features.addLog(2 * gap * in.cross(across)).addLog(2 * gap * across.cross(out));
  }

  private void addRoute(Join join, WalkJoiner state, Features features) {
    double length = 0;
    double retraced = 0;
    double width = 0;
    double narrowest = join.from().vertex().disc.radius();
    int mostPasses = 0;
    double[] own = new double[2];

    for (Edge edge : join.route()) {
      double radius = edge.line.discs().get(edge.line.discs().size() / 2).radius();
      length += edge.length;
      retraced += state.passes(edge) > 0 ? edge.length : 0;
      own[0] += join.from().walk.passes(edge) ? edge.length : 0;
      own[1] += join.to().walk.passes(edge) ? edge.length : 0;
      width += 2 * radius * edge.length;
      narrowest = Math.min(narrowest, radius);
      mostPasses = Math.max(mostPasses, state.passes(edge));
    }
    features.add(join.route().isEmpty()).addLog(join.route().size()).addLog(mostPasses);
    features.addLog(length / unit).addLog(retraced / unit);
    features.addLog(own[0] / unit).addLog(own[1] / unit);
    features.addRatio(length == 0 ? 1 : width / length / penWidth);
    features.addRatio(2 * narrowest / penWidth);
    features.add(Direction.between(join.from().vertex().disc, join.to().vertex().disc));
  }

  /** The turns at the vertices of a join: the sharpest, and those that go right back. */
  private void addTurns(Join join, Features features) {
    Edge before = join.from().walk.edges().get(0).reverse;
    double sharpest = 1;
    int[] reversals = new int[2];
    Direction reversal = new Direction(0, 0);
    for (int i = 0; i <= join.route().size(); i++) {
      Edge next = i < join.route().size() ? join.route().get(i) : join.to().walk.edges().get(0);
      if (next.equals(before.reverse)) {
        reversals[next.from.isTip() ? 0 : 1]++;
        reversal = heading(next);
      } else {
        sharpest = Math.min(sharpest, -heading(before.reverse).dot(heading(next)));
      }
      before = next;
    }
    features.add(sharpest).add(reversals[0]).add(reversals[1]).add(reversal);
    features.add(join.from().vertex().isTip()).add(join.to().vertex().isTip());
  }

  /** The other lines at the join: those that end there, and those that go on. */
  private void addRivals(Join join, List<Vertex> vertices, WalkJoiner state, Features features) {
    float[] ending = new float[DIRECTION_BINS];
    float[] passing = new float[DIRECTION_BINS];
    double[] straightest = {-1, -1};
    List<Edge> taken = new ArrayList<>(join.route());
    join.route().forEach(edge -> taken.add(edge.reverse));
    taken.add(join.from().walk.edges().get(0));
    taken.add(join.to().walk.edges().get(0));
    int ends = 0;
    for (Vertex vertex : vertices) {
      List<Edge> others = new ArrayList<>(vertex.edges);
      others.removeAll(taken);
      for (WalkEnd end : state.endsAt(vertex)) {
        if (others.remove(end.walk.edges().get(0))) {
          Arm arm = arm(end);
          addHeading(arm.heading(), arm.length(), ending);
          straightest[0] = Math.max(straightest[0], -arm.heading().dot(arm(join.from()).heading()));
          straightest[1] = Math.max(straightest[1], -arm.heading().dot(arm(join.to()).heading()));
          ends++;
        }
      }
      others.forEach(edge -> addHeading(heading(edge), edge.length, passing));
    }
    features.add(ending).add(passing).add(straightest[0]).add(straightest[1]).addLog(ends);
  }

  private Arm arm(WalkEnd end) {
    return arms.computeIfAbsent(end, this::armOf);
  }

  private Arm armOf(WalkEnd end) {
    Walk walk = end.walk;
    CentreLine line = walk.line(MAX_LENGTH * unit);
    Features features = new Features().addLog(end.lead);
    List<Disc> samples = new ArrayList<>();
    double length = walk.length();
    for (int i = 0; i < DISTANCES.length; i++) {
      // A short walk gives its last stretch in the place of those that it lacks.
      double kept = (DISTANCES.length - 1 - i) * Math.min(length / 8, unit / 8);
      Disc disc = line.at(Math.min(DISTANCES[i] * unit, length - kept));
      if (i > 0) {
        features.add(Direction.between(samples.get(i - 1), disc));
        features.addRatio(2 * disc.radius() / penWidth);
      }
      samples.add(disc);
    }
    addPosition(line.first(), features);
    addPosition(walk.to().disc, features);
    List<Disc> parts = line.resampled(PARTS + 1);
    for (int i = 1; i <= PARTS; i++) {
      features.add(Direction.between(parts.get(i - 1), parts.get(i)));
    }
    features.addLog(length / unit).addLog(walk.edges().get(0).length / unit);
    features.add(line.first().distanceTo(line.last()) / Math.max(1, line.length()));
    features.add(walk.edges().size() == 1).add(walk.from().isFork());
    features.add(walk.to().isTip()).add(walk.to().isFork());
    float[] beyond = new float[DIRECTION_BINS];
    for (Edge edge : walk.to().edges) {
      if (!edge.reverse.equals(walk.edges().get(walk.edges().size() - 1))) {
        addHeading(heading(edge), edge.length, beyond);
      }
    }
    Direction heading = Direction.between(line.first(), line.at(HEADING_DISTANCE * unit));
    return new Arm(samples, heading, length, features.add(beyond).toArray());
  }

  /** Where a point is in the bounds of the shape. */
  private void addPosition(Disc disc, Features features) {
    features.add(2 * (disc.x() - bounds.centre().x()) / bounds.width());
    features.add(2 * (disc.y() - bounds.centre().y()) / bounds.height());
  }

  private float[] place(Vertex vertex) {
    return places.computeIfAbsent(
        vertex,
        key ->
            new Features()
                .add(surroundings.at(key.disc, penWidth, unit))
                .addLog(bounds.height() / unit / 4)
                .addRatio(bounds.width() / bounds.height())
                .toArray());
  }

  private Direction heading(Edge edge) {
    return Direction.between(edge.line.first(), edge.line.at(HEADING_DISTANCE * unit));
  }

  private void addHeading(Direction heading, double length, float[] bins) {
    Features.addToBins(bins, Math.atan2(heading.y(), heading.x()), Math.log(1 + length / unit) / 2);
  }
}
