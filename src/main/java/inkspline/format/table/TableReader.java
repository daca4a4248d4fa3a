package inkspline.format.table;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.text.Colours;
import inkspline.format.text.Phrases;
import inkspline.ink.Document;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a table's rows, and passes points and stroke and page breaks to {@link TablePages}. */
final class TableReader {
  private static final int MAX_COLUMNS_NAMED = 8;

  private final Source source;
  private final Layout layout;
  private final Columns columns;
  private final Notation notation;
  private final StrokeBreakDetector breaks;
  private final Rows row;
  private final TablePages pages;
  private String pageId = "";
  private String strokeId = "";
  private String specimen = "";
  private @Nullable String firstStrokeId;
  private String lastStrokeId = "";
  private int restartLine;
  private int commentedPointLine;
  private long liftedRows;
  private long liftedEnds;
  private boolean touching;
  private boolean strokeHasTime;
  private boolean strokeHasPressure;

  TableReader(Source source) throws IOException {
    this.source = source;
    layout = Layout.of(source);
    columns = layout.columns();
    notation = Notation.of(source, layout);
    breaks = StrokeBreakDetector.of(source, layout, notation);
    row = layout.rows(source);
    pages = new TablePages(source, columns);
  }

  Document read() throws IOException {
    int blanks = 0;
    try {
      while (row.next()) {
        if (row.isBlank()) {
          blanks++;
          continue;
        } else if (blanks >= breaks.blankRows()) {
          pages.endStroke();
        }
        blanks = 0;
        readRow();
      }
      return finish();
    } catch (IllegalArgumentException e) {
      throw new FormatException("line " + row.line(), String.valueOf(e.getMessage()));
    }
  }

  private Document finish() {
    pages.endStroke();
    if (pages.isEmpty()) {
      throw new IllegalArgumentException("the table ends without a point of ink");
    }
    List<String> unused = columns.unused();
    if (!unused.isEmpty()) {
      List<String> named = unused.subList(0, Math.min(MAX_COLUMNS_NAMED, unused.size()));
      String list = String.join(", ", named) + (named.size() < unused.size() ? ", ..." : "");
      source.note("left out " + Phrases.count(unused.size(), "column") + ": " + list);
    }
    noteAmbiguities();
    return pages.toDocument();
  }

  private void noteAmbiguities() {
    if (commentedPointLine > 0) {
      source.note(
          "left out rows that look like points but begin as comments do, the first at line "
              + commentedPointLine);
    }
    // Sketch data sets set "pen up" on a stroke's last point; a hover log has runs of such rows.
    if (columns.has(Role.UP) && liftedRows > 0 && liftedRows == liftedEnds) {
      source.note(
          "left out "
              + Phrases.count(liftedRows, "row")
              + " with the pen lifted; if each is a stroke's last point, name that column eos"
              + " with --columns");
    }
    if (restartLine > 0) {
      String outcome =
          restartBeginsPage()
              ? "a new page was begun wherever they do"
              : "such strokes were kept apart, on one page; --columns can name a page column";
      source.note("the stroke ids start over at line " + restartLine + "; " + outcome);
    }
  }

  private void readRow() {
    if (layout.isComment(row)) {
      if (commentedPointLine == 0 && looksLikePoint()) {
        commentedPointLine = row.line();
      }
      return;
    } else if (columns.areRepeatedBy(row)) {
      startPage();
      return;
    }
    requireWholeRow();
    trackIds();
    if (!isTouching()) {
      liftedRows++;
      liftedEnds += pages.isInStroke() ? 1 : 0;
      pages.endStroke();
      return;
    }
    double x = number(Role.X);
    double y = number(Role.Y);
    double pressure = pressure();
    if (breaks.byPressure() && pressure == 0) {
      pages.endStroke();
      return;
    }
    double time = time();
    if (!pages.isInStroke()) {
      beginStroke(time, pressure);
    }
    requireThroughout(Role.TIME, strokeHasTime, time);
    requireThroughout(Role.PRESSURE, strokeHasPressure, pressure);
    pages.add(x, source.options().yUp() ? -y : y, time, pressure, flag(Role.CORNER));
    if (flag(Role.END)) {
      pages.endStroke();
    }
  }

  private boolean looksLikePoint() {
    int last = Math.max(columns.index(Role.X), columns.index(Role.Y));
    return row.count() == columns.count() && Numbers.looksNumeric(row.text(last));
  }

  private void requireWholeRow() {
    int count = row.count();
    while (count > columns.count() && row.isEmpty(count - 1)) {
      count--;
    }
    if (count > columns.count() && source.options().columns().isEmpty()) {
      String advice =
          layout.delimiter() == ','
              ? "; decimal commas need quotes, or semicolons between the cells"
              : "; name the columns with --columns";
      throw new IllegalArgumentException(
          "the row has " + count + " cells, not " + columns.count() + advice);
    }
    // Between blanks an empty cell cannot be seen, and would shift those after it.
    boolean mayBeShort = row.isTerminated() && layout.delimiter() != Rows.BLANKS;
    if (count < columns.count() && !mayBeShort && count != columns.index(Role.LABEL)) {
      String cause = row.isTerminated() ? "" : "; the file is cut off";
      throw new IllegalArgumentException(
          "the row has " + Phrases.count(count, "cell") + ", not " + columns.count() + cause);
    }
  }

