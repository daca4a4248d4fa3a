package inkspline.format.font;

import java.util.List;
import java.util.SortedMap;

/** The bits of OS/2 by which Windows and Word decide whether to use a font for a script. */
final class UnicodeRanges {
  /** Some code points, their bit of ulUnicodeRange, and their bits of ulCodePageRange. */
  private record Range(int first, int last, int bit, List<Integer> codePages) {}

  private static final List<Range> RANGES =
      List.of(
          new Range(0x20, 0x7e, 0, List.of(0)),
          new Range(0xa0, 0xff, 1, List.of(0)),
          new Range(0x100, 0x17f, 2, List.of(1, 4, 7)),
          new Range(0x180, 0x24f, 3, List.of()),
          new Range(0x300, 0x36f, 6, List.of()),
          new Range(0x370, 0x3ff, 7, List.of(3)),
          new Range(0x400, 0x52f, 9, List.of(2)),
          new Range(0x590, 0x5ff, 11, List.of(5)),
          new Range(0xe00, 0xe7f, 24, List.of(16)),
          new Range(0x1e00, 0x1eff, 29, List.of()),
          new Range(0x2000, 0x206f, 31, List.of()),
          new Range(0x20a0, 0x20cf, 33, List.of()),
          new Range(0x3000, 0x303f, 48, List.of()),
          new Range(0x3040, 0x309f, 49, List.of(17)),
          new Range(0x30a0, 0x30ff, 50, List.of(17)),
          new Range(0x3400, 0x9fff, 59, List.of(17, 18, 20)),
          new Range(0xac00, 0xd7af, 56, List.of(19)),
          new Range(0xff00, 0xffef, 68, List.of()),
          new Range(0x10000, 0x10ffff, 57, List.of()),
          new Range(0x20000, 0x3ffff, 59, List.of(17, 18, 20)));

  private UnicodeRanges() {}

  static int[] rangeBits(SortedMap<Integer, Integer> characters) {
    int[] words = new int[4];
    for (Range range : used(characters)) {
      words[range.bit() / Integer.SIZE] |= 1 << (range.bit() % Integer.SIZE);
    }
    return words;
  }

  static int codePageBits(SortedMap<Integer, Integer> characters) {
    return used(characters).stream()
        .flatMap(range -> range.codePages().stream())
        .reduce(0, (bits, bit) -> bits | (1 << bit));
  }

  private static List<Range> used(SortedMap<Integer, Integer> characters) {
    return RANGES.stream()
        .filter(range -> !characters.subMap(range.first(), range.last() + 1).isEmpty())
        .toList();
  }
}
