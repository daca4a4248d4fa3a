package inkspline.format.knots;

import inkspline.geometry.Grid;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Where the pen is and has been, in cells of the present grid: all that predicts the next knot. */
final class PenHistory {
  /** No knot's cell is further out, which also keeps every sum and product in range. */
  static final long MAX_CELL = 1L << 44;

  final Axis x = new Axis();
  final Axis y = new Axis();

  /** The last moves, the latest first. The move to a stroke's start is one too. */
  final Move[] moves = {Move.NONE, Move.NONE, Move.NONE};

  /** The last move to a stroke's start. */
  Move lift = Move.NONE;

  /** The strokes begun on this page, and the knots of the latest. */
  int strokes;

  int knots;

  /** Running means, in 256ths: of the size of moves within strokes, of corners, of odd knots. */
  int meanSize = 7 * 256;

  int meanCorners = 64;
  int meanOdd = 64;

  private Grid grid = new Grid(1, 0);

  /** One coordinate of the places that the pen tends to come back to. */
  static final class Axis {
    long now;
    long strokeStart;
    long previousStart;
    long strokeMin;
    long strokeMax;
    long pageStart;
    long pageMin;
    long pageMax;

    /** A running mean, times 16. */
    private long mean16;

    long mean() {
      return mean16 >> 4;
    }

    private void reset() {
      now = pageStart;
      strokeStart = now;
      previousStart = now;
      strokeMin = now;
      strokeMax = now;
      pageMin = now;
      pageMax = now;
      mean16 = 16 * now;
    }

    private void move(long step, boolean startsStroke, boolean startsPage) {
      now += step;
      if (Math.abs(now) > MAX_CELL) {
        throw new IllegalArgumentException("a knot is out of range");
      }
      if (startsPage) {
        pageStart = now;
        reset();
      } else if (startsStroke) {
        previousStart = strokeStart;
        strokeStart = now;
        strokeMin = now;
        strokeMax = now;
      }
      strokeMin = Math.min(strokeMin, now);
      strokeMax = Math.max(strokeMax, now);
      pageMin = Math.min(pageMin, now);
      pageMax = Math.max(pageMax, now);
      mean16 += now - mean();
    }

    private void convert(Grid from, Grid to) {
      now = converted(now, from, to);
      strokeStart = converted(strokeStart, from, to);
      previousStart = converted(previousStart, from, to);
      strokeMin = converted(strokeMin, from, to);
      strokeMax = converted(strokeMax, from, to);
      pageStart = converted(pageStart, from, to);
      pageMin = converted(pageMin, from, to);
      pageMax = converted(pageMax, from, to);
      mean16 = 16 * converted(mean(), from, to);
    }

    private static long converted(long cell, Grid from, Grid to) {
      BigDecimal limit = BigDecimal.valueOf(MAX_CELL);
      return BigDecimal.valueOf(cell * from.digits(), to.exponent() - from.exponent())
          .divide(BigDecimal.valueOf(to.digits()), 0, RoundingMode.FLOOR)
          .min(limit)
          .max(limit.negate())
          .longValue();
    }
  }

  /** A page's first knot is coded from the first of the page before. */
  void startPage() {
    x.reset();
    y.reset();
    strokes = 0;
  }

  void useGrid(Grid newGrid) {
    if (!newGrid.equals(grid)) {
      x.convert(grid, newGrid);
      y.convert(grid, newGrid);
      grid = newGrid;
    }
  }

  /** 1 if the cell numbers of the point that a move would reach have an odd sum, else 0. */
  int parityAfter(long dx, long dy) {
    return (int) (x.now + dx + y.now + dy) & 1;
  }

  void add(Move move) {
    boolean startsStroke = move.kind() == Move.Kind.START;
    x.move(move.dx(), startsStroke, strokes == 0);
    y.move(move.dy(), startsStroke, strokes == 0);
    System.arraycopy(moves, 0, moves, 1, moves.length - 1);
    moves[0] = move;
    meanOdd += (256 * parityAfter(0, 0) - meanOdd) >> 4;
    if (startsStroke) {
      lift = move;
      strokes++;
      knots = 1;
    } else {
      knots++;
      meanSize += (256 * move.size() - meanSize) >> 3;
      meanCorners += ((move.kind() == Move.Kind.SMOOTH ? 0 : 256) - meanCorners) >> 4;
    }
  }

  /** The kinds, rough directions and rough sizes of the last moves, as one context. */
  int recent(int count) {
    int context = 0;
    for (int i = 0; i < count; i++) {
      Move move = moves[i];
      context =
          Contexts.joined(
              context, move.kind() == Move.Kind.START ? 1 : 0, move.octant(), move.size() / 3);
    }
    return context;
  }
}
