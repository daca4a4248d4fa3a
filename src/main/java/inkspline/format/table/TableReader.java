package inkspline.format.table;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitException;
import inkspline.format.reading.Omissions;
import inkspline.format.reading.RawStroke;
import inkspline.format.reading.Recorder;
import inkspline.format.table.StrokeBreakDetector.Breaks;
import inkspline.format.text.Phrases;
import inkspline.ink.Document;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's rows, and passes the runs of each stroke to {@link TablePages}. A damaged row is
 * skipped, and its stroke goes on.
 */
final class TableReader {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand )?total|sum|summe|mean|average|min|max|合计|总计|合計|平均):?");

  private final Source source;
  private final Layout layout;
  private final Columns columns;
  private final boolean columnsNamed;
  private final Breaks breaks;
  private final AngleColumns angles;
  private final Rows row;
  private final CellReader cells;
  private final Recorder recorder = new Recorder();
  private final Omissions omissions = new Omissions();
  private final TablePages pages;
  private final String[] recordingIds;
  private String pageId = "";
  private String strokeId = "";
  private double pointNumber = Double.NaN;
  private @Nullable BitSet corners;
  private int argb;
  private int runLine;
  private int commentedPointLine;
  private int separatorLine;
  private long liftedRows;
  private long liftedEnds;
  private long soundRows;
  private long misfitRows;
  private @Nullable FormatException firstMisfit;

  TableReader(Source source) throws IOException {
    this.source = source;
    LayoutDetector detector = new LayoutDetector(source);
    layout = detector.detect();
    columnsNamed = detector.wereColumnsNamed();
    columns = layout.columns();
    Notation notation = Notation.of(source, layout);
    breaks = new StrokeBreakDetector(source, layout, notation).detect();
    angles = new AngleColumns(source, layout, notation);
    row = layout.rows(source);
    cells = new CellReader(source, columns, notation, row, omissions);
    pages = new TablePages(source, columns, recorder);
    recordingIds = new String[columns.recordingIds().size()];
    Arrays.fill(recordingIds, "");
  }

  Document read() throws IOException {
    try {
      for (int blanks = 0; row.next(); blanks = row.isBlank() ? blanks + 1 : 0) {
        if (!row.isBlank()) {
          readOrSkipRow(blanks);
        }
      }
      endRun(true);
    } catch (LimitException e) {
      throw new FormatException("line " + row.line(), String.valueOf(e.getMessage()));
    }
    // So many rows that do not fit are no damage, but a layout that was misunderstood.
    if (firstMisfit != null && 2 * misfitRows > soundRows) {
      throw firstMisfit;
    } else if (pages.isEmpty()) {
      omissions.requireInk(false);
      throw new FormatException(
          "line " + Math.max(row.line(), layout.linesAbove()),
          "the table ends without a point of ink");
    }
    omissions.noteIn(source);
    noteUnusedColumns();
    noteAmbiguities();
    if (breaks.unmarked()) {
      pages.splitAtPauses();
    }
    boolean percent = cells.hasPercentPressure() && source.options().maxPressure() == null;
    return pages.toDocument(cells.timeUnitMs(), percent ? 100 : recorder.fullPressure(source));
  }

  private void noteUnusedColumns() {
    List<String> unused = columns.unused();
    if (!unused.isEmpty()) {
      List<String> named = unused.subList(0, Math.min(Columns.MAX_NAMED, unused.size()));
      String list = String.join(", ", named) + (named.size() < unused.size() ? ", ..." : "");
      source.note("left out " + Phrases.count(unused.size(), "column") + ": " + list);
    }
  }

  private void noteAmbiguities() {
    if (commentedPointLine > 0) {
      source.note(
          "left out rows that look like points but begin as comments do, the first at line "
              + commentedPointLine);
    }
    if (separatorLine > 0) {
      source.note("took rows without x and y to end strokes, the first at line " + separatorLine);
    }
    // Sketch data sets set "pen up" on a stroke's last point; a hover log has runs of such rows.
    if (columns.has(Role.UP) && liftedRows > 0 && liftedRows == liftedEnds) {
      source.note(
          "left out "
              + Phrases.count(liftedRows, "row")
              + " with the pen lifted; if each is a stroke's last point, name that column eos"
              + " with --columns");
    }
    if (cells.droppedDates()) {
      source.note("kept only the times of day: the dates may have the day or the month first");
    }
  }

  private void readOrSkipRow(int blanksAbove) {
    if (blanksAbove >= breaks.blankRows()) {
      endRun(true);
    }
    if (layout.isComment(row)) {
      if (commentedPointLine == 0 && looksLikePoint()) {
        commentedPointLine = row.line();
      }
    } else if (columns.areRepeatedBy(row)) {
      startPage();
    } else {
      try {
        readRow();
        soundRows++;
      } catch (IllegalArgumentException e) {
        omissions.skip("row", "line " + row.line(), e);
        if (castsDoubtOnLayout() && misfitRows++ == 0) {
          firstMisfit = new FormatException("line " + row.line(), String.valueOf(e.getMessage()));
        }
      }
    }
  }

  /** Of a damaged row. Without named columns, the text may be prose with a few numbers in it. */
  private boolean castsDoubtOnLayout() {
    return row.isTerminated()
        && (!columnsNamed || (row.count() != columns.count() && layout.isPoint(row)));
  }

  private void readRow() {
    if (columns.marksStrokes() || !Layout.isBreakWord(row)) {
      requireWholeRow();
    }
    if (!cells.isTouching()) {
      trackIds();
      liftedRows++;
      liftedEnds += recorder.size() > 0 ? 1 : 0;
      endRun(true);
      return;
    } else if (!columns.marksStrokes() && layout.lacksPosition(row)) {
      separatorLine = separatorLine > 0 ? separatorLine : row.line();
      endRun(true);
      return;
    }
    double x = cells.x();
    double y = cells.y();
    double pressure = cells.pressure();
    trackIds();

    if ((breaks.byPressure() && pressure == 0)
        || (breaks.bySentinels() && StrokeBreakDetector.isSentinel(x, cells.optional(Role.Y)))) {
      endRun(true);
      return;
    }
    boolean corner = cells.flag(Role.CORNER);
    boolean last = cells.flag(Role.END);
    recorder.add(x, y, cells.time(), pressure);
    if (!angles.isEmpty()) {
      recorder.set(angles.read(row));
    }
    if (recorder.size() == 1) {
      beginRun();
    }
    if (corner && corners != null) {
      corners.set(recorder.size() - 1);
    }
    if (last) {
      endRun(true);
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
    // Between blanks an empty cell cannot be seen, and would shift those after it.
    boolean mayBeShort = row.isTerminated() && layout.delimiter() != Rows.BLANKS;
    String advice;
    if (count > columns.count() && source.options().columns().isEmpty()) {
      advice =
          layout.delimiter() == ','
              ? "; decimal commas need quotes, or semicolons between the cells"
              : "; name the columns with --columns";
    } else if (count < columns.count() && !mayBeShort && count != columns.index(Role.LABEL)) {
      advice = row.isTerminated() ? "" : "; the file is cut off";
    } else {
      return;
    }
    throw new IllegalArgumentException(
        "the row has " + Phrases.count(count, "cell") + ", not " + columns.count() + advice);
  }

  private void trackIds() {
    for (int i = 0; i < recordingIds.length; i++) {
      int column = columns.recordingIds().get(i);
      if (changes(column, recordingIds[i])) {
        startPage();
        recordingIds[i] = row.text(column);
      }
    }
    int page = columns.index(columns.has(Role.PAGE) ? Role.PAGE : Role.LABEL);
    if (changes(page, pageId)) {
      refuseSummary(columns.index(Role.PAGE), pageId);
      endRun(false);
      pageId = row.text(page);
      if (!columns.has(Role.PAGE)) {
        pages.forgetPageIds();
      }
    }
    int stroke = columns.index(Role.STROKE);
    if (changes(stroke, strokeId)) {
      refuseSummary(stroke, strokeId);
      endRun(false);
      strokeId = row.text(stroke);
    }
    double number = cells.optional(Role.POINT_NUMBER);
    if (number <= pointNumber) {
      endRun(true);
    }
    pointNumber = number;
  }

  /** A spreadsheet's row of totals has a word in its first cell, where the ids were numbers. */
  private void refuseSummary(int column, String idAbove) {
    if (column == 0 && SUMMARY.matcher(row.text(0)).matches() && Numbers.looksNumeric(idAbove)) {
      throw new IllegalArgumentException(Phrases.quoted(row.text(0)) + " is no point");
    }
  }

  /** A missing id, as under a spreadsheet's merged cell, repeats the one above. */
  private boolean changes(int column, String id) {
    return column >= 0
        && !row.isEmpty(column)
        && !row.holds(column, id)
        && (column == columns.index(Role.LABEL) || !Numbers.isNonNumber(row.text(column)));
  }

  private void startPage() {
    endRun(true);
    pages.forgetPageIds();
  }

  private void beginRun() {
    runLine = row.line();
    argb = cells.argb();
    corners = columns.has(Role.CORNER) ? new BitSet() : null;
    pages.select(pageId, cells.label(), cells.mmPerUnit());
  }

  private void endRun(boolean lifted) {
    RawStroke raw = recorder.endStroke();
    if (raw != null) {
      pages.add(new Run(raw, strokeId, corners, argb, runLine, lifted));
    }
  }
}
