package inkspline.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Vector3;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurvesTest {
  private static final Vector3 A = new Vector3(1, 0, 0);
  private static final Vector3 B = new Vector3(9, 0, 0);
  private static final Vector3 C = new Vector3(3, 5, 0);
  private static final Transform MOVE =
      Transform.of(new Vector3(7, -3, 2), new JointAngles(25, -40, 110), 2.5);

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 0.5, 0.8, 1})
  void bothCurvesRunFromEndToEndAlongTheLegs(double k) {
    for (DoubleFunction<Vector3> curve : curves(A, C, B, k)) {
      assertNear(A, curve.apply(0), 1e-12);
      assertNear(B, curve.apply(1), 1e-12);
      assertNear(C.minus(A).unit(), curve.apply(1e-7).minus(A).unit(), 1e-4);
      assertNear(C.minus(B).unit(), curve.apply(1 - 1e-7).minus(B).unit(), 1e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25, 0.5, 0.75, 1})
  void heightGoesWithTheBendToAllOfTheCornersForEAndThreeQuartersForF(double k) {
    List<Double> heights =
        curves(A, C, B, k).stream()
            .map(
                curve ->
                    IntStream.rangeClosed(0, 100)
                        .mapToDouble(i -> curve.apply(i / 100.0).y() / C.y())
                        .max()
                        .orElseThrow())
            .toList();
    assertEquals(k, heights.get(0), 1e-12);
    assertEquals(0.75 * k, heights.get(1), 1e-12);
  }

  @Test
  void curveEIsAnExactConic() {
    CurveE circle = new CurveE(A, new Vector3(1, 1, 0), new Vector3(0, 1, 0), Math.sqrt(2) - 1);
    CurveE parabola =
        new CurveE(new Vector3(-1, 1, 0), new Vector3(0, -1, 0), new Vector3(1, 1, 0), 0.5);
    for (double t = 0; t <= 1; t += 0.0625) {
      assertEquals(1, circle.at(t).length(), 1e-12);
      assertEquals(Math.pow(parabola.at(t).x(), 2), parabola.at(t).y(), 1e-12);
    }
  }

  @Test
  void curvesAndPatchMoveScaleAndTurnWithTheirPoints() {
    List<DoubleFunction<Vector3>> moved = curves(MOVE.apply(A), MOVE.apply(C), MOVE.apply(B), 0.7);
    SevenPointPatch patch = SevenPointPatch.sphereOctant();
    SevenPointPatch movedPatch =
        new SevenPointPatch(
            move(patch.first()),
            move(patch.second()),
            move(patch.third()),
            MOVE.apply(patch.centre()));
    for (double t = 0; t <= 1; t += 0.125) {
      for (int i = 0; i < 2; i++) {
        assertNear(MOVE.apply(curves(A, C, B, 0.7).get(i).apply(t)), moved.get(i).apply(t), 1e-12);
      }
      assertNear(MOVE.apply(patch.at(t, (1 - t) / 3)), movedPatch.at(t, (1 - t) / 3), 1e-12);
    }
  }

  @Test
  void thePatchHasItsCurvesForEdges() {
    SevenPointPatch patch = SevenPointPatch.octant(0.6, 0.9);
    for (double t = 0; t <= 1; t += 0.125) {
      assertNear(patch.first().at(t), patch.at(t, 0), 1e-12);
      assertNear(patch.second().at(t), patch.at(1 - t, t), 1e-12);
      assertNear(patch.third().at(t), patch.at(0, 1 - t), 1e-12);
    }
  }

  @Test
  void thePapersPatchIsAnEighthOfASphere() {
    DoubleSummaryStatistics radius = radii(SevenPointPatch.sphereOctant());
    assertEquals(9960, Math.floor(1e4 * radius.getMin()));
    assertEquals(10_003, Math.ceil(1e4 * radius.getMax()));
    DoubleSummaryStatistics solved = radii(SevenPointPatch.octant(CurveF.ROUND, CurveF.ROUND));
    assertTrue(solved.getMin() > 0.995 && solved.getMax() < 1.002, solved.toString());
  }

  @Test
  void nestingFollowsThePapersMatrices() {
    Vector3 point = new Vector3(1, 2, 3);
    // By hand: R(Y to X) takes it to (2, -1, 3), R(Y to Z) to (2, -3, -1), R(X to Z) to (1, -3, 2).
    assertNear(
        new Vector3(12, -6, 4),
        Transform.of(new Vector3(10, 0, 0), new JointAngles(90, 90, 90), 2).apply(point),
        1e-12);
    assertNear(MOVE.apply(MOVE.apply(point)), MOVE.nest(MOVE).apply(point), 1e-12);
    assertNear(point, MOVE.inverse().apply(MOVE.apply(point)), 1e-12);
    assertNear(
        new Vector3(25, -40, 110),
        new Vector3(MOVE.turn().swing(), MOVE.turn().pitch(), MOVE.turn().roll()),
        1e-9);
  }

  @Test
  void easingGoesFromRestToRestAndIsEvenWithoutABend() {
    double before = 0;
    for (double time = 0.01; time < 1; time += 0.01) {
      assertEquals(time, MotionCurves.progress(time, 0), 1e-9);
      assertTrue(MotionCurves.progress(time, 1) > before);
      before = MotionCurves.progress(time, 1);
    }
    assertEquals(0, MotionCurves.progress(1e-4, 0.6) / 1e-4, 0.01);
    assertEquals(0, (1 - MotionCurves.progress(1 - 1e-4, 0.6)) / 1e-4, 0.01);
    assertTrue(MotionCurves.progress(0.2, 1) < MotionCurves.progress(0.2, 0.5));
  }

  private static DoubleSummaryStatistics radii(SevenPointPatch patch) {
    List<Vector3> points = new ArrayList<>();
    for (int u = 0; u <= 90; u++) {
      for (int v = 0; u + v <= 90; v++) {
        points.add(patch.at(u / 90.0, v / 90.0));
      }
    }
    return points.stream().mapToDouble(Vector3::length).summaryStatistics();
  }

  private static CurveF move(CurveF curve) {
    return new CurveF(
        MOVE.apply(curve.start()), MOVE.apply(curve.corner()), MOVE.apply(curve.end()), curve.k());
  }

  private static List<DoubleFunction<Vector3>> curves(
      Vector3 start, Vector3 corner, Vector3 end, double k) {
    return List.of(new CurveE(start, corner, end, k)::at, new CurveF(start, corner, end, k)::at);
  }

  private static void assertNear(Vector3 expected, Vector3 actual, double tolerance) {
    assertEquals(0, expected.distanceTo(actual), tolerance, actual + " is not " + expected);
  }
}
