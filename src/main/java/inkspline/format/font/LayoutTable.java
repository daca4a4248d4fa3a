package inkspline.format.font;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What GSUB and GPOS share: lists of scripts, features and lookups, coverages and classes. */
final class LayoutTable {
  /** Every feature applies to each of these. Some programs do not fall back on DFLT. */
  private static final List<String> SCRIPTS =
      List.of("DFLT", "cyrl", "grek", "hang", "hani", "kana", "latn");

  private static final int NO_REQUIRED_FEATURE = 0xffff;

  private final int extensionType;
  private final List<Table> lookups = new ArrayList<>();
  private final SortedMap<String, List<Integer>> features = new TreeMap<>();

  /** Every subtable is put behind a lookup of the extension type, for its 32-bit offset. */
  LayoutTable(int extensionType) {
    this.extensionType = extensionType;
  }

  /** Adds a lookup to some features, and returns its index. Lookups apply in this order. */
  int add(int type, List<Table> subtables, String... featureTags) {
    List<Table> extensions =
        subtables.stream().map(sub -> new Table().int16(1, type).longOffset(sub)).toList();
    for (String tag : featureTags) {
      features.computeIfAbsent(tag, key -> new ArrayList<>()).add(lookups.size());
    }
    lookups.add(new Table().int16(extensionType, 0).offsets(extensions));
    return lookups.size() - 1;
  }

  /** No bytes if there are no lookups. */
  byte[] toBytes() {
    if (lookups.isEmpty()) {
      return new byte[0];
    }
    int[] all = IntStream.range(0, features.size()).toArray();
    Table script = new Table().offset(new Table().int16(0, NO_REQUIRED_FEATURE).counted(all));
    script.int16(0);
    Table scripts = new Table().int16(SCRIPTS.size());
    SCRIPTS.forEach(tag -> scripts.ascii(tag).offset(script));
    Table featureList = new Table().int16(features.size());
    features.forEach(
        (tag, indexes) ->
            featureList.ascii(tag).offset(new Table().int16(0).counted(ints(indexes))));
    Table header = new Table().int16(1, 0).offset(scripts).offset(featureList);
    return header.offset(new Table().offsets(lookups)).toBytes();
  }

  /** Of glyphs in rising order. */
  static Table coverage(Collection<Integer> glyphs) {
    return new Table().int16(1).counted(ints(glyphs));
  }

  /** A class definition; the glyphs that it does not name are in class 0. */
  static Table classes(SortedMap<Integer, Integer> byGlyph) {
    int first = byGlyph.firstKey();
    int span = byGlyph.lastKey() - first + 1;
    // A range takes three fields, and an array one for each glyph of the span.
    if (span <= 3 * byGlyph.size()) {
      int[] all = IntStream.range(0, span).map(i -> byGlyph.getOrDefault(first + i, 0)).toArray();
      return new Table().int16(1, first).counted(all);
    }
    Table ranges = new Table().int16(2, byGlyph.size());
    byGlyph.forEach((glyph, glyphClass) -> ranges.int16(glyph, glyph, glyphClass));
    return ranges;
  }

  static int[] ints(Collection<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }
}
