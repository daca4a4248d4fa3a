package inkspline.format.gcode;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.format.gcode.Job.Toolpath;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.io.Machine;
import inkspline.format.io.ToolpathOptions.Order;
import inkspline.format.text.Decimals;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Makes a page's {@link Job}: its strokes placed, turned into passes and ordered. */
final class JobPlanner {
  /** More passes side by side than this come of a slip in the size or the tool. */
  private static final int MOST_LOOPS = 500;

  /** No tip's lightest dot is smaller than this fraction of its style's width. */
  private static final double SMALLEST_DOT = 0.02;

  /** Room for the loops' own error, which may lie outside the ink. */
  private static final double LOOP_ERROR_MM = 0.02;

  /** With the sweeps' own error and the rounding, a path is then within 0.05 mm of its curve. */
  private static final double COARSEST_MM = 0.035;

  /** A thin line is followed to this fraction of its width, which misplaces about 2% of it. */
  private static final double ACCURACY_IN_WIDTHS = 0.025;

  private static final double FINEST_MM = 0.002;

  private final Machine machine;
  private final ToolShape tool;
  private final ExportOptions options;
  private final ToolNotes notes;

  JobPlanner(Machine machine, ExportOptions options, ToolNotes notes) {
    this.machine = machine;
    this.options = options;
    this.notes = notes;
    tool = ToolShape.of(machine);
  }

  /**
   * The job for a page that has strokes.
   *
   * @param titles of the page that each stroke came from
   * @param sizeMm the longer side of all that the tool marks, or null for the page's real size
   * @throws FormatException if the tool is too wide or too narrow for that size
   */
  Job plan(Page page, List<String> titles, @Nullable Double sizeMm, Progress progress)
      throws FormatException {
    double margin = tool.minRadius() + LOOP_ERROR_MM;
    if (sizeMm != null && sizeMm <= 2 * margin) {
      throw new FormatException("the tool's tip does not fit in " + Decimals.exact(sizeMm) + " mm");
    }
    // The scale follows from the ink's size, which is known only once its sweeps are.
    double leastSide = leastSide(page);
    double mostScale =
        sizeMm == null
            ? Objects.requireNonNull(page.mmPerUnit())
            : (sizeMm - 2 * margin) / leastSide;
    AtomicInteger done = new AtomicInteger();
    List<List<Sweep>> strokes =
        page.strokes().parallelStream()
            .map(
                stroke -> {
                  progress.report((double) done.getAndIncrement() / titles.size());
                  return StrokeSweeps.of(stroke, machine, mostScale);
                })
            .toList();
    Box ink = bounds(strokes);
    boolean mirrored = options.print().mirrored();
    Box sheet = sizeMm == null && !options.trim() ? page.sheet() : null;
    double scale =
        sizeMm == null ? mostScale : (sizeMm - 2 * margin) / Math.max(leastSide, ink.longerSide());
    Placement placement =
        sheet != null
            ? new Placement(sheet, scale, 0, mirrored)
            : new Placement(ink, scale, margin, mirrored);
    List<Toolpath> paths = new ArrayList<>();
    for (int i = 0; i < strokes.size(); i++) {
      List<CentreLine> passes = passes(strokes.get(i), placement);
      if (!passes.isEmpty()) {
        paths.add(new Toolpath(titles.get(i), passes));
      }
    }
    return new Job(placement.widthMm(), placement.heightMm(), ordered(paths));
  }

  /** The ink's longer side is at least this, which is above 0. */
  private static double leastSide(Page page) {
    double widest = page.strokes().stream().mapToDouble(s -> s.style().width()).max().orElseThrow();
    return Math.max(page.inkBounds().orElseThrow().longerSide(), SMALLEST_DOT * widest);
  }

  private static Box bounds(List<List<Sweep>> strokes) {
    return strokes.stream()
        .flatMap(List::stream)
        .map(sweep -> sweep.line().reach())
        .reduce(Box::union)
        .orElseThrow();
  }

  private List<CentreLine> passes(List<Sweep> sweeps, Placement placement) throws FormatException {
    List<CentreLine> passes = new ArrayList<>();
    double widest = 0;
    for (Sweep onPage : sweeps) {
      Sweep sweep = placement.place(onPage);
      widest = Math.max(widest, sweep.line().maxWidth());
      double accuracy = accuracyFor(sweep);
      passes.add(Passes.along(sweep, tool, accuracy));
      if (machine.fill() && widest / 2 > MOST_LOOPS * tool.stepOver()) {
        throw new FormatException(
            "the tool is too fine to fill a stroke "
                + Decimals.rounded(widest, 1)
                + " mm wide; choose a smaller size, a wider tool or --no-fill");
      } else if (machine.fill()) {
        passes.addAll(Passes.beside(sweep, tool, accuracy));
      }
    }
    List<CentreLine> inside = placement.clip(passes);
    notes.addStroke(widest, !inside.equals(passes));
    return inside;
  }

  private double accuracyFor(Sweep sweep) {
    double radius = sweep.line().discs().stream().mapToDouble(Disc::radius).average().orElseThrow();
    double made =
        Math.max(tool.minRadius(), machine.fill() ? radius : Math.min(tool.maxRadius(), radius));
    return Math.max(FINEST_MM, Math.min(COARSEST_MM, ACCURACY_IN_WIDTHS * 2 * made));
  }

  private List<Toolpath> ordered(List<Toolpath> paths) {
    Order order = options.toolpath().order();
    if (order == Order.WRITING) {
      return paths;
    }
    List<Disc> ends = new ArrayList<>();
    for (Toolpath path : paths) {
      ends.add(path.passes().get(0).first());
      ends.add(path.passes().get(path.passes().size() - 1).last());
    }
    return TravelOrder.of(ends, new Disc(0, 0, 0), order == Order.SHORTEST_ANY_DIRECTION).stream()
        .map(step -> step.reversed() ? reversed(paths.get(step.path())) : paths.get(step.path()))
        .toList();
  }

  private static Toolpath reversed(Toolpath path) {
    List<CentreLine> passes = new ArrayList<>(path.passes());
    passes.replaceAll(CentreLine::reversed);
    Collections.reverse(passes);
    return new Toolpath(path.title(), passes);
  }
}
