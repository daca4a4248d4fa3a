package inkspline.format.table;

import inkspline.format.text.Phrases;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps roles to columns. Where two headings have one role, the one of lower rank is used. */
final class Columns {
  private final List<Heading> headings = new ArrayList<>();
  private final Map<Role, Integer> indexes = new EnumMap<>(Role.class);
  private @Nullable String duplicateHeadings;

  Columns(List<String> names) {
    for (String name : names) {
      Heading heading = Heading.of(name);
      Role role = heading.role();
      if (role != null) {
        Heading earlier = has(role) ? heading(role) : null;
        if (earlier == null || heading.rank() < earlier.rank()) {
          indexes.put(role, headings.size());
        } else if (heading.rank() == earlier.rank()) {
          duplicateHeadings = Phrases.quoted(earlier.text()) + " and " + Phrases.quoted(name);
        }
      }
      headings.add(heading);
    }
  }

  Columns withUnits(List<String> units) {
    Columns columns = new Columns(headings.stream().map(Heading::text).toList());
    for (int i = 0; i < units.size(); i++) {
      columns.headings.set(i, headings.get(i).withUnit(units.get(i)));
    }
    return columns;
  }

  int count() {
    return headings.size();
  }

  boolean has(Role role) {
    return index(role) >= 0;
  }

  /** The column's number from 0, or -1. */
  int index(Role role) {
    return indexes.getOrDefault(role, -1);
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

  /** Takes the column headed "id" as the stroke column, or else ignores it. */
  void resolveId(boolean numbersStrokes) {
    if (numbersStrokes) {
      indexes.put(Role.STROKE, index(Role.ID));
    }
    indexes.remove(Role.ID);
  }

  void ignore(Role role) {
    indexes.remove(role);
  }

  /** The headings, in quotes, of the columns that have no role. */
  List<String> unused() {
    List<String> unused = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      String text = headings.get(i).text();
      if (!text.isEmpty() && !text.equals("-") && !indexes.containsValue(i)) {
        unused.add(Phrases.quoted(text));
      }
    }
    return unused;
  }
}
