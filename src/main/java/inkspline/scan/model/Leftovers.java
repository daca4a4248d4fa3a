package inkspline.scan.model;

import inkspline.edit.trace.CentreLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes the chosen paths agree with the ink. They are cut where they cross much paper and joined
 * where the pen stayed down. Each trail of ink that none covers lengthens a stroke, becomes a spur
 * on one, or is a stroke of its own; only rough edges and specks are left out.
 *
 * <p>A stroke is a list of nodes, and lengths are fractions of the character's size.
 */
final class Leftovers {
  // Less ink than this beyond the strokes, in square pen radii, is only their rough edge.
  private static final double MIN_TIP_AREA = 1;
  private static final double MIN_LINK_AREA = 2;

  /** The pen goes out along a shorter trail and comes back. */
  private static final double MAX_SPUR = 0.12;

  /** Or along this, at a corner so sharp that its sides merge, or where the brush split. */
  private static final double MAX_CORNER_SPUR = 0.3;

  private static final double MAX_CORNER_COSINE = 0.3;

  /** A flick goes on the way that the pen came back from the tip, within 60°. */
  private static final double MIN_FLICK_COSINE = 0.5;

  /** The most paper that a stroke skips, as a dry brush does, and is still one stroke. */
  private static final double MAX_SKIP = 0.06;

  /** Ink with less than this fraction of the pen's width was left by a brush on its way up. */
  private static final double THIN = 0.7;

  /** A trail of this length, from one stroke's end to the next one's start, makes them one. */
  private static final double MIN_LIGATURE = 0.15;

  /** A stroke that the model lacks runs right and down; from the upper right, down. */
  private static final double DOWN_WEIGHT = 1.5;

  /** A trail that leaves a stroke at one of its nodes. */
  private record Spur(List<Integer> stroke, int at, List<Integer> trail) {
    List<Integer> rest() {
      return stroke.subList(at, stroke.size());
    }

    /** The pen comes back from the stroke's tip, and leaves by the trail. */
    void addAsHook() {
      stroke.addAll(afterFirst(reversed(rest())));
      stroke.addAll(afterFirst(trail));
    }

    void addOutAndBack() {
      stroke.addAll(at + 1, afterFirst(reversed(trail)));
      stroke.addAll(at + 1, afterFirst(trail));
    }
  }

  private final InkGraph graph;
  private final List<List<Integer>> strokes = new ArrayList<>();

  private Leftovers(InkGraph graph) {
    this.graph = graph;
  }

  /** The nodes of each stroke, in order. */
  static List<List<Integer>> addedTo(List<Candidate> paths, InkGraph graph) {
    Leftovers leftovers = new Leftovers(graph);
    paths.forEach(leftovers::addPieces);
    Trails.leftBy(paths, graph).forEach(leftovers::place);
    leftovers.joinUnbroken();
    return leftovers.strokes;
  }

  private void addPieces(Candidate path) {
    List<Integer> piece = new ArrayList<>();
    for (int i = 1; i < path.nodes.length; i++) {
      int from = path.nodes[i - 1];
      if (!graph.areJoined(from, path.nodes[i])) {
        continue;
      }
      if (piece.isEmpty() || graph.clearance(last(piece), from) > MAX_SKIP) {
        piece = new ArrayList<>();
        strokes.add(piece);
      }
      if (piece.isEmpty() || last(piece) != from) {
        piece.add(from);
      }
      piece.add(path.nodes[i]);
    }
  }

  /** Makes one of two strokes where the second carries on the first's line without a corner. */
  private void joinUnbroken() {
    for (int i = strokes.size() - 1; i > 0; i--) {
      int node = last(strokes.get(i - 1));
      if (node == strokes.get(i).get(0) && graph.degree(node) == 2 && !graph.isBent(node)) {
        strokes.get(i - 1).addAll(afterFirst(strokes.remove(i)));
      }
    }
  }

  private void place(List<Integer> trail) {
    boolean deadEnd = trail.stream().anyMatch(node -> graph.degree(node) == 1);
    double minArea = deadEnd ? MIN_TIP_AREA : MIN_LINK_AREA;
    if (trail.stream().noneMatch(node -> protrudes(node, minArea))) {
      if (deadEnd) {
        eitherWay(trail, this::lengthens);
      }
      return;
    }
    boolean placed =
        eitherWay(trail, this::joins)
            || (!deadEnd && addsSpur(trail, this::isAtCorner))
            || eitherWay(trail, this::lengthens)
            || addsSpur(trail, this::isAtCorner)
            || addsSpur(trail, spur -> isShort(spur.trail(), MAX_SPUR) || isSplit(spur))
            || (isThin(trail) && eitherWay(trail, this::trailsOff));
    if (!placed && !isSpeck(trail)) {
      insert(trail);
    }
  }

  private static boolean eitherWay(List<Integer> trail, Predicate<List<Integer>> rule) {
    return rule.test(trail) || rule.test(reversed(trail));
  }

  /** Makes one of two strokes, if a trail shows that the pen was not lifted between them. */
  private boolean joins(List<Integer> trail) {
    for (int i = 1; i < strokes.size() && length(trail) > MIN_LIGATURE && !isThin(trail); i++) {
      List<Integer> before = strokes.get(i - 1);
      List<Integer> next = strokes.get(i);
      Spur leaving = new Spur(before, before.lastIndexOf(trail.get(0)), trail);
      int entry = next.indexOf(last(trail));
      if (leaving.at() >= 0
          && entry >= 0
          && length(leaving.rest()) < MAX_SPUR
          && length(next.subList(0, entry + 1)) < MAX_SPUR) {
        leaving.addAsHook();
        before.addAll(reversed(next.subList(0, entry)));
        return before.addAll(afterFirst(strokes.remove(i)));
      }
    }
    return false;
  }

