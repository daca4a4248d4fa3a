package inkspline.edit.trace;

import inkspline.edit.trace.AxisGraph.Edge;
import inkspline.geometry.numeric.Easing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the walks of a shape into a first guess at the pen's paths. The medial axis is not the path
 * where passes lie side by side, nor within a fork, where it bends towards every branch.
 */
final class WalkLines {
  /** In radii. */
  private static final double SPACING = 0.6;

  /** A walk that turns more than this within a fork has a corner there, which is kept. */
  private static final double MAX_SMOOTH_TURN = Math.toRadians(60);

  /** In pen widths: how far along the next edge to look for the side on which it leaves. */
  private static final double SIDE_DISTANCE = 1.5;

  /** Passes that change sides do so in the middle of their edge, from this fraction of it on. */
  private static final double CROSSING_FROM = 0.3;

  /** A direction is taken over this many discs. */
  private static final int CHORD = 3;

  /** In pen widths: the most of a line that is taken to lie under another, beyond their fork. */
  private static final double MAX_HIDDEN = 3;

  /** A line that nears another by less than this for each unit of length does not run into it. */
  private static final double MIN_SLOPE = 0.2;

  /** The edge at an index of a walk. */
  private record Pass(int walk, int index) {}

  /** A disc, and whether it lies within a fork. */
  private record Step(Disc disc, boolean inFork) {}

  private final List<Walk> walks;
  private final double penWidth;
  private final Map<Integer, List<Pass>> passesByEdge = new HashMap<>();

  private WalkLines(List<Walk> walks, double penWidth) {
    this.walks = walks;
    this.penWidth = penWidth;
    for (int walk = 0; walk < walks.size(); walk++) {
      for (int i = 0; i < walks.get(walk).edges().size(); i++) {
        Pass pass = new Pass(walk, i);
        passesByEdge.computeIfAbsent(edge(pass).index, key -> new ArrayList<>()).add(pass);
      }
    }
  }

  static List<CentreLine> of(List<Walk> walks, double penWidth) {
    WalkLines lines = new WalkLines(walks, penWidth);
    List<CentreLine> result = new ArrayList<>();
    for (int walk = 0; walk < walks.size(); walk++) {
      List<Step> steps = new ArrayList<>();
      for (int i = 0; i < walks.get(walk).edges().size(); i++) {
        lines.addSteps(new Pass(walk, i), steps);
      }
      for (Walk either : List.of(walks.get(walk), walks.get(walk).reversed())) {
        lines.endUnderOtherLine(either.edges().get(either.edges().size() - 1), steps);
        Collections.reverse(steps);
      }
      result.add(thinned(bridged(steps)));
    }
    return result;
  }

  private Edge edge(Pass pass) {
    return walks.get(pass.walk()).edges().get(pass.index());
  }

  private void addSteps(Pass pass, List<Step> steps) {
    Edge edge = edge(pass);
    List<Pass> passes = passesByEdge.getOrDefault(edge.index, List.of());
    double startSide = -side(pass, passes, edge.reverse);
    double endSide = side(pass, passes, edge);
    List<Disc> discs = edge.line.discs();
    for (int i = 0; i < discs.size(); i++) {
      Disc disc = discs.get(i);
      boolean atTip = (i == 0 && edge.from.isTip()) || (i == discs.size() - 1 && edge.to.isTip());
      boolean inFork = !atTip && (isWithin(disc, edge.from) || isWithin(disc, edge.to));
      if (passes.size() > 1) {
        Direction along =
            Direction.between(
                discs.get(Math.max(0, i - CHORD)),
                discs.get(Math.min(discs.size() - 1, i + CHORD)));
        // Two passes of the pen, or wider ones if that would leave the middle bare.
        double radius = Math.min(disc.radius(), Math.max(penWidth, disc.radius()) / 2);
        double crossed = Easing.between(CROSSING_FROM, 1 - CROSSING_FROM, (i + 0.5) / discs.size());
        double side = startSide + (endSide - startSide) * crossed;
        double offset = side * (disc.radius() - radius);
        disc = new Disc(disc.x() - offset * along.y(), disc.y() + offset * along.x(), radius);
      }
      steps.add(new Step(disc, inFork));
    }
  }

  private static boolean isWithin(Disc disc, AxisGraph.Vertex vertex) {
    return vertex.isFork() && disc.distanceTo(vertex.disc) < vertex.disc.radius();
  }

  /**
   * Where a pass lies among those of its edge, from −1 on the left to 1 on the right, on arriving
   * by one direction of the edge. Where the ink does not show it, the other end decides.
   */
  private double side(Pass pass, List<Pass> passes, Edge arriving) {
    if (passes.size() < 2) {
      return 0;
    }
    List<Pass> ranked = new ArrayList<>(passes);
    ranked.sort(
        Comparator.<Pass>comparingDouble(other -> turnAfter(other, arriving))
            .thenComparingDouble(other -> -turnAfter(other, arriving.reverse)));
    return 2.0 * ranked.indexOf(pass) / (passes.size() - 1) - 1;
  }

