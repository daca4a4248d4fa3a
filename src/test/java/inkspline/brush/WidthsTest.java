package inkspline.brush;

import static inkspline.testing.Ink.curve;
import static inkspline.testing.Ink.samples;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import org.junit.jupiter.api.Test;

class WidthsTest {
  private static final Style BRUSH =
      new Style(Style.Tip.BRUSH, Style.INK_BLACK, 10, 0.8, 1, 0.5, 1);

  @Test
  void followsThePressureThroughItsCurve() {
    Stroke stroke = recorded("0 0 0 0.5, 200 0 100 0.5");
    assertEquals(6, Widths.of(stroke).at(0.5), 1e-9);
    assertEquals(4, Widths.of(stroke.withStyle(BRUSH.withPressureGamma(2))).at(0.5), 1e-9);
  }

  @Test
  void withoutPressureAFastPassageIsThinner() {
    Widths widths = Widths.of(recorded("0 0 0, 200 0 4000, 600 0 4400"));
    assertTrue(widths.at(1.5) < 0.6 * widths.at(0.5));
  }

  @Test
  void aLiftedEndRunsOutAndAPressedOneDoesNot() {
    Widths widths = Widths.of(recorded("0 0 0 0.9, 200 0 100 0.9, 260 0 130 0"));
    assertEquals(9.2, widths.at(0), 1e-9);
    assertTrue(widths.at(2) < 0.3);
  }

  @Test
  void aPressInPlaceLeavesItsMark() {
    assertEquals(10, Widths.of(recorded("5 5 0 0, 5 5 50 1, 5 5 90 0")).at(0), 1e-9);
    Widths widths =
        Widths.of(recorded("0 0 0 0.3, 50 0 50 0.3, 50 0 90 1, 50 0 120 0.3, 99 0 200 0.3"));
    assertEquals(10, widths.at(1), 0.6);
  }

  @Test
  void aBareShapeIsHeavyDownwardsAndSweepsOutToTheLeft() {
    assertTrue(bare("0 0, 0 200").at(0.5) > 1.5 * bare("0 200, 0 0").at(0.5));
    assertTrue(bare("100 0, 0 150").at(1) < 1);
    assertTrue(bare("0 0, 200 0").at(1) > bare("0 0, 200 0").at(0.5));
  }

  @Test
  void atFullThinningThePressuresAreTheWidthsEvenOfAShortDab() {
    Style stated = Style.uniform(Style.Tip.PEN, Style.INK_BLACK, 60).withThinning(1);
    Stroke dab =
        Stroke.recorded(samples("0 0 0 1, 60 0 8 0.5, 120 0 16 0.5, 180 0 24 0.5"), stated);
    assertEquals(60, Widths.of(dab).at(0), 3);
    assertEquals(30, Widths.of(dab).at(2.5), 0.1);
  }

  @Test
  void aWidthFactorIsExactAtItsKeys() {
    Profile factor = new Profile(new double[] {0, 1, 2}, new double[] {0.2, 3, 1});
    Skeleton skeleton = Skeleton.of(curve("0 0, 30 10, 100 0")).withWidthFactor(factor);
    Widths widths = Widths.of(skeleton, new Style(Style.Tip.BRUSH, 0, 10, 0, 1, 0, 1));
    assertEquals(2, widths.at(0), 1e-9);
    assertEquals(30, widths.at(1), 1e-9);
    assertTrue(widths.at(1.1) < 30 && widths.at(0.9) < 30);
  }

  @Test
  void scalingAStrokeScalesItsWidths() {
    Stroke stroke = recorded("0 0 0, 40 10 200, 61 80 260, 0 93 500");
    Widths large = Widths.of(stroke.transformed(Similarity.about(new Point(3, 4), 1000, 1)));
    for (double position = 0; position <= 3; position += 0.25) {
      assertEquals(1000 * Widths.of(stroke).at(position), large.at(position), 1e-3);
    }
  }

  private static Stroke recorded(String text) {
    return Stroke.recorded(samples(text), BRUSH);
  }

  private static Widths bare(String knots) {
    return Widths.of(Skeleton.of(curve(knots)), BRUSH);
  }
}
