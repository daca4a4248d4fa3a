package inkspline.solid;

import inkspline.brush.Widths;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A stroke as closely spaced balls, each as wide as the ink is there, and never of no width. */
final class BallChain {
  private static final double ACCURACY_IN_WIDTHS = 0.004;
  private static final double STEP_IN_WIDTHS = 0.125;
  private static final int MAX_STEPS = 50_000;

  /** A tapered tip keeps this fraction of the widest radius. */
  private static final double TIP_RADIUS = 0.04;

  /**
   * No stroke is thinner than this fraction of its extent, which bounds the columns that it needs.
   */
  private static final double THINNEST = 1e-5;

  private final List<Ball> balls = new ArrayList<>();
  private final List<Integer> corners = new ArrayList<>();
  private final Widths widths;
  private final boolean byBreadth;
  private final double widestRadius;

  /** With {@code byBreadth}, a nib's balls are as wide as its line rather than as its edge. */
  BallChain(Stroke stroke, boolean byBreadth) {
    this.byBreadth = byBreadth;
    Skeleton skeleton = stroke.skeleton();
    SplineCurve curve = skeleton.curve();
    Point start = curve.knot(0);
    double thinnest =
        Math.max(
            THINNEST * Math.max(stroke.bounds().longerSide(), stroke.style().width()),
            256 * Math.ulp(Math.abs(start.x()) + Math.abs(start.y())));
    double width = Math.max(thinnest, stroke.style().width());
    widths = Widths.of(skeleton, stroke.style());
    double step = Math.max(width * STEP_IN_WIDTHS, widths.arcLength().length() / MAX_STEPS);
    Polyline line = curve.flatten(width * ACCURACY_IN_WIDTHS);
    balls.add(ball(0, start.x(), -start.y()));
    for (int i = 1; i < line.size(); i++) {
      double position = line.position(i);
      stepTo(ball(arcLengthTo(position), line.x(i), -line.y(i)), step);
      // Every sample of unfitted ink is a corner knot, but none is a corner of the writing.
      if (position % 1 == 0 && curve.isCorner((int) position) && !stroke.isRecordedOnly()) {
        corners.add(balls.size() - 1);
      }
    }
    widestRadius = Math.max(thinnest, balls.stream().mapToDouble(Ball::radius).max().orElseThrow());
    double least = Math.max(thinnest, TIP_RADIUS * widestRadius);
    balls.replaceAll(
        ball ->
            ball.radius() < least ? new Ball(ball.arcLength(), ball.x(), ball.y(), least) : ball);
  }

  /** Removes the wobble, as {@link WobbleFilter} has it. */
  void iron() {
    Collections.copy(balls, WobbleFilter.ironed(this));
  }

  /** At least one, in the order of writing. */
  List<Ball> balls() {
    return balls;
  }

  /** The indices of the balls at corner knots. */
  List<Integer> corners() {
    return corners;
  }

  double length() {
    return widths.arcLength().length();
  }

  double widestRadius() {
    return widestRadius;
  }

  /** The length of the centre line up to a position by knot number. */
  double arcLengthTo(double position) {
    return widths.arcLength().distanceAt(position);
  }

  /** A nib's angle from the x axis at a length along the centre line, up to half a turn. */
  double nibRadiansAt(double arcLength) {
    return widths.nibRadiansAtDistance(arcLength);
  }

  /** The ball at a length along the centre line. */
  Ball at(double arcLength) {
    return Ball.along(balls, arcLength);
  }

  private void stepTo(Ball to, double step) {
    Ball from = balls.get(balls.size() - 1);
    int steps = (int) Math.ceil((to.arcLength() - from.arcLength()) / step);
    for (int i = 1; i < steps; i++) {
      Ball between = from.towards(to, (double) i / steps);
      balls.add(ball(between.arcLength(), between.x(), between.y()));
    }
    balls.add(to);
  }

  private Ball ball(double arcLength, double x, double y) {
    double width = byBreadth ? widths.breadthAtDistance(arcLength) : widths.atDistance(arcLength);
    return new Ball(arcLength, x, y, width / 2);
  }
}
