package inkspline.brush;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.numeric.Easing;
import inkspline.ink.Style;
import java.util.List;

/**
 * Generates the scan lines of a brush with separate hairs. Each line is a hair, which leaves ink
 * where the stroke's wetness plus its own noise is above zero. A stroke dries as its ink runs out,
 * with speed and as the brush lifts; pressing or resting wets it again. Hairs cling in tufts, so a
 * dry passage streaks and a dry tail splits.
 *
 * <p>The ink at a place depends only on the input within {@link #SUPPORT} widths of it, and on its
 * offset and arc length from the start. So it is repeatable, can be drawn piece by piece, and stays
 * when a stroke is moved. The look's constants were tuned by eye.
 */
final class HairyBrush {
  /** How far along the stroke the input affects a place, in widths of the style. */
  static final double SUPPORT = 1.2;

  /** How far the outermost hairs may lie from the skeleton, in half-widths of the style. */
  static final double SPREAD = 1.15;

  private static final int HAIRS = 64;
  private static final int SPANS_PER_WIDTH = 16;
  private static final int ROWS_PER_SPAN = 2;
  private static final int MAX_SPANS = 20_000;
  private static final int TONES = 5;

  /** The scale of the paper's texture. */
  private static final double GRAINS_PER_WIDTH = 60;

  /** The texture is drawn once a grain is this many accuracies across. */
  private static final double VISIBLE_GRAIN = 20;

  private static final int ROWS_PER_GRAINY_SPAN = 8;
  private static final int MAX_GRAINY_SPANS = 4000;

  /** The wetness from which on no paper shows. */
  private static final double SOAKED = 1.5;

  /** The least wetness of a pressed brush, so that a stroke of any length stays legible. */
  private static final double DRIEST = -0.05;

  private static final double WETNESS_PER_WEIGHT = 0.7;
  private static final double WETNESS_PER_SLOWNESS = 1.9;
  private static final double WETNESS_OFFSET = 2.05;
  private static final double DRYING_AT_LIFT = 0.75;

  /** The rise in grey for a unit of wetness, and for a half-width inside a side or a round end. */
  private static final double STREAK_CONTRAST = 1.4;

  private static final double EDGE_CONTRAST = 14;
  private static final double CAP_CONTRAST = 12;

  /** The radius of the solid middle, in widths of the ink: just inside the ragged edge. */
  private static final double CORE_RADIUS = 0.46;

  private final HairyBrushInput input;
  private final Style style;
  private final double span;

  /** The last few rows of control points, since each is used by four consecutive spans. */
  private final float[][] recent = new float[4][];

  private final int[] recentControls = new int[4];

  HairyBrush(HairyBrushInput input, Style style) {
    this.input = input;
    this.style = style;
    span = Math.max(style.width() / SPANS_PER_WIDTH, input.length() / MAX_SPANS);
  }

  /**
   * The ink from one distance to another. It starts round if that is the stroke's start, and ends
   * round if {@code capped}; otherwise it meets the neighbouring piece.
   */
  List<Fill> ink(double from, double to, boolean capped, int argb, double accuracy) {
    boolean grainy =
        style.width() / GRAINS_PER_WIDTH > VISIBLE_GRAIN * accuracy
            && input.length() < MAX_GRAINY_SPANS * span;
    int rowsPerSpan = grainy ? ROWS_PER_GRAINY_SPAN : ROWS_PER_SPAN;
    double step = span / rowsPerSpan;
    double endRadius = halfWidth(to);
    int first = (int) Math.floor((from > 0 ? from : -SPREAD * halfWidth(0)) / step);
    int last = (int) Math.ceil((capped ? to + SPREAD * endRadius : to) / step);
    GreyLattice lattice = new GreyLattice(last - first + 1, HAIRS);
    for (int row = first; row <= last; row++) {
      double distance = row * step;
      double within = Math.max(0, Math.min(capped ? to : input.length(), distance));
      place(lattice, row - first, within, distance - within);
      int own = Math.floorDiv(row, rowsPerSpan);
      lattice.shade(row - first, this::controls, own, (double) row / rowsPerSpan - own);
      double beyond = (distance - within) / Math.max(halfWidth(within), step);
      for (int hair = 0; beyond != 0 && hair < HAIRS; hair++) {
        lattice.limit(
            row - first, hair, 0.5 + CAP_CONTRAST * (1 - Distances.length(beyond, across(hair))));
      }
    }
    if (grainy) {
      double scale = GRAINS_PER_WIDTH / style.width();
      Point start = input.start();
      lattice.addTexture(
          (x, y) -> 0.5 * Noise.smooth(7, (x - start.x()) * scale, (y - start.y()) * scale));
    }
    Outline core = core(from, to, accuracy);
    double cell = style.width() / HAIRS;
    return Contours.layers(lattice, TONES, argb, cell, accuracy, outline -> outline.addAll(core));
  }

