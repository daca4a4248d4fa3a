package inkspline.edit.compose;

import inkspline.edit.compose.Spacing.Side;
import inkspline.ink.Document;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Pair kerning by classes of like sides, as a font stores it. In a small hand each side is a class
 * of its own. Class 0 is that of the glyphs that are not kerned.
 */
public final class Kerning {
  /** With these two limits, the table of all pairs fits OpenType's 16-bit offsets. */
  private static final int MOST_CLASSES = 160;

  private static final int MOST_GLYPHS = 3000;

  private final Map<Glyph, Integer> firstClasses = new HashMap<>();
  private final Map<Glyph, Integer> secondClasses = new HashMap<>();
  private final List<Side> firsts;
  private final List<Side> seconds;

  Kerning(List<Glyph> all, Document document) {
    List<Glyph> glyphs =
        all.stream()
            .filter(glyph -> Scripts.isAlphabetic(glyph.label()) && glyph.advance() > 0)
            .limit(MOST_GLYPHS)
            .toList();
    List<Side> rights = new ArrayList<>();
    List<Side> lefts = new ArrayList<>();
    for (Glyph glyph : glyphs) {
      SideProfile profile = SideProfile.of(glyph.strokesIn(document));
      rights.add(new Side(profile.whiteTo(glyph.advance())));
      lefts.add(new Side(profile.whiteFrom(0)));
    }
    firsts = classify(glyphs, rights, firstClasses);
    seconds = classify(glyphs, lefts, secondClasses);
  }

  /** What to add to the first glyph's advance. */
  public int between(Glyph first, Glyph second) {
    return betweenClasses(firstClass(first), secondClass(second));
  }

  public int betweenClasses(int first, int second) {
    return first == 0 || second == 0
        ? 0
        : Spacing.kerning(firsts.get(first - 1), seconds.get(second - 1));
  }

  /** The class of a glyph as the first of a pair. */
  public int firstClass(Glyph glyph) {
    return firstClasses.getOrDefault(glyph, 0);
  }

  public int secondClass(Glyph glyph) {
    return secondClasses.getOrDefault(glyph, 0);
  }

  /** Class 0 included. */
  public int firstClassCount() {
    return firsts.size() + 1;
  }

  public int secondClassCount() {
    return seconds.size() + 1;
  }

  /** Farthest-point clustering (Gonzalez, 1985). Returns the side that stands for each class. */
  private static List<Side> classify(
      List<Glyph> glyphs, List<Side> sides, Map<Glyph, Integer> classes) {
    List<Side> centres = new ArrayList<>();
    double[] distances = new double[sides.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int[] nearest = new int[sides.size()];
    int farthest = 0;
    while (!sides.isEmpty() && centres.size() < MOST_CLASSES && distances[farthest] > 0) {
      Side centre = sides.get(farthest);
      for (int i = 0; i < sides.size(); i++) {
        double distance = centre.distanceTo(sides.get(i));
        if (distance < distances[i]) {
          distances[i] = distance;
          nearest[i] = centres.size();
        }
      }
      centres.add(centre);
      for (int i = 0; i < sides.size(); i++) {
        farthest = distances[i] > distances[farthest] ? i : farthest;
      }
    }
    for (int i = 0; i < sides.size(); i++) {
      centres.get(nearest[i]).cover(sides.get(i));
      classes.put(glyphs.get(i), nearest[i] + 1);
    }
    return centres;
  }
}
