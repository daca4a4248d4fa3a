package inkspline.fit;

import static inkspline.testing.Ink.samples;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Point;
import inkspline.ink.AreaThresholds;
import inkspline.ink.FitSettings;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.FitJudge;
import inkspline.testing.Scribbles;
import org.junit.jupiter.api.Test;

class FlegalTest {
  private static final FitSettings FLEGAL =
      FitSettings.bounded(1).withMethod(FitSettings.Method.FLEGAL);

  /** From any knot on this parabola the triangles have the areas 1, 3, 6, 10, ... */
  private static final Samples PARABOLA =
      samples("0 0, 1 1, 2 4, 3 9, 4 16, 5 25, 6 36, 7 49, 8 64");

  @Test
  void choosesAKnotWhenTheSweptAreaReachesC() {
    assertArrayEquals(new int[] {0, 3, 6, 8}, select(PARABOLA, 10, 128, 1));
    assertArrayEquals(new int[] {0, 4, 8}, select(PARABOLA, 10.5, 128, 1));
  }

  @Test
  void choosesAKnotAtAnAbruptTriangleOnceAMinIsReached() {
    // At the third sample A = 10, and E = 6 is 1.5 times the two before it.
    assertArrayEquals(new int[] {0, 3, 6, 8}, select(PARABOLA, 128, 5, 1.5));
    assertArrayEquals(new int[] {0, 8}, select(PARABOLA, 128, 5, 1.6));
    assertArrayEquals(new int[] {0, 2, 4, 6, 8}, select(PARABOLA, 128, 4, 1.6));
  }

  @Test
  void areasAreUnsigned() {
    assertArrayEquals(new int[] {0, 2, 3}, select(samples("0 0, 1 1, 2 0, 3 1"), 2, 128, 1));
  }

  @Test
  void keepsBothEndsAndADot() {
    assertArrayEquals(new int[] {0, 2}, select(samples("0 0, 5 0, 9 0"), 1, 1, 1));
    assertArrayEquals(new int[] {0}, select(samples("4 4"), 1, 1, 1));
  }

  @Test
  void missesARetracedLineAndSaysByHowMuch() {
    Stroke fitted = fit(samples("0 0, 20 0, 40 0, 30 0"));
    assertEquals(2, fitted.skeleton().curve().knotCount());
    assertEquals(10, fitted.fit().error(), 0.01);
  }

  @Test
  void itsKnotsAreSamplesAndItsErrorIsNeverUnderstated() {
    for (int seed = 0; seed < 30; seed++) {
      Samples samples = Scribbles.wild(seed, 80);
      Stroke fitted = fit(samples);
      int[] chosen = FlegalSelector.select(samples, AreaThresholds.MEMO, 40_000);
      for (int knot = 0; knot < chosen.length; knot++) {
        assertEquals(
            new Point(samples.x(chosen[knot]), samples.y(chosen[knot])),
            fitted.skeleton().curve().knot(knot));
      }
      double distance = FitJudge.hausdorff(samples, fitted.skeleton().curve(), 2);
      assertTrue(distance <= fitted.fit().error() + 0.01, "seed " + seed);
    }
  }

  private static Stroke fit(Samples samples) {
    return StrokeFitter.fit(Stroke.recorded(samples, Style.DEFAULT), FLEGAL, 40_000);
  }

  private static int[] select(Samples samples, double maxArea, double noiseArea, double alpha) {
    return FlegalSelector.select(
        samples, new AreaThresholds(maxArea / 128, noiseArea / 128, alpha), 128);
  }
}
