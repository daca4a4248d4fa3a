package inkspline.format.reading;

import inkspline.edit.erase.EraserSweep;
import inkspline.edit.erase.StrokeSplitter;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Applies whiteout, which a file keeps as paint or as an eraser's path over earlier ink. Kept as a
 * stroke, it would add to the solid where it was meant to take away.
 */
public final class Whiteout {
  /** In points or pixels: far below what a screen or a printer shows. */
  private static final double ACCURACY = 0.02;

  /**
   * Bounds one file's work, which grows with the product of its ink and its whiteout. A step is one
   * comparison of a box or a segment with another.
   */
  private static final long MAX_STEPS = 100_000_000;

  /** Preparing to cut a stroke measures its widths, at about this many steps for each sample. */
  private static final int SETUP_STEPS_PER_SAMPLE = 100;

  private final LimitCounter limits;
  private long steps;

  public Whiteout(LimitCounter limits) {
    this.limits = limits;
  }

  /** Cuts the recorded strokes that paint covers; false, with no change, past the work's bound. */
  public boolean apply(Stroke paint, List<Stroke> strokes) {
    List<EraserSweep> sweeps = sweeps(paint);
    Box painted = inkBox(paint);
    List<Stroke> kept = new ArrayList<>();
    for (Stroke stroke : strokes) {
      boolean near = inkBox(stroke).intersects(painted);
      steps += near ? stepsToCut(stroke, sweeps.size()) : 1;
      if (steps > MAX_STEPS) {
        return false;
      } else if (near) {
        kept.addAll(cut(stroke, sweeps));
      } else {
        kept.add(stroke);
      }
    }
    strokes.clear();
    strokes.addAll(kept);
    return true;
  }

  private List<Stroke> cut(Stroke stroke, List<EraserSweep> sweeps) {
    Box box = inkBox(stroke);
    StrokeSplitter splitter = new StrokeSplitter(stroke, ACCURACY);
    sweeps.stream().filter(sweep -> sweep.bounds().intersects(box)).forEach(splitter::erase);
    List<Stroke> parts = splitter.parts();
    parts.stream().skip(1).forEach(part -> limits.addStroke());
    return parts;
  }

  private static long stepsToCut(Stroke stroke, int sweeps) {
    return (long) Objects.requireNonNull(stroke.samples()).size()
        * (SETUP_STEPS_PER_SAMPLE + sweeps);
  }

  private static Box inkBox(Stroke stroke) {
    return stroke.bounds().grownBy(stroke.style().width() / 2);
  }

  private static List<EraserSweep> sweeps(Stroke paint) {
    Samples path = Objects.requireNonNull(paint.samples());
    List<EraserSweep> sweeps = new ArrayList<>();
    for (int i = 0; i < Math.max(1, path.size() - 1); i++) {
      int next = Math.min(i + 1, path.size() - 1);
      sweeps.add(
          new EraserSweep(
              new Point(path.x(i), path.y(i)),
              new Point(path.x(next), path.y(next)),
              paint.style().width() / 2 * (path.hasPressure() ? path.pressure(i) : 1)));
    }
    return sweeps;
  }
}
