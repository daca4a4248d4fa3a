package inkspline.practice.match;

import java.util.Arrays;

/** The cheapest pairing of rows with columns, by the Hungarian method, in cubic time. */
final class Assignment {
  private Assignment() {}

  /**
   * Each row's column, or -1. A row and a column stay unpaired where pairing them would cost {@code
   * limit} or more.
   */
  static int[] solve(double[][] cost, double limit) {
    int rows = cost.length;
    int columns = cost[0].length;
    boolean wide = rows <= columns;
    double[][] capped = new double[Math.min(rows, columns)][Math.max(rows, columns)];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        capped[wide ? row : column][wide ? column : row] = Math.min(limit, cost[row][column]);
      }
    }
    int[] owners = ownersOfColumns(capped);
    int[] columnOf = new int[rows];
    Arrays.fill(columnOf, -1);
    for (int i = 0; i < capped[0].length; i++) {
      if (owners[i] >= 0 && capped[owners[i]][i] < limit) {
        columnOf[wide ? owners[i] : i] = wide ? i : owners[i];
      }
    }
    return columnOf;
  }

  /** Adds each row by a shortest augmenting path. There are no more rows than columns. */
  private static int[] ownersOfColumns(double[][] cost) {
    int columns = cost[0].length;
    double[] rowPotential = new double[cost.length];
    // One more column holds the row that is being added.
    double[] columnPotential = new double[columns + 1];
    double[] slack = new double[columns + 1];
    boolean[] reached = new boolean[columns + 1];
    int[] previous = new int[columns + 1];
    int[] owner = new int[columns + 1];
    Arrays.fill(owner, -1);
    for (int added = 0; added < cost.length; added++) {
      Arrays.fill(slack, Double.POSITIVE_INFINITY);
      Arrays.fill(reached, false);
      int at = columns;
      owner[at] = added;
      while (owner[at] >= 0) {
        reached[at] = true;
        int row = owner[at];
        int next = -1;
        for (int column = 0; column < columns; column++) {
          if (!reached[column]) {
            double reduced = cost[row][column] - rowPotential[row] - columnPotential[column];
            if (reduced < slack[column]) {
              slack[column] = reduced;
              previous[column] = at;
            }
            next = next < 0 || slack[column] < slack[next] ? column : next;
          }
        }
        double step = slack[next];
        for (int column = 0; column <= columns; column++) {
          if (reached[column]) {
            rowPotential[owner[column]] += step;
            columnPotential[column] -= step;
          } else {
            slack[column] -= step;
          }
        }
        at = next;
      }
      for (; at != columns; at = previous[at]) {
        owner[at] = owner[previous[at]];
      }
    }
    return owner;
  }
}
