package inkspline.scan.model;

import inkspline.practice.model.StrokePath;
import inkspline.scan.model.InkGraph.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Chooses a path for every stroke of a model at once, by beam search in the order of writing. The
 * choice pays for its paths' shapes, for the {@link Deformation} that they imply, for ink that two
 * paths share and for ink that none covers.
 */
final class StrokeSearch {
  /** The number of partial choices that are kept after each stroke. */
  private static final int BEAM = 400;

  /** A choice that costs this much more than the best so far does not catch up. */
  private static final double MAX_LAG = 22;

  // Costs for a unit of length, tuned on the labelled kanji's first writer.
  private static final double UNCOVERED_COST = 50;
  private static final double SHARED_COST = 40;

  // The fractions of those within a fork, where crossing strokes share the axis or bypass it.
  private static final double FORK_UNCOVERED = 0.5;
  private static final double FORK_SHARED = 0.3;

  /** Ink is as good as lost once the later paths over it cost this much more than their best. */
  private static final double HOPELESS_EXCESS = 8;

  /** The strokes as they were placed, and a path for each. */
  record Choice(List<StrokePath> strokes, List<Candidate> paths, double cost) {}

  private record Partial(
      List<Candidate> paths, BitSet covered, double[] innovations, double cost) {}

  private record Extension(
      Partial partial, Candidate path, double[] innovations, double cost, double estimate) {
    Partial made() {
      List<Candidate> paths = new ArrayList<>(partial.paths());
      paths.add(path);
      BitSet covered = (BitSet) partial.covered().clone();
      for (int edge : path.edges) {
        covered.set(edge);
      }
      int known = partial.innovations().length;
      double[] all = Arrays.copyOf(partial.innovations(), known + innovations.length);
      System.arraycopy(innovations, 0, all, known, innovations.length);
      return new Partial(paths, covered, all, cost);
    }
  }

  private final CandidateFinder finder;
  private final double[] uncoveredCosts;
  private final double[] sharedCosts;

  StrokeSearch(InkGraph graph) {
    finder = new CandidateFinder(graph);
    uncoveredCosts = new double[graph.edges().size()];
    sharedCosts = new double[uncoveredCosts.length];
    for (Edge edge : graph.edges()) {
      double width =
          (graph.disc(edge.from()).radius() + graph.disc(edge.to()).radius())
              / 2
              / graph.penRadius();
      boolean inFork = graph.isWithinFork(edge.from()) && graph.isWithinFork(edge.to());
      double length = graph.inkLength(edge);
      // A hairline may be a ligature, and ink wider than the pen may be two strokes side by side.
      uncoveredCosts[edge.index()] =
          UNCOVERED_COST * length * Math.min(1, width) * (inFork ? FORK_UNCOVERED : 1);
      sharedCosts[edge.index()] =
          SHARED_COST * length * (inFork ? FORK_SHARED : 1) / Math.pow(Math.max(1, width), 2);
    }
  }

  /** The best choice found for strokes that have been placed over the ink. */
  Choice choose(List<StrokePath> strokes) {
    List<List<Candidate>> candidates = strokes.stream().map(finder::find).toList();
    Deformation deformation = new Deformation(strokes);
    double[][] prices = prices(candidates);
    List<Partial> beam = List.of(new Partial(List.of(), new BitSet(), new double[0], 0));
    for (int stroke = 0; stroke < strokes.size(); stroke++) {
      beam = extended(beam, candidates.get(stroke), deformation, prices[stroke]);
    }
    Partial best = beam.get(0);
    return new Choice(strokes, best.paths(), best.cost() + uncovered(best, uncoveredCosts));
  }

  /** For each stroke and edge, what it is expected to cost if the edge is still bare after it. */
  private double[][] prices(List<List<Candidate>> candidates) {
    double[][] prices = new double[candidates.size()][];
    double[] price = uncoveredCosts.clone();
    for (int stroke = prices.length - 1; stroke >= 0; stroke--) {
      prices[stroke] = price.clone();
      double least = candidates.get(stroke).stream().mapToDouble(c -> c.rank).min().orElseThrow();
      for (Candidate path : candidates.get(stroke)) {
        double fraction = (path.rank - least) / HOPELESS_EXCESS;
        for (int edge : path.edges) {
          price[edge] = Math.min(price[edge], fraction * uncoveredCosts[edge]);
        }
      }
    }
    return prices;
  }

  /** The best ways of adding the next stroke, the very best first. */
  private List<Partial> extended(
      List<Partial> beam, List<Candidate> paths, Deformation deformation, double[] prices) {
    Comparator<Extension> bestFirst = Comparator.comparingDouble(Extension::estimate);
    PriorityQueue<Extension> kept = new PriorityQueue<>(bestFirst.reversed());
    double limit = Double.POSITIVE_INFINITY;
    double[] innovations = new double[Deformation.OFFSETS];
    for (Partial partial : beam) {
      double[] expected = deformation.predict(partial.innovations());
      double bare = uncovered(partial, prices);
      for (Candidate path : paths) {
        double cost = partial.cost() + path.cost;
        double ahead = bare;
        for (int edge : path.edges) {
          if (partial.covered().get(edge)) {
            cost += sharedCosts[edge];
          } else {
            ahead -= prices[edge];
          }
        }
        if (path.isDropped()) {
          Arrays.fill(innovations, 0);
        } else if (cost + ahead < limit) {
          cost += deformation.cost(partial.paths().size(), path.offsets, expected, innovations);
        }
        if (cost + ahead < limit) {
          kept.add(new Extension(partial, path, innovations.clone(), cost, cost + ahead));
          limit =
              Math.min(
                  limit, kept.size() > BEAM ? kept.remove().estimate() : cost + ahead + MAX_LAG);
        }
      }
    }
    return kept.stream().sorted(bestFirst).map(Extension::made).toList();
  }

  private static double uncovered(Partial partial, double[] prices) {
    double sum = 0;
    for (int edge = 0; edge < prices.length; edge++) {
      sum += partial.covered().get(edge) ? 0 : prices[edge];
    }
    return sum;
  }
}
