package inkspline.format.knots;

import inkspline.geometry.Box;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Varies training ink as hands and devices do, so that the model learns no one of them. Lengths
 * suit writing that is 100 high. The amounts are guesses at what is plausible, not measurements.
 */
final class InkVariation {
  private final Random random;
  private double slant;
  private double rise;
  private double stretch = 1;

  InkVariation(Random random) {
    this.random = random;
  }

  /** Draws another slant and proportion for the pages that follow. */
  void changeHand() {
    slant = random.nextGaussian(0, 0.1);
    rise = random.nextGaussian(0, 0.03);
    stretch = Math.exp(random.nextGaussian(0, 0.12));
  }

  /** The page in the present hand, moved so that its corner is at the given point. */
  Page slanted(Page page, double left, double top) {
    return placed(
        map(
            page,
            s -> moved(s, i -> stretch * s.x(i) + slant * s.y(i), i -> s.y(i) + rise * s.x(i))),
        left,
        top);
  }

  /** The page moved so that its corner is at the given point. */
  static Page placed(Page page, double left, double top) {
    Box box = page.inkBounds().orElseThrow();
    return map(
        page, s -> moved(s, i -> s.x(i) - box.minX() + left, i -> s.y(i) - box.minY() + top));
  }

  /** The page as a device that reports three times as often would have recorded it. */
  static Page upsampled(Page page) {
    return map(
        page,
        samples -> {
          SplineCurve curve =
              SplineCurve.smooth(
                  column(samples.size(), samples::x), column(samples.size(), samples::y));
          int count = 3 * curve.end() + 1;
          return Samples.of(
              column(count, i -> curve.x(i / 3.0)),
              column(count, i -> curve.y(i / 3.0)),
              null,
              null);
        });
  }

  /** The page with its device's noise filtered out. */
  static Page smoothed(Page page) {
    return map(
        page, s -> moved(s, i -> blurred(s::x, i, s.size()), i -> blurred(s::y, i, s.size())));
  }

  /** A model character, 100 high, written by a hand that misplaces strokes and wobbles. */
  Page written(Page model) {
    double scale = random.nextDouble(80, 120) / model.inkBounds().orElseThrow().longerSide();
    double unsteadiness = random.nextDouble(0.1, 1);
    return model.mapStrokes(
        stroke ->
            Stroke.recorded(
                written(stroke.skeleton().curve().flatten(0.02 / scale), scale, unsteadiness),
                stroke.style()));
  }

  /** The page with synthetic times and pressures, its samples taken to be evenly spaced in time. */
  Page timed(Page page, double intervalMs) {
    double[] clockMs = {0};
    double pauseMs = random.nextDouble(80, 400);
    double level = random.nextDouble(0.3, 0.9);
    double swing = random.nextDouble(0.05, 0.3);
    double riseMs = random.nextDouble(10, 70);
    return map(
        page,
        samples -> {
          double startMs = clockMs[0];
          double lengthMs = intervalMs * samples.size();
          clockMs[0] += lengthMs + pauseMs * Math.exp(random.nextGaussian(0, 0.6));
          DoubleUnaryOperator wave = wave(swing, 120, 600);
          double fallMs = random.nextDouble(5, 40);
          IntToDoubleFunction pressure =
              i -> {
                double ms = intervalMs * (i + 0.5);
                double contact = Math.expm1(-ms / riseMs) * Math.expm1((ms - lengthMs) / fallMs);
                return Math.max(0, Math.min(1, contact * level * (1 + wave.applyAsDouble(ms))));
              };
          return samples
              .with(Channel.TIME, column(samples.size(), i -> startMs + intervalMs * i))
              .with(Channel.PRESSURE, column(samples.size(), pressure));
        });
  }

  private Samples written(Polyline model, double scale, double unsteadiness) {
    double[] arcLength = new double[model.size()];
    for (int i = 1; i < arcLength.length; i++) {
      double step = Math.hypot(model.x(i) - model.x(i - 1), model.y(i) - model.y(i - 1));
      arcLength[i] = arcLength[i - 1] + scale * step + 1e-9;
    }
    // A hand leaves out some of a typeface's entries and hooks.
    double length = arcLength[arcLength.length - 1];
    double from = length * random.nextDouble(0.12);
    double to = length * (1 - random.nextDouble(0.1));
    int count = (int) (6 + 3 * Math.sqrt(length));
    double[] at =
        column(count, i -> from + (to - from) * (1 - Math.cos(Math.PI * i / (count - 1))) / 2);
    Profile xs = new Profile(arcLength, column(model.size(), i -> scale * model.x(i)));
    Profile ys = new Profile(arcLength, column(model.size(), i -> scale * model.y(i)));
    return Samples.of(wobbled(xs, at, unsteadiness), wobbled(ys, at, unsteadiness), null, null);
  }

  private double[] wobbled(Profile coordinate, double[] at, double unsteadiness) {
    DoubleUnaryOperator drift = wave(1 + 2 * unsteadiness, 100, 400);
    DoubleUnaryOperator tremor = wave(0.6 * unsteadiness, 12, 60);
    return Arrays.stream(at)
        .map(s -> coordinate.at(s) + drift.applyAsDouble(s) + tremor.applyAsDouble(s))
        .toArray();
  }

  /** The sum of two sine waves of random phase, with periods in the given range. */
  private DoubleUnaryOperator wave(double amplitude, double minPeriod, double maxPeriod) {
    double[] periods = random.doubles(2, minPeriod, maxPeriod).toArray();
    double[] phases = random.doubles(2).toArray();
    return t ->
        amplitude
            * (Math.sin(2 * Math.PI * (t / periods[0] + phases[0]))
                + Math.sin(2 * Math.PI * (t / periods[1] + phases[1])));
  }

  private static double blurred(IntToDoubleFunction values, int i, int count) {
    double neighbours =
        values.applyAsDouble(Math.max(0, i - 1)) + values.applyAsDouble(Math.min(count - 1, i + 1));
    return values.applyAsDouble(i) / 2 + neighbours / 4;
  }

  private static Page map(Page page, UnaryOperator<Samples> change) {
    return page.mapStrokes(
        stroke -> Stroke.recorded(change.apply(stroke.samples()), stroke.style()));
  }

  private static Samples moved(Samples samples, IntToDoubleFunction x, IntToDoubleFunction y) {
    return samples.withPositions(column(samples.size(), x), column(samples.size(), y));
  }

  private static double[] column(int count, IntToDoubleFunction value) {
    double[] column = new double[count];
    Arrays.setAll(column, value);
    return column;
  }
}
