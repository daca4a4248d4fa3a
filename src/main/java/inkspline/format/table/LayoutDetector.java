package inkspline.format.table;

import inkspline.format.io.FormatException;
import inkspline.format.io.ImportOptions;
import inkspline.format.io.Source;
import inkspline.format.text.Decimals;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a table's header, delimiter and quoting. */
final class LayoutDetector {
  /** In the order tried. A comma comes late, since it may be a decimal mark. */
  private static final String DELIMITERS = "\t;|,， ";

  private static final int MAX_LINES_ABOVE = 1000;
  private static final int MAX_HEADER_LENGTH = 20_000;
  private static final double MAX_FIRST_STEP = 30;

  private final Source source;
  private final ImportOptions options;
  private final List<String> lines;
  private boolean named;

  LayoutDetector(Source source) {
    this.source = source;
    options = source.options();
    lines = source.head().lines().limit(MAX_LINES_ABOVE).toList();
  }

  /** Whether the start of the text has a header with x and y, or a row of numbers. */
  boolean findsTable() {
    return byHeader() != null || (source.head().indexOf(0) < 0 && byNumbers() != null);
  }

  Layout detect() throws IOException {
    Layout layout = options.columns().isEmpty() ? byHeader() : null;
    named = layout != null || !options.columns().isEmpty();
    if (layout != null) {
      layout = withRowNames(layout);
    } else {
      layout = options.columns().isEmpty() ? byDefaultNames() : null;
      layout = layout != null ? layout : byNumbers();
      if (layout != null && layout.linesAbove() > 0 && options.columns().isEmpty()) {
        source.note("no header names x and y, so the two columns were taken in that order");
      }
    }
    if (layout == null) {
      throw new FormatException("no row has the " + options.columns().size() + " columns named");
    }
    Columns columns = layout.columns();
    if (!columns.hasPosition()) {
      throw new FormatException(
          "line " + (layout.linesAbove() + 1),
          "no header says which of the "
              + columns.count()
              + " columns are x and y; name them with --columns, as in --columns x,y,t");
    } else if (columns.duplicateHeadings() != null) {
      throw new FormatException(
          "line " + Math.max(1, layout.linesAbove()),
          "the columns " + columns.duplicateHeadings() + " mean the same; choose with --columns");
    }
    return withQuoting(withUnitsRow(layout));
  }

  /** Whether a header or the user named the columns that {@link #detect} found. */
  boolean wereColumnsNamed() {
    return named;
  }

  /**
   * Allows for R's row names in the first column. {@code write.table} gives them no heading, and
   * {@code read.csv} heads them X.
   */
  private Layout withRowNames(Layout layout) {
    List<String> names = new ArrayList<>(layout.columns().names());
    if (layout.columns().duplicateHeadings() != null && startsWithRowNames(layout, names.size())) {
      names.set(0, "");
    } else if (startsWithRowNames(layout, names.size() + 1)) {
      names.add(0, "");
    } else {
      return layout;
    }
    source.note("took the first column to name the rows, and left it out");
    return new Layout(layout.delimiter(), layout.linesAbove(), new Columns(names));
  }

  /** Whether rows of this many cells begin with unique names: quoted, words, or a count. */
  private boolean startsWithRowNames(Layout layout, int cellCount) {
    Set<String> seen = new HashSet<>();
    double previous = Double.NaN;
    for (int i = layout.linesAbove(); i < lines.size(); i++) {
      List<String> cells = cells(lines.get(i), layout.delimiter());
      boolean whole = cells.size() == cellCount && !cells.get(cellCount - 1).isEmpty();
      if (lines.get(i).isBlank() || (!whole && i == lines.size() - 1)) {
        continue;
      } else if (!whole || !seen.add(cells.get(0))) {
        return false;
      }
      double number = Decimals.parse(cells.get(0));
      if (!lines.get(i).startsWith("\"") && Math.abs(number - previous - 1) > 0) {
        return false;
      }
      previous = number;
    }
    return seen.size() > 1;
  }

