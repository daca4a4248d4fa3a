package inkspline.edit.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A binary picture, held as horizontal runs of ink so that paper costs nothing. Pixel (x, y) is the
 * square from there to (x + 1, y + 1). Immutable.
 */
public final class InkMask {
  /** What {@link #runAt} gives for paper. */
  static final int NONE = -1;

  /** Tells ink from paper. */
  @FunctionalInterface
  public interface Pixels {
    boolean isInk(int x, int y);
  }

  private final int width;

  /** The runs of row y have the indices from {@code firstRuns[y]} up to the next row's first. */
  private final int[] firstRuns;

  private final int[] starts;
  private final int[] ends;

  private InkMask(int minWidth, int[] firstRuns, int[] starts, int[] ends) {
    width = Math.max(minWidth, Arrays.stream(ends).max().orElse(0));
    this.firstRuns = firstRuns;
    this.starts = starts;
    this.ends = ends;
  }

  /** Asks for each pixel once, row by row. */
  public static InkMask of(int width, int height, Pixels pixels) {
    Builder mask = new Builder();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int start = x;
        while (x < width && pixels.isInk(x, y)) {
          x++;
        }
        mask.addRun(start, x);
      }
      mask.endRow();
    }
    return mask.build(width);
  }

  /** The number of pixels of ink. */
  public long area() {
    long area = 0;
    for (int run = 0; run < starts.length; run++) {
      area += ends[run] - starts[run];
    }
    return area;
  }

  /** Whether a point lies on ink. */
  public boolean contains(double x, double y) {
    return runAt((int) Math.floor(x), (int) Math.floor(y)) != NONE;
  }

  /** A mask from a {@link Builder} ends with its last column of ink. */
  public int width() {
    return width;
  }

  public int height() {
    return firstRuns.length - 1;
  }

  /** The index of a row's first run; the row after the last gives the number of runs. */
  int firstRun(int y) {
    return firstRuns[y];
  }

  int start(int run) {
    return starts[run];
  }

  /** The index of the run that holds a pixel, or {@link #NONE}. */
  int runAt(int x, int y) {
    if (y < 0 || y >= height()) {
      return NONE;
    }
    int found = Arrays.binarySearch(starts, firstRuns[y], firstRuns[y + 1], x);
    int run = found >= 0 ? found : -found - 2;
    return run >= firstRuns[y] && x < ends[run] ? run : NONE;
  }

  /** For each run, the first run of the ink that it is connected to, by sides or corners. */
  int[] shapeLabels() {
    int[] labels = IntStream.range(0, starts.length).toArray();
    for (int y = 1; y < height(); y++) {
      int above = firstRuns[y - 1];
      int run = firstRuns[y];
      while (above < firstRuns[y] && run < firstRuns[y + 1]) {
        if (starts[above] <= ends[run] && starts[run] <= ends[above]) {
          int one = root(labels, above);
          int other = root(labels, run);
          labels[Math.max(one, other)] = Math.min(one, other);
        }
        if (ends[above] < ends[run]) {
          above++;
        } else {
          run++;
        }
      }
    }
    Arrays.setAll(labels, run -> labels[labels[run]]);
    return labels;
  }

  private static int root(int[] parents, int run) {
    int root = run;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  /** Collects runs a row at a time, from row 0 down. Those of a row may overlap, in any order. */
  public static final class Builder {
    private record Run(int start, int end) {}

    private final IntStream.Builder firstRuns = IntStream.builder().add(0);
    private final IntStream.Builder starts = IntStream.builder();
    private final IntStream.Builder ends = IntStream.builder();
    private final List<Run> row = new ArrayList<>();
    private int runs;

    /** Adds the pixels from one x up to another, which is left out. */
    public void addRun(int start, int end) {
      if (start < end) {
        row.add(new Run(start, end));
      }
    }

    public void endRow() {
      row.sort(Comparator.comparingInt(Run::start));
      for (int i = 0; i < row.size(); runs++) {
        starts.add(row.get(i).start());
        int end = row.get(i).end();
        for (; i < row.size() && row.get(i).start() <= end; i++) {
          end = Math.max(end, row.get(i).end());
        }
        ends.add(end);
      }
      firstRuns.add(runs);
      row.clear();
    }

    /** The rows that have been ended. The builder is then used up. */
    public InkMask build() {
      return build(0);
    }

    private InkMask build(int minWidth) {
      return new InkMask(
          minWidth, firstRuns.build().toArray(), starts.build().toArray(), ends.build().toArray());
    }
  }
}
