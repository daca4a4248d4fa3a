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

/** A stroke's ink as {@link Sweep}s in page units, the first along its centre line. */
final class StrokeSweeps {
  /** Each step here strays this far at most: much less than the passes that are made of it may. */
  private static final double ACCURACY_MM = 0.0015;

  /** Finer than a step of most machines. */
  private static final double FINEST_DETAIL_MM = 0.003;

  /** The hairs of a thinner stroke are under 0.01 mm wide, which no tool can make. */
  private static final double THINNEST_STREAKED_MM = 0.5;

  private static final double SAMPLES_A_WIDTH = 12;

  /** Bounds the work on a stroke that is very long for its width. */
  private static final int MOST_WIDTH_SAMPLES = 50_000;

  private StrokeSweeps() {}

  /** At least one sweep. {@code mmPerUnit} is the scale at which it is made, or a larger one. */
  static List<Sweep> of(Stroke stroke, Machine machine, double mmPerUnit) {
    double accuracy = ACCURACY_MM / mmPerUnit;
    double tipWidth = machine.get(Machine.Setting.TIP_MM) / mmPerUnit;
    CentreLine centre = centreLine(stroke, accuracy);
    Style.Tip tip = stroke.style().tip();
    boolean isStreaked =
        tip == Style.Tip.HAIRY && centre.maxWidth() * mmPerUnit > THINNEST_STREAKED_MM;
    boolean isRound = tip != Style.Tip.NIB && !isStreaked;
    List<Sweep> sweeps =
        isRound || !machine.fill() || centre.maxWidth() <= tipWidth
            ? List.of(Sweep.whole(centre))
            : OutlineCover.of(stroke, centre, FINEST_DETAIL_MM / mmPerUnit, tipWidth / 2);
    // Those of a whole page are held at once.
    return sweeps.stream()
        .map(sweep -> new Sweep(Lines.simplified(sweep.line(), accuracy), sweep.uncovered()))
        .toList();
  }

  private static CentreLine centreLine(Stroke stroke, double accuracy) {
    Widths widths = Widths.of(stroke);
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