  /** An empty id, as under a spreadsheet's merged cell, repeats the one above. */
  private void trackIds() {
    int page = columns.index(columns.has(Role.PAGE) ? Role.PAGE : Role.LABEL);
    if (page >= 0 && !row.isEmpty(page) && !row.holds(page, pageId)) {
      pageId = row.text(page);
      pages.endStroke();
      firstStrokeId = null;
      if (!columns.has(Role.PAGE)) {
        startPage();
      }
    }
    int named = columns.index(Role.SPECIMEN);
    if (named >= 0 && !row.isEmpty(named) && !row.holds(named, specimen)) {
      specimen = row.text(named);
      startPage();
    }
    int stroke = columns.index(Role.STROKE);
    if (stroke >= 0 && !row.isEmpty(stroke) && !row.holds(stroke, strokeId)) {
      strokeId = row.text(stroke);
      pages.endStroke();
    }
  }

  private void startPage() {
    pages.forgetPageIds();
    firstStrokeId = null;
  }

  /** Two consecutive recordings of one label show only in stroke ids that start over. */
  private void detectIdRestart() {
    if (strokeId.equals(firstStrokeId) && !strokeId.equals(lastStrokeId)) {
      restartLine = restartLine > 0 ? restartLine : row.line();
      if (restartBeginsPage()) {
        startPage();
      }
    }
    firstStrokeId = firstStrokeId != null ? firstStrokeId : strokeId;
    lastStrokeId = strokeId;
  }

  private boolean restartBeginsPage() {
    return !columns.has(Role.PAGE) && columns.has(Role.LABEL);
  }

  private void beginStroke(double time, double pressure) {
    detectIdRestart();
    strokeHasTime = !Double.isNaN(time);
    strokeHasPressure = !Double.isNaN(pressure);
    String colour = text(Role.COLOUR);
    Integer argb = colour.isEmpty() ? null : Colours.parse(colour);
    if (argb == null && !colour.isEmpty()) {
      throw new IllegalArgumentException(
          Phrases.quoted(colour) + " is not a colour; --columns can leave the column out");
    }
    pages.beginStroke(pageId, TableWriter.unescaped(text(Role.LABEL)), argb);
  }

  private boolean isTouching() {
    if (columns.has(Role.DOWN)) {
      // A log of pointer events says "move" whether or not the pen is down.
      touching = row.holds(columns.index(Role.DOWN), "move") ? touching : flag(Role.DOWN);
      return touching;
    }
    return !flag(Role.UP);
  }

  private boolean flag(Role role) {
    int cell = columns.index(role);
    if (cell < 0 || row.isEmpty(cell)) {
      return false;
    }
    double number = notation.read(row, cell);
    if (number == 0 || number == 1) {
      return number == 1;
    }
    return switch (row.text(cell).toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "on", "wahr", "是" -> true;
      case "false", "f", "no", "n", "off", "falsch", "否" -> false;
      case "down", "d", "pendown", "pen_down" -> role == Role.DOWN;
      case "up", "u", "penup", "pen_up", "hover" -> role != Role.DOWN;
      default ->
          throw new IllegalArgumentException(
              role.noun()
                  + " is "
                  + Phrases.quoted(row.text(cell))
                  + ", not 0 or 1; --columns can leave the column out");
    };
  }

  private double time() {
    int cell = columns.index(Role.TIME);
    if (cell < 0 || row.isEmpty(cell)) {
      return Double.NaN;
    }
    double time = notation.read(row, cell);
    if (Double.isNaN(time)) {
      time = Numbers.clockMs(row.text(cell));
      pages.useMilliseconds();
    }
    return required(Role.TIME, time);
  }

  private double pressure() {
    int cell = columns.index(Role.PRESSURE);
    if (cell < 0 || row.isEmpty(cell)) {
      return Double.NaN;
    }
    double pressure = notation.read(row, cell);
    if (Double.isNaN(pressure) && row.text(cell).endsWith("%")) {
      pressure = notation.read(row.text(cell).replace("%", "").strip());
      pages.usePercentPressure();
    }
    return required(Role.PRESSURE, pressure);
  }

  private double number(Role role) {
    return required(role, notation.read(row, columns.index(role)));
  }

  private double required(Role role, double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(notation.refusal(role, text(role)));
    }
    return value;
  }

  private static void requireThroughout(Role role, boolean expected, double value) {
    if (expected == Double.isNaN(value)) {
      throw new IllegalArgumentException(
          role.noun()
              + " is given in some rows of a stroke but not in others;"
              + " --columns can leave the column out");
    }
  }

  private String text(Role role) {
    return columns.has(role) ? row.text(columns.index(role)) : "";
  }
}
