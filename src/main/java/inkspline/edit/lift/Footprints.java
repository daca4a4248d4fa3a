package inkspline.edit.lift;

import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The radii of the round tips whose paths together cover the lifted ink best, as solids and plain
 * pens draw it. Edges alone leave holes where strokes merge into one mass; so a tip grows for as
 * long as it gains more ink that nothing covers than it gains paper.
 */
final class Footprints {
  /** A tip grows in steps of this many half-widths, and of at least the next constant. */
  private static final double GROWTH = 0.08;

  private static final double LEAST_GROWTH_PX = 0.5;
  private static final int MOST_STEPS = 8;

  /** How many points of a tip's rim are looked at. */
  private static final int RIM_POINTS = 24;

  /** How many of them a step must gain, or every crossing would grow a knob to fill its fillets. */
  private static final int STEP_COST = 2;

  private Footprints() {}

  /** For each stroke, the radius at each station. */
  static List<double[]> radii(InkMap ink, List<EdgeFinder> edges, InkAssignment assignment) {
    List<double[]> all = new ArrayList<>();
    BitSet covered = new BitSet(ink.greys.size());
    for (EdgeFinder finder : edges) {
      double[] radii = finder.tipRadii();
      for (int i = 0; i < radii.length; i++) {
        ink.greys.forEachSpan(finder.centreLine().point(i), radii[i], covered::set);
      }
      all.add(radii);
    }
    for (int stroke = 0; stroke < edges.size(); stroke++) {
      EdgeFinder finder = edges.get(stroke);
      double[] radii = all.get(stroke);
      double growth = Math.max(LEAST_GROWTH_PX, GROWTH * finder.halfWidth());
      for (int i = 0; i < radii.length; i++) {
        Point centre = finder.centreLine().point(i);
        double start = radii[i];
        int gain = 0;
        int best = 0;
        for (int step = 1; start > 0 && step <= MOST_STEPS && gain >= best - STEP_COST; step++) {
          gain +=
              rimGain(ink, assignment, covered, centre, start + (step - 0.5) * growth) - STEP_COST;
          radii[i] = gain > best ? start + step * growth : radii[i];
          best = Math.max(best, gain);
        }
      }
    }
    return all;
  }

  private static int rimGain(
      InkMap ink, InkAssignment assignment, BitSet covered, Point centre, double radius) {
    int gain = 0;
    for (int i = 0; i < RIM_POINTS; i++) {
      double angle = 2 * Math.PI * i / RIM_POINTS;
      double x = centre.x() + radius * Math.cos(angle);
      double y = centre.y() + radius * Math.sin(angle);
      int pixel = ink.greys.pixelAt(x, y);
      if (!ink.isInk(x, y) || !assignment.isTaken(pixel)) {
        gain--;
      } else if (!covered.get(pixel)) {
        gain++;
      }
    }
    return gain;
  }
}
