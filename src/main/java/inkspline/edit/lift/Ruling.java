package inkspline.edit.lift;

import inkspline.geometry.numeric.Ranks;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Erases ruling, margins and grids, and leaves whole the writing that crosses them.
 *
 * <p>A long, thin and straight line may be ruling or a stroke. It counts as ruling by running out
 * of the picture at both ends, by having parallels, and by being paler than the writing or of
 * another colour; no one of these is enough unless it is very marked. So an underline stays, and so
 * do 一, 三 and any line that was traced.
 */
final class Ruling {
  /** The length over the width of any ruling, and of a line that is too thin for a stroke. */
  private static final double SLENDER = 15;

  private static final double VERY_SLENDER = 60;

  /** Ruling shows along this fraction of its length. */
  private static final double CONTINUITY = 0.85;

  /** A line under this many grain deviations passes for paper anyway. */
  private static final double LEAST_DEVIATIONS = 3;

  /** Ruling strays from a smooth path by this many pixels, plus this many of its widths. */
  private static final double WOBBLE_PX = 0.3;

  private static final double WOBBLE_WIDTHS = 0.1;

  /** The fractions of the picture that a line spans to count at all, and to span a page. */
  private static final double LONG = 0.3;

  private static final double VERY_LONG = 0.6;

  /** So many like parallels are more than a character has; in another ink, fewer are enough. */
  private static final int FAMILY = 6;

  private static final int FAMILY_IN_OTHER_INK = 3;

  /** Lengths or darknesses in this ratio are alike. */
  private static final double ALIKE = 0.7;

  /** A line under this fraction of the writing's darkness is not in its ink. */
  private static final double PALER = 0.65;

  /** Nor is one in which a channel's share of the darkness differs by this much. */
  private static final double OTHER_HUE = 0.08;

  /** There is writing besides the lines if it has this fraction of their area. */
  private static final double LEAST_WRITING = 0.02;

  /** What erasing leaves of a line is between these multiples of its darkness. */
  private static final double FAINTEST_REMAINS = 0.25;

  private static final double DARKEST_REMAINS = 2;

  private final List<RuledLine> lines;

  private final boolean written;
  private final Set<RuledLine> inOtherInk;

  private Ruling(List<RuledLine> lines, int[] colours, Plane darkness, double grain) {
    this.lines = lines;
    Plane rest = Plane.of(darkness.width, darkness.height, darkness::at);
    lines.forEach(line -> line.forEachPixel(pixel -> rest.set(pixel, 0)));
    int solid = InkLevels.of(rest, grain).solid();
    double lineArea = lines.stream().mapToDouble(line -> line.length() * line.width()).sum();
    written = solid > 0 && rest.histogram().countFrom(solid / 2) > LEAST_WRITING * lineArea;
    double[] hue =
        hue(colours, IntStream.range(0, rest.size()).filter(i -> 2 * rest.at(i) > solid));
    inOtherInk =
        lines.stream()
            .filter(
                line ->
                    written
                        && (line.darkness() < PALER * solid
                            || differ(hue, hue(colours, line.middle()))))
            .collect(Collectors.toSet());
  }

  /**
   * Lightens the darkness in place. The colours have been divided by their paper.
   *
   * @return the ruling's usual darkness; 0 if there is none
   */
  static int erase(int[] colours, Plane darkness, double grain, Traces traces) {
    List<RuledLine> lines = new ArrayList<>(LineFinder.find(new Axis(darkness, false), grain));
    lines.addAll(LineFinder.find(new Axis(darkness, true), grain));
    lines.removeIf(line -> !looksPrinted(line, grain) || traces.runAlong(line));
    return lines.isEmpty() ? 0 : new Ruling(lines, colours, darkness, grain).erase(darkness);
  }

  private int erase(Plane darkness) {
    List<RuledLine> ruling = ruling();
    if (ruling.isEmpty()) {
      return 0;
    }
    ruling.forEach(RuledLine::erase);
    eraseRemains(darkness, ruling);
    return (int) Ranks.median(ruling.stream().mapToDouble(RuledLine::darkness).toArray());
  }

  private static boolean looksPrinted(RuledLine line, double grain) {
    return line.darkness() >= LEAST_DEVIATIONS * grain
        && line.length() >= SLENDER * line.width()
        && line.wobble() <= WOBBLE_PX + WOBBLE_WIDTHS * line.width()
        && line.continuity() >= CONTINUITY
        && line.standsAlone();
  }

  private List<RuledLine> ruling() {
    List<RuledLine> sure = lines.stream().filter(this::isSurelyRuling).toList();
    // The picture's corners and the writing cut some lines short.
    return lines.stream()
        .filter(
            line ->
                sure.contains(line)
                    || ((!written || inOtherInk.contains(line) || line.crossesPicture())
                        && sure.stream()
                            .anyMatch(other -> areAlike(line.darkness(), other.darkness()))))
        .toList();
  }

  private boolean isSurelyRuling(RuledLine line) {
    if (line.length() < LONG * line.axis.length()) {
      return false;
    }
    boolean verySlender = line.length() >= VERY_SLENDER * line.width();
    long family = lines.stream().filter(other -> areParallels(line, other)).count();
    return inOtherInk.contains(line)
        ? family >= FAMILY_IN_OTHER_INK
            || line.crossesPicture()
            || (verySlender && line.length() >= VERY_LONG * line.axis.length())
        : verySlender && (family >= FAMILY || line.crossesPicture());
  }

  private static boolean areParallels(RuledLine one, RuledLine other) {
    return one.axis.vertical() == other.axis.vertical()
        && areAlike(one.darkness(), other.darkness())
        && areAlike(one.length(), other.length());
  }

  private static boolean areAlike(double one, double other) {
    return Math.min(one, other) > ALIKE * Math.max(one, other);
  }

  /** Erases the marks that lie wholly on the ruling, and are not much darker. */
  private static void eraseRemains(Plane darkness, List<RuledLine> ruling) {
    Plane limits = new Plane(darkness.width, darkness.height);
    for (RuledLine line : ruling) {
      int limit = (int) (DARKEST_REMAINS * line.darkness());
      line.forEachPixel(pixel -> limits.set(pixel, limits.at(pixel) + limit));
    }
    int palest = ruling.stream().mapToInt(RuledLine::darkness).min().orElseThrow();
    double faintest = Math.max(InkLevels.LEAST_CONTRAST, FAINTEST_REMAINS * palest);
    Patch.forEach(
        darkness,
        pixel -> darkness.at(pixel) >= faintest,
        patch -> {
          if (patch.pixels().allMatch(pixel -> darkness.at(pixel) <= limits.at(pixel))) {
            patch.pixels().forEach(pixel -> darkness.set(pixel, 0));
          }
        });
  }

  private static boolean differ(double[] hue, double[] other) {
    return IntStream.range(0, hue.length).anyMatch(i -> Math.abs(hue[i] - other[i]) > OTHER_HUE);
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
