package inkspline.brush;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.numeric.Easing;
import inkspline.ink.Style;
import java.util.List;

/**
 * Makes scan lines with no scan: each is a hair, which inks while it is wetter than the stroke is
 * dry. A stroke dries as its ink runs out, with speed and as the brush lifts; pressing or resting
 * wets it again. Hairs cling in tufts, so a dry passage streaks and a dry tail splits.
 *
 * <p>The ink at a place depends only on the trail within {@link #REACH} widths of it and on the way
 * from the start. So it is repeatable, can be drawn piece by piece, and stays when a stroke is
 * moved.
 */
final class HairyBrush {
  /** In widths of the style. */
  static final double REACH = 1.2;

  /** How far the outermost hairs may lie from the skeleton, in half-widths of the style. */
  static final double SPREAD = 1.15;

  private static final int HAIRS = 64;
  private static final int SPANS_A_WIDTH = 16;
  private static final int ROWS_A_SPAN = 2;
  private static final int MAX_SPANS = 20_000;
  private static final int TONES = 5;

  /** The paper's tooth, in grains a width, shows once a grain is this many accuracies across. */
  private static final double GRAINS_A_WIDTH = 60;

  private static final double VISIBLE_GRAIN = 20;
  private static final int ROWS_A_GRAINY_SPAN = 8;
  private static final int MAX_GRAINY_SPANS = 4000;

  /** The wetness from which on no paper shows. */
  private static final double SOAKED = 1.5;

  /** However long a stroke, it stays legible. */
  private static final double DRIEST = -0.05;

  private final HairyBrushInput trail;
  private final Style style;
  private final double span;

  /** The last few rows of control points, since four rows of the lattice in a row need each. */
  private final float[][] recent = new float[4][];

  private final int[] recentControls = new int[4];

  HairyBrush(HairyBrushInput trail, Style style) {
    this.trail = trail;
    this.style = style;
    span = Math.max(style.width() / SPANS_A_WIDTH, trail.length() / MAX_SPANS);
  }

  /**
   * The ink from one distance to another. It starts round if that is the stroke's start, and ends
   * round if {@code capped}; otherwise it meets the neighbouring piece.
   */
  List<Fill> ink(double from, double to, boolean capped, int argb, double accuracy) {
    boolean grainy =
        style.width() / GRAINS_A_WIDTH > VISIBLE_GRAIN * accuracy
            && trail.length() < MAX_GRAINY_SPANS * span;
    int rowsPerSpan = grainy ? ROWS_A_GRAINY_SPAN : ROWS_A_SPAN;
    double step = span / rowsPerSpan;
    double endRadius = halfWidth(to);
    int first = (int) Math.floor((from > 0 ? from : -SPREAD * halfWidth(0)) / step);
    int last = (int) Math.ceil((capped ? to + SPREAD * endRadius : to) / step);
    GreyLattice lattice = new GreyLattice(last - first + 1, HAIRS);
    for (int row = first; row <= last; row++) {
      double distance = row * step;
      double within = Math.max(0, Math.min(capped ? to : trail.length(), distance));
      place(lattice, row - first, within, distance - within);
      int own = Math.floorDiv(row, rowsPerSpan);
      lattice.shade(row - first, this::controls, own, (double) row / rowsPerSpan - own);
      double beyond = (distance - within) / Math.max(halfWidth(within), step);
      for (int hair = 0; beyond != 0 && hair < HAIRS; hair++) {
        lattice.limit(row - first, hair, 0.5 + 12 * (1 - Distances.length(beyond, across(hair))));
      }
    }
    if (grainy) {
      double scale = GRAINS_A_WIDTH / style.width();
      Point start = trail.start();
      lattice.roughen(
          (x, y) -> 0.5 * Noise.smooth(7, (x - start.x()) * scale, (y - start.y()) * scale));
    }
    Outline core = core(from, to, accuracy);
    double cell = style.width() / HAIRS;
    return Contours.washes(lattice, TONES, argb, cell, accuracy, outline -> outline.addAll(core));
  }

  private void place(GreyLattice lattice, int row, double distance, double beyond) {
    double reach = Math.max(0.7 * trail.width(distance), style.width() / 4);
    Point behind = trail.point(distance - reach);
    Point ahead = trail.point(distance + reach);
    double chord = behind.distanceTo(ahead);
    double alongX = chord > 0 ? (ahead.x() - behind.x()) / chord : 1;
    double alongY = chord > 0 ? (ahead.y() - behind.y()) / chord : 0;
    Point centre = trail.point(distance);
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
    double width = trail.width(distance);
    double splayed = 0.5 * width + 0.2 * style.width();
    double dry = 1 - Easing.between(-0.2, 1, wetness(distance));
    return (width + dry * Math.max(0, splayed - width)) / 2;
  }

  /** At 0 half of the hairs ink. */
  private double wetness(double distance) {
    double written = trail.clamped(distance) / style.width();
    double load = style.inkLoad();
    double dipped = 1.7 / (1 + written * written / (0.6 + 2.5 * load));
    double left = (0.2 + 1.2 * load) / (1 + written / (4 + 14 * load));
    double touch = 0.7 * trail.weight(distance) + 1.9 * trail.slowness(distance);
    // Tufts leave the paper one by one as the brush does.
    double lifting = 1 - Easing.between(0, 0.25, trail.width(distance) / style.width());
    return Math.max(DRIEST, dipped + left + touch - 2.05) - 0.75 * lifting;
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
        Point centre = trail.point(distance);
        discs.add(centre.x(), centre.y(), 0.46 * soaked * trail.width(distance));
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
    Point here = trail.point(distance);
    double dx = (here.x() - trail.start().x()) / style.width();
    double dy = (here.y() - trail.start().y()) / style.width();
    double along = distance / style.width();
    double[] hairs = new double[HAIRS];
    // The tufts shift with the way from the start, so that no two directions streak alike.
    Noise.add(hairs, 1, 5.3, 0.16 * dx + 0.11 * dy, 0.55);
    Noise.add(hairs, 2, 11.7, 0.2 * dy - 0.17 * dx, 0.6);
    Noise.add(hairs, 3, 23.1, 0.5 * along + 0.2 * dx, 0.55);
    Noise.add(hairs, 4, 41.3, 1.1 * along, 0.35);
    Noise.add(hairs, 5, 17.4, 9 * along, 0.25);
    double wetness = wetness(distance);
    double raggedness = 0.035 + 0.07 * (1 - Easing.between(0, SOAKED, wetness));
    float[] greys = new float[HAIRS];
    for (int hair = 0; hair < HAIRS; hair++) {
      double tooth = Noise.at(6, hair, control);
      double out = Math.abs(across(hair));
      double inked = 0.5 + 1.4 * (wetness + hairs[hair] + 0.3 * tooth - 0.25 * out * out);
      double edge = 0.5 + 14 * (1 - out + raggedness * (hairs[hair] + 0.7 * tooth));
      greys[hair] = (float) Math.max(-0.6, Math.min(1.6, Math.min(inked, edge)));
    }
    return greys;
  }

  /** A hair's place, where the stroke's edges are −1 and 1. */
  private static double across(int hair) {
    return SPREAD * (2.0 * hair / (HAIRS - 1) - 1);
  }
}
