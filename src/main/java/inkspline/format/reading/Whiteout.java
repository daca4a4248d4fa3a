package inkspline.format.reading;

import inkspline.edit.erase.EraserSweep;
import inkspline.edit.erase.StrokeSplitter;
import inkspline.geometry.Box;
import inkspline.geometry.Distances;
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

  /** A cut measures widths in cells of an eighth of the width, at about ten steps for each. */
  private static final int STEPS_PER_WIDTH = 80;

  /** Beyond this many widths of length, the cells grow instead. */
  private static final int MAX_WIDTHS = 6250;

  /** Finding where a segment enters and leaves the paint takes three searches. */
  private static final int STEPS_PER_CONTACT = 200;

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
      steps++;
      boolean touched = inkBox(stroke).intersects(painted) && mayTouch(stroke, sweeps);
      if (steps > MAX_STEPS) {
        return false;
      } else if (touched) {
        kept.addAll(cut(stroke, sweeps));
      } else {
        kept.add(stroke);
      }
    }
    strokes.clear();
    strokes.addAll(kept);
    return true;
  }

  /** A test that is far cheaper than a cut. It counts its own steps, and those of the cut. */
  private boolean mayTouch(Stroke stroke, List<EraserSweep> paint) {
    List<EraserSweep> ink = sweeps(stroke);
    steps += (long) ink.size() * (paint.size() + 1);
    long contacts = 0;
    double length = 0;
    for (int i = 0; i < ink.size() && steps <= MAX_STEPS; i++) {
      EraserSweep segment = ink.get(i);
      length += segment.from().distanceTo(segment.to());
      for (EraserSweep sweep : paint) {
        double gap = stroke.style().width() / 2 + sweep.radius();
        contacts += isNear(segment, sweep, gap) && isNear(sweep, segment, gap) ? 1 : 0;
      }
    }
    if (contacts > 0) {
      // Each contact may add a part, which is then located along the whole stroke.
      steps += contacts * (STEPS_PER_CONTACT + contacts + ink.size());
      steps += (long) (STEPS_PER_WIDTH * Math.min(MAX_WIDTHS, length / stroke.style().width()));
    }
    return contacts > 0;
  }

  /** Whether the circle around one segment comes within a gap of another segment. */
  private static boolean isNear(EraserSweep one, EraserSweep other, double gap) {
    double limit = gap + one.from().distanceTo(one.to()) / 2;
    double x = (one.from().x() + one.to().x()) / 2;
    double y = (one.from().y() + one.to().y()) / 2;
    Point from = other.from();
    Point to = other.to();
    return Distances.squaredToSegment(x, y, from.x(), from.y(), to.x(), to.y()) <= limit * limit;
  }

  private List<Stroke> cut(Stroke stroke, List<EraserSweep> sweeps) {
    Box box = inkBox(stroke);
    StrokeSplitter splitter = new StrokeSplitter(stroke, ACCURACY);
    sweeps.stream().filter(sweep -> sweep.bounds().intersects(box)).forEach(splitter::erase);
    List<Stroke> parts = splitter.parts();
    parts.stream().skip(1).forEach(part -> limits.addStroke());
    return parts;
  }

  private static Box inkBox(Stroke stroke) {
    return stroke.bounds().grownBy(stroke.style().width() / 2);
  }

  private static List<EraserSweep> sweeps(Stroke stroke) {
    Samples path = Objects.requireNonNull(stroke.samples());
    List<EraserSweep> sweeps = new ArrayList<>();
    for (int i = 0; i < Math.max(1, path.size() - 1); i++) {
      int next = Math.min(i + 1, path.size() - 1);
      sweeps.add(
          new EraserSweep(
              new Point(path.x(i), path.y(i)),
              new Point(path.x(next), path.y(next)),
              stroke.style().width() / 2 * (path.hasPressure() ? path.pressure(i) : 1)));
    }
    return sweeps;
  }
}
