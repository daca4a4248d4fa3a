package inkspline.edit;

import static inkspline.testing.Ink.curve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Point;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import org.junit.jupiter.api.Test;

class KnotEditsTest {
  /** It pauses for a second at its corner. */
  private static final Skeleton HOOK =
      Skeleton.of(curve("0 0, 0 40, 0 80!, -20 70"))
          .withTimeMs(new Profile(new double[] {0, 2, 2, 3}, new double[] {0, 200, 1200, 1300}))
          .withPressure(new Profile(new double[] {0, 3}, new double[] {0.9, 0.3}));

  @Test
  void movingAKnotChangesNothingElse() {
    assertEquals(
        HOOK.withCurve(curve("0 0, 9 41, 0 80!, -20 70")),
        KnotEdits.move(HOOK, 1, new Point(9, 41)));
  }

  @Test
  void anInsertedKnotLiesOnTheCurveAndEveryKnotKeepsItsValues() {
    Skeleton longer = KnotEdits.insert(HOOK, 0.25);
    assertEquals(curve("0 0, 0 10, 0 40, 0 80!, -20 70"), longer.curve());
    double[] old = {0, 0.25, 1, 2, 3};
    for (int knot = 0; knot < old.length; knot++) {
      assertEquals(HOOK.pressure().at(old[knot]), longer.pressure().at(knot), 1e-12);
      assertEquals(HOOK.timeMs().at(old[knot]), longer.timeMs().at(knot), 1e-9);
    }
    assertEquals(3, longer.timeMs().positionOf(700));
  }

  @Test
  void deletingAnInnerKnotKeepsTheWholeTime() {
    Skeleton shorter = KnotEdits.delete(HOOK, 1);
    assertEquals(curve("0 0, 0 80!, -20 70"), shorter.curve());
    assertEquals(0.5, shorter.pressure().at(1), 1e-12);
    assertEquals(1, shorter.timeMs().positionOf(700));
    assertEquals(1300, shorter.timeMs().last());
  }

  @Test
  void deletingAnEndKnotTakesItsTimeAndPressureAlong() {
    Skeleton shorter = KnotEdits.delete(HOOK, 0);
    assertEquals(curve("0 40, 0 80!, -20 70"), shorter.curve());
    assertEquals(100, shorter.timeMs().first());
    assertEquals(0.7, shorter.pressure().first(), 1e-12);
  }

  @Test
  void aStrokeCanShrinkToADotButNoFurther() {
    Skeleton dot = KnotEdits.delete(KnotEdits.delete(KnotEdits.delete(HOOK, 3), 2), 1);
    assertEquals(curve("0 0"), dot.curve());
    assertEquals(0.9, dot.pressure().peakAt(0));
    assertThrows(IllegalArgumentException.class, () -> KnotEdits.delete(dot, 0));
  }

  @Test
  void aCornerIsMadeAndUnmade() {
    Skeleton smooth = KnotEdits.toggleCorner(HOOK, 2);
    assertEquals(curve("0 0, 0 40, 0 80, -20 70"), smooth.curve());
    assertEquals(HOOK, KnotEdits.toggleCorner(smooth, 2));
    assertEquals(HOOK, KnotEdits.toggleCorner(HOOK, 0));
  }

  @Test
  void aWidthChangeFadesOutAtTheNeighbours() {
    Profile factor = KnotEdits.scaleWidth(HOOK, 1, 2).widthFactor();
    assertEquals(2, factor.at(1));
    assertEquals(Math.sqrt(2), factor.at(1.5), 1e-12);
    assertEquals(1, factor.at(0));
    assertEquals(1, factor.at(2));
    assertEquals(1, factor.at(3));
  }

  @Test
  void repeatedWidthChangesStayInRangeAndAddNoKeys() {
    Skeleton once = KnotEdits.scaleWidth(HOOK, 3, 1e9);
    assertEquals(Skeleton.MAX_WIDTH_FACTOR, once.widthFactor().at(3));
    Skeleton twice = KnotEdits.scaleWidth(once, 3, 0);
    assertTrue(twice.widthFactor().at(3) > 0);
    assertEquals(once.widthFactor().size(), twice.widthFactor().size());
  }

  @Test
  void refusesAKnotOnTopOfAnother() {
    assertThrows(IllegalArgumentException.class, () -> KnotEdits.insert(HOOK, 1));
  }
}
