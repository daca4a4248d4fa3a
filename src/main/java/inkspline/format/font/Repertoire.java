package inkspline.format.font;

import inkspline.edit.compose.Glyph;
import inkspline.edit.compose.Hand;
import inkspline.edit.compose.Scripts;
import inkspline.format.io.Export;
import inkspline.format.io.FormatException;
import inkspline.ink.Document;
import inkspline.ink.Page;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The glyphs of a hand that a font can hold. It notes the pages that are left out, and why. */
final class Repertoire {
  /** These limits keep each of GSUB's subtables within its 16-bit offsets. */
  private static final int MOST_ALTERNATES = 16;

  static final int LONGEST_LIGATURE = 24;
  private static final int MOST_LIGATURES = 1000;

  /** In font units. Twice this, the longest step between two points, fits 16 bits. */
  private static final double FARTHEST_INK = 16_000;

  private final Hand hand;
  private final Document document;
  private final SortedMap<String, List<Glyph>> glyphs = new TreeMap<>();
  private final Map<String, SortedSet<Integer>> leftOut = new LinkedHashMap<>();
  private int ligatureCount;

  /** A plain repertoire has one glyph for each character, and no ligatures. */
  Repertoire(Export export, boolean plain) throws FormatException {
    document = export.contents().document();
    try {
      hand = new Hand(document, export.options().font().weight().penFactor());
    } catch (IllegalArgumentException notAHand) {
      throw new FormatException(String.valueOf(notAHand.getMessage()));
    }
    for (int i = 0; i < document.pages().size(); i++) {
      Page page = document.pages().get(i);
      if (page.label().isBlank() != page.strokes().isEmpty()) {
        leaveOut(i, page.label().isBlank() ? "no label" : "no ink");
      }
    }
    hand.glyphs().forEach((label, alternates) -> add(label, alternates, plain));
    List<String> notes =
        leftOut.entrySet().stream()
            .map(entry -> entry.getKey() + ": " + pages(entry.getValue()))
            .toList();
    if (glyphs.isEmpty()) {
      throw new FormatException("no page can be a glyph; " + String.join("; ", notes));
    }
    notes.forEach(note -> export.note("left out of the font, with " + note));
  }

  Hand hand() {
    return hand;
  }

  /** Each label's alternates; never empty. */
  SortedMap<String, List<Glyph>> glyphs() {
    return glyphs;
  }

  private void add(String label, List<Glyph> alternates, boolean plain) {
    boolean ligature = Scripts.length(label) > 1;
    int room = plain ? 1 : MOST_ALTERNATES;
    String full = "more pages of one label than the " + room + " that it takes";
    if (label.codePoints().anyMatch(Repertoire::isUntypable)) {
      room = 0;
      full = "a control character in the label";
    } else if (ligature && Scripts.length(label) > (plain ? 1 : LONGEST_LIGATURE)) {
      room = 0;
      full = "a label of " + (plain ? "several" : "over " + LONGEST_LIGATURE) + " characters";
    } else if (ligature && ++ligatureCount > MOST_LIGATURES) {
      room = 0;
      full = "a ligature beyond the first " + MOST_LIGATURES;
    }
    for (Glyph glyph : alternates) {
      if (glyphs.getOrDefault(label, List.of()).size() >= room) {
        leaveOut(glyph, full);
      } else if (glyph.strokesIn(document).stream()
          .anyMatch(s -> s.reach().reach() > FARTHEST_INK)) {
        leaveOut(glyph, "ink too large for a glyph");
      } else {
        glyphs.computeIfAbsent(label, key -> new ArrayList<>()).add(glyph);
      }
    }
  }

  private static boolean isUntypable(int code) {
    return Character.isISOControl(code)
        || Character.getType(code) == Character.SURROGATE
        || code == 0xfffe
        || code == 0xffff;
  }

  private void leaveOut(Glyph glyph, String reason) {
    if (!glyph.isBuilt()) {
      leaveOut(glyph.pageIndex(), reason);
    }
  }

  private void leaveOut(int pageIndex, String reason) {
    leftOut.computeIfAbsent(reason, key -> new TreeSet<>()).add(pageIndex + 1);
  }

  /** "page 3", "pages 3, 7-9". */
  private static String pages(SortedSet<Integer> numbers) {
    String runs =
        numbers.stream()
            .filter(number -> !numbers.contains(number - 1))
            .map(
                first -> {
                  int last = first;
                  while (numbers.contains(last + 1)) {
                    last++;
                  }
                  return last == first ? first.toString() : first + "-" + last;
                })
            .collect(Collectors.joining(", "));
    return (numbers.size() == 1 ? "page " : "pages ") + runs;
  }
}
