package inkspline.format.table;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.text.Phrases;
import java.io.IOException;
import java.util.List;

/**
 * How one table writes its numbers.
 *
 * @param certain whether the file or the user showed the mark; only then is the other of point and
 *     comma read as a thousands separator
 */
record Notation(char decimalMark, boolean certain) {
  private static final int ROWS_EXAMINED = 5000;
  private static final List<Role> NUMERIC = List.of(Role.X, Role.Y, Role.TIME, Role.PRESSURE);

  /** Finds the decimal mark from the first number that is unambiguous. */
  static Notation of(Source source, Layout layout) throws IOException {
    Character chosen = source.options().decimalMark();
    if (chosen != null) {
      return new Notation(chosen, true);
    }
    String withComma = null;
    String withPoint = null;
    int commaLine = 0;
    boolean withoutMark = false;
    Rows rows = layout.rows(source);
    for (int row = 0; row < ROWS_EXAMINED && StrokeBreakDetector.advance(rows); row++) {
      for (Role role : NUMERIC) {
        if (!layout.columns().has(role) || layout.isComment(rows)) {
          continue;
        }
        String cell = rows.text(layout.columns().index(role));
        if (!cell.contains(",") && !cell.contains(".")) {
          withoutMark |= !cell.isEmpty();
        } else if (Numbers.unambiguousMark(cell) != 0) {
          return new Notation(Numbers.unambiguousMark(cell), true);
        } else if (withComma == null && cell.contains(",") && Numbers.looksNumeric(cell)) {
          withComma = cell;
          commaLine = rows.line();
        } else if (withPoint == null && cell.contains(".") && Numbers.looksNumeric(cell)) {
          withPoint = cell;
        }
      }
    }
    // Semicolons are what spreadsheets use where the comma is the decimal mark.
    boolean semicolons = layout.delimiter() == ';';
    if (withComma != null && (withPoint != null || !semicolons)) {
      throw new FormatException(
          "line " + commaLine,
          "the comma in "
              + Phrases.quoted(withComma)
              + " may mark decimals or thousands; settle it with --decimal comma or point");
    } else if (withPoint != null && (semicolons || (withoutMark && layout.delimiter() != ','))) {
      source.note(
          "took the point in "
              + Phrases.quoted(withPoint)
              + " as the decimal mark; if it marks thousands, give --decimal comma");
    }
    return new Notation(semicolons && withPoint == null ? ',' : '.', false);
  }

  /** The number in a cell, or NaN. */
  double read(Rows row, int cell) {
    double plain = row.number(cell, decimalMark);
    return Double.isNaN(plain) ? read(row.text(cell)) : plain;
  }

  double read(String cell) {
    return Numbers.parse(cell, decimalMark, certain);
  }

  /** Why a cell is not a number. */
  String refusal(Role role, String cell) {
    if (!Numbers.looksNumeric(cell)) {
      return Phrases.notANumber(role.noun(), cell);
    }
    return role.noun()
        + " is "
        + Phrases.quoted(cell)
        + ", but the decimal mark was taken to be a "
        + (decimalMark == '.' ? "point" : "comma")
        + "; see --decimal";
  }
}
