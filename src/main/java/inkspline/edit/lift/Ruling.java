package inkspline.edit.lift;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Erases ruling, margins and grids, and leaves whole the writing that crosses them.
 *
 * <p>A long, thin and straight line is ruling if it crosses the whole picture, has many parallels,
 * or is paler or of another colour than the writing. So an underline, or the stroke 一, stays.
 */
final class Ruling {
  /** Ruling is at least this many times as long as it is wide. */
  private static final double SLENDERNESS = 25;

  /** It strays from a smooth path by at most this many pixels, plus this many of its widths. */
  private static final double WOBBLE_PX = 0.3;

  private static final double WOBBLE_WIDTHS = 0.1;

  /** A line that ends within this fraction of the picture from its border leaves it. */
  private static final double MARGIN = 0.02;

  /** So many parallels of like length are more than a character has. */
  private static final int FAMILY = 6;

  private static final double LIKE_LENGTH = 0.75;

  /** A line under this fraction of the writing's darkness is not in its ink. */
  private static final double PALER = 0.65;

  /** Nor is one in which a channel's share of the darkness differs by this much. */
  private static final double OTHER_HUE = 0.08;

  /** There is writing besides the lines if it has this fraction of their area. */
  private static final double LEAST_WRITING = 0.02;

  private Ruling() {}

  /** Lightens the darkness in place. The colours have been divided by their paper. */
  static void erase(int[] colours, Plane darkness, double grain) {
    List<RuledLine> lines = new ArrayList<>(LineFinder.find(new Axis(darkness, false), grain));
    lines.addAll(LineFinder.find(new Axis(darkness, true), grain));
    lines.removeIf(
        line ->
            line.length() < SLENDERNESS * line.width()
                || line.wobble() > WOBBLE_PX + WOBBLE_WIDTHS * line.width());
    if (lines.isEmpty()) {
      return;
    }
    Plane rest = Plane.of(darkness.width, darkness.height, darkness::at);
    lines.forEach(line -> line.forEachPixel(pixel -> rest.set(pixel, 0)));
    int solid = InkLevels.of(rest, grain).solid();
    double lineArea = lines.stream().mapToDouble(line -> line.length() * line.width()).sum();
    boolean written = solid > 0 && rest.histogram().countFrom(solid / 2) > LEAST_WRITING * lineArea;
    double[] hue =
        hue(colours, IntStream.range(0, rest.size()).filter(i -> 2 * rest.at(i) > solid));
    List<RuledLine> ruling = new ArrayList<>();
    for (RuledLine line : lines) {
      double[] own = hue(colours, line.middle());
      boolean otherInk =
          line.darkness() < PALER * solid
              || IntStream.range(0, Rgb.CHANNELS)
                  .anyMatch(i -> Math.abs(own[i] - hue[i]) > OTHER_HUE);
      if ((written && otherInk)
          || line.crossesPicture(MARGIN * line.axis.length())
          || lines.stream().filter(other -> areAlike(line, other)).count() >= FAMILY) {
        ruling.add(line);
      }
    }
    ruling.forEach(RuledLine::erase);
  }

  private static boolean areAlike(RuledLine one, RuledLine other) {
    return one.axis.vertical() == other.axis.vertical()
        && Math.min(one.length(), other.length())
            > LIKE_LENGTH * Math.max(one.length(), other.length());
  }

  /** Each channel's share of the light that some pixels absorb. */
  private static double[] hue(int[] colours, IntStream pixels) {
    double[] shares = new double[Rgb.CHANNELS];
    pixels.forEach(
        pixel -> {
          for (int channel = 0; channel < shares.length; channel++) {
            shares[channel] += Plane.FULL - Rgb.channel(colours[pixel], channel);
          }
        });
    double total = Math.max(1, shares[0] + shares[1] + shares[2]);
    return new double[] {shares[0] / total, shares[1] / total, shares[2] / total};
  }
}
