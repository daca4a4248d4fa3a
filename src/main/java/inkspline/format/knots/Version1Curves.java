package inkspline.format.knots;

import static inkspline.format.knots.Contexts.direction;
import static inkspline.format.knots.Contexts.halfOctave;
import static inkspline.format.knots.Contexts.joined;
import static inkspline.format.knots.Contexts.octave;
import static inkspline.format.knots.Contexts.twoOctaves;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;

/** Reads each stroke's knots for {@link Version1Decoder}, as steps on its grid. */
final class Version1Curves {
  /** No knot's cell is further out, which also keeps every sum and product below in range. */
  private static final long MAX_CELL = 1L << 44;

  private final SymbolCoder symbols;
  private final ItemCount itemCount;
  private Grid grid = new Grid(1, 0);
  private boolean startsPage;
  private int lastCount;

  /** The pen's cell, and the cells at which its stroke and its page began. */
  private long x;

  private long y;
  private long strokeX;
  private long strokeY;
  private long pageX;
  private long pageY;

  /** The last three steps, the latest first; a move through the air is one too. */
  private final long[] stepsX = new long[3];

  private final long[] stepsY = new long[3];

  Version1Curves(SymbolCoder symbols, ItemCount itemCount) {
    this.symbols = symbols;
    this.itemCount = itemCount;
  }

  /** A page's first knot is predicted by the first of the page before. */
  void startPage() {
    x = pageX;
    y = pageY;
    strokeX = pageX;
    strokeY = pageY;
    startsPage = true;
  }

  SplineCurve read(Grid newGrid) {
    useGrid(newGrid);
    int spans =
        symbols.bounded(
            Field.KNOT_COUNT,
            0,
            ItemCount.MAX_PER_STROKE,
            startsPage ? 0 : octave(lastCount),
            joined(direction(stepsX[0], stepsY[0]), lastSize(), Math.min(lastCount, 5)));
    itemCount.add(spans + 1);
    double[] xs = new double[spans + 1];
    double[] ys = new double[spans + 1];
    boolean[] corners = new boolean[spans + 1];
    for (int knot = 0; knot <= spans; knot++) {

      if (knot == 0) {
        readStart(spans);
      } else {
        int role = (knot == 1 ? 2 : corners[knot - 1] ? 1 : 0) + (knot == spans ? 3 : 0);
        readStep(role, spans);
        corners[knot] = knot < spans && readCorner(role, spans);
      }
      xs[knot] = grid.coordinate(x);
      ys[knot] = grid.coordinate(y);
    }
    lastCount = spans + 1;
    return new SplineCurve(xs, ys, corners);
  }

  private void useGrid(Grid newGrid) {
    if (!newGrid.equals(grid)) {
      x = onGrid(x, newGrid);
      y = onGrid(y, newGrid);
      strokeX = x;
      strokeY = y;
      pageX = onGrid(pageX, newGrid);
      pageY = onGrid(pageY, newGrid);
      grid = newGrid;
    }
  }

  private long onGrid(long cell, Grid newGrid) {
    return Math.max(-MAX_CELL, Math.min(MAX_CELL, newGrid.cell(grid.coordinate(cell))));
  }

  private void readStart(int spans) {
    int page = startsPage ? 1 : 0;
    int length = octave(spans);
    long backX = strokeX - x;
    long backY = strokeY - y;
    long dx =
        symbols.signed(
            Field.START_X,
            0,
            joined(page, length),
            joined(page, halfOctave(backX)),
            joined(page, halfOctave(pageX - x)),
            joined(octave(backX), octave(backY), length),
            joined(page, direction(stepsX[0], stepsY[0]), lastSize()));
    long dy =
        symbols.signed(
            Field.START_Y,
            0,
            joined(page, length, twoOctaves(dx)),
            joined(page, halfOctave(backY)),
            joined(page, halfOctave(pageY - y)),
            joined(octave(backX), octave(backY), octave(dx)),
            joined(page, direction(stepsX[0], stepsY[0]), lastSize(), twoOctaves(dx)));
    advance(dx, dy);
    strokeX = x;
    strokeY = y;
    if (startsPage) {
      pageX = x;
      pageY = y;
      startsPage = false;
    }
  }

  private void readStep(int role, int spans) {
    int heading = direction(stepsX[0], stepsY[0]);
    int headingBefore = direction(stepsX[1], stepsY[1]);
    int size = lastSize();
    int kind = joined(role, Math.min(spans, 5));
    long dx =
        symbols.signed(
            Field.STEP_X,
            0,
            kind,
            joined(role, halfOctave(stepsX[0])),
            joined(role, octave(stepsX[0]), octave(stepsY[0])),
            joined(role, heading, headingBefore),
            joined(role, octave(stepsX[0]), octave(stepsX[1])),
            joined(kind, heading, size),
            joined(role, octave(strokeX - x), twoOctaves(strokeY - y)),
            joined(
                role,
                twoOctaves(stepsX[0]),
                twoOctaves(stepsY[0]),
                twoOctaves(stepsX[1]),
                twoOctaves(stepsY[1]),
                twoOctaves(stepsX[2]),
                twoOctaves(stepsY[2])),
            joined(kind, octave(pageX - x), twoOctaves(pageY - y)));
    long dy =
        symbols.signed(
            Field.STEP_Y,
            0,
            joined(kind, halfOctave(dx)),
            joined(role, halfOctave(stepsY[0])),
            joined(role, octave(stepsX[0]), octave(stepsY[0]), octave(dx)),
            joined(role, heading, headingBefore, twoOctaves(dx)),
            joined(role, octave(stepsY[0]), octave(stepsY[1])),
            joined(role, heading, octave(dx)),
            joined(role, octave(strokeY - y), twoOctaves(dx)),
            joined(
                role,
                twoOctaves(stepsX[0]),
                twoOctaves(stepsY[0]),
                twoOctaves(stepsX[1]),
                twoOctaves(stepsY[1]),
                twoOctaves(dx)),
            joined(halfOctave(pageY - y), Long.signum(stepsY[0])));
    advance(dx, dy);
  }

  private boolean readCorner(int role, int spans) {
    int heading = direction(stepsX[0], stepsY[0]);
    return symbols.flag(
        Field.CORNER,
        false,
        joined(role, Math.min(spans, 5)),
        joined(role, heading, lastSize()),
        joined(heading, direction(stepsX[1], stepsY[1])));
  }

  private int lastSize() {
    return octave(Math.abs(stepsX[0]) + Math.abs(stepsY[0]));
  }

  private void advance(long dx, long dy) {
    x += dx;
    y += dy;
    if (Math.abs(x) > MAX_CELL || Math.abs(y) > MAX_CELL) {
      throw new IllegalArgumentException("a knot is out of range");
    }
    System.arraycopy(stepsX, 0, stepsX, 1, 2);
    System.arraycopy(stepsY, 0, stepsY, 1, 2);
    stepsX[0] = dx;
    stepsY[0] = dy;
  }
}
