package inkspline.format.font;

import inkspline.edit.compose.Em;
import inkspline.edit.compose.Glyph;
import inkspline.edit.compose.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Numbers and names a font's glyphs, and says which character or ligature each stands for. */
final class GlyphOrder {
  static final int MISSING_ADVANCE = 600;

  /** Word processors turn typed quotes and hyphens into these; the plain ones serve if need be. */
  static final Map<Character, Character> SUBSTITUTES =
      Map.of('‘', '\'', '’', '\'', '“', '"', '”', '"', '‐', '-', '‑', '-', '–', '-', '\u00a0', ' ');

  private static final int IDEOGRAPHIC_SPACE = 0x3000;

  /** PostScript allows 63, and a suffix follows. */
  private static final int LONGEST_NAME = 48;

  /**
   * One glyph of the font.
   *
   * @param glyph null for a space or the box of a missing character
   */
  record Entry(String name, int advance, @Nullable Glyph glyph, boolean isBox) {}

  final List<Entry> entries = new ArrayList<>();
  final SortedMap<Integer, Integer> byCodePoint = new TreeMap<>();

  /** Each label's alternates, which are numbered in a run. */
  final SortedMap<String, List<Integer>> byLabel = new TreeMap<>();

  final SortedMap<Integer, Integer> verticalForms = new TreeMap<>();

  /** Characters that were written only within ligatures, which need a glyph to be typed. */
  final List<String> boxed = new ArrayList<>();

  GlyphOrder(Repertoire repertoire) {
    add(new Entry(".notdef", MISSING_ADVANCE, null, true));
    byCodePoint.put((int) ' ', add(new Entry("space", Em.SPACE, null, false)));
    repertoire.glyphs().forEach(this::addAlternates);
    int written = entries.size();
    for (int id = 0; id < written; id++) {
      Entry entry = entries.get(id);
      Glyph turned =
          entry.glyph() == null ? null : repertoire.hand().verticalForm(entry.glyph()).orElse(null);
      if (turned != null) {
        verticalForms.put(id, add(new Entry(entry.name() + ".vert", Em.SIZE, turned, false)));
      }
    }
    if (hasSquares()) {
      byCodePoint.put(IDEOGRAPHIC_SPACE, add(new Entry("uni3000", Em.SIZE, null, false)));
    }
    SUBSTITUTES.forEach(
        (typeset, plain) ->
            byCodePoint.computeIfAbsent((int) typeset, c -> byCodePoint.get((int) plain)));
    for (int code : String.join("", byLabel.keySet()).codePoints().toArray()) {
      if (!byCodePoint.containsKey(code)) {
        boxed.add(Character.toString(code));
        byCodePoint.put(code, add(new Entry(nameOf(code), MISSING_ADVANCE, null, true)));
      }
    }
  }

  boolean hasSquares() {
    return byLabel.keySet().stream().anyMatch(Scripts::isSquare);
  }

  private void addAlternates(String label, List<Glyph> alternates) {
    String name = label.codePoints().mapToObj(GlyphOrder::nameOf).collect(Collectors.joining("_"));
    name = name.length() > LONGEST_NAME ? "ligature" + entries.size() : name;
    List<Integer> ids = new ArrayList<>();
    for (Glyph glyph : alternates) {
      String suffix = ids.isEmpty() ? "" : ".alt" + ids.size();
      ids.add(add(new Entry(name + suffix, glyph.advance(), glyph, false)));
    }
    byLabel.put(label, ids);
    if (Scripts.length(label) == 1) {
      byCodePoint.put(label.codePointAt(0), ids.get(0));
    }
  }

  private int add(Entry entry) {
    entries.add(entry);
    return entries.size() - 1;
  }

  /** By the Adobe Glyph List's rules, so that text can be copied out of a PDF. */
  static String nameOf(int code) {
    if (code <= 'z' && Character.isLetter(code)) {
      return Character.toString(code);
    }
    return String.format(Locale.ROOT, Character.isBmpCodePoint(code) ? "uni%04X" : "u%X", code);
  }
}
