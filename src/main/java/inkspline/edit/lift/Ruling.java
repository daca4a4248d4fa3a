package inkspline.edit.lift;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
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

  /** Lengths or darknesses in this ratio are alike. */
  private static final double ALIKE = 0.7;

  /** Only a line over this fraction of the picture shows that the paper is ruled. */
  private static final double LONG = 0.3;

  /** What erasing leaves of a line is at most this many times as dark as that was. */
  private static final double REMAINS = 2;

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
    Predicate<RuledLine> inOtherInk =
        line -> {
          double[] own = hue(colours, line.middle());
          return !written
              || line.darkness() < PALER * solid
              || IntStream.range(0, Rgb.CHANNELS)
                  .anyMatch(i -> Math.abs(own[i] - hue[i]) > OTHER_HUE);
        };
    List<RuledLine> sure =
        lines.stream()
            .filter(line -> line.length() >= LONG * line.axis.length())
            .filter(
                line ->
                    (written && inOtherInk.test(line))
                        || crossesPicture(line)
                        || isInFamily(line, lines))
            .toList();
    // The picture's corners and the writing cut some lines short.
    List<RuledLine> ruling =
        lines.stream()
            .filter(
                line ->
                    sure.contains(line)
                        || (sure.stream().anyMatch(other -> areAsDark(line, other))
                            && (crossesPicture(line) || inOtherInk.test(line))))
            .toList();
    ruling.forEach(RuledLine::erase);
    eraseRemains(darkness, ruling);
  }

  private static boolean crossesPicture(RuledLine line) {
    return line.crossesPicture(MARGIN * line.axis.length());
  }

  private static boolean isInFamily(RuledLine line, List<RuledLine> lines) {
    return lines.stream()
            .filter(
                other ->
                    other.axis.vertical() == line.axis.vertical()
                        && areAsDark(line, other)
                        && areAlike(line.length(), other.length()))
            .count()
        >= FAMILY;
  }

  private static boolean areAsDark(RuledLine one, RuledLine other) {
    return areAlike(one.darkness(), other.darkness());
  }

  private static boolean areAlike(double one, double other) {
    return Math.min(one, other) > ALIKE * Math.max(one, other);
  }

  /** Erases the marks that lie wholly on the ruling, and are not much darker. */
  private static void eraseRemains(Plane darkness, List<RuledLine> ruling) {
    Plane limits = new Plane(darkness.width, darkness.height);
    for (RuledLine line : ruling) {
      line.forEachPixel(
          pixel -> limits.set(pixel, limits.at(pixel) + (int) (REMAINS * line.darkness())));
    }
    int faintest =
        Math.max(
            InkLevels.LEAST_CONTRAST,
            ruling.stream().mapToInt(RuledLine::darkness).min().orElse(Plane.FULL) / 4);
    Patch.forEach(
        darkness,
        pixel -> darkness.at(pixel) >= faintest,
        patch -> {
          if (patch.pixels().allMatch(pixel -> darkness.at(pixel) <= limits.at(pixel))) {
            patch.pixels().forEach(pixel -> darkness.set(pixel, 0));
          }
        });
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
