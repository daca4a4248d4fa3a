package inkspline.edit.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Puts the strokes of one character, word or row in the order in which a hand writes them.
 *
 * <p>A network says how likely each stroke is to come before each other, and the stroke that is
 * likeliest to come before all the rest is taken next. Only the leftmost strokes compete, so the
 * cost follows their number. A column of characters must be given a character at a time.
 */
public final class StrokeOrder {
  /** More than nearly any character has. */
  static final int MAX_COMPETING = 32;

  /** Keeps the logarithm of a certainty finite. */
  private static final double DOUBT = 1e-6;

  private static final Network NETWORK = Network.load("order.weights");

  private final OrderFeatures features;
  private final Map<List<Integer>, Double> probabilities = new HashMap<>();

  private StrokeOrder(List<CentreLine> lines) {
    features = new OrderFeatures(lines);
  }

  /** The same lines, each in the direction that it had. Their widths do not matter. */
  public static List<CentreLine> of(List<CentreLine> lines) {
    if (lines.size() < 2) {
      return List.copyOf(lines);
    }
    List<CentreLine> fromLeft =
        lines.stream().sorted(Comparator.comparingDouble(line -> line.reach().minX())).toList();
    StrokeOrder order = new StrokeOrder(fromLeft);
    List<Integer> left = new ArrayList<>(IntStream.range(0, lines.size()).boxed().toList());
    List<CentreLine> ordered = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> rivals = left.subList(0, Math.min(MAX_COMPETING, left.size()));
      double[] scores = rivals.stream().mapToDouble(one -> order.lead(one, rivals)).toArray();
      int best = 0;
      for (int i = 1; i < scores.length; i++) {
        best = scores[i] > scores[best] ? i : best;
      }
      ordered.add(fromLeft.get(left.remove(best)));
    }
    return ordered;
  }

  /** The logarithm of the probability that a stroke comes before all its rivals. */
  private double lead(int one, List<Integer> rivals) {
    return rivals.stream()
        .filter(other -> other != one)
        .mapToDouble(
            other -> {
              List<Integer> pair = List.of(Math.min(one, other), Math.max(one, other));
              double leftFirst = probabilities.computeIfAbsent(pair, this::firstBefore);
              return Math.log(DOUBT + (one < other ? leftFirst : 1 - leftFirst));
            })
        .sum();
  }

  private double firstBefore(List<Integer> pair) {
    if (features.areFarApart(pair.get(0), pair.get(1))) {
      return 1;
    }
    float[] one = NETWORK.classify(features.of(pair.get(0), pair.get(1)));
    float[] other = NETWORK.classify(features.of(pair.get(1), pair.get(0)));
    return (one[0] + other[1]) / 2;
  }
}
