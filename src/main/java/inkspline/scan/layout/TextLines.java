package inkspline.scan.layout;

import inkspline.edit.trace.Disc;
import inkspline.geometry.Box;
import inkspline.geometry.numeric.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sorts strokes into lines of writing. The ink is blurred far along the lines and little across
 * them, so that each line becomes a ridge, and a stroke belongs to the ridge that it lies on the
 * slope of. Lines may bend, fan out and touch.
 */
final class TextLines {
  /** The blur's standard deviations, and the least distance between lines, in writing heights. */
  private static final double BLUR_ALONG = 2.5;

  private static final double BLUR_ACROSS = 0.33;
  private static final double MIN_PITCH = 0.9;
  private static final double CELLS_PER_HEIGHT = 5;
  private static final double MAX_CELLS = 1000;

  /** How far a ridge may move from one column of cells to the next. */
  private static final int MAX_STEP = 2;

  private final Box bounds;
  private final double cell;
  private final int rows;

  /** By column, then row. */
  private final double[][] density;

  /** The ridge that peaks in each cell, numbered from 1; 0 where none does. */
  private final int[][] ridges;

  private TextLines(List<Fragment> fragments, double height) {
    bounds = Fragment.bounds(fragments);
    cell = Math.max(height / CELLS_PER_HEIGHT, bounds.longerSide() / MAX_CELLS);
    rows = row(bounds.maxY()) + 1;
    int columns = column(bounds.maxX()) + 1;
    double[][] byRow = new double[rows][columns];
    for (Fragment fragment : fragments) {
      for (Disc disc : fragment.even()) {
        byRow[row(disc.y())][column(disc.x())] += fragment.length() / fragment.even().size();
      }
    }
    Arrays.setAll(byRow, y -> blurred(byRow[y], BLUR_ALONG * height / cell));
    density = new double[columns][];
    Arrays.setAll(
        density,
        x ->
            blurred(
                Arrays.stream(byRow).mapToDouble(row -> row[x]).toArray(),
                BLUR_ACROSS * height / cell));
    ridges = new int[columns][rows];
    followRidges();
  }

  /** The lines in order, for writing of about a given height. */
  static List<List<Fragment>> of(List<Fragment> fragments, double height) {
    TextLines map = new TextLines(fragments, height);
    List<List<Fragment>> parts =
        new ArrayList<>(fragments.stream().collect(Collectors.groupingBy(map::ridgeOf)).values());
    parts.sort(Comparator.comparingDouble(TextLines::middle));
    List<List<Fragment>> lines = new ArrayList<>();
    for (List<Fragment> part : parts) {
      if (lines.isEmpty()
          || middle(part) - middle(lines.get(lines.size() - 1)) > MIN_PITCH * height) {
        lines.add(new ArrayList<>());
      }
      lines.get(lines.size() - 1).addAll(part);
    }
    return lines;
  }

  private static double middle(List<Fragment> line) {
    return Ranks.weightedQuantile(line, fragment -> fragment.centre().y(), Fragment::length, 0.5);
  }

  private int column(double x) {
    return (int) ((x - bounds.minX()) / cell);
  }

  private int row(double y) {
    return (int) ((y - bounds.minY()) / cell);
  }

  private void followRidges() {
    int count = 0;
    for (int x = 0; x < ridges.length; x++) {
      for (int y = 0; y < rows; y++) {
        if (density[x][y] > 0 && uphill(x, y) == y) {
          int before = x == 0 ? y : peakAbove(x - 1, y);
          boolean continues =
              x > 0 && Math.abs(before - y) <= MAX_STEP && ridges[x - 1][before] > 0;
          ridges[x][y] = continues ? ridges[x - 1][before] : ++count;
        }
      }
    }
  }

  private int ridgeOf(Fragment fragment) {
    int x = column(fragment.centre().x());
    return ridges[x][peakAbove(x, row(fragment.centre().y()))];
  }

  private int peakAbove(int x, int y) {
    int peak = y;
    while (uphill(x, peak) != peak) {
      peak = uphill(x, peak);
    }
    return peak;
  }

  /** The densest of a cell and its two neighbours in a column. */
  private int uphill(int x, int y) {
    int best = y > 0 && density[x][y - 1] > density[x][y] ? y - 1 : y;
    return y + 1 < rows && density[x][y + 1] > density[x][best] ? y + 1 : best;
  }

  private static double[] blurred(double[] values, double deviation) {
    int reach = (int) Math.ceil(3 * deviation);
    double[] kernel =
        IntStream.rangeClosed(0, reach)
            .mapToDouble(k -> Math.exp(-k * k / (2 * deviation * deviation)))
            .toArray();
    double[] blurred = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      for (int j = Math.max(0, i - reach);
          values[i] > 0 && j <= Math.min(values.length - 1, i + reach);
          j++) {
        blurred[j] += values[i] * kernel[Math.abs(j - i)];
      }
    }
    return blurred;
  }
}
