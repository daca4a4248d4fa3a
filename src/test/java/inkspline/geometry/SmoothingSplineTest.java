package inkspline.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmoothingSplineTest {
  private final Random random = new Random(4);
  private final double[] values = random.doubles(40, -5, 20).toArray();
  private final double[] weights = random.doubles(40).map(w -> w < 0.2 ? 0 : w).toArray();

  @ParameterizedTest
  @CsvSource({"3, 1", "4, 0.1", "5, 1", "7, 10", "25, 0.001", "60, 100"})
  void agreesWithADenseSolutionOfEquation27(int spans, double lambda) {
    double[] sites = random.doubles(40, 0, spans).sorted().toArray();
    int count = spans + 3;
    double[][] system = new double[count][count + 1];
    for (int row = 0; row < count; row++) {
      if (row < 3 || row >= spans) {
        system[row][row] = 1;
        system[row][count] = values[row < 3 ? 0 : 39];
        continue;
      }
      for (int column = 0; column < count; column++) {
        for (double t = -2.5; t < spans + 3; t++) {
          system[row][column] += lambda * jerk(t + 3 - row) * jerk(t + 3 - column);
        }
        for (int i = 0; i < 40; i++) {
          system[row][column] +=
              weights[i] * bump(sites[i] + 3 - row) * bump(sites[i] + 3 - column);
        }
      }
      for (int i = 0; i < 40; i++) {
        system[row][count] += weights[i] * bump(sites[i] + 3 - row) * values[i];
      }
    }
    assertArrayEquals(
        solve(system), new SmoothingSpline(spans, sites, weights, lambda).fit(values), 1e-7);
  }

  @Test
  void noChangeOfTheFreeControlPointsLowersEquation13() {
    double[] sites = random.doubles(40, 0, 15).sorted().toArray();
    double[] best = new SmoothingSpline(15, sites, weights, 0.3).fit(values);
    for (int trial = 0; trial < 300; trial++) {
      double[] other = best.clone();
      other[3 + trial % 12] += random.nextGaussian() * 1e-3;
      other[3 + random.nextInt(12)] += random.nextGaussian() * 1e-3;
      assertTrue(cost(other, sites, 0.3) > cost(best, sites, 0.3));
    }
  }

  @Test
  void startsAndEndsAtRestOnTheData() {
    double[] controls = SmoothingSpline.even(12, 40, 5).fit(values);
    assertEquals(values[0], SmoothingSpline.value(controls, 0));
    assertEquals(values[39], SmoothingSpline.value(controls, 12), 1e-12);
    assertEquals(values[0], SmoothingSpline.value(controls, 1e-3), 1e-7);
  }

  @Test
  void takesAMillionValuesWhichADenseSolveCouldNot() {
    double[] wave = new double[1_000_001];
    Arrays.setAll(wave, i -> Math.cos(i / 100.0));
    double[] controls = SmoothingSpline.even(250_000, wave.length, 1).fit(wave);
    assertEquals(Math.cos(4000), SmoothingSpline.value(controls, 100_000), 1e-6);
  }

  @Test
  void smoothingHalvesAWaveOfItsPeriodAndKeepsALine() {
    double[] series = new double[401];
    Arrays.setAll(series, i -> 1e6 + 3 * i + Math.sin(2 * Math.PI * i / 40));
    double[] smooth = Smoothing.of(series, 40);
    assertEquals(1e6 + 3 * 210 + 0.5, smooth[210], 0.05);
    assertEquals(1e6 + 3 * 10 + 0.5, smooth[10], 0.05);
    assertEquals(series[400], smooth[400]);
  }

  private double cost(double[] controls, double[] sites, double lambda) {
    double cost = 0;
    for (double t = -2.5; t < controls.length; t++) {
      double input = 0;
      for (int i = 0; i < controls.length; i++) {
        input += controls[i] * jerk(t + 3 - i);
      }
      cost += lambda * input * input;
    }
    for (int i = 0; i < sites.length; i++) {
      cost += weights[i] * Math.pow(SmoothingSpline.value(controls, sites[i]) - values[i], 2);
    }
    return cost;
  }

  /** The cubic B-spline on 0 to 4, from its truncated powers. */
  private static double bump(double t) {
    double[] signs = {1, -4, 6, -4};
    double sum = 0;
    for (int k = 0; k < t && t < 4; k++) {
      sum += signs[k] * Math.pow(t - k, 3) / 6;
    }
    return sum;
  }

  /** Its third derivative in the middle of a span, where a difference gives it exactly. */
  private static double jerk(double t) {
    return (bump(t + 0.375) - 3 * bump(t + 0.125) + 3 * bump(t - 0.125) - bump(t - 0.375)) * 64;
  }

  private static double[] solve(double[][] system) {
    int count = system.length;
    for (int pivot = 0; pivot < count; pivot++) {
      for (int row = 0; row < count; row++) {
        double factor = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
        for (int column = 0; column <= count; column++) {
          system[row][column] -= factor * system[pivot][column];
        }
      }
    }
    double[] solution = new double[count];
    Arrays.setAll(solution, row -> system[row][count] / system[row][row]);
    return solution;
  }
}
