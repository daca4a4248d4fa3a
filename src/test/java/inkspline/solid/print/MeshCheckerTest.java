package inkspline.solid.print;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.solid.print.MeshChecker.Defect;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MeshCheckerTest {
  /** Corner i of a cube has bit 0 for x, bit 1 for y and bit 2 for z. */
  private static final int[] CUBE = {
    0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3,
    7, 1, 7, 5
  };

  @Test
  void passesCubesThatAreAFloatApart() {
    float[] two = join(cube(0, 0, 0, 2), cube(Math.nextUp(2f), 0, 0, 1));
    MeshChecker.Verdict verdict = MeshChecker.check(two);
    assertEquals(Set.of(), verdict.defects());
    assertEquals(2, verdict.shells());
    assertEquals(0, verdict.throughHoles());
    assertEquals(9, verdict.volume(), 1e-5);
  }

  @Test
  void catchesNothingAndNotANumber() {
    assertDefects(new float[0], Defect.EMPTY);
    assertDefects(cube(Float.NaN, 0, 0, 1), Defect.NOT_FINITE);
  }

  @Test
  void catchesAMissingTriangle() {
    assertDefects(Arrays.copyOf(cube(0, 0, 0, 1), 9 * 11), Defect.OPEN_EDGE);
  }

  @Test
  void catchesOneTriangleOrAllTurnedOver() {
    assertDefects(turnedOver(cube(0, 0, 0, 1), 1), Defect.FLIPPED_TRIANGLE);
    assertDefects(turnedOver(cube(0, 0, 0, 1), 12), Defect.INSIDE_OUT);
  }

  @Test
  void catchesATriangleWithoutArea() {
    float[] needle = {0, 0, 0, 1, 1, 1, 3, 3, 3};
    assertDefects(join(cube(0, 0, 0, 1), needle), Defect.DEGENERATE_TRIANGLE);
    // A float cannot tell this cube's corners apart.
    assertDefects(cube(1e8f, 0, 0, 1), Defect.DEGENERATE_TRIANGLE);
  }

  @Test
  void catchesCubesThatMeetInAnEdgeOrACorner() {
    assertDefects(join(cube(0, 0, 0, 1), cube(1, 1, 0, 1)), Defect.CROWDED_EDGE);
    assertDefects(join(cube(0, 0, 0, 1), cube(1, 1, 1, 1)), Defect.PINCHED_VERTEX);
  }

  @Test
  void catchesCubesThatOverlapOrOnlyTouch() {
    assertDefects(join(cube(0, 0, 0, 2), cube(1.3f, 1.1f, 0.7f, 2)), Defect.SELF_INTERSECTION);
    assertDefects(join(cube(0, 0, 0, 4), cube(4, 2.5f, 0.5f, 1)), Defect.SELF_INTERSECTION);
  }

  @Test
  void catchesAShellThatPassesThroughItself() {
    float[] dented = cube(0, 0, 0, 4);
    for (int i = 0; i < dented.length; i += 3) {
      if (dented[i] + dented[i + 1] + dented[i + 2] == 12) {
        System.arraycopy(new float[] {3, 2, -0.5f}, 0, dented, i, 3);
      }
    }
    assertDefects(dented, Defect.SELF_INTERSECTION);
  }

  @Test
  void catchesATriangleFoldedOntoItsNeighbour() {
    float[] folded = {0, 0, 0, 4, 0, 0, 0, 4, 0, 4, 0, 0, 0, 0, 0, 1, 1, 0};
    assertDefects(folded, Defect.SELF_INTERSECTION, Defect.OPEN_EDGE);
  }

  @Test
  void catchesInnerFaces() {
    assertDefects(join(cube(0, 0, 0, 3), cube(1, 1, 1, 1)), Defect.INNER_SHELL);
    assertDefects(
        join(cube(0, 0, 0, 1), cube(1, 0, 0, 1)), Defect.CROWDED_EDGE, Defect.SELF_INTERSECTION);
  }

  private static void assertDefects(float[] soup, Defect... expected) {
    assertEquals(Set.of(expected), MeshChecker.check(soup).defects());
  }

  private static float[] cube(float x, float y, float z, float side) {
    float[] origin = {x, y, z};
    float[] soup = new float[3 * CUBE.length];
    for (int i = 0; i < soup.length; i++) {
      soup[i] = origin[i % 3] + side * ((CUBE[i / 3] >> (i % 3)) & 1);
    }
    return soup;
  }

  private static float[] turnedOver(float[] soup, int count) {
    float[] turned = soup.clone();
    for (int at = 0; at < 9 * count; at += 9) {
      System.arraycopy(soup, at, turned, at + 3, 3);
      System.arraycopy(soup, at + 3, turned, at, 3);
    }
    return turned;
  }

  private static float[] join(float[] first, float[] second) {
    float[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
