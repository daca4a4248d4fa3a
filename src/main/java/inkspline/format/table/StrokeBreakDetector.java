package inkspline.format.table;

import inkspline.format.io.ImportOptions.StrokeMark;
import inkspline.format.io.Source;
import inkspline.ink.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Finds what separates a table's recordings and strokes where no heading plainly says so. It gives
 * roles to the columns whose values earn them, and notes each such guess.
 */
final class StrokeBreakDetector {
  private static final int NEVER = Integer.MAX_VALUE;

  /** Longer than a pen's step, in the pixels of the data sets that have sentinels. */
  private static final double MIN_SENTINEL_JUMP = 20;

  /**
   * What ends a stroke, besides the columns that have a role.
   *
   * @param byPressure whether a row of zero pressure is a lifted pen
   * @param blankRows how many blank rows end a stroke; more than one in a double-spaced file
   * @param unmarked whether nothing at all does, so that only pauses are left to go by
   * @param bySentinels whether a row for which {@link #isSentinel} holds is a lifted pen
   */
  record Breaks(boolean byPressure, int blankRows, boolean unmarked, boolean bySentinels) {
    Breaks(boolean byPressure, int blankRows, boolean unmarked) {
      this(byPressure, blankRows, unmarked, false);
    }
  }

  private final Source source;
  private final Layout layout;
  private final Columns columns;
  private final Notation notation;

  StrokeBreakDetector(Source source, Layout layout, Notation notation) {
    this.source = source;
    this.layout = layout;
    this.notation = notation;
    columns = layout.columns();
  }

  Breaks detect() throws IOException {
    assignRecordingIds();
    StrokeMark chosen = source.options().strokeMark();
    if (!columns.marksStrokes()) {
      assign(
          Role.DOWN,
          columns.candidates(Role.STATE),
          ColumnSummary::saysWhetherPenTouches,
          "say when the pen is down");
    }
    boolean marked = columns.marksStrokes();
    boolean numbered =
        !columns.has(Role.STROKE)
            && assignStrokeNumbers(columns.candidates(Role.ID), ColumnSummary::mayNumberStrokes);
    if (marked && chosen == null) {
      return new Breaks(false, NEVER, false);
    }
    GapStatistics gaps = gapStatistics();
    boolean hasBlanks = !numbered && gaps.widestGap > gaps.spacing();
    boolean hasGaps = numbered || hasBlanks || gaps.separatorRows > 0;
    boolean hovers = gaps.zeros > 0 && gaps.nonZeros > 0 && (!hasGaps || gaps.liftsWithin > 0);
    if (chosen != null ? chosen == StrokeMark.PRESSURE : hovers) {
      if (chosen == null) {
        source.note(
            "zero pressure was taken to end strokes"
                + (hasBlanks ? ", and blank rows were passed over" : "")
                + "; --strokes blank says otherwise");
      }
      return new Breaks(true, NEVER, false);
    } else if (chosen != null || hasGaps) {
      return new Breaks(false, chosen != null || hasBlanks ? gaps.spacing() + 1 : NEVER, false);
    }
    boolean found =
        assignStrokeNumbers(columns.unassigned(), ColumnSummary::countsRuns)
            || assign(
                Role.POINT_NUMBER,
                columns.unassigned(),
                ColumnSummary::countsRowsInRuns,
                "number each stroke's points");
    if (!found && hasSentinels()) {
      source.note("took rows with an x of -1 to end strokes");
      return new Breaks(false, NEVER, false, true);
    }
    return new Breaks(false, NEVER, !found);
  }

  /** Whether a position is one that data sets write between strokes: -1, -1, or CASIA's -1, 0. */
  static boolean isSentinel(double x, double y) {
    return x == -1 && (y == -1 || y == 0);
  }

