package inkspline.solid;

import inkspline.geometry.Distances;
import inkspline.geometry.Smoothing;
import inkspline.geometry.numeric.Easing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Irons the wobble of a real hand or a coarse device out of a chain of balls.
 *
 * <p>Shading shows slopes, so a ripple that is invisible in ink makes a solid look like a twig.
 * Where the stroke runs on without a real bend, waves shorter than a few widths are removed from
 * the centres and the radii. Ends, corners and hooks stay. No ball changes by more than a fraction
 * of its radius, and ink that does not waver keeps its shape. The constants were tuned by eye, on
 * kanji from a pixel grid and cursive from a tablet.
 */
final class WobbleFilter {
  /** In a ball's own radii. */
  private static final double MOST_SHIFT = 0.7;

  private static final double MOST_RESIZE = 0.1;

  /** Radians that smoothing saves in turning to and fro: up to the first a run is clean. */
  private static final double CLEAN = 0.12;

  private static final double WOBBLY = 0.3;

  /** In widest radii: the wave that is halved. */
  private static final double PERIOD = 12;

  /** In a stroke of fewer radii than this, such waves are its shape, so they are scaled down. */
  private static final double SHORTEST = 55;

  /** A bend is measured between chords of so many widest radii. */
  private static final double CHORD = 3;

  /** Up to the first angle a bend is ironed fully, and from the second on not at all. */
  private static final double GENTLE_BEND = Math.toRadians(20);

  private static final double REAL_BEND = Math.toRadians(40);

  private final BallChain chain;
  private final List<Ball> ironed = new ArrayList<>();

  private WobbleFilter(BallChain chain) {
    this.chain = chain;
  }

  /** As many balls, at the same arc lengths. */
  static List<Ball> ironed(BallChain chain) {
    WobbleFilter filter = new WobbleFilter(chain);
    List<Ball> balls = chain.balls();
    filter.ironed.add(balls.get(0));
    int first = 0;
    for (int corner : chain.corners()) {
      if (filter.bendAt(balls, corner) > REAL_BEND) {
        filter.addRun(balls.subList(first, corner + 1));
        first = corner;
      }
    }
    filter.addRun(balls.subList(first, balls.size()));
    return filter.ironed;
  }

  /** Adds all but the first, which is there already. */
  private void addRun(List<Ball> run) {
    List<Ball> smooth = smooth(run);

    double[] gentle = new double[run.size()];
    Arrays.setAll(gentle, i -> 1 - Easing.between(GENTLE_BEND, REAL_BEND, bendAt(smooth, i)));
    double wobbly = Easing.between(CLEAN, WOBBLY, wavering(run, gentle) - wavering(smooth, gentle));
    for (int i = 1; i < run.size(); i++) {
      Ball ball = run.get(i);
      Ball target = smooth.get(i);
      double strength = wobbly * gentle[i];
      double shift = allowed(ball.distanceTo(target), MOST_SHIFT * ball.radius());
      double resize = allowed(target.radius() - ball.radius(), MOST_RESIZE * ball.radius());
      Ball shifted = ball.towards(target, strength * shift);
      ironed.add(
          new Ball(
              ball.arcLength(),
              shifted.x(),
              shifted.y(),
              ball.towards(target, strength * resize).radius()));
    }
  }

  /** The lesser of the weighted turns to the left and to the right: 0 for a line or an arc. */
  private static double wavering(List<Ball> balls, double[] weights) {
    double left = 0;
    double right = 0;
    for (int i = 1; i + 1 < balls.size(); i++) {
      double turn = weights[i] * balls.get(i).turn(balls.get(i - 1), balls.get(i + 1));
      left += Math.max(0, turn);
      right += Math.max(0, -turn);
    }
    return Math.min(left, right);
  }

  private double bendAt(List<Ball> balls, int index) {
    Ball ball = balls.get(index);
    double chord = CHORD * chain.widestRadius();
    return Math.abs(
        ball.turn(
            Ball.along(balls, ball.arcLength() - chord),
            Ball.along(balls, ball.arcLength() + chord)));
  }

  /** The fraction of a change that keeps it under a limit, smoothly. */
  private static double allowed(double change, double limit) {
    return 1 / Distances.length(1, change / limit);
  }

  private List<Ball> smooth(List<Ball> run) {
    double period = PERIOD * Math.min(chain.widestRadius(), chain.length() / SHORTEST);
    double[] sites = run.stream().mapToDouble(Ball::arcLength).toArray();
    double[] xs = Smoothing.of(sites, run.stream().mapToDouble(Ball::x).toArray(), period);
    double[] ys = Smoothing.of(sites, run.stream().mapToDouble(Ball::y).toArray(), period);
    double[] radii = Smoothing.of(sites, run.stream().mapToDouble(Ball::radius).toArray(), period);
    return IntStream.range(0, sites.length)
        .mapToObj(i -> new Ball(sites[i], xs[i], ys[i], radii[i]))
        .toList();
  }
}
