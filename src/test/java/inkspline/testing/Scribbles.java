package inkspline.testing;

import inkspline.ink.Samples;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Synthetic strokes. */
public final class Scribbles {
  private Scribbles() {}

  /**
   * A stroke that mixes what breaks fitters: arcs, sharp turns, reversals, rests, leaps, jitter, a
   * device's grid, equal time stamps and jumps in pressure. The seed decides all of it.
   */
  public static Samples wild(long seed, int count) {
    Random random = new Random(seed);
    Samples.Builder samples = new Samples.Builder(true, true);
    double x = random.nextInt(4) == 0 ? 1e6 : random.nextDouble(-50, 50);
    double y = random.nextDouble(-50, 50);
    double jitter = random.nextInt(3) == 0 ? random.nextDouble(1.5) : 0;
    double grid = random.nextInt(3) == 0 ? random.nextDouble(0.2, 2) : 1e-3;
    double heading = random.nextDouble(7);
    double turning = 0;
    double speed = 1;
    double time = random.nextBoolean() ? 0 : 1.7e12;
    double pressure = random.nextDouble();
    for (int i = 0; i < count; i++) {
      samples.add(
          Math.rint((x + jitter * random.nextGaussian()) / grid) * grid,
          Math.rint((y + jitter * random.nextGaussian()) / grid) * grid,
          time,
          pressure);
      switch (random.nextInt(50)) {
        case 0, 1, 2 -> turning = random.nextGaussian() * 0.3;
        case 3 -> heading += random.nextDouble(-3, 3);
        case 4 -> heading += Math.PI;
        case 5 -> speed = 0;
        case 6, 7, 8, 9 -> speed = random.nextDouble(4);
        case 10 -> x += random.nextDouble(-60, 60);
        case 11 -> time += random.nextDouble(2000);
        case 12 -> pressure = random.nextInt(2);
        default -> pressure = Math.max(0, Math.min(1, pressure + random.nextGaussian() * 0.04));
      }
      heading += turning;
      x += speed * Math.cos(heading);
      y += speed * Math.sin(heading);
      time += random.nextInt(3) * 4.5;
    }
    return samples.build();
  }

  /** The curve (x(t), y(t)) for t from 0 to 1, with no time or pressure. */
  public static Samples along(int count, DoubleUnaryOperator x, DoubleUnaryOperator y) {
    Samples.Builder samples = new Samples.Builder(false, false);
    for (int i = 0; i < count; i++) {
      double t = i / (count - 1.0);
      samples.add(x.applyAsDouble(t), y.applyAsDouble(t), 0, 0);
    }
    return samples.build();
  }
}
