package inkspline.format.font;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** The {@code cmap} table: format 4 for the Basic Multilingual Plane, and format 12 for all. */
final class CharacterMap {
  private static final int LAST_CODE = 0xffff;
  private static final int HEADER_BYTES = 16;
  private static final int SEGMENT_BYTES = 8;
  private static final int GROUP_BYTES = 12;

  /** A gap of this many codes costs no more than a new segment. */
  private static final int WIDEST_GAP = SEGMENT_BYTES / 2;

  private record Segment(int first, int last) {
    int length() {
      return last - first + 1;
    }
  }

  private CharacterMap() {}

  static byte[] of(SortedMap<Integer, Integer> glyphs) {
    return new Table()
        .int16(0, 2)
        .int16(3, 1) // Windows, BMP.
        .longOffset(segments(glyphs))
        .int16(3, 10) // Windows, all of Unicode.
        .longOffset(groups(glyphs))
        .toBytes();
  }

  /** Stops where its 16-bit length is full; format 12 has the rest. */
  private static Table segments(SortedMap<Integer, Integer> glyphs) {
    List<Segment> segments = new ArrayList<>();
    int bytes = HEADER_BYTES + SEGMENT_BYTES + 2;
    for (int code : glyphs.headMap(LAST_CODE).keySet()) {
      int end = segments.size() - 1;
      boolean joins = end >= 0 && code - segments.get(end).last() <= WIDEST_GAP + 1;
      int cost = joins ? 2 * (code - segments.get(end).last()) : SEGMENT_BYTES + 2;
      if (bytes + cost > LAST_CODE) {
        break;
      }
      bytes += cost;
      segments.add(new Segment(joins ? segments.remove(end).first() : code, code));
    }
    segments.add(new Segment(LAST_CODE, LAST_CODE));
    int count = segments.size();
    Table table = new Table().int16(4, bytes, 0, 2 * count).int16(Sfnt.searchFields(count, 2));
    segments.forEach(segment -> table.int16(segment.last()));
    table.int16(0);
    segments.forEach(segment -> table.int16(segment.first()));
    table.int16(new int[count]);
    // Each offset counts from its own field to the segment's glyphs.
    int before = 0;
    for (int i = 0; i < count; i++) {
      table.int16(2 * (count - i + before));
      before += segments.get(i).length();
    }
    for (Segment segment : segments) {
      for (int code = segment.first(); code <= segment.last(); code++) {
        table.int16(glyphs.getOrDefault(code, 0));
      }
    }
    return table;
  }

  private static Table groups(SortedMap<Integer, Integer> glyphs) {
    Table table = new Table().int16(12, 0);
    table.int32(HEADER_BYTES + GROUP_BYTES * glyphs.size(), 0, glyphs.size());
    glyphs.forEach((code, glyph) -> table.int32(code, code, glyph));
    return table;
  }
}
