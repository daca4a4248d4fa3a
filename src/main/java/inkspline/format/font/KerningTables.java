package inkspline.format.font;

import inkspline.edit.compose.Glyph;
import inkspline.edit.compose.Kerning;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Kerning as GPOS, and as the older {@code kern} table that some office programs read instead. */
final class KerningTables {
  private static final int PAIR = 2;
  private static final int EXTENSION = 9;
  private static final int X_ADVANCE = 0x4;
  private static final int HORIZONTAL = 1;
  private static final int KERN_HEADER_BYTES = 14;
  private static final int KERN_PAIR_BYTES = 6;

  private final GlyphOrder order;
  private final Kerning kerning;
  private final SortedMap<Integer, Integer> firsts = new TreeMap<>();
  private final SortedMap<Integer, Integer> seconds = new TreeMap<>();

  KerningTables(GlyphOrder order, Kerning kerning) {
    this.order = order;
    this.kerning = kerning;
    for (int id = 0; id < order.entries.size(); id++) {
      Glyph glyph = order.entries.get(id).glyph();
      if (glyph != null && kerning.firstClass(glyph) > 0) {
        firsts.put(id, kerning.firstClass(glyph));
        seconds.put(id, kerning.secondClass(glyph));
      }
    }
  }

  byte[] gpos() {
    LayoutTable table = new LayoutTable(EXTENSION);
    if (!firsts.isEmpty()) {
      Table pairs = new Table().int16(2).offset(LayoutTable.coverage(firsts.keySet()));
      pairs.int16(X_ADVANCE, 0);
      pairs.offset(LayoutTable.classes(firsts)).offset(LayoutTable.classes(seconds));
      pairs.int16(kerning.firstClassCount(), kerning.secondClassCount());
      for (int first = 0; first < kerning.firstClassCount(); first++) {
        for (int second = 0; second < kerning.secondClassCount(); second++) {
          pairs.int16(kerning.betweenClasses(first, second));
        }
      }
      table.add(PAIR, List.of(pairs), "kern");
    }
    return table.toBytes();
  }

  /** Only ASCII, since the table holds at most 10,920 pairs. No bytes if there are none. */
  byte[] kern() {
    TreeSet<Integer> ascii = new TreeSet<>(order.byCodePoint.headMap('~' + 1).values());
    Table pairs = new Table();
    int count = 0;
    for (int first : ascii) {
      for (int second : ascii) {
        int value =
            kerning.betweenClasses(firsts.getOrDefault(first, 0), seconds.getOrDefault(second, 0));
        if (value != 0) {
          pairs.int16(first, second, value);
          count++;
        }
      }
    }
    if (count == 0) {
      return new byte[0];
    }
    return new Table()
        .int16(0, 1) // The version, and one subtable.
        .int16(0, KERN_HEADER_BYTES + KERN_PAIR_BYTES * count, HORIZONTAL, count)
        .int16(Sfnt.searchFields(count, KERN_PAIR_BYTES))
        .bytes(pairs.toBytes())
        .toBytes();
  }
}