  private void place(GreyLattice lattice, int row, double distance, double beyond) {
    double halfChord = Math.max(0.7 * input.width(distance), style.width() / 4);
    Point behind = input.point(distance - halfChord);
    Point ahead = input.point(distance + halfChord);
    double chord = behind.distanceTo(ahead);
    double alongX = chord > 0 ? (ahead.x() - behind.x()) / chord : 1;
    double alongY = chord > 0 ? (ahead.y() - behind.y()) / chord : 0;
    Point centre = input.point(distance);
    double side = SPREAD * halfWidth(distance);
    double gap = 2 * side / (HAIRS - 1);
    lattice.place(
        row,
        centre.x() + beyond * alongX + side * alongY,
        centre.y() + beyond * alongY - side * alongX,
        -gap * alongY,
        gap * alongX);
  }

  /** Dry hairs do not draw together into a point as the brush lifts. */
  private double halfWidth(double distance) {
    double width = input.width(distance);
    double splayed = 0.5 * width + 0.2 * style.width();
    double dry = 1 - Easing.between(-0.2, 1, wetness(distance));
    return (width + dry * Math.max(0, splayed - width)) / 2;
  }

  /** How wet the brush is: at 0, half of the hairs leave ink. */
  private double wetness(double distance) {
    double written = input.clamped(distance) / style.width();
    double load = style.inkLoad();
    // Two supplies: the drop on the tip goes within a width or two, the rest over 4 to 18.
    double freshDip = 1.7 / (1 + written * written / (0.6 + 2.5 * load));
    double reservoir = (0.2 + 1.2 * load) / (1 + written / (4 + 14 * load));
    double pressedOut =
        WETNESS_PER_WEIGHT * input.weight(distance)
            + WETNESS_PER_SLOWNESS * input.slowness(distance);
    // Tufts leave the paper one by one as the brush does.
    double lifting = 1 - Easing.between(0, 0.25, input.width(distance) / style.width());
    return Math.max(DRIEST, freshDip + reservoir + pressedOut - WETNESS_OFFSET)
        - DRYING_AT_LIFT * lifting;
  }

  /** The soaked middle as plain ink, which keeps ends and turns whole where hairs would fan out. */
  private Outline core(double from, double to, double accuracy) {
    Outline.Builder outline = new Outline.Builder();
    DiscChain discs = new DiscChain();
    int steps = (int) Math.ceil((to - from) / span);
    for (int i = 0; i <= steps; i++) {
      double distance = Math.min(to, from + i * span);
      double soaked = Easing.between(SOAKED - 0.5, SOAKED + 0.2, wetness(distance));
      if (soaked > 0) {
        Point centre = input.point(distance);
        discs.add(centre.x(), centre.y(), CORE_RADIUS * soaked * input.width(distance), distance);
      }
      if (discs.size() > 0 && (soaked == 0 || i == steps)) {
        DiscOutline.trace(discs, accuracy, outline);
        discs = new DiscChain();
      }
    }
    return outline.build();
  }

  private float[] controls(int control) {
    int slot = Math.floorMod(control, recent.length);
    if (recent[slot] == null || recentControls[slot] != control) {
      recent[slot] = greys(control);
      recentControls[slot] = control;
    }
    return recent[slot];
  }

  private float[] greys(int control) {
    double distance = (control - 1) * span;
    Point here = input.point(distance);
    double dx = (here.x() - input.start().x()) / style.width();
    double dy = (here.y() - input.start().y()) / style.width();
    double along = distance / style.width();
    // Five octaves of noise across the brush, from broad tufts to single hairs.
    double[] hairs = new double[HAIRS];
    // The tufts shift with the offset from the start, so that no two directions streak alike.
    Noise.add(hairs, 1, 5.3, 0.16 * dx + 0.11 * dy, 0.55);
    Noise.add(hairs, 2, 11.7, 0.2 * dy - 0.17 * dx, 0.6);
    Noise.add(hairs, 3, 23.1, 0.5 * along + 0.2 * dx, 0.55);
    Noise.add(hairs, 4, 41.3, 1.1 * along, 0.35);
    Noise.add(hairs, 5, 17.4, 9 * along, 0.25);
    double wetness = wetness(distance);
    double raggedness = 0.035 + 0.07 * (1 - Easing.between(0, SOAKED, wetness));
    float[] greys = new float[HAIRS];
    for (int hair = 0; hair < HAIRS; hair++) {
      double grain = Noise.at(6, hair, control);
      double out = Math.abs(across(hair));
      double inked =
          0.5 + STREAK_CONTRAST * (wetness + hairs[hair] + 0.3 * grain - 0.25 * out * out);
      double edge = 0.5 + EDGE_CONTRAST * (1 - out + raggedness * (hairs[hair] + 0.7 * grain));
      greys[hair] = (float) Math.max(-0.6, Math.min(1.6, Math.min(inked, edge)));
    }
    return greys;
  }

  /** A hair's place, where the stroke's edges are −1 and 1. */
  private static double across(int hair) {
    return SPREAD * (2.0 * hair / (HAIRS - 1) - 1);
  }
}
