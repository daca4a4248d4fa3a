package inkspline.ink.edit;

import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.ink.edit.Sweep.Stretch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One stroke under an eraser: the parts that are left after any number of sweeps.
 *
 * <p>Parts are always cut from the whole stroke, so errors do not add up during a drag. Each keeps
 * its shape to within the accuracy, and its widths, times, pressures and samples. A part of a
 * fitted stroke counts as edited.
 */
public final class StrokeSplitter {
  /** Shorter parts, in accuracies, are crumbs, and go with what was erased. */
  private static final double CRUMB = 8;

  private static final int WIDTH_KEYS_A_SPAN = 8;
  private static final double WIDTH_FACTOR_ERROR = 0.01;

  private final Stroke whole;
  private final Skeleton skeleton;
  private final Function<Stroke, DoubleUnaryOperator> widthsOf;
  private final DoubleUnaryOperator width;
  private final double accuracy;
  private final Polyline line;
  private final Profile wayTo;
  private final Map<Stretch, Stroke> made = new HashMap<>();
  private List<Stretch> left;

  /** {@code widthsOf} gives a stroke's full width at each position. */
  public StrokeSplitter(
      Stroke whole, Function<Stroke, DoubleUnaryOperator> widthsOf, double accuracy) {
    this.whole = whole;
    this.widthsOf = widthsOf;
    this.accuracy = accuracy;
    skeleton = whole.skeleton();
    width = widthsOf.apply(whole);
    line = skeleton.curve().flatten(accuracy);
    wayTo =
        new Profile(
            IntStream.range(0, line.size()).mapToDouble(line::position).toArray(),
            IntStream.range(0, line.size()).mapToDouble(line::lengthTo).toArray());
    left = List.of(new Stretch(0, skeleton.curve().end()));
    made.put(left.get(0), whole);
  }

  /** Whether a sweep touches the whole stroke's ink. */
  public boolean isTouchedBy(Sweep sweep) {
    return !touched(sweep).isEmpty();
  }

  /** Erases what a sweep touches, and says whether that was anything. */
  public boolean erase(Sweep sweep) {
    List<Stretch> before = left;
    for (Stretch gone : touched(sweep)) {
      List<Stretch> rest = new ArrayList<>();
      for (Stretch part : left) {
        boolean isDot = part.from() == part.to();
        if (!isDot && (gone.to() <= part.from() || gone.from() >= part.to())) {
          rest.add(part);
        } else {
          keep(part.from(), gone.from(), rest);
          keep(gone.to(), part.to(), rest);
        }
      }
      left = rest;
    }
    return !left.equals(before);
  }

  /** What is left, in the order of writing. A part that has not changed is the same object. */
  public List<Stroke> parts() {
    made.keySet().retainAll(left);
    return left.stream().map(part -> made.computeIfAbsent(part, this::cut)).toList();
  }

  private List<Stretch> touched(Sweep sweep) {
    return sweep.touched(line, position -> width.applyAsDouble(position) / 2);
  }

  private void keep(double from, double to, List<Stretch> parts) {
    if (wayTo.at(to) - wayTo.at(from) > CRUMB * accuracy) {
      parts.add(new Stretch(from, to));
    }
  }

  private Stroke cut(Stretch part) {
    Samples samples = whole.samples();
    if (samples != null && whole.isRecordedOnly()) {
      return Stroke.recorded(samplesOf(samples, part), whole.style());
    }
    double[] knots = CurveCutter.knotsOfPart(skeleton.curve(), part.from(), part.to(), accuracy);
    Skeleton cut = withOldWidths(KnotEdits.through(skeleton, knots), knots);
    return samples == null
        ? Stroke.drawn(cut, untapered())
        : Stroke.recorded(samplesOf(samples, part), untapered()).edited(cut);
  }

  private Samples samplesOf(Samples samples, Stretch part) {
    SampleCutter cutter = new SampleCutter(samples);
    SplineCurve curve = skeleton.curve();
    double from = cutter.indexOf(curve.point(part.from()), wayTo.at(part.from()) / line.length());
    double to = cutter.indexOf(curve.point(part.to()), wayTo.at(part.to()) / line.length());
    return cutter.cut(from, Math.max(from, to));
  }

  /** A tapering style would thin the ink next to a cut, so the taper moves into the widths. */
  private Style untapered() {
    Style old = whole.style();
    return new Style(
        old.tip(), old.argb(), old.width(), old.thinning(), old.pressureGamma(), 0, old.inkLoad());
  }

  private Skeleton withOldWidths(Skeleton part, double[] oldPositions) {
    Skeleton plain = part.withWidthFactor(null);
    DoubleUnaryOperator plainWidth = widthsOf.apply(Stroke.drawn(plain, untapered()));
    Profile newToOld =
        new Profile(
            IntStream.range(0, oldPositions.length).asDoubleStream().toArray(), oldPositions);
    double[] positions = new double[part.curve().end() * WIDTH_KEYS_A_SPAN + 1];
    double[] factors = new double[positions.length];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = (double) i / WIDTH_KEYS_A_SPAN;
      double natural = plainWidth.applyAsDouble(positions[i]);
      double factor = natural > 0 ? width.applyAsDouble(newToOld.at(positions[i])) / natural : 1;
      factors[i] = Math.min(Skeleton.MAX_WIDTH_FACTOR, factor);
    }
    return Arrays.stream(factors).allMatch(factor -> Math.abs(factor - 1) <= WIDTH_FACTOR_ERROR)
        ? plain
        : part.withWidthFactor(Profiles.thinned(positions, factors, WIDTH_FACTOR_ERROR));
  }
}
