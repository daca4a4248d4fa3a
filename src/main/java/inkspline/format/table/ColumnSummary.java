package inkspline.format.table;

import inkspline.format.io.Source;
import java.io.IOException;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What all the values of one column are like, where its heading leaves its meaning open. */
final class ColumnSummary {
  private final int column;
  private final Set<PenState> penStates = EnumSet.noneOf(PenState.class);
  private String lastText = "";
  private double last = Double.NaN;
  private long repeats;
  private long changes;
  private long increments;
  private long restarts;
  private long zeros;
  private long ones;
  private long numbers;
  private double least = Double.POSITIVE_INFINITY;
  private double peak;
  private boolean fractional;
  private boolean otherWords;

  private ColumnSummary(int column) {
    this.column = column;
  }

  /** Summarises columns, by their numbers, in one pass over the table. */
  static Map<Integer, ColumnSummary> of(
      Collection<Integer> columns, Source source, Layout layout, Notation notation)
      throws IOException {
    Map<Integer, ColumnSummary> summaries = new TreeMap<>();
    columns.forEach(column -> summaries.put(column, new ColumnSummary(column)));
    ColumnSummary[] all = summaries.values().toArray(new ColumnSummary[0]);
    for (Rows row = layout.rows(source); all.length > 0 && row.next(); ) {
      if (layout.isData(row)) {
        for (int i = 0; i < all.length && all[i].column < row.count(); i++) {
          all[i].add(row, notation);
        }
      }
    }
    return summaries;
  }

  /** Whether it changes, but stays the same on most rows, as a recording's name does. */
  boolean comesInRuns() {
    return changes > 0 && repeats > changes;
  }

  /** As {@link #comesInRuns}, but allowing for many dots, whose runs are one row long. */
  boolean mayNumberStrokes() {
    return changes > 0 && 2 * repeats >= changes;
  }

  /** Whether it comes in runs of whole numbers, each one more than the last. */
  boolean countsRuns() {
    return comesInRuns() && increments == changes && !fractional;
  }

  /** Whether it counts the rows, and starts over from 0 or 1 now and then. */
  boolean countsRowsInRuns() {
    return restarts > 0 && increments > restarts && increments + restarts == changes + repeats;
  }

  /** Whether it holds words for a pen's events, or else 0 and, more often, 1. */
  boolean saysWhetherPenTouches() {
    return numbers == 0
        ? !otherWords && penStates.contains(PenState.DOWN) && penStates.size() > 1
        : zeros > 0 && ones > zeros && zeros + ones == numbers;
  }

  boolean hasNumbers() {
    return numbers > 0;
  }

  boolean hasFractions() {
    return fractional;
  }

  double least() {
    return least;
  }

  /** The largest magnitude. */
  double peak() {
    return peak;
  }

  private void add(Rows row, Notation notation) {
    if (row.isEmpty(column)) {
      return;
    }
    boolean same = row.holds(column, lastText);
    double value = same ? last : notation.read(row, column);
    if (!lastText.isEmpty()) {
      repeats += same ? 1 : 0;
      changes += same ? 0 : 1;
      increments += value == last + 1 ? 1 : 0;
      restarts += value <= last && (value == 0 || value == 1) ? 1 : 0;
    }
    lastText = same ? lastText : row.text(column);
    last = value;
    if (!Double.isNaN(value)) {
      numbers++;
      zeros += value == 0 ? 1 : 0;
      ones += value == 1 ? 1 : 0;
      least = Math.min(least, value);
      peak = Math.max(peak, Math.abs(value));
      fractional |= value != Math.rint(value);
    } else if (!same && !otherWords) {
      PenState state = PenState.of(lastText);
      otherWords = state == null;
      if (state != null) {
        penStates.add(state);
      }
    }
  }
}
