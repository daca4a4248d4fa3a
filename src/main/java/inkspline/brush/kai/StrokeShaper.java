package inkspline.brush.kai;

import inkspline.brush.kai.Form.Anchor;
import inkspline.brush.kai.StrokeParser.Parse;
import inkspline.ink.Channel;
import inkspline.ink.Limits;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Turns one kai stroke into an ordinary stroke that has its kind's form. */
final class StrokeShaper {

  /** The least that a style allows. */
  private static final double MIN_WIDTH = 1e-12;

  /** A form that is narrower than this fraction of its coordinates would be lost to rounding. */
  private static final double MIN_RELATIVE_WIDTH = 1e-11;

  /** No form leaves its centre line by this many widths. */
  private static final double MAX_OVERHANG = 4;

  /** The pressure at which a stroke has just its form's width. */
  private static final double USUAL_PRESSURE = 0.55;

  /**
   * Pressure is averaged over this fraction of the stroke either way, and not read this near its
   * ends, where the form itself says how the brush lands and leaves.
   */
  private static final double PRESSURE_WINDOW = 0.12;

  private static final int PRESSURE_PROBES = 8;

  private final Skeleton source;
  private final Style style;
  private final CentreLine line;

  private StrokeShaper(Stroke stroke, CentreLine line) {
    source = source(stroke);
    style = stroke.style();
    this.line = line;
  }

  /**
   * What a stroke is shaped from: its samples, unless it has none or its knots were edited. The
   * form then does not change when a fit arrives, nor with the tolerance of an export.
   */
  private static Skeleton source(Stroke stroke) {
    Samples samples = stroke.samples();
    return samples == null || stroke.isDrawn() ? stroke.skeleton() : Skeleton.through(samples);
  }

  static CentreLine centreLine(Stroke stroke) {
    return new CentreLine(source(stroke).curve());
  }

  /** The stroke in its kind's form; {@code line} is its {@link #centreLine}. */
  static KaiForm formed(Stroke stroke, CentreLine line, Parse parse, Surroundings around) {
    double extent = line.bounds().reach();
    boolean representable =
        around.width() > Math.max(MIN_WIDTH, MIN_RELATIVE_WIDTH * extent)
            && extent + MAX_OVERHANG * around.width() < 2 * Limits.COORDINATE;
    return representable
        ? new StrokeShaper(stroke, line).shape(stroke, parse, around)
        : plain(stroke, around.width());
  }

  /** The stroke as it was written, under the plain brush. */
  static KaiForm plain(Stroke stroke, double width) {
    double[] ends = {0, stroke.skeleton().curve().end()};
    Style brush = stroke.style().withTip(Style.Tip.BRUSH).withWidth(Math.max(MIN_WIDTH, width));
    return new KaiForm(stroke.withStyle(brush), new Profile(ends, ends));
  }

  private KaiForm shape(Stroke stroke, Parse parse, Surroundings around) {
    Form form = Forms.of(parse.kind());
    List<Limb> limbs = LimbFitter.fit(line, parse, around);
    List<Anchor> anchors = form.anchors(limbs, around);
    double width = form.width(limbs, around);
    double[] atNodes = fractions(form.nodes(), anchors, parse.breaks());
    List<Disc> controls =
        IntStream.range(0, anchors.size())
            .mapToObj(i -> form.disc(i, anchors.get(i), width).scaled(gain(atNodes[i])))
            .toList();
    DiscSpline discs = new DiscSpline(form.nodes(), controls);
    double[] fractions = discs.nodes().mapToDouble(node -> atNodes[node]).toArray();
    double[] knots = IntStream.range(0, fractions.length).asDoubleStream().toArray();
    Skeleton shaped = Skeleton.of(discs.curve());
    for (Channel channel : source.profiles().keySet()) {
      shaped = shaped.with(channel, new Profile(knots, carried(channel, fractions)));
    }
    double widest = controls.stream().mapToDouble(Disc::radius).max().orElseThrow();
    shaped = shaped.withWidthFactor(discs.radii().withValues(radius -> radius / widest));
    CentreLine stored = stroke.isDrawn() ? line : new CentreLine(stroke.skeleton().curve());
    return new KaiForm(
        stroke
            .edited(shaped)
            .withStyle(
                Style.uniform(
                    Style.Tip.BRUSH,
                    style.argb(),
                    Math.max(MIN_WIDTH, Math.min(Limits.COORDINATE, 2 * widest)))),
        new Profile(Arrays.stream(fractions).map(stored::position).toArray(), knots));
  }

  /** For each node, the fraction of the written line at which the brush passes it. */
  private static double[] fractions(List<Node> nodes, List<Anchor> anchors, double[] breaks) {
    double[] fractions = new double[nodes.size()];
    for (int i = 1; i < fractions.length; i++) {
      int limb = nodes.get(i).limb();
      double fraction = breaks[limb] + anchors.get(i).t() * (breaks[limb + 1] - breaks[limb]);
      fractions[i] = Math.max(fractions[i - 1], Math.min(1, fraction));
    }
    fractions[fractions.length - 1] = 1;
    return fractions;
  }

  private double[] carried(Channel channel, double[] fractions) {
    Profile profile = Objects.requireNonNull(source.profile(channel));
    double[] values = Arrays.stream(fractions).map(line::position).map(profile::at).toArray();
    values[0] = profile.first();
    values[values.length - 1] = profile.last();
    return values;
  }

  /** What real pressure, and any width given to the knots, multiply the form's width by. */
  private double gain(double fraction) {
    Profile factor = source.widthFactor();
    double gain = factor == null ? 1 : Math.max(1e-3, factor.at(line.position(fraction)));
    Profile pressure = source.pressure();
    if (pressure == null) {
      return gain;
    }
    double sum = 0;
    for (int i = 0; i <= PRESSURE_PROBES; i++) {
      double probe = fraction + PRESSURE_WINDOW * (2.0 * i / PRESSURE_PROBES - 1);
      double inside = Math.max(PRESSURE_WINDOW, Math.min(1 - PRESSURE_WINDOW, probe));
      sum += StrictMath.pow(pressure.peakAt(line.position(inside)), style.pressureGamma());
    }
    return gain * (1 + style.thinning() * (sum / (PRESSURE_PROBES + 1) - USUAL_PRESSURE));
  }
}
