package inkspline.edit.erase;

import inkspline.brush.ArcLength;
import inkspline.brush.Widths;
import inkspline.brush.kai.Kai;
import inkspline.edit.erase.EraserSweep.Interval;
import inkspline.edit.lift.BristleBaker;
import inkspline.fit.CurvePart;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;
import inkspline.ink.Profiles;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One stroke under an eraser: the parts that are left after any number of sweeps.
 *
 * <p>Parts are always cut from the whole stroke, so errors do not add up during a drag. Each keeps
 * its shape to within the accuracy, and its widths, times, pressures and samples. A part of a
 * fitted stroke counts as edited.
 */
public final class StrokeSplitter {
  /** In multiples of the accuracy. A shorter part is erased too. */
  private static final double MIN_PART_LENGTH = 4;

  private static final int WIDTH_KEYS_PER_SPAN = 16;
  private static final double POSITION_ERROR = 0.01;
  private static final double WIDTH_FACTOR_ERROR = 0.01;

  private final Stroke whole;
  private final Skeleton skeleton;
  private final Widths widths;
  private final double accuracy;
  private final Polyline line;
  private final ArcLength arcLength;
  private final Map<Interval, Stroke> cutParts = new HashMap<>();
  private List<Interval> remaining;
  private @Nullable Skeleton baked;

  /**
   * A kai stroke is cut in the form that it has alone; to cut it in its character, shape its page.
   */
  public StrokeSplitter(Stroke stroke, double accuracy) {
    whole = stroke.style().tip() == Style.Tip.KAI ? Kai.alone(stroke).stroke() : stroke;
    this.accuracy = accuracy;
    skeleton = whole.skeleton();
    widths = Widths.of(whole);
    line = skeleton.curve().flatten(accuracy / 2);
    arcLength = new ArcLength(line);
    remaining = List.of(new Interval(0, skeleton.curve().end()));
    cutParts.put(remaining.get(0), stroke);
  }

  /** Whether a sweep touches the whole stroke's ink. */
  public boolean isTouchedBy(EraserSweep sweep) {
    return !touched(sweep).isEmpty();
  }

  /** Erases what a sweep touches, and says whether that was anything. */
  public boolean erase(EraserSweep sweep) {
    List<Interval> before = remaining;
    for (Interval erased : touched(sweep)) {
      List<Interval> rest = new ArrayList<>();
      for (Interval part : remaining) {
        boolean isDot = part.from() == part.to();
        if (!isDot && (erased.to() <= part.from() || erased.from() >= part.to())) {
          rest.add(part);
        } else {
          keep(part.from(), erased.from(), rest);
          keep(erased.to(), part.to(), rest);
        }
      }
      remaining = rest;
    }
    return !remaining.equals(before);
  }

  /** What is left, in the order of writing. A part that has not changed is the same object. */
  public List<Stroke> parts() {
    cutParts.keySet().retainAll(remaining);
    return remaining.stream().map(part -> cutParts.computeIfAbsent(part, this::cut)).toList();
  }

  private List<Interval> touched(EraserSweep sweep) {
    return sweep.touched(
        line, position -> widths.breadthAtDistance(widths.arcLength().distanceAt(position)) / 2);
  }

  private void keep(double from, double to, List<Interval> parts) {
    if (arcLength.distanceAt(to) - arcLength.distanceAt(from) > MIN_PART_LENGTH * accuracy) {
      parts.add(new Interval(from, to));
    }
  }

  private Stroke cut(Interval part) {
    Samples samples = whole.samples();
    if (samples != null && whole.isRecordedOnly()) {
      return Stroke.recorded(samplesOf(samples, part), whole.style());
    }
    CurvePart shape = CurvePart.of(skeleton.curve(), part.from(), part.to(), accuracy);
    Profile oldToNew = Profiles.thinned(shape.oldToNew(), POSITION_ERROR);
    Skeleton carried = Profiles.carry(baked(), shape.curve(), oldToNew);
    // Scan lines hold their own widths, and would spread with a new width factor.
    boolean scanned = carried.bristles() != null;
    // A uniform style takes all its widths from the factor, which is already carried over.
    boolean uniform =
        whole.style().thinning() == 0
            && whole.style().taper() == 0
            && whole.style().tip() == Style.Tip.BRUSH;
    Skeleton cut = scanned || uniform ? carried : withOldWidths(carried, shape);
    Style style = scanned ? whole.style() : untapered();
    return samples == null
        ? Stroke.drawn(cut, style)
        : Stroke.recorded(samplesOf(samples, part), style).edited(cut);
  }

  /** A hairy brush's streaks depend on where the stroke began, so they are baked before a cut. */
  private Skeleton baked() {
    if (baked == null) {
      baked = BristleBaker.baked(whole).skeleton();
    }
    return baked;
  }

  private Samples samplesOf(Samples samples, Interval part) {
    SampleLocator locator = new SampleLocator(samples);
    SplineCurve curve = skeleton.curve();
    double from =
        locator.indexOf(
            curve.point(part.from()), arcLength.distanceAt(part.from()) / line.length());
    double to =
        locator.indexOf(curve.point(part.to()), arcLength.distanceAt(part.to()) / line.length());
    return samples.slice(from, Math.max(from, to));
  }

  /** A tapering style would thin the ink next to a cut, so the taper moves into the widths. */
  private Style untapered() {
    Style old = whole.style();
    return old.withTaper(0);
  }

  private Skeleton withOldWidths(Skeleton part, CurvePart shape) {
    Skeleton plain = part.withWidthFactor(null);
    Widths plainWidths = Widths.of(plain, untapered());
    double[] positions = new double[part.curve().end() * WIDTH_KEYS_PER_SPAN + 1];
    double[] factors = new double[positions.length];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = (double) i / WIDTH_KEYS_PER_SPAN;
      double natural = plainWidths.at(positions[i]);
      double old = widths.at(shape.oldToNew().positionOf(positions[i]));
      factors[i] = natural > 0 ? Math.min(Skeleton.MAX_WIDTH_FACTOR, old / natural) : 1;
    }
    return Arrays.stream(factors).allMatch(factor -> Math.abs(factor - 1) <= WIDTH_FACTOR_ERROR)
        ? plain
        : part.withWidthFactor(
            Profiles.thinned(new Profile(positions, factors), WIDTH_FACTOR_ERROR));
  }
}
