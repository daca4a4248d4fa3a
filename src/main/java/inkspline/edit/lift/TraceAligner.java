package inkspline.edit.lift;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.ink.Profile;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Moves a rough trace onto its ink as a whole, bending it little.
 *
 * <p>Where a trace runs between two strokes, the nearest ink changes from one to the other along
 * it. So the shifts of all its nodes are chosen together, by Viterbi's algorithm, to put them on
 * ink that no other trace follows. Lengths are in the writing's usual stroke width.
 */
final class TraceAligner {
  /** The distance between nodes, and between the shifts that are tried. */
  private static final double NODE_GAP = 0.75;

  private static final double SHIFT_STEP = 0.25;

  /** The most steps that a node is shifted either way. */
  private static final int MOST_STEPS = 9;

  /** A node in the middle of free ink gains 1; on another trace it gains this. */
  private static final double SHARED_GAIN = 0.1;

  /** Ink is free this far from every other trace. */
  private static final double ROOM = 1.2;

  /** What a node pays for each width that it moves, and for each squared step from the last. */
  private static final double SHIFT_COST = 0.12;

  private static final double BEND_COST = 0.2;

  /** The part of the gain that depends on ink to the left and right. */
  private static final double FLANKS = 0.4;

  /** The fraction of a trace that may be cut from each end. */
  private static final double LONGEST_OVERSHOOT = 0.4;

  /** A line is on the ink of another if this fraction of it lies within the next distance. */
  private static final double MOSTLY = 0.7;

  private static final double ON_ANOTHER = 0.65;

  private final InkMap ink;
  private final StationIndex stations;
  private final double width;
  private final double step;
  private final int steps;
  private final int side;

  TraceAligner(InkMap ink, StationIndex stations) {
    this.ink = ink;
    this.stations = stations;
    width = Math.max(2 * SampledCentreLine.STEP, ink.levels.strokeWidth());
    step = SHIFT_STEP * width;
    steps = (int) Math.min(MOST_STEPS, Traces.MAX_OFFSET * ink.greys.longerSide() / step);
    side = 2 * steps + 1;
  }

  SampledCentreLine aligned(int stroke, SampledCentreLine line) {
    int gaps = (int) Math.ceil((line.size() - 1) * SampledCentreLine.STEP / (NODE_GAP * width));
    double[] nodes = new double[gaps + 1];
    Arrays.setAll(nodes, node -> Math.rint(node * (line.size() - 1.0) / Math.max(1, gaps)));
    short[][] before = new short[nodes.length][side * side];
    double[] totals = new double[side * side];
    for (int node = 0; node < nodes.length; node++) {
      Point point = line.point((int) nodes[node]);
      Point heading = line.heading((int) nodes[node], width / 2);
      totals = carriedOn(totals, before[node]);
      for (int shift = 0; shift < totals.length; shift++) {
        totals[shift] +=
            gain(stroke, point.x() + dx(shift), point.y() + dy(shift), heading)
                - SHIFT_COST * Distances.length(dx(shift), dy(shift)) / width;
      }
    }
    int[] shifts = new int[nodes.length];
    for (int shift = 0; shift < totals.length; shift++) {
      shifts[gaps] = totals[shift] > totals[shifts[gaps]] ? shift : shifts[gaps];
    }
    for (int node = gaps; node > 0; node--) {
      shifts[node - 1] = before[node][shifts[node]];
    }
    Profile across = new Profile(nodes, IntStream.of(shifts).mapToDouble(this::dx).toArray());
    Profile down = new Profile(nodes, IntStream.of(shifts).mapToDouble(this::dy).toArray());
    double[] xs =
        IntStream.range(0, line.size()).mapToDouble(i -> line.xs[i] + across.at(i)).toArray();
    double[] ys =
        IntStream.range(0, line.size()).mapToDouble(i -> line.ys[i] + down.at(i)).toArray();
    if (movesOntoAnother(stroke, line, xs, ys)) {
      return line;
    }
    int from = overshoot(stroke, xs, ys, 0, 1);
    int to = xs.length - overshoot(stroke, xs, ys, xs.length - 1, -1);
    return SampledCentreLine.through(
        Arrays.copyOfRange(xs, from, to),
        Arrays.copyOfRange(ys, from, to),
        Arrays.copyOfRange(line.positions, from, to));
  }

  /** Whether a trace with no ink under it would only move onto that of another trace. */
  private boolean movesOntoAnother(int stroke, SampledCentreLine line, double[] xs, double[] ys) {
    long onto =
        IntStream.range(0, xs.length)
            .filter(
                i ->
                    !ink.isInk(line.xs[i], line.ys[i])
                        && stations.nearest(xs[i], ys[i], ON_ANOTHER * width, stroke)
                            != StationIndex.NONE)
            .count();
    return onto > MOSTLY * xs.length;
  }

  /** How many stations at one end cross paper, only to stop on another trace's ink. */
  private int overshoot(int stroke, double[] xs, double[] ys, int end, int inwards) {
    int overshoot = 0;
    for (int count = 0; count < LONGEST_OVERSHOOT * xs.length; count++) {
      int i = end + inwards * count;
      if (!ink.isInk(xs[i], ys[i])) {
        if (count == 0) {
          break;
        }
        overshoot = count + 1;
      } else if (overshoot > 0
          || stations.nearest(xs[i], ys[i], ROOM * width, stroke) == StationIndex.NONE) {
        break;
      }
    }
    return overshoot;
  }

  /** The best total with which each shift can be reached, and in {@code before} from which. */
  private double[] carriedOn(double[] totals, short[] before) {
    double[] best = new double[totals.length];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    for (int shift = 0; shift < totals.length; shift++) {
      int column = shift % side;
      int row = shift / side;
      for (int j = Math.max(0, row - 2); j <= row + 2 && j < side; j++) {
        for (int i = Math.max(0, column - 2); i <= column + 2 && i < side; i++) {
          int bend = (i - column) * (i - column) + (j - row) * (j - row);
          double total = totals[j * side + i] - BEND_COST * bend;
          if (total > best[shift]) {
            best[shift] = total;
            before[shift] = (short) (j * side + i);
          }
        }
      }
    }
    return best;
  }

  private double gain(int stroke, double x, double y, Point heading) {
    double flanks = 0;
    for (int offset = -2; offset <= 2; offset++) {
      flanks += ink.greyAt(x - offset * step * heading.y(), y + offset * step * heading.x());
    }
    double gain = (1 - FLANKS) * ink.greyAt(x, y) + FLANKS * flanks / 5;
    double room = ROOM * width;
    int other = gain > 0 ? stations.nearest(x, y, room, stroke) : StationIndex.NONE;
    double free = other == StationIndex.NONE ? 1 : stations.distance(other, x, y) / room;
    return gain * (SHARED_GAIN + (1 - SHARED_GAIN) * free);
  }

  private double dx(int shift) {
    return (shift % side - steps) * step;
  }

  private double dy(int shift) {
    int row = shift / side;
    return (row - steps) * step;
  }
}
