package inkspline.solid;

import static inkspline.solid.StrokeModellerTest.assertClosed;
import static inkspline.solid.StrokeModellerTest.assertNoFold;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Inking;
import inkspline.brush.NibShape;
import inkspline.brush.Outlines;
import inkspline.geometry.BetaSurface;
import inkspline.geometry.Box;
import inkspline.geometry.Box3;
import inkspline.geometry.Vector3;
import inkspline.ink.Channel;
import inkspline.ink.Nib;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Progress;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.solid.print.MeshChecker;
import inkspline.solid.print.Print;
import inkspline.solid.print.PrintOptions;
import inkspline.testing.Ink;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChiselNetsTest {
  private static final Style NIB = Style.uniform(Style.Tip.NIB, Style.INK_BLACK, 14);
  private static final Style LEVEL = NIB.withNib(new Nib(0, false));
  private static final SolidStyle SOLID = SolidStyle.DEFAULT;

  @Test
  void theSectionIsAVAsHighAsTheLineIsBroad() {
    double half = 7 * NibShape.LENGTH;
    BetaSurface stem = StrokeModeller.surfaces(Ink.drawn("0 0, 0 90", LEVEL), SOLID).get(0);
    for (double across = 0; across <= 6; across += 0.25) {
      Vector3 point = stem.point(across, 5.5);
      assertEquals(0.9 * (half - Math.abs(point.x())), point.z(), 1e-9);
    }
    assertEquals(0.9, bounds(Ink.drawn("0 0, 90 0", LEVEL)).max().z(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5 5",
        "0 90, 90 0",
        "0 0, 90 0!, 20 0",
        "0 10, 10 0!, 20 10!, 20 70!, 30 80!, 40 70",
        "0 90, 60 50, 70 10, 40 0, 20 30, 50 70, 100 90",
        "50 0, 0 50, -50 0, 0 -50, 50 0",
        "0 0, 4 3, 1 6, -2 3, 4 0, 8 3, 5 6"
      })
  void followsItsInkAndPrintsAsOneSoundPiece(String knots) {
    Stroke set = Ink.drawn(knots, NIB);
    double[] ends = {0, set.skeleton().curve().end()};
    Profile turning = new Profile(ends, new double[] {20, 80});
    assertNoFold(set, SOLID);
    for (Stroke stroke : List.of(set, set.edited(set.skeleton().with(Channel.AZIMUTH, turning)))) {
      Box ink = Outlines.bounds(Inking.of(stroke, 0.01).get(0).outline());
      Box3 solid = bounds(stroke);
      assertEquals(ink.minX(), solid.min().x(), 0.7);
      assertEquals(ink.maxX(), solid.max().x(), 0.7);
      assertEquals(ink.minY(), -solid.max().y(), 0.7);
      assertEquals(ink.maxY(), -solid.min().y(), 0.7);
      assertClosed(StrokeModeller.mesh(stroke, SOLID, StrokeModeller.WHOLE, Detail.FINE));
      Mesh print = print(stroke).mesh();
      MeshChecker.Verdict verdict = MeshChecker.check(print.positions(), print.triangles());
      assertEquals(Set.of(), verdict.defects());
      assertEquals(1, verdict.shells());
    }
  }

  @Test
  void aPrintWarnsOfAHairlineThoughTheEdgeIsBroad() {
    Print print = print(Ink.drawn("0 0, 0 300!, 600 300", LEVEL));
    assertEquals(2 * 60 / 614.0, print.thinStrokes().get(0).widthMm(), 0.01);
    assertTrue(print(Ink.drawn("0 0, 0 600", LEVEL)).thinStrokes().isEmpty());
  }

  private static Print print(Stroke stroke) {
    return Print.of(Page.of(List.of(stroke)), SOLID, PrintOptions.DEFAULT, Progress.NONE);
  }

  private static Box3 bounds(Stroke stroke) {
    return StrokeModeller.mesh(stroke, SOLID, StrokeModeller.WHOLE, Detail.FINE)
        .bounds()
        .orElseThrow();
  }
}
