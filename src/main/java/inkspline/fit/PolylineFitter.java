package inkspline.fit;

import inkspline.geometry.Distances;
import inkspline.geometry.Grid;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.FitSettings;
import inkspline.ink.Samples;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Fits a stroke that has {@link StraightSides}: each becomes one straight span between two corners,
 * and the bounded fit does whatever curves lie between them. It keeps the same bound as that fit.
 */
final class PolylineFitter {
  /** The curves' part of the tolerance. The rest lets their ends be moved onto the vertices. */
  private static final double CURVE_FRACTION = 0.25;

  /** Vertices that lie on no decimal grid down to this, in tolerances, are rounded to it. */
  private static final double FINEST_GRID = 0.01;

  /** A vertex this near to a lattice point, in grid steps, is on it but for a float's rounding. */
  private static final double ON_GRID = 0.005;

  private final Samples samples;
  private final Grid grid;
  private final List<Point> knots = new ArrayList<>();
  private final BitSet corners = new BitSet();
  private final double[] positions;
  private double error;

  private PolylineFitter(Samples samples, Grid grid) {
    this.samples = samples;
    this.grid = grid;
    positions = new double[samples.size()];
    knots.add(vertex(0));
  }

  /** Empty if there are no sides, or they cannot be kept within the tolerance. */
  static Optional<MatchedCurve> fit(
      Samples samples, List<StraightSides.Side> sides, FitSettings settings) {
    if (sides.isEmpty()) {
      return Optional.empty();
    }
    FitSettings forCurves =
        settings.withTolerance(
            Math.max(FitSettings.MIN_TOLERANCE, CURVE_FRACTION * settings.tolerance()));
    List<MatchedCurve> curves = new ArrayList<>();
    int last = samples.size() - 1;
    for (int i = 0; i <= sides.size(); i++) {
      int from = i == 0 ? 0 : sides.get(i - 1).to();
      int to = i == sides.size() ? last : sides.get(i).from();
      if (to > from) {
        curves.add(BoundedFitter.fit(samples.slice(from, to), forCurves));
      }
    }
    PolylineFitter fitter =
        new PolylineFitter(
            samples,
            curves.isEmpty()
                ? gridOf(samples, sides, settings.tolerance())
                : Objects.requireNonNull(curves.get(0).grid()));
    Iterator<MatchedCurve> curve = curves.iterator();
    int done = 0;
    for (StraightSides.Side side : sides) {
      if (side.from() > done) {
        fitter.addCurve(curve.next(), done, side.from());
      }
      fitter.addSide(side.from(), side.to());
      done = side.to();
    }
    if (done < last) {
      fitter.addCurve(curve.next(), done, last);
    }
    return Optional.of(fitter.build()).filter(matched -> matched.error() < settings.tolerance());
  }

  /** The coarsest power of ten that holds every vertex, so that a file gives them back exactly. */
  private static Grid gridOf(Samples samples, List<StraightSides.Side> sides, double tolerance) {
    Grid coarsest = Grid.atMost(tolerance);
    Grid grid = new Grid(coarsest.digits() < 10 ? 1 : 10, coarsest.exponent());
    while (grid.step() > FINEST_GRID * tolerance && !holds(grid, samples, sides)) {
      grid = Grid.atMost(grid.step() / 10);
    }
    return grid;
  }

  private static boolean holds(Grid grid, Samples samples, List<StraightSides.Side> sides) {
    return IntStream.concat(IntStream.of(0), sides.stream().mapToInt(StraightSides.Side::to))
        .allMatch(
            i ->
                Distances.length(
                        grid.round(samples.x(i)) - samples.x(i),
                        grid.round(samples.y(i)) - samples.y(i))
                    <= ON_GRID * grid.step());
  }

  private void addSide(int from, int to) {
    int start = knots.size() - 1;
    Point a = knots.get(start);
    Point b = vertex(to);
    double length = samples.distance(from, to);
    for (int i = from; i <= to; i++) {
      double along = length == 0 ? 0 : Math.min(1, samples.distance(from, i) / length);
      positions[i] =
          i == from ? start : Math.max(positions[i - 1], i == to ? start + 1 : start + along);
      double fraction = positions[i] - start;
      error =
          Math.max(
              error,
              Distances.length(
                  a.x() + fraction * (b.x() - a.x()) - samples.x(i),
                  a.y() + fraction * (b.y() - a.y()) - samples.y(i)));
    }
    addCorner(b);
  }

  private void addCurve(MatchedCurve matched, int from, int to) {
    int start = knots.size() - 1;
    SplineCurve curve = matched.curve();
    // Moving an end knot moves no point of a natural spline further than the knot itself.
    double moved =
        curve.knot(0).distanceTo(knots.get(start)) + curve.knot(curve.end()).distanceTo(vertex(to));
    error = Math.max(error, matched.error() + moved);
    for (int knot = 1; knot < curve.end(); knot++) {
      corners.set(knots.size(), curve.isCorner(knot));
      knots.add(curve.knot(knot));
    }
    for (int i = from; i <= to; i++) {
      positions[i] = start + matched.positions()[i - from];
    }
    addCorner(vertex(to));
  }

  private void addCorner(Point at) {
    corners.set(knots.size());
    knots.add(at);
  }

  private Point vertex(int index) {
    return new Point(grid.round(samples.x(index)), grid.round(samples.y(index)));
  }

  private MatchedCurve build() {
    return new MatchedCurve(CurvePart.curveOf(knots, corners), grid, positions, error);
  }
}