  /** Applies and skips a row of units, if there is one right below the header. */
  private Layout withUnitsRow(Layout layout) {
    int next = layout.linesAbove();
    Columns columns = layout.columns();
    List<String> units =
        next < lines.size() ? cells(lines.get(next), layout.delimiter()) : List.of();
    if (units.size() != columns.count()
        || units.stream().allMatch(String::isEmpty)
        || Numbers.isNonNumber(units.get(columns.index(Role.X)))
        || units.stream()
            .anyMatch(
                unit -> unit.length() > Heading.MAX_UNIT_LENGTH || Numbers.looksNumeric(unit))) {
      return layout;
    }
    return new Layout(layout.delimiter(), next + 1, columns.withUnits(units));
  }

  /**
   * A cell with a line end leaves two lines with an odd number of quotes, of which only one is a
   * point. Stray quotes, such as a label that is one, are on lines that are points all the same.
   */
  private Layout withQuoting(Layout layout) throws IOException {
    boolean open = false;
    boolean openedOnPoint = false;
    Rows row = layout.rows(source);
    for (boolean quoted = source.hasAscii('"'); quoted && row.nextWithOddQuotes(); ) {
      if (open || !layout.isComment(row)) {
        if (open && openedOnPoint != layout.isPoint(row)) {
          return new Layout(layout.delimiter(), layout.linesAbove(), layout.columns(), true);
        }
        open = !open;
        openedOnPoint = layout.isPoint(row);
      }
    }
    return layout;
  }

  /** The last header before the first row of data: a comment above it may speak of x and y too. */
  private @Nullable Layout byHeader() {
    Layout found = null;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (found != null && found.isPoint(row(line, found.delimiter()))) {
        break;
      }
      boolean commented = line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
      if (!mayBeHeader(line) || (commented && found != null && !isCommented(found))) {
        continue;
      }
      for (char delimiter : delimiters()) {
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

  /** Two columns under the names that pandas or R make up, perhaps after an index. */
  private @Nullable Layout byDefaultNames() {
    for (int i = 0; lines.size() > 1 && i < delimiters().length; i++) {
      char delimiter = delimiters()[i];
      String names = String.join("/", cells(lines.get(0), delimiter));
      // 0,1 alone could be a point, but hardly one so far from the next.
      boolean farFromNext =
          cells(lines.get(1), delimiter).stream()
              .allMatch(cell -> Decimals.parse(cell) > MAX_FIRST_STEP);
      if (names.matches("/0/1|/?V1/V2|/?X1/X2") || (names.equals("0/1") && farFromNext)) {
        List<String> xy = names.startsWith("/") ? List.of("", "x", "y") : List.of("x", "y");
        return new Layout(delimiter, 1, new Columns(xy));
      }
    }
    return null;
  }

  /** The first row that is mostly numbers, with the columns that the user named, if any. */
  private @Nullable Layout byNumbers() {
    List<String> named = options.columns();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      for (char delimiter : numberDelimiters(line)) {
        List<String> cells = cells(line, delimiter);
        long numbers = cells.stream().filter(Numbers::looksNumeric).count();
        if (!named.isEmpty()) {
          Layout layout = new Layout(delimiter, i, new Columns(named));
          if (cells.size() >= named.size() && layout.isPoint(row(line, delimiter))) {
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
  private char[] numberDelimiters(String line) {
    boolean blanksFirst = options.delimiter() == null && !line.contains(", ");
    return blanksFirst ? "\t;| ,，".toCharArray() : delimiters();
  }

  private char[] delimiters() {
    Character chosen = options.delimiter();
    return chosen != null ? new char[] {chosen} : DELIMITERS.toCharArray();
  }

  private boolean isCommented(Layout layout) {
    return "#%/".indexOf(lines.get(layout.linesAbove() - 1).charAt(0)) >= 0;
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
    return row(line, delimiter).texts();
  }

  private static Rows row(String line, char delimiter) {
    Rows row = new Rows(new StringReader(line), delimiter, false, 128);
    try {
      row.next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return row;
  }
}
