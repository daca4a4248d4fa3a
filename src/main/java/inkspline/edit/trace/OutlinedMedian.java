package inkspline.edit.trace;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A stroke as stroke-order data gives it: a rough median, and an outline in one or more parts.
 *
 * <p>A uniformly parametrised spline through the median's uneven points would loop. So the median
 * is resampled evenly, and each knot is moved along its normal towards the outline's medial axis.
 * The width at a knot is that of the inscribed disc. Where the median strays from the outline, or
 * that is in parts, the outline is traced and the median gives only the direction.
 */
public final class OutlinedMedian {
  /** In pen widths, as are the next four. */
  private static final double KNOT_SPACING = 0.6;

  private static final double MAX_SHIFT = 0.3;
  private static final double MIN_WIDTH = 0.075;
  private static final double MAX_WIDTH = 25;
  private static final double GRID_STEP = 0.005;

  private static final int MAX_SPANS = 2000;

  /** Discs miss an outline's corners; a little more width gives back that much ink. */
  private static final double WIDTH_GAIN = 1.04;

  /** Two medians end alike if their last steps do, to this fraction of a step. */
  private static final double SAME_END = 0.05;

  /** An outline that is longer than this, against the median, holds other strokes too. */
  private static final double MAX_LENGTH_RATIO = 1.5;

  private final CentreLine median;
  private final List<Region> parts;

  /** The median has at least one point, as x, y, x, y and so on. */
  public OutlinedMedian(double[] median, List<Region> parts) {
    this(CentreLine.through(median, 0), parts);
  }

  private OutlinedMedian(CentreLine median, List<Region> parts) {
    this.median = median;
    this.parts = List.copyOf(parts);
  }

  /**
   * Adds this stroke to those before it, or only its outline to the last of them.
   *
   * <p>Where a stroke crosses itself, animCJK cuts the outline in parts and repeats the median for
   * each, led astray where it would reveal the part too early. Those medians all end alike.
   *
   * @return whether it was a stroke of its own
   */
  public boolean addTo(List<OutlinedMedian> strokes) {
    OutlinedMedian last = strokes.isEmpty() ? null : strokes.get(strokes.size() - 1);
    if (last == null || !endsLike(last)) {
      return strokes.add(this);
    }
    List<Region> all = new ArrayList<>(last.parts);
    all.addAll(parts);
    strokes.set(strokes.size() - 1, new OutlinedMedian(last.median, all));
    return false;
  }

  /** About how many knots {@link #toStroke} gives. */
  public int knotCount(double penWidth) {
    return knotCount(median, penWidth);
  }

  /**
   * A smooth drawn stroke with widths.
   *
   * @param penWidth the mean width of strokes in this writing, above 0
   */
  public Stroke toStroke(double penWidth, int argb) {
    Grid grid = TracedRegion.decimalGrid(GRID_STEP * penWidth);
    List<Disc> knots = centred(median.resampled(knotCount(penWidth)), penWidth, grid);
    if (parts.size() > 1 || knots.stream().anyMatch(k -> k.radius() < -MAX_SHIFT * penWidth)) {
      CentreLine traced = traced(penWidth);
      knots = traced == null ? knots : traced.resampled(knotCount(traced, penWidth));
    }
    double[] xs = knots.stream().mapToDouble(knot -> grid.round(knot.x())).toArray();
    double[] ys = knots.stream().mapToDouble(knot -> grid.round(knot.y())).toArray();
    double[] widths =
        knots.stream()
            .mapToDouble(knot -> 2 * WIDTH_GAIN * knot.radius())
            .map(width -> Math.min(MAX_WIDTH * penWidth, Math.max(MIN_WIDTH * penWidth, width)))
            .toArray();
    double widest = Arrays.stream(widths).max().orElseThrow();
    double maxWidth = grid.coordinate(10 * (long) Math.ceil(widest / grid.step() / 10));
    Profile factor =
        new Profile(IntStream.range(0, xs.length).asDoubleStream().toArray(), widths)
            .withValues(w -> Channel.WIDTH_FACTOR.fine().round(w / maxWidth));
    return Stroke.drawn(
        Skeleton.of(SplineCurve.smooth(xs, ys)).onGrid(grid).withWidthFactor(factor),
        Style.uniform(Style.Tip.BRUSH, argb, maxWidth));
  }

  private static int knotCount(CentreLine line, double penWidth) {
    return 1 + (int) Math.min(MAX_SPANS, Math.ceil(line.length() / (KNOT_SPACING * penWidth)));
  }

  private boolean endsLike(OutlinedMedian other) {
    List<Disc> own = median.discs();
    List<Disc> others = other.median.discs();
    if (own.size() < 3 || others.size() < 3) {
      return false;
    }
    Disc before = own.get(own.size() - 2);
    double step = before.distanceTo(median.last());
    return median.last().distanceTo(other.median.last()) < SAME_END * step
        && before.distanceTo(other.median.reversed().at(step)) < SAME_END * step;
  }

  /** The knots moved towards the medial axis, each with its signed depth as its radius. */
  private List<Disc> centred(List<Disc> knots, double penWidth, Grid grid) {
    List<Disc> centred = new ArrayList<>();
    for (int i = 0; i < knots.size(); i++) {
      Disc before = knots.get(Math.max(0, i - 1));
      Disc after = knots.get(Math.min(knots.size() - 1, i + 1));
      double length = before.distanceTo(after);
      Disc best = inscribed(knots.get(i).x(), knots.get(i).y());
      // Hill climbing along the normal with halving steps, which add up to at most MAX_SHIFT.
      for (double step = MAX_SHIFT * penWidth / 2; length > 0 && step > grid.step(); step /= 2) {
        double dx = (before.y() - after.y()) * step / length;
        double dy = (after.x() - before.x()) * step / length;
        Disc tried = inscribed(best.x() + dx, best.y() + dy);
        tried = tried.radius() > best.radius() ? tried : inscribed(best.x() - dx, best.y() - dy);
        best = tried.radius() > best.radius() ? tried : best;
      }
      centred.add(best);
    }
    return centred;
  }

  private Disc inscribed(double x, double y) {
    return new Disc(x, y, Region.depthIn(parts, x, y));
  }

  /** The parts' own centre lines, end to end; null if they are not what the median follows. */
  private @Nullable CentreLine traced(double penWidth) {
    List<Disc> discs = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      CentreLine line =
          TracedRegion.of(parts.get(i)).lines().stream()
              .max(Comparator.comparingDouble(CentreLine::length))
              .orElse(null);
      if (line != null) {
        Disc from = discs.isEmpty() ? median.first() : discs.get(discs.size() - 1);
        boolean forwards = from.distanceTo(line.first()) <= from.distanceTo(line.last());
        // Near a seam the axis runs off into a corner, so the seam is bridged instead.
        double margin = Math.min(penWidth, line.length() / 3);
        line = (forwards ? line.reversed() : line).after(i + 1 < parts.size() ? margin : 0);
        discs.addAll(line.reversed().after(i > 0 ? margin : 0).discs());
      }
    }
    CentreLine whole = discs.isEmpty() ? null : new CentreLine(discs);
    return whole != null && whole.length() < MAX_LENGTH_RATIO * median.length() ? whole : null;
  }
}
