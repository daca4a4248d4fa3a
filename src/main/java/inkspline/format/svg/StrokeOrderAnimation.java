package inkspline.format.svg;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.edit.trace.OutlinedMedian;
import inkspline.edit.trace.Region;
import inkspline.format.reading.LimitCounter;
import inkspline.format.svg.Mark.Pen;
import inkspline.geometry.Box;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the strokes of an animation that reveals each outline along its median.
 *
 * <p>Either a thick median is clipped to the outline, as in animCJK, Make Me a Hanzi and Hanzi
 * Writer, or the outline is masked by a thick median, as in our own replays.
 */
final class StrokeOrderAnimation {
  /** A masked median runs down the middle if this fraction of its samples lie in the outline. */
  private static final double MIN_INSIDE = 0.9;

  /** The thinnest that a masked stroke gets, as a fraction of its mask's width. */
  private static final double MIN_WIDTH = 0.01;

  private static final double SAMPLES_A_WIDTH = 2;
  private static final int PROBES = 32;
  private static final int MAX_ADDED_SAMPLES = 10_000;

  private final LimitCounter limits = new LimitCounter();

  /** What stands for each mark that is part of the animation. */
  private final IdentityHashMap<Mark, List<Stroke>> strokes = new IdentityHashMap<>();

  /** The bounds of the clipping outlines, which tell their copies. */
  private final Set<Box> outlines = new HashSet<>();

  /** A line, and the outline that clips it. */
  private record Median(Mark mark, Pen pen, Stencil outline) {}

  StrokeOrderAnimation(List<Mark> marks) {
    List<Median> medians = new ArrayList<>();
    Map<Stencil, List<Mark>> masked = new LinkedHashMap<>();
    for (Mark mark : marks) {
      Stencil stencil = mark.stencil();
      Pen pen = mark.pen();
      if (stencil != null && stencil.isLines() && mark.fill() != null) {
        masked.computeIfAbsent(stencil, key -> new ArrayList<>()).add(mark);
      } else if (stencil != null && pen != null && isMedian(mark, pen, stencil)) {
        medians.add(new Median(mark, pen, stencil));
      }
    }
    masked.forEach(this::addMaskedOutlines);
    if (!medians.isEmpty()) {
      addClippedMedians(medians);
    }
  }

  boolean hasClippedMedians() {
    return !outlines.isEmpty();
  }

  /**
   * The strokes that stand for a mark, which may be none; null if it is no part of an animation.
   */
  @Nullable List<Stroke> strokesFor(Mark mark) {
    // An outline also shows in grey where its stroke is yet to come.
    return strokes.getOrDefault(mark, outlines.contains(mark.bounds()) ? List.of() : null);
  }

  private static boolean isMedian(Mark mark, Pen pen, Stencil outline) {
    // Make Me a Hanzi gives the paint and the width only in its key frames.
    return outline.width() > 0
        && !Mark.areClosed(mark.subpaths())
        && (pen.width() > outline.width() || (pen.width() == 0 && pen.dashed()));
  }

  private void addClippedMedians(List<Median> medians) {
    // Hanzi Writer draws every stroke in several layers, of which the last shows.
    Map<List<Box>, Median> topmost = new LinkedHashMap<>();
    for (Median median : medians) {
      strokes.put(median.mark(), new ArrayList<>());
      List<Box> key = List.of(median.mark().bounds(), median.outline().extent());
      topmost.remove(key);
      topmost.put(key, median);
    }
    medians.stream()
        .map(Median::outline)
        .distinct()
        .forEach(outline -> outline.marks().forEach(part -> outlines.add(part.bounds())));
    List<OutlinedMedian> whole = new ArrayList<>();
    List<Median> owners = new ArrayList<>();
    for (Median median : topmost.values()) {
      for (Subpath subpath : median.mark().subpaths()) {
        if (new OutlinedMedian(subpath.samples(0), median.outline().regions()).addTo(whole)) {
          owners.add(median);
        }
      }
    }
    double penWidth =
        Ranks.median(medians.stream().mapToDouble(m -> m.outline().width()).toArray());
    whole.forEach(stroke -> limits.addSamples(stroke.knotCount(penWidth)));
    for (int i = 0; i < whole.size(); i++) {
      Stroke stroke = whole.get(i).toStroke(penWidth, owners.get(i).pen().argb());
      Objects.requireNonNull(strokes.get(owners.get(i).mark())).add(stroke);
    }
  }

  private void addMaskedOutlines(Stencil mask, List<Mark> marks) {
    marks.forEach(mark -> strokes.put(mark, List.of()));
    List<Region> parts = marks.stream().map(Mark::region).toList();
    int argb = Objects.requireNonNull(marks.get(marks.size() - 1).fill()).argb();
    List<Stroke> found = new ArrayList<>();
    for (Mark median : mask.marks()) {
      double maxWidth = Objects.requireNonNull(median.pen()).width();
      for (Subpath subpath : median.subpaths()) {
        CentreLine line = CentreLine.through(subpath.samples(maxWidth), 0);
        // Straight segments need samples along them to carry the widths.
        int count =
            1 + (int) Math.min(MAX_ADDED_SAMPLES, SAMPLES_A_WIDTH * line.length() / maxWidth);
        limits.addSamples(Math.max(count, line.discs().size()));
        line = count > line.discs().size() ? new CentreLine(line.resampled(count)) : line;
        found.add(withWidths(line, maxWidth, parts).toStroke(argb));
      }
    }
    strokes.put(marks.get(0), found);
  }

  private static CentreLine withWidths(CentreLine line, double maxWidth, List<Region> parts) {
    List<Disc> points = line.discs();
    double[] depths =
        points.stream().mapToDouble(p -> Region.depthIn(parts, p.x(), p.y())).toArray();
    // Inscribed discs do not suit a dry brush's hairs, or a median that was drawn by eye.
    boolean centred =
        parts.size() == 1
            && Arrays.stream(depths).filter(depth -> depth > 0).count()
                >= MIN_INSIDE * depths.length;
    List<Disc> discs = new ArrayList<>();
    for (int i = 0; i < depths.length; i++) {
      double width = centred ? 2 * depths[i] : inkAcross(points, i, maxWidth, parts);
      width = Math.max(MIN_WIDTH * maxWidth, Math.min(maxWidth, width));
      discs.add(new Disc(points.get(i).x(), points.get(i).y(), width / 2));
    }
    return new CentreLine(discs);
  }

  /** How much of a segment across the line, at one of its points, lies in ink. */
  private static double inkAcross(List<Disc> points, int index, double length, List<Region> parts) {
    Disc before = points.get(Math.max(0, index - 1));
    Disc after = points.get(Math.min(points.size() - 1, index + 1));
    double angle = StrictMath.atan2(after.x() - before.x(), before.y() - after.y());
    double step = length / PROBES;
    double ink = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      double offset = (probe + 0.5) * step - length / 2;
      double x = points.get(index).x() + offset * StrictMath.cos(angle);
      double y = points.get(index).y() + offset * StrictMath.sin(angle);
      ink += Region.depthIn(parts, x, y) > 0 ? step : 0;
    }
    return ink;
  }
}
