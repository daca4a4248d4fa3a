package inkspline.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BetaSurfaceTest {
  private static final ControlNet NET =
      new ControlNet(5, new Random(7).doubles(3 * 5 * 8, -10, 10).toArray());

  @ParameterizedTest
  @CsvSource({
    "1, 0, 0.0572, 0.5902, 0.3482, 0.0045",
    "1, 100, 0.0061, 0.7632, 0.2302, 0.0005",
    "2, 3, 0.1220, 0.6984, 0.1784, 0.0012"
  })
  void hasBarskysWeights(double beta1, double beta2, double a, double b, double c, double d) {
    assertArrayEquals(new double[] {a, b, c, d}, new BetaBasis(beta1, beta2).weights(0.3), 5e-5);
  }

  @Test
  void slopesAreTheWeightsDerivatives() {
    BetaBasis basis = new BetaBasis(2, 3);
    for (int i = 0; i < 4; i++) {
      double difference = (basis.weights(0.3001)[i] - basis.weights(0.2999)[i]) / 0.0002;
      assertEquals(difference, basis.slopes(0.3)[i], 1e-7);
    }
  }

  @Test
  void isTheBSplineWithoutBiasOrTension() {
    BetaSurface surface = new BetaSurface(NET, new BetaBasis(1, 0));
    for (double u = 0; u < 6; u += 0.37) {
      for (double v = 0; v < 9; v += 0.41) {
        Vector3 expected = Vector3.ZERO;
        for (int row = -2; row < 7; row++) {
          for (int column = -2; column < 10; column++) {
            Vector3 vertex =
                NET.vertex(Math.max(0, Math.min(4, row)), Math.max(0, Math.min(7, column)));
            double weight = coxDeBoor(3, u - row + 1) * coxDeBoor(3, v - column + 1);
            expected = expected.plus(vertex.times(weight));
          }
        }
        assertEquals(0, expected.distanceTo(surface.point(u, v)), 1e-12);
      }
    }
  }

  /** Curvature agreeing in three directions fixes the second fundamental form, which is G2. */
  @ParameterizedTest
  @CsvSource({"1, 0", "1, 100", "2, 3", "0.4, 12"})
  void patchesMeetWithOneNormalAndOneCurvature(double beta1, double beta2) {
    BetaSurface surface = new BetaSurface(NET, new BetaBasis(beta1, beta2));
    for (double slant : new double[] {0, 0.02, -0.03}) {
      for (int joint = 1; joint < 9; joint++) {
        int v = joint;
        assertG2(t -> surface.point(2.4 + slant * t * (t > 0 ? beta1 : 1), v + t), surface, 2.4, v);
      }
      for (int joint = 1; joint < 6; joint++) {
        int u = joint;
        assertG2(t -> surface.point(u + t, 3.3 + slant * t * (t > 0 ? beta1 : 1)), surface, u, 3.3);
      }
    }
  }

  @Test
  void passesThroughItsCornersExactly() {
    SurfaceGrid grid = new BetaSurface(NET, new BetaBasis(1.7, 9)).grid(4, 4);
    assertEquals(864, grid.quadrilateralCount());
    assertEquals(NET.vertex(0, 0), grid.point(0, 0));
    assertEquals(NET.vertex(4, 7), grid.point(24, 36));
  }

  @Test
  void gridsLieOnTheSurfaceAndHaveItsNormals() {
    BetaSurface surface = new BetaSurface(NET, new BetaBasis(1.5, 0));
    SurfaceGrid grid = surface.grid(4, 2);
    for (int row = 1; row < grid.rows() - 1; row++) {
      for (int column = 1; column < grid.columns() - 1; column++) {
        double u = row / 4.0;
        double v = column / 2.0;
        assertEquals(0, surface.point(u, v).distanceTo(grid.point(row, column)), 1e-12);
        assertEquals(
            normal(surface, u, v, 1).z(), grid.normals()[3 * grid.index(row, column) + 2], 1e-4);
      }
    }
  }

  @Test
  void refusesWhatGivesNoSurface() {
    assertThrows(IllegalArgumentException.class, () -> new BetaBasis(0, 0));
    assertThrows(IllegalArgumentException.class, () -> new BetaBasis(1, -1));
    assertThrows(IllegalArgumentException.class, () -> new ControlNet(2, new double[6]));
  }

  private static void assertG2(
      DoubleFunction<Vector3> path, BetaSurface surface, double u, double v) {
    Vector3 normal = normal(surface, u, v, 1);
    assertTrue(normal.dot(normal(surface, u, v, -1)) > 1 - 1e-6);
    double before = normalCurvature(path, normal, -2e-4);
    assertEquals(before, normalCurvature(path, normal, 2e-4), 1e-3 * (1 + Math.abs(before)));
  }

  /** From one side only, by differences that are exact for a cubic. */
  private static double normalCurvature(DoubleFunction<Vector3> path, Vector3 normal, double h) {
    Vector3 a = path.apply(h).minus(path.apply(0));
    Vector3 b = path.apply(2 * h).minus(path.apply(0));
    Vector3 c = path.apply(3 * h).minus(path.apply(0));
    Vector3 first = a.times(18).minus(b.times(9)).plus(c.times(2)).times(1 / 6.0);
    Vector3 second = b.times(4).minus(a.times(5)).minus(c);
    return second.dot(normal) / first.dot(first);
  }

  private static Vector3 normal(BetaSurface surface, double u, double v, int side) {
    Vector3 here = surface.point(u, v);
    Vector3 across = surface.point(u + side * 1e-8, v).minus(here);
    return across.cross(surface.point(u, v + side * 1e-8).minus(here)).unit();
  }

  /** The uniform B-spline that starts at 0. */
  private static double coxDeBoor(int degree, double t) {
    if (degree == 0) {
      return t >= 0 && t < 1 ? 1 : 0;
    }
    return (t * coxDeBoor(degree - 1, t) + (degree + 1 - t) * coxDeBoor(degree - 1, t - 1))
        / degree;
  }
}
