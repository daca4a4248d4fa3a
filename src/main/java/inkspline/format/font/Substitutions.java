package inkspline.format.font;

import inkspline.edit.compose.Scripts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The GSUB table: ligatures, then alternates that take turns, then vertical forms.
 *
 * <p>A font has no counters. So a glyph looks back for the last of its label, and takes the
 * alternate after that one's. In a large hand several labels share one such subtable, and a turn.
 */
final class Substitutions {
  private static final int SINGLE = 1;
  private static final int LIGATURE = 4;
  private static final int CHAINED_CONTEXT = 6;
  private static final int EXTENSION = 7;

  /** In glyphs. A letter that last stood further back than this starts again at its first form. */
  private static final int LOOK_BACK = 20;

  /** The most subtables of turns, for letters and for CJK characters. */
  private static final int LETTER_GROUPS = 96;

  private static final int SQUARE_GROUPS = 32;

  /** Keeps a subtable within its 16-bit offsets. */
  private static final int MOST_SINGLES = 16_000;

  private final GlyphOrder order;
  private final LayoutTable table = new LayoutTable(EXTENSION);

  private Substitutions(GlyphOrder order) {
    this.order = order;
  }

  static byte[] of(GlyphOrder order) {
    Substitutions gsub = new Substitutions(order);
    gsub.addLigatures();
    gsub.addAlternates();
    if (!order.verticalForms.isEmpty()) {
      gsub.table.add(SINGLE, singles(order.verticalForms), "vert");
    }
    return gsub.table.toBytes();
  }

  private void addLigatures() {
    SortedMap<Integer, List<Table>> byFirst = new TreeMap<>();
    order.byLabel.entrySet().stream()
        .filter(entry -> Scripts.length(entry.getKey()) > 1)
        .sorted(Comparator.comparingInt(entry -> -Scripts.length(entry.getKey())))
        .forEach(
            entry -> {
              int[] parts = entry.getKey().codePoints().map(this::glyphOf).toArray();
              Table ligature = new Table().int16(entry.getValue().get(0), parts.length);
              ligature.int16(Arrays.copyOfRange(parts, 1, parts.length));
              byFirst.computeIfAbsent(parts[0], first -> new ArrayList<>()).add(ligature);
            });
    if (!byFirst.isEmpty()) {
      Table subtable = new Table().int16(1).offset(LayoutTable.coverage(byFirst.keySet()));
      subtable.offsets(byFirst.values().stream().map(set -> new Table().offsets(set)).toList());
      table.add(LIGATURE, List.of(subtable), "liga");
    }
  }

  private int glyphOf(int codePoint) {
    return Objects.requireNonNull(order.byCodePoint.get(codePoint));
  }

  private void addAlternates() {
    Map<Integer, List<List<Integer>>> groups = new TreeMap<>();
    List<List<Integer>> varied = new ArrayList<>();
    order.byLabel.forEach(
        (label, ids) -> {
          if (ids.size() > 1) {
            int group =
                Scripts.isSquare(label)
                    ? LETTER_GROUPS + varied.size() % SQUARE_GROUPS
                    : varied.size() % LETTER_GROUPS;
            groups.computeIfAbsent(group, key -> new ArrayList<>()).add(ids);
            varied.add(ids);
          }
        });
    if (varied.isEmpty()) {
      return;
    }
    // The lookup at index k gives each label the alternate that follows its k-th.
    List<Integer> toNext = new ArrayList<>();
    for (int last = 0; last < longest(varied); last++) {
      SortedMap<Integer, Integer> next = new TreeMap<>();
      for (List<Integer> ids : varied) {
        next.put(ids.get(0), ids.get((last + 1) % ids.size()));
      }
      toNext.add(table.add(SINGLE, singles(next)));
    }
    List<Table> subtables = groups.values().stream().map(group -> turns(group, toNext)).toList();
    // Shapers leave calt off in a column, and vert is always on there.
    String[] features = order.hasSquares() ? new String[] {"calt", "vert"} : new String[] {"calt"};
    table.add(CHAINED_CONTEXT, subtables, features);
  }

  /** A context of classes, in which the k-th alternates are class k + 1 and all else is 0. */
  private static Table turns(List<List<Integer>> group, List<Integer> toNext) {
    SortedMap<Integer, Integer> classes = new TreeMap<>();
    group.forEach(ids -> ids.forEach(id -> classes.put(id, id - ids.get(0) + 1)));
    List<Table> rules = new ArrayList<>();
    for (int distance = 1; distance <= LOOK_BACK; distance++) {
      for (int last = 0; last < longest(group); last++) {
        int[] backtrack = new int[distance];
        backtrack[distance - 1] = last + 1;
        // One input glyph, no lookahead, and one lookup at position 0.
        rules.add(new Table().counted(backtrack).int16(1, 0, 1, 0, toNext.get(last)));
      }
    }
    Table definition = LayoutTable.classes(classes);
    return new Table()
        .int16(2)
        .offset(LayoutTable.coverage(group.stream().map(ids -> ids.get(0)).toList()))
        .offset(definition)
        .offset(definition)
        .offset(definition)
        .int16(2, 0) // Two rule sets, of which that of class 0 is absent.
        .offset(new Table().offsets(rules));
  }

  private static int longest(List<List<Integer>> lists) {
    return lists.stream().mapToInt(List::size).max().orElseThrow();
  }

  private static List<Table> singles(SortedMap<Integer, Integer> replacements) {
    List<Table> subtables = new ArrayList<>();
    for (int from = 0; from <= replacements.lastKey(); from += MOST_SINGLES) {
      SortedMap<Integer, Integer> part = replacements.subMap(from, from + MOST_SINGLES);
      if (!part.isEmpty()) {
        Table subtable = new Table().int16(2).offset(LayoutTable.coverage(part.keySet()));
        subtables.add(subtable.counted(LayoutTable.ints(part.values())));
      }
    }
    return subtables;
  }
}
