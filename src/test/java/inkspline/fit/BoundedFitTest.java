package inkspline.fit;

import static inkspline.testing.Ink.curve;
import static inkspline.testing.Ink.samples;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.rint;
import static java.lang.Math.sin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.FitSettings;
import inkspline.ink.FitSettings.Effort;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.FitJudge;
import inkspline.testing.Ink;
import inkspline.testing.Scribbles;
import inkspline.testing.SharedInk;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedFitTest {
  @Property(tries = 250, seed = "1973")
  void keepsEveryGuarantee(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 200) int count,
      @ForAll @DoubleRange(min = 0.2, max = 6) double tolerance,
      @ForAll Effort effort) {
    Samples samples = Scribbles.wild(seed, count);
    Stroke fitted = fit(samples, FitSettings.bounded(tolerance).withEffort(effort));
    FitJudge.assertFaithful(samples, fitted.skeleton(), tolerance);
    assertTrue(fitted.fit().error() <= tolerance);
    double distance = FitJudge.hausdorff(samples, fitted.skeleton().curve(), tolerance);
    assertTrue(distance <= fitted.fit().error() + 0.005 * tolerance);
  }

  @Test
  void theJudgeCatchesEachKindOfFault() {
    Samples retraced = samples("0 0 0 0.2, 40 0 100 0.2, 10 0 200 0.2, 50 0 300 0.2");
    Skeleton exact = Skeleton.through(retraced);
    assertTrue(FitJudge.keepsOrder(retraced, exact, 1));
    assertEquals(2, FitJudge.hausdorff(retraced, curve("0 0, 52 0"), 1), 1e-9);
    assertEquals(3, FitJudge.hausdorff(retraced, curve("3 0, 50 0"), 1), 1e-9);
    assertFalse(FitJudge.keepsOrder(retraced, Skeleton.of(curve("0 0, 50 0")), 1));
    assertFalse(FitJudge.keepsOrder(retraced, exact.withPressure(Profile.constant(0.26)), 1));
    assertFalse(
        FitJudge.keepsOrder(retraced, exact.withTimeMs(exact.timeMs().withValues(t -> t + 30)), 1));
  }

  @Test
  void keepsTheHookOfAVerticalStroke() {
    SplineCurve hook = fit(samples("50 0, 50 40, 50 80, 44 74"), 0.5).curve();
    assertEquals(3, hook.knotCount());
    assertTrue(hook.isCorner(1));
    assertTrue(hook.knot(1).distanceTo(new Point(50, 80)) <= 0.5);
  }

  @Test
  void aRetracedLineStaysRetraced() {
    SplineCurve curve = fit(samples("0 0, 60 0, 20 0, 80 0"), 1).curve();
    assertEquals(160, curve.flatten(0.01).length(), 6);
  }

  @Test
  void aSmallLoopStaysALoop() {
    Samples loop = Scribbles.along(40, t -> 1.6 * cos(2 * PI * t), t -> 1.6 * sin(2 * PI * t));
    Polyline line = fit(loop, 1).curve().flatten(0.01);
    double winding = 0;
    for (int i = 1; i < line.size(); i++) {
      double turn = Math.atan2(line.y(i), line.x(i)) - Math.atan2(line.y(i - 1), line.x(i - 1));
      winding += Math.IEEEremainder(turn, 2 * PI);
    }
    assertEquals(2 * PI, winding, 1.4);
  }

  @Test
  void aMousesStaircaseComesOutSmooth() {
    Samples line = Scribbles.along(200, t -> rint(199 * t), t -> rint(31 * t));
    assertEquals(2, fit(line, 1).curve().knotCount());
    Samples arc = Scribbles.along(400, t -> rint(90 * cos(3 * t)), t -> rint(90 * sin(3 * t)));
    SplineCurve fitted = fit(arc, 1).curve();
    assertEquals(List.of(), corners(fitted));
    assertTrue(fitted.knotCount() <= 8, fitted::toString);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.25, 1, 3})
  void smoothStrokesHaveNoCorners(double tolerance) {
    Samples eight = Scribbles.along(600, t -> 80 * sin(4 * PI * t), t -> 120 * sin(2 * PI * t));
    assertEquals(List.of(), corners(fit(eight, tolerance).curve()));
  }

  @Test
  void theBestEffortPutsMostKnotsOnEvenGridPoints() {
    Skeleton spiral =
        fit(
            Scribbles.along(
                3000, t -> (20 + 90 * t) * cos(70 * t), t -> (20 + 70 * t) * sin(70 * t)),
            1);
    SplineCurve curve = spiral.curve();
    long odd =
        IntStream.range(0, curve.knotCount())
            .filter(i -> (spiral.grid().cell(curve.x(i)) + spiral.grid().cell(curve.y(i))) % 2 != 0)
            .count();
    assertTrue(odd < 0.35 * curve.knotCount(), odd + " of " + curve.knotCount());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.6, 0.69, 0.71, 1.1, 2.05})
  void aLevelLineStaysLevel(double y) {
    for (int length = 40; length < 44; length++) {
      int end = length;
      SplineCurve line = fit(Scribbles.along(length + 1, t -> end * t, t -> y), 1).curve();
      assertEquals(2, line.knotCount());
      assertEquals(line.y(0), line.y(1));
    }
  }

  @Test
  void aPressInPlaceIsOneKnotWithItsPressureAndPause() {
    Skeleton press = fit(samples("5 5 0 0.1, 5.1 5 200 0.9, 5 5.1 400 0.9, 5 5 600 0.2"), 1);
    assertEquals(1, press.curve().knotCount());
    assertEquals(0.9, press.pressure().peakAt(0), 0.05);
    assertEquals(600, press.timeMs().last() - press.timeMs().first(), 50);
  }

  @Test
  void aPauseInALineAddsNoKnot() {
    Skeleton line = fit(samples("0 0 0, 50 0 100, 50 0 1100, 100 0 1200"), 1);
    assertEquals(2, line.curve().knotCount());
    for (int timeMs = 130; timeMs < 1080; timeMs += 50) {
      assertEquals(50, line.curve().x(line.timeMs().positionOf(timeMs)), 1.5);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-5, 1e12})
  void extremeTolerancesAndCoordinatesStayFinite(double tolerance) {
    for (String text : List.of("1e12 -1e12, -1e12 1e12, 3 4", "0 0, 1e-300 0, 7 1e-300, 7 9")) {
      Stroke fitted = fit(samples(text), FitSettings.bounded(tolerance));
      double finest = 1e-12 * fitted.samples().bounds().reach();
      assertTrue(fitted.fit().error() <= Math.max(tolerance, finest), text);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 1, 4})
  void holdsOnAwkwardAndRealInk(double tolerance) {
    List<Stroke> real = SharedInk.corpus("sentences").strokes().toList();
    IntStream.range(0, real.size() / 25)
        .forEach(i -> assertFaithful(real.get(25 * i).samples(), tolerance));
    SharedInk.awkward()
        .strokes()
        .filter(stroke -> stroke.samples().size() < 1000 || tolerance > 1)
        .forEach(stroke -> assertFaithful(stroke.samples(), tolerance));
  }

  private static void assertFaithful(Samples samples, double tolerance) {
    FitJudge.assertFaithful(samples, fit(samples, tolerance), tolerance);
  }

  private static List<Integer> corners(SplineCurve curve) {
    return IntStream.range(0, curve.knotCount()).filter(curve::isCorner).boxed().toList();
  }

  private static Skeleton fit(Samples samples, double tolerance) {
    return fit(samples, FitSettings.bounded(tolerance)).skeleton();
  }

  private static Stroke fit(Samples samples, FitSettings settings) {
    return StrokeFitter.fit(Stroke.recorded(samples, Style.DEFAULT), settings, 1);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void endsWhereCornersLieInTheVeryMiddleOfGridCells() {
    Samples samples =
        Ink.samples(
            "241 229, 255 182, 255 177, 255 165, 255 164, 255 155, 252 149, 246 147, 217 147, 212 146, 163 152");

    MatchedCurve matched = BoundedFitter.fit(samples, FitSettings.bounded(0.4));
    assertTrue(
        FitJudge.hausdorff(samples, matched.curve(), 0.4) <= matched.error()
            && matched.error() <= 0.4);
  }
}
