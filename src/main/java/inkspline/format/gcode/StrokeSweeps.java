package inkspline.format.gcode;

import inkspline.brush.Widths;
import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.format.io.Machine;
import inkspline.geometry.Polyline;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.List;

/**
 * A stroke's ink as {@link Sweep}s in page units, the first along its centre line.
 *
 * @param accuracy how far later steps may stray from them, in page units
 */
record StrokeSweeps(List<Sweep> sweeps, double accuracy) {
  /** With the flattening and the rounding, a path is then within 0.05 mm of its curve. */
  private static final double COARSEST_MM = 0.035;

  /** A thin line is followed to this fraction of its width, which misplaces about 2% of it. */
  private static final double ACCURACY_IN_WIDTHS = 0.025;

  /** Finer than a step of most machines. */
  private static final double FINEST_MM = 0.003;

  /** The curve is flattened this much finer, so that the simplifier has vertices to choose from. */
  private static final double FLATTENING = 1.0 / 8;

  private static final double SAMPLES_A_WIDTH = 12;

  /** Bounds the work on a stroke that is very long for its width. */
  private static final int MOST_WIDTH_SAMPLES = 50_000;

  /** {@code mmPerUnit} is the scale at which it will be made, or a larger one. */
  static StrokeSweeps of(Stroke stroke, Machine machine, double mmPerUnit) {
    Widths widths = Widths.of(stroke);
    double tipMm = machine.get(Machine.Setting.TIP_MM);
    boolean penOnly = machine.tool() == Machine.Tool.PLOTTER && !machine.fill();
    double lineMm = penOnly ? tipMm : Math.max(tipMm, meanBreadth(widths) * mmPerUnit);
    double accuracy =
        Math.max(FINEST_MM, Math.min(COARSEST_MM, ACCURACY_IN_WIDTHS * lineMm)) / mmPerUnit;
    CentreLine centre = centreLine(stroke, widths, FLATTENING * accuracy);
    Style.Tip tip = stroke.style().tip();
    boolean isRound = tip != Style.Tip.NIB && tip != Style.Tip.HAIRY;
    List<Sweep> sweeps =
        isRound || !machine.fill() || centre.maxWidth() * mmPerUnit <= tipMm
            ? List.of(Sweep.whole(centre))
            : OutlineCover.of(stroke, centre, FINEST_MM / mmPerUnit, tipMm / 2 / mmPerUnit);
    return new StrokeSweeps(sweeps, accuracy);
  }

  private static double meanBreadth(Widths widths) {
    int samples = 16;
    double sum = 0;
    for (int i = 0; i < samples; i++) {
      sum += widths.breadthAtDistance((i + 0.5) / samples * widths.arcLength().length());
    }
    return sum / samples;
  }

  private static CentreLine centreLine(Stroke stroke, Widths widths, double accuracy) {
    Polyline line = stroke.skeleton().curve().flatten(accuracy);
    double step =
        Math.max(stroke.style().width() / SAMPLES_A_WIDTH, line.length() / MOST_WIDTH_SAMPLES);
    List<Disc> discs = new ArrayList<>();
    discs.add(new Disc(line.x(0), line.y(0), widths.breadthAtDistance(0) / 2));
    for (int i = 1; i < line.size(); i++) {
      double from = widths.arcLength().distanceAt(line.position(i - 1));
      double to = widths.arcLength().distanceAt(line.position(i));
      int parts = (int) Math.ceil((line.lengthTo(i) - line.lengthTo(i - 1)) / step);
      for (int part = 1; part <= parts; part++) {
        double fraction = (double) part / parts;
        discs.add(
            new Disc(
                line.x(i - 1) + fraction * (line.x(i) - line.x(i - 1)),
                line.y(i - 1) + fraction * (line.y(i) - line.y(i - 1)),
                widths.breadthAtDistance(from + fraction * (to - from)) / 2));
      }
    }
    return new CentreLine(discs);
  }
}