  /** The turn to the right at the next fork in one direction of a pass; 0 if it gets to none. */
  private double turnAfter(Pass pass, Edge arriving) {
    List<Edge> edges = walks.get(pass.walk()).edges();
    int step = edge(pass).equals(arriving) ? 1 : -1;
    Edge last = arriving;
    for (int i = pass.index() + step; i >= 0 && i < edges.size(); i += step) {
      Edge next = step > 0 ? edges.get(i) : edges.get(i).reverse;
      if (next.equals(last.reverse)) {
        break;
      } else if (last.to.isFork()) {
        double distance = SIDE_DISTANCE * penWidth;
        return Direction.between(last.reverse.line.at(distance), last.line.last())
            .turnTo(Direction.between(next.line.first(), next.line.at(distance)));
      }
      last = next;
    }
    return 0;
  }

  /**
   * Where a walk ends in a fork, goes straight on to the line that it runs into. At a shallow angle
   * that is well beyond the fork.
   */
  private void endUnderOtherLine(Edge last, List<Step> steps) {
    int outside = steps.size() - 1;
    while (outside >= 0 && steps.get(outside).inFork()) {
      outside--;
    }
    if (!last.to.isFork() || outside < CHORD) {
      return;
    }
    Disc from = steps.get(outside).disc();
    Direction ahead = Direction.between(steps.get(outside - CHORD).disc(), from);
    double least = Double.POSITIVE_INFINITY;
    double length = 0;
    for (Edge other : last.to.edges) {
      for (Disc disc : new Walk(List.of(other)).line(MAX_HIDDEN * penWidth).discs()) {
        Direction towards = Direction.between(from, disc);
        double along = from.distanceTo(disc) * ahead.dot(towards);
        double aside = from.distanceTo(disc) * Math.abs(ahead.cross(towards));
        double cost = aside + MIN_SLOPE * along;
        if (!other.equals(last.reverse) && along > 0 && aside < disc.radius() / 2 && cost < least) {
          least = cost;
          length = along;
        }
      }
    }
    if (length > 0) {
      steps.subList(outside + 1, steps.size()).clear();
      Disc to =
          new Disc(from.x() + length * ahead.x(), from.y() + length * ahead.y(), from.radius());
      new CentreLine(List.of(from, to))
          .spaced(SPACING * from.radius() / 2).stream()
              .skip(1)
              .forEach(disc -> steps.add(new Step(disc, false)));
    }
  }

  /** Puts a curve from the discs on either side in the place of those within a fork. */
  private static List<Disc> bridged(List<Step> steps) {
    List<Disc> discs = new ArrayList<>(steps.stream().map(Step::disc).toList());
    for (int start = 0; start < steps.size(); start++) {
      int end = start;
      while (end < steps.size() && steps.get(end).inFork()) {
        end++;
      }
      if (end > start && end - start < steps.size()) {
        bridge(discs, start - 1, end);
      }
      start = end;
    }
    return discs;
  }

  /** Moves the discs between two indices, either of which may lie outside the list. */
  private static void bridge(List<Disc> discs, int before, int after) {
    int last = discs.size() - 1;
    Disc from = discs.get(before < 0 ? after : before);
    Disc to = discs.get(after > last ? before : after);
    Direction in = Direction.between(discs.get(Math.max(0, before - CHORD)), from);
    Direction out = Direction.between(to, discs.get(Math.min(last, after + CHORD)));
    boolean smooth = before >= 0 && after <= last && Math.abs(in.turnTo(out)) < MAX_SMOOTH_TURN;
    double chord = from.distanceTo(to);
    for (int i = before + 1; i < after; i++) {
      double t = (double) (i - before) / (after - before);
      Disc disc = discs.get(i);
      double radius = Math.min(disc.radius(), from.towards(to, t).radius());
      discs.set(
          i,
          smooth
              ? new Disc(
                  from.x() + Easing.hermite(to.x() - from.x(), chord * in.x(), chord * out.x(), t),
                  from.y() + Easing.hermite(to.y() - from.y(), chord * in.y(), chord * out.y(), t),
                  radius)
              : new Disc(disc.x(), disc.y(), radius));
    }
  }

  /** Spaces the discs by their radii, and keeps the ends and the points of hairpins. */
  private static CentreLine thinned(List<Disc> discs) {
    List<Disc> kept = new ArrayList<>(List.of(discs.get(0)));
    for (int i = 1; i < discs.size(); i++) {
      Disc last = kept.get(kept.size() - 1);
      double distance = discs.get(i).distanceTo(last);
      if (i + 1 == discs.size()
          || distance > SPACING * last.radius()
          || (distance > SPACING * last.radius() / 4
              && discs.get(i + 1).distanceTo(last) < distance)) {
        kept.add(discs.get(i));
      }
    }
    return new CentreLine(kept);
  }
}
