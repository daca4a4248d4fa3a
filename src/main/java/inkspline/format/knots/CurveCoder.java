package inkspline.format.knots;

import inkspline.format.knots.Move.Kind;
import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import java.util.Arrays;

/** Codes each stroke's knots as moves on its grid. */
final class CurveCoder {
  private final PenHistory pen = new PenHistory();
  private final StartCoder starts;
  private final StepCoder steps;
  private final ItemCount itemCount;
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private boolean[] corners = new boolean[16];

  CurveCoder(NetworkCoder startCoder, NetworkCoder stepCoder, ItemCount itemCount) {
    MatchFinder matches = new MatchFinder();
    starts = new StartCoder(startCoder, pen, matches);
    steps = new StepCoder(stepCoder, pen, matches);
    this.itemCount = itemCount;
  }

  void startPage() {
    pen.startPage();
  }

  /** Codes whether the page has another stroke. If so, {@link #code} must follow. */
  boolean codeAnother(boolean given) {
    return starts.codeAnother(given);
  }

  /** Codes a curve whose knots lie on the grid. */
  SplineCurve code(SplineCurve given, Grid grid) {
    pen.useGrid(grid);
    int count = 0;
    boolean ended = false;
    for (; !ended; count++) {
      itemCount.add(1);
      if (count > ItemCount.MAX_PER_STROKE) {
        throw new IllegalArgumentException("a stroke has too many knots");
      }
      int knot = Math.min(count, given.end());
      long dx = grid.cell(given.x(knot)) - pen.x.now;
      long dy = grid.cell(given.y(knot)) - pen.y.now;
      Kind kind = knot == given.end() ? Kind.END : given.isCorner(knot) ? Kind.CORNER : Kind.SMOOTH;
      ended =
          count == 0
              ? starts.codeStart(dx, dy, kind == Kind.END)
              : steps.code(dx, dy, kind) == Kind.END;
      if (count == xs.length) {
        xs = Arrays.copyOf(xs, 2 * count);
        ys = Arrays.copyOf(ys, 2 * count);
        corners = Arrays.copyOf(corners, 2 * count);
      }
      xs[count] = grid.coordinate(pen.x.now);
      ys[count] = grid.coordinate(pen.y.now);
      corners[count] = pen.moves[0].kind() == Kind.CORNER;
    }
    return new SplineCurve(
        Arrays.copyOf(xs, count), Arrays.copyOf(ys, count), Arrays.copyOf(corners, count));
  }
}
