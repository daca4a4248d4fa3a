package inkspline.format.table;

import inkspline.format.io.FormatException;
import inkspline.format.io.ImportOptions.StrokeMark;
import inkspline.format.io.Source;
import inkspline.ink.Limits;
import java.io.IOException;

/**
 * Finds what separates the strokes of a table that has no stroke or pen column.
 *
 * @param byPressure whether a row of zero pressure is a lifted pen
 * @param blankRows how many blank rows end a stroke; more than one in a double-spaced file
 */
record StrokeBreakDetector(boolean byPressure, int blankRows) {
  private static final int NEVER = Integer.MAX_VALUE;
  private static final int ROWS_FOR_ID = 1000;

  static StrokeBreakDetector of(Source source, Layout layout, Notation notation)
      throws IOException {
    Columns columns = layout.columns();
    if (columns.has(Role.ID)) {
      columns.resolveId(!columns.has(Role.STROKE) && idRepeats(source, layout));
    }
    if (columns.has(Role.SPECIMEN) && (columns.has(Role.PAGE) || !namesSpecimens(source, layout))) {
      columns.ignore(Role.SPECIMEN);
    }
    StrokeMark chosen = source.options().strokeMark();
    if (columns.marksStrokes() && chosen == null) {
      return new StrokeBreakDetector(false, NEVER);
    }
    GapStatistics gaps = new GapStatistics();
    Rows rows = layout.rows(source);
    int pressure = columns.index(Role.PRESSURE);
    while (gaps.nonZeros <= Limits.DOCUMENT_SAMPLES && advance(rows)) {
      if (rows.isBlank()) {
        gaps.blanks++;
      } else if (!layout.isComment(rows)) {
        gaps.addRow(pressure >= 0 && notation.read(rows, pressure) == 0);
      }
    }
    boolean hasGaps = gaps.widestGap > gaps.spacing();
    boolean hovers = gaps.zeros > 0 && gaps.nonZeros > 0 && (!hasGaps || gaps.liftsWithin > 0);
    if (chosen == null && hovers && hasGaps) {
      source.note(
          "zero pressure was taken to end strokes, and blank rows were passed over;"
              + " --strokes blank does the opposite");
    } else if (chosen == null && !hovers && !hasGaps) {
      source.note("nothing in the table marks where a stroke ends, so each page is one stroke");
    }
    return (chosen == null ? hovers : chosen == StrokeMark.PRESSURE)
        ? new StrokeBreakDetector(true, NEVER)
        : new StrokeBreakDetector(false, gaps.spacing() + 1);
  }

  /** Moves to the next row, adding its line to a refusal. */
  static boolean advance(Rows rows) throws IOException {
    try {
      return rows.next();
    } catch (IllegalArgumentException e) {
      throw new FormatException("line " + rows.line(), String.valueOf(e.getMessage()));
    }
  }

  private static boolean idRepeats(Source source, Layout layout) throws IOException {
    int column = layout.columns().index(Role.ID);
    Rows rows = layout.rows(source);
    String last = null;
    boolean repeats = false;
    boolean changes = false;
    for (int row = 0; (row < ROWS_FOR_ID || repeats) && !(repeats && changes); row++) {
      if (!advance(rows)) {
        break;
      } else if (!rows.isBlank()) {
        boolean same = last != null && rows.holds(column, last);
        repeats |= same;
        changes |= last != null && !same;
        last = same ? last : rows.text(column);
      }
    }
    return repeats && changes;
  }

  /** A recording's name repeats on most rows, whereas a point's number changes on each. */
  private static boolean namesSpecimens(Source source, Layout layout) throws IOException {
    int column = layout.columns().index(Role.SPECIMEN);
    Rows rows = layout.rows(source);
    String last = null;
    int repeatsOverChanges = 0;
    for (int row = 0; row < ROWS_FOR_ID && advance(rows); row++) {
      if (!rows.isEmpty(column)) {
        repeatsOverChanges += last == null ? 0 : rows.holds(column, last) ? 1 : -1;
        last = rows.text(column);
      }
    }
    return repeatsOverChanges > 0;
  }

  /** The pattern of blank rows and of zero pressure. */
  private static final class GapStatistics {
    int blanks;
    long zeros;
    long nonZeros;
    int narrowestGap = NEVER;
    int widestGap;
    int liftsWithin;
    private boolean touchedSinceGap;
    private boolean lifted;

    void addRow(boolean zero) {
      if (zeros + nonZeros > 0) {
        narrowestGap = Math.min(narrowestGap, blanks);
        widestGap = Math.max(widestGap, blanks);
        if (blanks > narrowestGap) {
          touchedSinceGap = false;
          lifted = false;
        }
      }
      blanks = 0;
      if (zero) {
        zeros++;
        lifted = touchedSinceGap;
      } else {
        nonZeros++;
        liftsWithin += lifted ? 1 : 0;
        lifted = false;
        touchedSinceGap = true;
      }
    }

    /** The blank rows that follow every row, and so mean nothing. */
    int spacing() {
      return narrowestGap == NEVER ? 0 : narrowestGap;
    }
  }
}
