package inkspline.edit.trace;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the strokes of the writing in a mask, each in the direction in which a hand draws it.
 *
 * <p>It follows strokes through crossings and retraced parts, and parts them where the pen was
 * lifted, in upright Latin or CJK writing. Ink does not prove any of this: the choices are the
 * likeliest, by networks that were trained on both scripts. The pen should be at least six pixels
 * wide. The cost follows the length of the ink's edge. A round mark gives a line of one disc, and a
 * mask without ink gives no line.
 */
public final class StrokeTracer {
  /** Under a half, because several joins can share the probability that an end goes on. */
  static final double MIN_JOIN_PROBABILITY = 0.45;

  /** In pen widths. Longer walks are kept, so that no ink is lost. */
  static final double MAX_SPUR_LENGTH = 3;

  /**
   * The classes of both networks: a join or a walk is no stroke's, or runs one way or the other.
   */
  static final int FALSE = 0;

  static final int FORWARDS = 1;
  static final int BACKWARDS = 2;

  private static final Network JOINS = Network.load("joins.weights");
  private static final Network WALKS = Network.load("walks.weights");

  private StrokeTracer() {}

  /** The strokes, in the mask's pixels. {@link StrokeOrder} orders those of a character or word. */
  public static List<CentreLine> trace(InkMask mask) {
    return trace(mask, MIN_JOIN_PROBABILITY);
  }

  static List<CentreLine> trace(InkMask mask, double minJoinProbability) {
    List<InkShape> shapes = InkShape.allOf(mask);
    Surroundings surroundings = new Surroundings(mask, shapes);
    List<CentreLine> strokes = new ArrayList<>();
    for (InkShape shape : shapes) {
      AxisGraph graph = new AxisGraph(shape);
      WalkFeatures features = new WalkFeatures(surroundings, graph.penWidth);
      WalkJoiner joiner =
          new WalkJoiner(
              graph,
              (join, state) -> 1 - JOINS.classify(features.of(join, state))[FALSE],
              minJoinProbability);
      List<CentreLine> lines = WalkLines.of(directed(joiner, features, graph), graph.penWidth);
      strokes.addAll(ContourFitter.fit(lines, shape.rings()));
      strokes.addAll(graph.dots);
    }
    return strokes;
  }

  /** The walks in their directions, less the spurs and the bridges between lines that touch. */
  private static List<Walk> directed(WalkJoiner joiner, WalkFeatures features, AxisGraph graph) {
    List<Walk> walks = new ArrayList<>();
    List<Walk> spurs = new ArrayList<>();
    for (WalkEnd end : joiner.walks()) {
      float[] one = WALKS.classify(features.of(end, joiner));
      float[] other = WALKS.classify(features.of(end.opposite, joiner));
      boolean forwards = one[FORWARDS] + other[BACKWARDS] >= one[BACKWARDS] + other[FORWARDS];
      boolean spur =
          one[FALSE] + other[FALSE] > 1 && end.walk.length() < MAX_SPUR_LENGTH * graph.penWidth;
      (spur ? spurs : walks).add((forwards ? end : end.opposite).walk);
    }
    return walks.isEmpty() ? spurs : walks;
  }
}
