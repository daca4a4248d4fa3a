package inkspline.edit.trace;

import inkspline.ink.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the strokes of the writing in a mask, each in the direction in which a hand draws it.
 *
 * <p>It follows strokes through crossings and retraced parts, and parts them where the pen was
 * lifted, in upright Latin or CJK writing. Ink does not prove any of this: the choices are the
 * likeliest, by networks that were trained on both scripts. The pen should be at least six pixels
 * wide. The cost follows the length of the ink's edge. A round mark gives a line of one disc, and a
 * mask without ink gives no line. Specks are left out, and so is a mesh of thousands of holes.
 */
public final class StrokeTracer {
  /** How readily the pen is taken to have been lifted. */
  enum Lifts {
    LIKELIEST(0.5),

    /** Never at a mere corner, and at a fork only if a hand could hardly have gone on. */
    FEWEST(0.02);

    final double minJoinProbability;

    Lifts(double minJoinProbability) {
      this.minJoinProbability = minJoinProbability;
    }
  }

  /** In a shape's units: a shorter walk is a spur, and a walk over the next length never is. */
  private static final double MIN_STROKE_LENGTH = 0.8;

  static final double MAX_SPUR_LENGTH = 3;

  /** Under a half: real hands have more short strokes that touch than the synthetic one. */
  private static final double MIN_STROKE_PROBABILITY = 0.2;

  /** In pen widths: ink that sticks out of the strokes by more is a blot. */
  private static final double MIN_BLOT = 1.1;

  /** A shape of more edges is a tangle, and is given as its bare axis. So is one of a finer pen. */
  private static final int MAX_EDGES = 10_000;

  private static final double MIN_PEN_PIXELS = 2.5;

  /** A join that is this likely from one end is judged from the other too. */
  private static final double SECOND_LOOK_PROBABILITY = 0.1;

  /** The fraction of the time that goes on finding the axes. */
  private static final double AXIS_FRACTION = 0.3;

  private static final Network JOINS = Network.load("joins.weights");
  private static final Network WALKS = Network.load("walks.weights");

  private StrokeTracer() {}

  /** The strokes, in the mask's pixels. {@link StrokeOrder} orders those of a character or word. */
  public static List<CentreLine> trace(InkMask mask) {
    return trace(mask, Progress.NONE);
  }

  /** The same, for a mask that may be a whole page. */
  public static List<CentreLine> trace(InkMask mask, Progress progress) {
    return trace(mask, Lifts.LIKELIEST, progress);
  }

  static List<CentreLine> trace(InkMask mask, Lifts lifts, Progress progress) {
    List<InkShape> shapes = InkShape.allOf(mask, progress.between(0, AXIS_FRACTION));
    Surroundings surroundings = new Surroundings(mask, shapes);
    List<CentreLine> strokes = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      InkShape shape = shapes.get(i);
      progress.between(AXIS_FRACTION, 1).report((double) i / shapes.size());
      AxisGraph graph = new AxisGraph(shape);
      if (graph.edges.size() > MAX_EDGES || shape.penWidth() < MIN_PEN_PIXELS) {
        strokes.addAll(shape.axis());
        continue;
      }
      WalkFeatures features = new WalkFeatures(surroundings, shape);
      WalkJoiner joiner =
          new WalkJoiner(
              graph,
              (join, state) -> judge(join, state, features, lifts),
              lifts.minJoinProbability);
      strokes.addAll(lines(shape, joiner, features));
      strokes.addAll(graph.dots);
    }
    return strokes;
  }

  private static Verdict judge(Join join, WalkJoiner state, WalkFeatures features, Lifts lifts) {
    if (lifts == Lifts.FEWEST && join.isRoundCorner()) {
      return Verdict.EITHER_WAY;
    }
    Verdict verdict = Verdict.of(JOINS, features.of(join, state));
    return verdict.probability() < SECOND_LOOK_PROBABILITY
        ? verdict
        : verdict.withReverse(Verdict.of(JOINS, features.of(join.reversed(), state)));
  }

  /** Gives the walks their directions, tells strokes from {@link Spurs}, and fits them. */
  private static List<CentreLine> lines(InkShape shape, WalkJoiner joiner, WalkFeatures features) {
    List<Walk> walks = new ArrayList<>();
    List<Walk> spurs = new ArrayList<>();
    for (WalkEnd end : joiner.walks()) {
      Verdict verdict =
          Verdict.of(WALKS, features.of(end, joiner))
              .withReverse(Verdict.of(WALKS, features.of(end.opposite, joiner)));
      double units = end.walk.length() / shape.unit();
      boolean spur =
          units
              < (verdict.probability() >= MIN_STROKE_PROBABILITY
                  ? MIN_STROKE_LENGTH
                  : MAX_SPUR_LENGTH);
      (spur ? spurs : walks).add((verdict.logOddsForwards() >= 0 ? end : end.opposite).walk);
    }
    if (walks.isEmpty()) {
      spurs.stream().max(Comparator.comparingDouble(Walk::length)).ifPresent(walks::add);
      spurs.removeAll(walks);
    }
    List<CentreLine> lines = fitted(walks, shape);
    List<Walk> uncovered = Spurs.uncovered(spurs, lines, shape.penWidth());
    if (!uncovered.isEmpty()) {
      lines = fitted(Spurs.attached(uncovered, walks), shape);
    }
    return new Coverage(lines).withBlots(shape.axis(), MIN_BLOT * shape.penWidth());
  }

  private static List<CentreLine> fitted(List<Walk> walks, InkShape shape) {
    return ContourFitter.fit(WalkLines.of(walks, shape.penWidth()), shape.rings());
  }
}
