package inkspline.edit.lift;

import inkspline.geometry.Distances;
import java.util.Arrays;
import java.util.List;

/** Finds the station, of all strokes, that is nearest to a point of the picture. */
final class StationIndex {
  static final int NONE = -1;

  /** A cell's side, in pixels. */
  private static final int CELL = 12;

  private final int columns;
  private final int rows;

  /** Stations are numbered through all strokes; these are the numbers of each stroke's first. */
  private final int[] firsts;

  private final int[] strokes;
  private final double[] xs;
  private final double[] ys;

  /** Each cell's stations, as a linked list. */
  private final int[] heads;

  private final int[] next;

  StationIndex(InkMap ink, List<SampledCentreLine> lines) {
    columns = ink.width() / CELL + 1;
    rows = ink.height() / CELL + 1;
    xs = lines.stream().flatMapToDouble(line -> Arrays.stream(line.xs)).toArray();
    ys = lines.stream().flatMapToDouble(line -> Arrays.stream(line.ys)).toArray();
    firsts = new int[lines.size() + 1];
    strokes = new int[xs.length];
    for (int stroke = 0; stroke < lines.size(); stroke++) {
      firsts[stroke + 1] = firsts[stroke] + lines.get(stroke).size();
      Arrays.fill(strokes, firsts[stroke], firsts[stroke + 1], stroke);
    }
    heads = new int[columns * rows];
    next = new int[xs.length];
    Arrays.fill(heads, NONE);
    for (int number = 0; number < xs.length; number++) {
      if (ink.greys.pixelAt(xs[number], ys[number]) >= 0) {
        int cell = ((int) (ys[number] / CELL)) * columns + (int) (xs[number] / CELL);
        next[number] = heads[cell];
        heads[cell] = number;
      }
    }
  }

  int stroke(int number) {
    return strokes[number];
  }

  double distance(int number, double x, double y) {
    return Distances.length(xs[number] - x, ys[number] - y);
  }

  /** A station's index in its own stroke. */
  int station(int number) {
    return number - firsts[strokes[number]];
  }

  /** Whether a point is nearest to a stroke within {@code window} pixels of one of its stations. */
  boolean belongsTo(double x, double y, int stroke, int station, double window) {
    int own = firsts[stroke] + station;
    int found = nearest(x, y, Math.abs(x - xs[own]) + Math.abs(y - ys[own]), NONE);
    return found == NONE
        || (strokes[found] == stroke && Math.abs(found - own) * SampledCentreLine.STEP <= window);
  }

  /** The number of the nearest station within a distance, but for one stroke's; or none. */
  int nearest(double x, double y, double within, int exceptStroke) {
    int column = (int) Math.floor(x / CELL);
    int row = (int) Math.floor(y / CELL);
    int found = NONE;
    double least = within * within;
    for (int ring = 0; ring == 0 || (ring - 1.0) * (ring - 1) * CELL * CELL < least; ring++) {
      for (int j = Math.max(0, row - ring); j <= row + ring && j < rows; j++) {
        int step = Math.abs(j - row) == ring ? 1 : 2 * ring;
        for (int i = column - ring; i <= column + ring; i += step) {
          int number = i >= 0 && i < columns ? heads[j * columns + i] : NONE;
          for (; number != NONE; number = next[number]) {
            double dx = xs[number] - x;
            double dy = ys[number] - y;
            if (dx * dx + dy * dy < least && strokes[number] != exceptStroke) {
              least = dx * dx + dy * dy;
              found = number;
            }
          }
        }
      }
    }
    return found;
  }
}
