package inkspline.format.gcode;

import inkspline.brush.RoundTip;
import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns a sweep into what a real tool can do. A pass is a line in millimetres whose radii are those
 * of the tool's mark, and along which the tool stays down.
 */
final class Passes {
  private Passes() {}

  /** The pass along a sweep, as wide as the tool allows. */
  static CentreLine along(Sweep sweep, ToolShape tool, double accuracy) {
    return Lines.simplified(
        Lines.clamped(sweep.line(), tool.minRadius(), tool.maxRadius()), accuracy);
  }

  /** Loops that cover the rest where the sweep is wider than the tool, in a short order. */
  static List<CentreLine> beside(Sweep sweep, ToolShape tool, double accuracy) {
    double radius = tool.maxRadius();
    double spare = sweep.line().maxWidth() / 2 - radius;
    if (spare <= accuracy) {
      return List.of();
    }
    // Half the accuracy goes to the line and half to the loops around it.
    CentreLine line = Lines.simplified(sweep.line(), accuracy / 2);
    double band = Math.min(spare, sweep.uncovered());
    int count = (int) Math.ceil(band / tool.stepOver());
    List<CentreLine> loops = new ArrayList<>();
    for (int loop = 0; loop < count; loop++) {
      double inset = radius + band * loop / count;
      for (CentreLine wide : Lines.where(line, disc -> disc.radius() - inset)) {
        if (wide.maxWidth() / 2 - inset > accuracy / 2) {
          loops.addAll(around(wide, inset, radius, accuracy / 2));
        }
      }
    }
    List<Disc> ends = loops.stream().flatMap(loop -> Stream.of(loop.first(), loop.last())).toList();
    return TravelOrder.of(ends, line.last(), false).stream()
        .map(step -> loops.get(step.path()))
        .toList();
  }

  /**
   * A pass as several, each at most {@code step} below the last. Each runs in the pass's direction,
   * over as much of it as is still too shallow.
   */
  static List<CentreLine> stepped(CentreLine pass, ToolShape tool, double step) {
    double depth = tool.depthFor(pass.maxWidth() / 2);
    // The slack keeps rounding error from adding a pass where the step divides the depth.
    int count = (int) Math.max(1, Math.ceil(depth / step - 1e-9));
    List<CentreLine> layers = new ArrayList<>();
    CentreLine left = pass;
    for (int layer = 1; layer < count; layer++) {
      double radius = tool.radiusAt(depth * layer / count);
      layers.add(Lines.simplified(Lines.clamped(left, 0, radius), Placement.ROUNDING_MM / 4));
      left = widerThan(left, radius);
    }
    layers.add(left);
    return layers;
  }

  /** From where a line first exceeds a radius to where it last does. */
  private static CentreLine widerThan(CentreLine line, double radius) {
    List<Disc> discs = new ArrayList<>(line.discs());
    int first = 0;
    int last = discs.size() - 1;
    while (discs.get(first).radius() <= radius) {
      first++;
    }
    while (discs.get(last).radius() <= radius) {
      last--;
    }
    if (last + 1 < discs.size()) {
      discs.set(last + 1, crossing(discs.get(last), discs.get(last + 1), radius));
    }
    if (first > 0) {
      discs.set(first - 1, crossing(discs.get(first), discs.get(first - 1), radius));
    }
    return new CentreLine(discs.subList(Math.max(0, first - 1), Math.min(discs.size(), last + 2)));
  }

  private static Disc crossing(Disc from, Disc to, double radius) {
    return from.towards(to, (radius - from.radius()) / (to.radius() - from.radius()));
  }

  private static List<CentreLine> around(
      CentreLine line, double inset, double toolRadius, double accuracy) {
    double[] xs = line.discs().stream().mapToDouble(Disc::x).toArray();
    double[] ys = line.discs().stream().mapToDouble(Disc::y).toArray();
    double[] radii =
        line.discs().stream().mapToDouble(disc -> Math.max(0, disc.radius() - inset)).toArray();
    // Inside a bend the outline goes by way of the disc's centre. A tool can cut straight across.
    Set<Disc> centres =
        line.discs().stream()
            .filter(disc -> disc.radius() > inset + accuracy)
            .map(disc -> new Disc(disc.x(), disc.y(), toolRadius))
            .collect(Collectors.toSet());
    return Lines.of(RoundTip.sweep(xs, ys, radii, accuracy / 2), toolRadius).stream()
        .map(loop -> loop.discs().stream().filter(disc -> !centres.contains(disc)).toList())
        .map(loop -> Lines.simplified(new CentreLine(loop), accuracy))
        .toList();
  }
}
