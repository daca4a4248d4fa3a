package inkspline.fit;

import inkspline.geometry.Distances;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the sides of a stroke that a program drew straight, as opposed to the steps between a pen's
 * samples or those of a flattened curve.
 *
 * <p>A whole stroke is a polyline if its sides are long and its vertices plain to see. Otherwise
 * only a single step that is far longer than the rest counts, as between the arcs of a rounded
 * rectangle. All lengths are in tolerances.
 */
final class StraightSides {
  /** A side may have further samples along it, this near to it. */
  private static final double STRAIGHTNESS = 0.05;

  /** A slow tablet's steps can be this long too, but its turns are gentler or its steps uneven. */
  private static final double MIN_SIDE = 4;

  private static final double MIN_TURN = Math.toRadians(15);
  private static final double SHARP_TURN = Math.toRadians(42);

  /** The sides of a regular polygon differ by less than this factor. */
  private static final double EVEN_SIDES = 1.02;

  /** With this many samples a side, and all of them in line, it was no hand. */
  private static final int RULED_SAMPLES = 4;

  /** The fraction of a polyline's sides that may be shorter than {@link #MIN_SIDE}. */
  private static final double SHORT_SIDES = 0.2;

  /** Sides count without a sharp turn if they are this long, and this fraction of the stroke. */
  private static final double LONG_SIDE = 30;

  private static final double LONG_FRACTION = 0.05;

  /** How far a curve through the vertices would bulge from the sides; less is a flattened curve. */
  private static final double MIN_BULGE = 0.2;

  /** A lone side is at least this long, and this many times the stroke's median step. */
  private static final double LONE_SIDE = 10;

  /** Lone sides make up at least this much of their stroke's length. */
  private static final double MIN_LONE_FRACTION = 0.3;

  /** The search for runs ends once the short ones are so many ahead of the long. */
  private static final int MAX_SHORT_LEAD = 4;

  /** A pen reports more often than this, and a program's vertices have no such pace. */
  private static final double LONGEST_PEN_STEP_MS = 50;

  /** A side, by the indices of its first and last sample. */
  record Side(int from, int to) {}

  private StraightSides() {}

  /** The sides in order; none for handwriting. */
  static List<Side> of(Samples samples, double tolerance) {
    List<Side> sides = runs(samples, tolerance);
    boolean sampledByPen =
        samples.hasTime()
            && samples.timeMs(samples.size() - 1) - samples.timeMs(0)
                <= LONGEST_PEN_STEP_MS * (samples.size() - 1);
    boolean ruled = samples.size() >= RULED_SAMPLES * sides.size();
    if (!sides.isEmpty() && (ruled || !sampledByPen) && isPolyline(samples, sides, tolerance)) {
      return sides;
    }
    return sampledByPen ? List.of() : loneSides(samples, tolerance);
  }

  /** A pen's dropped reports leave a long step too, but it is a small part of a noisy stroke. */
  private static List<Side> loneSides(Samples samples, double tolerance) {
    double[] steps = new double[samples.size() - 1];
    double length = 0;
    double inLongSteps = 0;
    for (int i = 0; i < steps.length; i++) {
      steps[i] = samples.distance(i, i + 1);
      length += steps[i];
      inLongSteps += steps[i] >= LONE_SIDE * tolerance ? steps[i] : 0;
    }
    if (inLongSteps <= MIN_LONE_FRACTION * length
        || DeviceNoise.of(List.of(Stroke.recorded(samples, Style.DEFAULT)))
            > STRAIGHTNESS * tolerance) {
      return List.of();
    }
    double least = LONE_SIDE * Math.max(tolerance, Ranks.median(steps));
    return IntStream.range(0, steps.length)
        .filter(i -> steps[i] >= least)
        .mapToObj(i -> new Side(i, i + 1))
        .toList();
  }

  private static boolean isPolyline(Samples samples, List<Side> sides, double tolerance) {
    double[] lengths =
        sides.stream()
            .mapToDouble(side -> samples.distance(side.from(), side.to()) / tolerance)
            .toArray();
    if (sides.size() == 1) {
      // With samples along it, it may be a mouse's, and any fit makes it one straight span.
      return samples.size() == 2 && lengths[0] >= MIN_SIDE;
    } else if (Arrays.stream(lengths).filter(length -> length < MIN_SIDE).count()
        > SHORT_SIDES * lengths.length) {
      return false;
    }
    double[] turns = new double[sides.size() - 1];
    double[] bulges = new double[turns.length];
    for (int i = 0; i < turns.length; i++) {
      turns[i] = turn(samples, sides.get(i).from(), sides.get(i).to(), sides.get(i + 1).to());
      // The sagitta of a circular arc with this chord and this turn.
      bulges[i] = Math.min(lengths[i], lengths[i + 1]) * turns[i] / 8;
    }
    DoubleSummaryStatistics range = Arrays.stream(lengths).summaryStatistics();
    boolean exact =
        samples.distance(0, samples.size() - 1) == 0
            || range.getMax() < EVEN_SIDES * range.getMin()
            || samples.size() >= RULED_SAMPLES * sides.size();
    double longSide =
        Math.max(LONG_SIDE, LONG_FRACTION * samples.bounds().longerSide() / tolerance);
    return Ranks.median(bulges) >= MIN_BULGE
        && (Ranks.median(turns) >= (exact ? MIN_TURN : SHARP_TURN)
            || Ranks.median(lengths) >= longSide);
  }

  /** The unsigned change of direction at a sample, in radians, between two others. */
  static double turn(Samples samples, int before, int at, int after) {
    double cosine =
        Distances.cosine(
            samples.x(at) - samples.x(before),
            samples.y(at) - samples.y(before),
            samples.x(after) - samples.x(at),
            samples.y(after) - samples.y(at));
    return StrictMath.acos(Math.max(-1, Math.min(1, cosine)));
  }

  /**
   * Cuts the stroke into runs that never go back and keep to their chords; none if most are short,
   * as a hand's soon show.
   */
  private static List<Side> runs(Samples samples, double tolerance) {
    List<Side> runs = new ArrayList<>();
    int shortLead = 0;
    for (int from = 0; from + 1 < samples.size(); ) {
      int to = endOfRun(samples, from, STRAIGHTNESS * tolerance);
      shortLead += samples.distance(from, to) < MIN_SIDE * tolerance ? 1 : -1;
      if (shortLead > MAX_SHORT_LEAD) {
        return List.of();
      }
      runs.add(new Side(from, to));
      from = to;
    }
    return runs;
  }

  /** Each sample narrows the slopes, against the run's first direction, that its chord may have. */
  private static int endOfRun(Samples samples, int from, double slack) {
    int end = from + 1;
    while (end + 1 < samples.size() && samples.distance(from, end) <= slack) {
      end++;
    }
    double length = samples.distance(from, end);
    double ux = (samples.x(end) - samples.x(from)) / length;
    double uy = (samples.y(end) - samples.y(from)) / length;
    double lowest = -slack / length;
    double highest = slack / length;
    for (; end + 1 < samples.size(); end++) {
      double dx = samples.x(end + 1) - samples.x(from);
      double dy = samples.y(end + 1) - samples.y(from);
      double along = dx * ux + dy * uy;
      double slope = (dy * ux - dx * uy) / along;
      if (along < length * (1 - 1e-12) || slope < lowest || slope > highest) {
        break;
      }
      length = along;
      lowest = Math.max(lowest, slope - slack / along);
      highest = Math.min(highest, slope + slack / along);
    }
    return end;
  }
}
