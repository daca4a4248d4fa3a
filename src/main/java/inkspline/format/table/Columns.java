package inkspline.format.table;

import inkspline.format.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Maps roles to columns. Where two headings have one role, the one of lower rank is used. */
@SuppressWarnings("EnumOrdinal") // An ordinal is only an index here, and is never stored.
final class Columns {
  /** How many columns a message lists. */
  static final int MAX_NAMED = 8;

  private final List<Heading> headings = new ArrayList<>();

  /** By a role's ordinal, or -1: an array, since each row asks for most roles. */
  private final int[] indexes = new int[Role.values().length];

  private final List<Integer> recordingIds = new ArrayList<>();
  private @Nullable String duplicateHeadings;

  Columns(List<String> names) {
    Arrays.fill(indexes, -1);
    for (String name : names) {
      Heading heading = Heading.of(name);
      Role role = heading.role();
      if (role != null && !role.isTentative()) {
        Heading earlier = has(role) ? heading(role) : null;
        if (earlier == null || heading.rank() < earlier.rank()) {
          assign(role, headings.size());
        } else if (heading.rank() == earlier.rank() && !role.isAngle()) {
          duplicateHeadings = Phrases.quoted(earlier.text()) + " and " + Phrases.quoted(name);
        }
      }
      headings.add(heading);
    }
  }

  Columns withUnits(List<String> units) {
    Columns columns = new Columns(names());
    for (int i = 0; i < units.size(); i++) {
      columns.headings.set(i, headings.get(i).withUnit(units.get(i)));
    }
    return columns;
  }

  List<String> names() {
    return headings.stream().map(Heading::text).toList();
  }

  /** The columns whose heading suggests a tentative role. */
  List<Integer> candidates(Role role) {
    return IntStream.range(0, count()).filter(i -> headings.get(i).role() == role).boxed().toList();
  }

  /** The columns that have no role so far. */
  List<Integer> unassigned() {
    return IntStream.range(0, count())
        .filter(
            i -> Arrays.stream(indexes).noneMatch(index -> index == i) && !recordingIds.contains(i))
        .boxed()
        .toList();
  }

  /** The columns in which a change begins new pages. */
  List<Integer> recordingIds() {
    return recordingIds;
  }

  /** A column's name for a message. */
  String quoted(int column) {
    String text = headings.get(column).text();
    return text.isEmpty() ? "column " + (column + 1) : Phrases.quoted(text);
  }

  int count() {
    return headings.size();
  }

  boolean has(Role role) {
    return index(role) >= 0;
  }

  /** The column's number from 0, or -1. */
  int index(Role role) {
    return indexes[role.ordinal()];
  }

  Heading heading(Role role) {
    return headings.get(index(role));
  }

  /** Two headings of equal role and rank, quoted for a message; null if there are none. */
  @Nullable String duplicateHeadings() {
    return duplicateHeadings;
  }

  boolean hasPosition() {
    return has(Role.X) && has(Role.Y);
  }

  boolean marksStrokes() {
    return has(Role.STROKE) || has(Role.DOWN) || has(Role.UP) || has(Role.END);
  }

  /** Whether a row repeats these headings, as where files were joined. */
  boolean areRepeatedBy(Rows row) {
    int x = index(Role.X);
    int y = index(Role.Y);
    return row.holds(x, headings.get(x).text()) && row.holds(y, headings.get(y).text());
  }

  void assign(Role role, int column) {
    indexes[role.ordinal()] = column;
  }

  void addRecordingId(int column) {
    recordingIds.add(column);
  }

  void ignore(Role role) {
    assign(role, -1);
  }

  /** The headings, in quotes, of the columns that have no role. */
  List<String> unused() {
    return unassigned().stream()
        .map(column -> headings.get(column).text())
        .filter(text -> !text.isEmpty() && !text.equals("-"))
        .map(Phrases::quoted)
        .toList();
  }
}
