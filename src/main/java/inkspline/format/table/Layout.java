package inkspline.format.table;

import inkspline.format.io.FormatException;
import inkspline.format.io.ImportOptions;
import inkspline.format.io.Source;
import inkspline.format.text.Colours;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's rows begin, how they are split, and what their columns mean.
 *
 * @param linesAbove the lines of title, comments and header
 */
record Layout(char delimiter, int linesAbove, Columns columns) {
  /** In the order tried. A comma comes late, since it may be a decimal mark. */
  private static final String DELIMITERS = "\t;|,， ";

  private static final int MAX_LINES_ABOVE = 1000;
  private static final int MAX_HEADER_LENGTH = 20_000;

  /** Whether the start of the text has a header with x and y, or a row of numbers. */
  static boolean isTable(Source source) {
    List<String> lines = firstLines(source);
    boolean binary = source.head().indexOf(0) >= 0;
    return byHeader(lines, source.options()) != null
        || (!binary && byNumbers(lines, source.options()) != null);
  }

  static Layout of(Source source) throws FormatException {
    ImportOptions options = source.options();
    List<String> lines = firstLines(source);
    Layout layout = options.columns().isEmpty() ? byHeader(lines, options) : null;
    if (layout == null) {
      layout = byNumbers(lines, options);
      if (layout != null && layout.linesAbove > 0 && options.columns().isEmpty()) {
        source.note("no header names x and y, so the two columns were taken in that order");
      }
    }
    if (layout == null) {
      throw new FormatException("no row has the " + options.columns().size() + " columns named");
    }
    if (!layout.columns.hasPosition()) {
      throw new FormatException(
          "line " + (layout.linesAbove + 1),
          "no header says which of the "
              + layout.columns.count()
              + " columns are x and y; name them with --columns, as in --columns x,y,t");
    } else if (layout.columns.duplicateHeadings() != null) {
      throw new FormatException(
          "line " + Math.max(1, layout.linesAbove),
          "the columns "
              + layout.columns.duplicateHeadings()
              + " mean the same; choose with --columns");
    }
    return layout.withUnitsRow(lines);
  }

  /** Applies and skips a row of units, if there is one right below the header. */
  private Layout withUnitsRow(List<String> lines) {
    List<String> units =
        linesAbove < lines.size() ? cells(lines.get(linesAbove), delimiter) : List.of();
    if (units.size() != columns.count()
        || units.stream().allMatch(String::isEmpty)
        || Numbers.isNonNumber(units.get(columns.index(Role.X)))
        || units.stream()
            .anyMatch(
                unit -> unit.length() > Heading.MAX_UNIT_LENGTH || Numbers.looksNumeric(unit))) {
      return this;
    }
    return new Layout(delimiter, linesAbove + 1, columns.withUnits(units));
  }

  /** The table's rows, from the first below the header. */
  Rows rows(Source source) throws IOException {
    Rows rows = new Rows(source.text(), delimiter, 1 << 13);
    rows.skipLines(linesAbove);
    return rows;
  }

  /**
   * Whether a row is no data. A label, a colour or a spreadsheet's error in the first column may
   * begin as a comment does.
   */
  boolean isComment(Rows row) {
    return columns.index(Role.LABEL) != 0
        && row.isComment()
        && !Numbers.isNonNumber(row.text(0))
        && !(columns.index(Role.COLOUR) == 0 && Colours.parse(row.text(0)) != null);
  }

  /** The last header before the first row of data: a comment above it may speak of x and y too. */
  private static @Nullable Layout byHeader(List<String> lines, ImportOptions options) {
    Layout found = null;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (found != null && found.isData(line)) {
        break;
      }
      boolean commented = line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
      if (!mayBeHeader(line) || (commented && found != null && !found.isCommented(lines))) {
        continue;
      }
      for (char delimiter : delimiters(options)) {
        String bare = commented ? line.replaceFirst("^(#+|%+|//)(?=\\s*[^\\s,;])", "") : line;
        Columns columns = new Columns(headings(bare, delimiter));
        if (columns.hasPosition()) {
          found = new Layout(delimiter, i + 1, columns);
          break;
        }
      }
    }
    return found;
  }

  /** The first row that is mostly numbers, with the columns that the user named, if any. */
  private static @Nullable Layout byNumbers(List<String> lines, ImportOptions options) {
    List<String> named = options.columns();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      for (char delimiter : numberDelimiters(line, options)) {
        List<String> cells = cells(line, delimiter);
        long numbers = cells.stream().filter(Numbers::looksNumeric).count();
        if (!named.isEmpty()) {
          Layout layout = new Layout(delimiter, i, new Columns(named));
          if (cells.size() >= named.size() && layout.isData(line)) {
            return layout;
          }
        } else if (numbers >= 2 && 3 * numbers >= 2L * cells.size() && !line.startsWith("#")) {
          return new Layout(
              delimiter, i, new Columns(cells.size() == 2 ? List.of("x", "y") : cells));
        }
      }
    }
    return null;
  }

  /** In "1,5 2,5" blanks separate the cells; in "1, 5, 2" commas do. */
  private static char[] numberDelimiters(String line, ImportOptions options) {
    boolean blanksFirst = options.delimiter() == null && !line.contains(", ");
    return blanksFirst ? "\t;| ,，".toCharArray() : delimiters(options);
  }

  private static char[] delimiters(ImportOptions options) {
    Character chosen = options.delimiter();
    return chosen != null ? new char[] {chosen} : DELIMITERS.toCharArray();
  }

  private boolean isData(String line) {
    List<String> cells = cells(line, delimiter);
    int x = columns.index(Role.X);
    int y = columns.index(Role.Y);
    return columns.hasPosition()
        && Math.max(x, y) < cells.size()
        && Numbers.looksNumeric(cells.get(x))
        && Numbers.looksNumeric(cells.get(y));
  }

  private boolean isCommented(List<String> lines) {
    return "#%/".indexOf(lines.get(linesAbove - 1).charAt(0)) >= 0;
  }

  private static boolean mayBeHeader(String line) {
    return line.length() <= MAX_HEADER_LENGTH
        && line.chars().anyMatch(letter -> "xXｘＸ".indexOf(letter) >= 0);
  }

  /** Between blanks, a unit in brackets belongs to the heading before it. */
  private static List<String> headings(String line, char delimiter) {
    List<String> headings = new ArrayList<>();
    for (String cell : cells(line, delimiter)) {
      int last = headings.size() - 1;
      if (delimiter == Rows.BLANKS && last >= 0 && (cell.startsWith("(") || cell.startsWith("["))) {
        headings.set(last, headings.get(last) + " " + cell);
      } else {
        headings.add(cell);
      }
    }
    return headings;
  }

  private static List<String> cells(String line, char delimiter) {
    Rows row = new Rows(new StringReader(line), delimiter, 128);
    try {
      return row.next() ? row.texts() : List.of();
    } catch (IllegalArgumentException openQuote) {
      // A quoted cell that goes on in the next line.
      return cells(line + '"', delimiter);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> firstLines(Source source) {
    return source.head().lines().limit(MAX_LINES_ABOVE).toList();
  }
}
