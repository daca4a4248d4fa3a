package inkspline.brush.kai;

import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.geometry.numeric.Easing;
import java.util.List;

/**
 * What the rest of its character means for a stroke. The values are rounded, so that a small change
 * elsewhere leaves the stroke as it is.
 *
 * @param size the character's size, which tells a dot from a sweep
 * @param width the style's width, thinned as far as the character is crowded
 * @param density how much other ink lies close beside it, from 0 to 1
 */
record Surroundings(double size, double width, Junction start, Junction end, double density) {
  /** A character that is only begun is taken to be at least this many widths in size. */
  private static final double MIN_SIZE = 10;

  /** Strokes are never wider than their mean spacing over this. Fitted to Hanzi Writer's. */
  private static final double SPACING_PER_WIDTH = 3;

  /** The margin, in longer sides, that counts as part of a character's area. */
  private static final double MARGIN = 0.1;

  /** Ink further away than this, in widths, adds no density. */
  private static final double DENSITY_RADIUS = 3;

  /** An end's direction is taken over this many widths. */
  private static final double END_LENGTH = 1.5;

  private static final int SEGMENTS = 16;
  private static final double RATIO_STEPS_PER_E = 50;

  /** Measures around one line of a character, which is written in a style of this width. */
  static Surroundings of(CentreLine line, List<CentreLine> character, double styleWidth) {
    Box box = Characters.bounds(character);
    double width = styleWidth * roundedRatio(thinning(character, box, styleWidth));
    double size = Math.max(MIN_SIZE * width, box.longerSide());
    Box near = line.bounds().grownBy(DENSITY_RADIUS * width);
    List<Point[]> others =
        character.stream()
            .filter(other -> other != line && near.intersects(other.bounds()))
            .map(other -> other.points(0, 1, SEGMENTS))
            .toList();
    double lead = Math.min(0.5, END_LENGTH * width / line.length());
    return new Surroundings(
        styleWidth * roundedRatio(size / styleWidth),
        width,
        Junction.at(Chord.between(line.point(0), line.point(lead)), others, width),
        Junction.at(Chord.between(line.point(1), line.point(1 - lead)), others, width),
        Junction.rounded(density(line, others, width)));
  }

  private static double density(CentreLine line, List<Point[]> others, double width) {
    double sum = 0;
    for (Point point : line.points(0, 1, SEGMENTS)) {
      for (Point[] other : others) {
        sum += Easing.between(DENSITY_RADIUS, 0, CentreLine.distance(point, other, 0) / width);
      }
    }
    double mean = sum / (SEGMENTS + 1);
    return mean / (1 + mean);
  }

  /** 1 for a sparse character, and in proportion to the spacing of its strokes for a dense one. */
  private static double thinning(List<CentreLine> character, Box box, double styleWidth) {
    // The ink that only spans the box crowds nothing, so a lone stroke keeps its width.
    double excess = Characters.length(character) - box.width() - box.height();
    if (excess <= 0) {
      return 1;
    }
    Box area = box.grownBy(MARGIN * box.longerSide());
    double spacing = area.width() * area.height() / excess;
    return 1 / Distances.length(1, SPACING_PER_WIDTH * styleWidth / spacing);
  }

  static double roundedRatio(double ratio) {
    return StrictMath.exp(Math.rint(RATIO_STEPS_PER_E * StrictMath.log(ratio)) / RATIO_STEPS_PER_E);
  }
}
