package inkspline.geometry;

import static inkspline.testing.Ink.curve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplineCurveTest {
  private static final SplineCurve WAVE = curve("0 0, 1 3, 2 -1, 3 4, 4 10, 5 2");

  /** The values are those of SciPy's CubicSpline with natural ends. */
  @ParameterizedTest
  @CsvSource({
    "0.25, 1.3207984449760766",
    "1.5, 0.8851674641148326",
    "2.75, 1.9535735645933023",
    "3.1, 4.877923444976078",
    "4.9, 3.158105263157892"
  })
  void agreesWithAnIndependentSolver(double position, double y) {
    assertEquals(y, WAVE.y(position), 1e-12);
    assertEquals(position, WAVE.x(position), 1e-12);
  }

  @Test
  void isStraightAtItsEndsAndSmoothAtEveryKnotOfALongRun() {
    double[] ys = new Random(1).doubles(50_000, -100, 100).toArray();
    SplineCurve curve = SplineCurve.smooth(new double[ys.length], ys);
    assertEquals(0, bendLeaving(curve, 0), 1e-9);
    assertEquals(0, bendArriving(curve, curve.end()), 1e-9);
    for (int knot = 1; knot < curve.end(); knot++) {
      assertEquals(ys[knot], curve.y(knot));
      assertEquals(curve.velocity(knot - 1, 1).y(), curve.velocity(knot, 0).y(), 1e-9);
      assertEquals(bendArriving(curve, knot), bendLeaving(curve, knot), 1e-8);
    }
  }

  @Test
  void aCornerEndsOneSplineAndStartsAnother() {
    SplineCurve broken = curve("0 0, 5 3, 10 0!, 12 8, 20 9");
    assertEquals(curve("0 0, 5 3, 10 0").point(1.25), broken.point(1.25));
    assertEquals(curve("10 0, 12 8, 20 9").point(0.25), broken.point(2.25));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1, 0.01, 0.0001})
  void flatteningKeepsItsAccuracy(double accuracy) {
    Polyline line = WAVE.flatten(accuracy);
    for (int i = 1; i < line.size(); i++) {
      Point middle = WAVE.point((line.position(i - 1) + line.position(i)) / 2);
      double squared =
          Distances.squaredToSegment(
              middle.x(), middle.y(), line.x(i - 1), line.y(i - 1), line.x(i), line.y(i));
      assertTrue(Math.sqrt(squared) <= accuracy);
    }
    assertEquals(2, curve("0 0, 100 40").flatten(accuracy).size());
  }

  @Test
  void theMemoPutsFivePointsBetweenKnots() {
    assertEquals(6 + 5 * 5, WAVE.flattenEvenly(SplineCurve.MEMO_SEGMENTS).size());
  }

  @Test
  void boundsReachTheBulgesBetweenKnots() {
    Polyline fine = WAVE.flatten(1e-6);
    double least = 0;
    double most = 0;
    for (int i = 0; i < fine.size(); i++) {
      least = Math.min(least, fine.y(i));
      most = Math.max(most, fine.y(i));
    }
    assertTrue(least < -1 && most > 10);
    assertEquals(least, WAVE.bounds().minY(), 1e-5);
    assertEquals(most, WAVE.bounds().maxY(), 1e-5);
  }

  @Test
  void oneKnotIsADotAndNoKnotIsRefused() {
    assertEquals(new Point(3, 4), curve("3 4").point(0.5));
    assertEquals(1, curve("3 4").flatten(0.1).size());
    assertThrows(
        IllegalArgumentException.class, () -> SplineCurve.smooth(new double[0], new double[0]));
    assertThrows(IllegalArgumentException.class, () -> curve("0 0, NaN 1"));
  }

  private static double bendLeaving(SplineCurve curve, int knot) {
    double[] b = curve.bezier(knot);
    return 6 * (b[1] - 2 * b[3] + b[5]);
  }

  private static double bendArriving(SplineCurve curve, int knot) {
    double[] b = curve.bezier(knot - 1);
    return 6 * (b[3] - 2 * b[5] + b[7]);
  }
}
