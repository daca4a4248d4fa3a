package inkspline.format.table;

import inkspline.format.io.Source;
import inkspline.format.text.Colours;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * Where a table's rows begin, how they are split, and what their columns mean.
 *
 * @param linesAbove the lines of title, comments and header
 * @param multilineCells whether a quoted cell may hold a line end
 */
record Layout(char delimiter, int linesAbove, Columns columns, boolean multilineCells) {
  private static final Pattern BREAK_WORD =
      Pattern.compile("(?i)break|start|end|(pen[ _-]?)?(up|down)");

  Layout(char delimiter, int linesAbove, Columns columns) {
    this(delimiter, linesAbove, columns, false);
  }

  /** The table's rows, from the first below the header. */
  Rows rows(Source source) throws IOException {
    Rows rows = new Rows(source.text(), delimiter, multilineCells, 1 << 13);
    rows.skipLines(linesAbove);
    return rows;
  }

  /** Whether a row has numbers for x and y. */
  boolean isPoint(Rows row) {
    return columns.hasPosition()
        && Numbers.looksNumeric(row.text(columns.index(Role.X)))
        && Numbers.looksNumeric(row.text(columns.index(Role.Y)));
  }

  /** Whether x and y are both missing, as in a row of NaN between two strokes. */
  boolean lacksPosition(Rows row) {
    return isBreakWord(row)
        || (isMissing(row, columns.index(Role.X)) && isMissing(row, columns.index(Role.Y)));
  }

  /** Whether a row is only a word that parts strokes, as Omniglot's BREAK is. */
  static boolean isBreakWord(Rows row) {
    return row.count() == 1 && BREAK_WORD.matcher(row.text(0)).matches();
  }

  /** Whether a row is neither blank, nor a comment, nor the header again. */
  boolean isData(Rows row) {
    return !row.isBlank() && !isComment(row) && !columns.areRepeatedBy(row);
  }

  /**
   * Whether a row is no data. A label, a colour or a spreadsheet's error in the first column may
   * begin as a comment does.
   */
  boolean isComment(Rows row) {
    return columns.index(Role.LABEL) != 0
        && row.isComment()
        && !Numbers.isMissing(row.text(0))
        && !(columns.index(Role.COLOUR) == 0 && Colours.parse(row.text(0)) != null);
  }

  private static boolean isMissing(Rows row, int cell) {
    return cell < row.count() && !row.endsWithDigit(cell) && Numbers.isMissing(row.text(cell));
  }
}
