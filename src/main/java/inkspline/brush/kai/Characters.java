package inkspline.brush.kai;

import inkspline.geometry.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Groups a page's strokes into characters by recursive XY cuts: a group that is too oblong or too
 * large for one character is divided at its widest gap. The order of writing plays no part.
 *
 * <p>A wrong cut does little harm, as crowding is measured per area.
 */
final class Characters {
  /** Two characters side by side are more oblong than this, and nearly every one alone is less. */
  private static final double MAX_ASPECT = 1.55;

  /** A character is seldom larger than this many times its longest stroke. */
  private static final double MAX_SIZE_IN_STROKES = 2.1;

  /** A group that is only large needs a gap of this fraction of its size. */
  private static final double MIN_GAP = 0.03;

  /** Neighbours may overlap by this fraction of the group's shorter side. */
  private static final double MAX_OVERLAP = 0.08;

  /** More than any character has. A larger group is cut near its middle, gap or no gap. */
  private static final int MAX_STROKES = 80;

  private record Cut(List<CentreLine> sorted, int index, double gap) {}

  private Characters() {}

  /** Groups at least one line. */
  static List<List<CentreLine>> of(List<CentreLine> lines) {
    List<List<CentreLine>> characters = new ArrayList<>();
    divide(lines, characters);
    return characters;
  }

  /**
   * The longer side of the character that holds the median of the ink, so that dots count little.
   */
  static double typicalSize(List<List<CentreLine>> characters) {
    double[][] sizesAndLengths =
        characters.stream()
            .map(lines -> new double[] {bounds(lines).longerSide(), length(lines)})
            .sorted(Comparator.comparingDouble(pair -> pair[0]))
            .toArray(double[][]::new);
    double left = characters.stream().mapToDouble(Characters::length).sum() / 2;
    int median = 0;
    while (median + 1 < sizesAndLengths.length && left > sizesAndLengths[median][1]) {
      left -= sizesAndLengths[median++][1];
    }
    return sizesAndLengths[median][0];
  }

  static double length(List<CentreLine> lines) {
    return lines.stream().mapToDouble(CentreLine::length).sum();
  }

  static Box bounds(List<CentreLine> lines) {
    return lines.stream().map(CentreLine::bounds).reduce(Box::union).orElseThrow();
  }

  private static void divide(List<CentreLine> group, List<List<CentreLine>> characters) {
    Box box = bounds(group);
    double shorter = Math.min(box.width(), box.height());
    double longest =
        group.stream().mapToDouble(line -> line.bounds().longerSide()).max().orElseThrow();
    Cut across = widestGap(group, Box::minX, Box::maxX);
    Cut down = widestGap(group, Box::minY, Box::maxY);
    boolean oblong = box.longerSide() > MAX_ASPECT * shorter;
    Cut cut = (oblong ? box.width() > box.height() : across.gap > down.gap) ? across : down;
    boolean several =
        oblong
            ? cut.gap > -MAX_OVERLAP * shorter
            : cut.gap > MIN_GAP * Math.min(box.longerSide(), MAX_SIZE_IN_STROKES * longest)
                && box.longerSide() > MAX_SIZE_IN_STROKES * longest;
    if (several || group.size() > MAX_STROKES) {
      divide(cut.sorted.subList(0, cut.index), characters);
      divide(cut.sorted.subList(cut.index, group.size()), characters);
    } else {
      characters.add(List.copyOf(across.sorted));
    }
  }

  private static Cut widestGap(
      List<CentreLine> group, ToDoubleFunction<Box> low, ToDoubleFunction<Box> high) {
    List<CentreLine> sorted = new ArrayList<>(group);
    sorted.sort(Comparator.comparing(CentreLine::bounds, Comparator.comparingDouble(low)));
    // Balanced cuts keep the work on a full page near n log² n.
    int margin = group.size() > MAX_STROKES ? group.size() / 5 : 1;
    Cut best = new Cut(sorted, 0, Double.NEGATIVE_INFINITY);
    double covered = Double.NEGATIVE_INFINITY;
    for (int i = 1; i <= sorted.size() - margin; i++) {
      covered = Math.max(covered, high.applyAsDouble(sorted.get(i - 1).bounds()));
      double gap = low.applyAsDouble(sorted.get(i).bounds()) - covered;
      best = i >= margin && gap > best.gap ? new Cut(sorted, i, gap) : best;
    }
    return best;
  }
}