  /** Whether nothing else is negative, and some such position is too far off to be a point. */
  private boolean hasSentinels() throws IOException {
    boolean jumped = false;
    double previous = 0;
    Rows row = layout.rows(source);
    while (row.next()) {
      if (layout.isData(row) && layout.isPoint(row)) {
        double x = notation.read(row, columns.index(Role.X));
        double y = notation.read(row, columns.index(Role.Y));
        if (isSentinel(x, y)) {
          jumped |= previous >= MIN_SENTINEL_JUMP;
        } else if (x < 0 || y < 0) {
          return false;
        }
        previous = Math.max(x, y);
      }
    }
    return jumped;
  }

  private void assignRecordingIds() throws IOException {
    List<Integer> candidates = new ArrayList<>(columns.candidates(Role.RECORDING));
    if (!columns.has(Role.PAGE)) {
      candidates.addAll(columns.candidates(Role.SPECIMEN));
    }
    List<Integer> ids = passing(candidates, ColumnSummary::comesInRuns);
    ids.forEach(columns::addRecordingId);
    if (!ids.isEmpty()) {
      List<String> names = ids.stream().limit(Columns.MAX_NAMED).map(columns::quoted).toList();
      source.note("began a new page wherever " + String.join(" or ", names) + " changes");
    }
  }

  private boolean assignStrokeNumbers(List<Integer> candidates, Predicate<ColumnSummary> test)
      throws IOException {
    return assign(Role.STROKE, candidates, test, "number the strokes");
  }

  /** Gives a role to the first candidate whose values pass a test. */
  private boolean assign(
      Role role, List<Integer> candidates, Predicate<ColumnSummary> test, String meaning)
      throws IOException {
    List<Integer> passing = passing(candidates, test);
    if (!passing.isEmpty()) {
      columns.assign(role, passing.get(0));
      source.note(
          "took %s to %s; --columns says otherwise"
              .formatted(columns.quoted(passing.get(0)), meaning));
    }
    return !passing.isEmpty();
  }

  private List<Integer> passing(List<Integer> candidates, Predicate<ColumnSummary> test)
      throws IOException {
    // A column that the user named "-" is to be left out.
    List<String> names = columns.names();
    List<Integer> open = candidates.stream().filter(i -> !names.get(i).equals("-")).toList();
    return ColumnSummary.of(open, source, layout, notation).entrySet().stream()
        .filter(entry -> test.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private GapStatistics gapStatistics() throws IOException {
    GapStatistics gaps = new GapStatistics();
    int pressure = columns.index(Role.PRESSURE);
    int stroke = columns.index(Role.STROKE);
    String strokeId = "";
    Rows row = layout.rows(source);
    while (gaps.nonZeros <= Limits.DOCUMENT_SAMPLES && row.next()) {
      if (row.isBlank()) {
        gaps.blanks++;
      } else if (layout.lacksPosition(row)) {
        gaps.separatorRows++;
        gaps.endStroke();
      } else if (!layout.isComment(row)) {
        if (stroke >= 0 && !row.holds(stroke, strokeId)) {
          strokeId = row.text(stroke);
          gaps.endStroke();
        }
        gaps.addRow(pressure >= 0 && notation.read(row, pressure) == 0);
      }
    }
    return gaps;
  }

  /** The pattern of blank rows and of zero pressure. */
  private static final class GapStatistics {
    int blanks;
    long separatorRows;
    long zeros;
    long nonZeros;
    int narrowestGap = NEVER;
    int widestGap;

    /** How often the pen touched again after zero pressure, with no other break between. */
    int liftsWithin;

    private boolean touchedSinceGap;
    private boolean lifted;

    void endStroke() {
      touchedSinceGap = false;
      lifted = false;
    }

    void addRow(boolean zero) {
      if (zeros + nonZeros > 0) {
        narrowestGap = Math.min(narrowestGap, blanks);
        widestGap = Math.max(widestGap, blanks);
        if (blanks > narrowestGap) {
          endStroke();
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
