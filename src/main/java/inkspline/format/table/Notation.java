package inkspline.format.table;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.text.Phrases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The decimal mark of each column. A number such as 1,050 is read as the rest of its column shows;
 * failing that as the other columns show, and failing that as its neighbours make likely.
 */
final class Notation {
  private static final List<Role> NUMERIC = List.of(Role.X, Role.Y, Role.TIME, Role.PRESSURE);

  /** A neighbour this many times a decimal number is nearer, in ratio, to a thousand times it. */
  private static final double NEARER_TO_THOUSANDS = Math.sqrt(1000);

  private final char[] marks;

  private Notation(int columns, char mark) {
    marks = new char[columns];
    Arrays.fill(marks, mark);
  }

  /** What one column's numbers show. */
  private static final class Evidence {
    final int column;

    /** The mark of the first number that can be read in one way only, or 0. */
    char certainMark;

    /** The first number that can be read in two ways. */
    @Nullable String ambiguous;

    int ambiguousLine;

    /** Up for each step to or from a whole number that favours thousands, down for decimals. */
    int votesForThousands;

    private double previous = Double.NaN;
    private boolean previousHadMark;

    Evidence(int column) {
      this.column = column;
    }

    void add(Rows row) {
      boolean comma = row.contains(column, ',');
      boolean hasMark = comma || row.contains(column, '.');
      double value = Math.abs(row.number(column, comma ? ',' : '.'));
      if (hasMark) {
        String cell = row.text(column);
        certainMark = Numbers.unambiguousMark(cell);
        if (certainMark == 0 && ambiguous == null && Numbers.looksNumeric(cell)) {
          ambiguous = cell;
          ambiguousLine = row.line();
        }
      }
      if (hasMark != previousHadMark && value > 0 && previous > 0) {
        double whole = hasMark ? previous : value;
        double decimal = hasMark ? value : previous;
        // With thousands separated, a whole number would have a mark from 1,000 up.
        votesForThousands += whole < 1000 && whole > NEARER_TO_THOUSANDS * decimal ? 1 : -1;
      }
      previous = value;
      previousHadMark = hasMark;
    }
  }

  static Notation of(Source source, Layout layout) throws IOException {
    Character chosen = source.options().decimalMark();
    int count = layout.columns().count();
    boolean mayHaveMarks =
        layout.delimiter() == ','
            ? source.hasAscii('"')
            : source.hasAscii('.') || source.hasAscii(',');
    if (chosen != null || !mayHaveMarks) {
      return new Notation(count, chosen != null ? chosen : '.');
    }
    List<Evidence> columns = gather(source, layout);
    List<Character> certain =
        columns.stream().map(c -> c.certainMark).filter(mark -> mark != 0).toList();
    Notation notation =
        new Notation(count, certain.isEmpty() ? guess(columns, source, layout) : certain.get(0));
    for (Evidence column : columns) {
      if (column.certainMark != 0) {
        notation.marks[column.column] = column.certainMark;
      } else if (!certain.isEmpty() && column.ambiguous != null) {
        notation.settleAgainstOtherColumns(column, column.ambiguous, source);
      }
    }
    return notation;
  }

  /** The number in a cell, or NaN. */
  double read(Rows row, int cell) {
    double plain = row.number(cell, marks[cell]);
    return Double.isNaN(plain) ? read(row.text(cell), cell) : plain;
  }

  /** A number that makes sense only with the other mark is read with that. */
  double read(String text, int column) {
    double value = Numbers.parse(text, marks[column]);
    return Double.isNaN(value) ? Numbers.parse(text, other(marks[column])) : value;
  }

  private static List<Evidence> gather(Source source, Layout layout) throws IOException {
    List<Evidence> columns =
        NUMERIC.stream()
            .filter(layout.columns()::has)
            .map(role -> new Evidence(layout.columns().index(role)))
            .toList();
    List<Evidence> open = new ArrayList<>(columns);
    for (Rows row = layout.rows(source); !open.isEmpty() && row.next(); ) {
      if (layout.isData(row)) {
        for (int i = open.size() - 1; i >= 0; i--) {
          open.get(i).add(row);
          if (open.get(i).certainMark != 0) {
            open.remove(i);
          }
        }
      }
    }
    return columns;
  }

  /** A logger may write its times with points among decimal commas; neighbours show that. */
  private void settleAgainstOtherColumns(Evidence column, String cell, Source source) {
    char mark = markIn(cell);
    if (mark != marks[column.column]) {
      marks[column.column] = column.votesForThousands < 0 ? mark : other(mark);
      note(source, cell, marks[column.column]);
    }
  }

  private static char guess(List<Evidence> columns, Source source, Layout layout)
      throws FormatException {
    List<Evidence> ambiguous = columns.stream().filter(c -> c.ambiguous != null).toList();
    if (ambiguous.isEmpty()) {
      return '.';
    }
    Evidence first = ambiguous.get(0);
    String cell = String.valueOf(first.ambiguous);
    char mark = markIn(cell);
    boolean mixed = ambiguous.stream().anyMatch(c -> markIn(String.valueOf(c.ambiguous)) != mark);
    if (layout.delimiter() == ',' && mark == '.' && !mixed) {
      // Commas part cells only where the point is the decimal mark.
      return '.';
    }
    int votes = ambiguous.stream().mapToInt(column -> column.votesForThousands).sum();
    // Semicolons are what spreadsheets use where the comma is the decimal mark.
    if (mixed || (votes == 0 && mark == ',' && layout.delimiter() != ';')) {
      throw new FormatException(
          "line " + first.ambiguousLine,
          "the %s in %s may mark decimals or thousands; settle it with --decimal comma or point"
              .formatted(name(mark), Phrases.quoted(cell)));
    }
    char decimalMark = votes > 0 ? other(mark) : mark;
    note(source, cell, decimalMark);
    return decimalMark;
  }

  private static void note(Source source, String cell, char decimalMark) {
    char mark = markIn(cell);
    source.note(
        "took the %s in %s to mark %s; --decimal %s says otherwise"
            .formatted(
                name(mark),
                Phrases.quoted(cell),
                mark == decimalMark ? "decimals" : "thousands",
                name(other(decimalMark))));
  }

  private static char markIn(String cell) {
    return cell.contains(",") ? ',' : '.';
  }

  private static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }

  private static String name(char mark) {
    return mark == '.' ? "point" : "comma";
  }
}