  /** Adds a trail to a stroke that ends or starts at its first node, if there is one. */
  private boolean lengthens(List<Integer> trail) {
    int first = trail.get(0);
    for (List<Integer> stroke : strokes) {
      if (last(stroke) == first) {
        return stroke.addAll(afterFirst(trail));
      }
    }
    for (List<Integer> stroke : strokes) {
      if (stroke.get(0) == first) {
        return stroke.addAll(0, reversed(afterFirst(trail)));
      }
    }
    return false;
  }

  /** Adds a trail to the shortest stroke that it may leave, which keeps long strokes clean. */
  private boolean addsSpur(List<Integer> trail, Predicate<Spur> allowed) {
    Optional<Spur> best =
        Stream.of(trail, reversed(trail))
            .flatMap(way -> strokes.stream().map(s -> new Spur(s, s.indexOf(way.get(0)), way)))
            .filter(spur -> spur.at() >= 0 && allowed.test(spur))
            .min(Comparator.comparingInt(spur -> spur.stroke().size()));
    if (best.isPresent()
        && (isFlick(best.get()) || length(best.get().rest()) < Math.min(length(trail), MAX_SPUR))) {
      best.get().addAsHook();
    } else {
      best.ifPresent(Spur::addOutAndBack);
    }
    return best.isPresent();
  }

  /** Whether a spur near a stroke's end points back from the tip. */
  private boolean isFlick(Spur spur) {
    double cosine =
        InkGraph.straightness(
            graph.disc(last(spur.stroke())),
            graph.disc(spur.trail().get(0)),
            graph.disc(last(spur.trail())));
    return cosine > MIN_FLICK_COSINE && length(spur.rest()) < MAX_SPUR;
  }

  /** Adds a trail that lies just off a stroke's last part, as a flick whose root left no ink. */
  private boolean trailsOff(List<Integer> trail) {
    for (List<Integer> stroke : strokes) {
      for (int at = stroke.size() - 1; at >= 0; at--) {
        List<Integer> flick = new ArrayList<>(trail);
        flick.add(0, stroke.get(at));
        Spur spur = new Spur(stroke, at, flick);
        if (length(spur.rest()) < MAX_SPUR
            && graph.clearance(flick.get(0), flick.get(1)) < MAX_SKIP) {
          spur.addAsHook();
          return true;
        }
      }
    }
    return false;
  }

  /** Makes a trail a stroke, after the stroke that lies nearest. */
  private void insert(List<Integer> trail) {
    int nearest =
        IntStream.range(0, strokes.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i ->
                        trail.stream().mapToDouble(node -> protrusion(node, strokes.get(i))).sum()))
            .orElse(-1);
    CentreLine line = graph.line(trail);
    boolean forwards =
        line.last().x() - line.first().x() + DOWN_WEIGHT * (line.last().y() - line.first().y())
            >= 0;
    strokes.add(nearest + 1, forwards ? trail : reversed(trail));
  }

  private boolean isAtCorner(Spur spur) {
    List<Integer> stroke = spur.stroke();
    int before = Math.max(0, spur.at() - InkGraph.DIRECTION_NODES);
    int after = Math.min(stroke.size() - 1, spur.at() + InkGraph.DIRECTION_NODES);
    double cosine =
        InkGraph.straightness(
            graph.disc(stroke.get(before)),
            graph.disc(stroke.get(spur.at())),
            graph.disc(stroke.get(after)));
    return cosine < MAX_CORNER_COSINE && isShort(spur.trail(), MAX_CORNER_SPUR);
  }

  private boolean isSplit(Spur spur) {
    return spur.stroke().contains(last(spur.trail())) && isShort(spur.trail(), MAX_CORNER_SPUR);
  }

  private boolean isShort(List<Integer> trail, double maxLength) {
    return length(trail) - graph.disc(trail.get(0)).radius() < maxLength;
  }

  private boolean isThin(List<Integer> trail) {
    return trail.stream().anyMatch(node -> graph.disc(node).radius() < THIN * graph.penRadius());
  }

  /** Whether it is thin throughout, and shorter than the pen is wide. */
  private boolean isSpeck(List<Integer> trail) {
    double pen = 2 * graph.penRadius();
    return graph.line(trail).maxWidth() < THIN * pen && length(trail) < pen;
  }

  private boolean protrudes(int node, double minArea) {
    double least = minArea * Math.pow(graph.penRadius(), 2) / (2 * graph.disc(node).radius());
    return strokes.stream().allMatch(stroke -> protrusion(node, stroke) > least);
  }

  /** How far a node's disc reaches beyond those of a stroke. */
  private double protrusion(int node, List<Integer> stroke) {
    return stroke.stream().mapToDouble(other -> graph.clearance(node, other)).min().orElseThrow()
        + 2 * graph.disc(node).radius();
  }

  private double length(List<Integer> nodes) {
    return graph.line(nodes).length();
  }

  private static int last(List<Integer> nodes) {
    return nodes.get(nodes.size() - 1);
  }

  private static List<Integer> afterFirst(List<Integer> nodes) {
    return nodes.subList(1, nodes.size());
  }

  private static List<Integer> reversed(List<Integer> nodes) {
    List<Integer> backwards = new ArrayList<>(nodes);
    Collections.reverse(backwards);
    return backwards;
  }
}
