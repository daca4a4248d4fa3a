package inkspline.fit;

import static inkspline.format.reading.Resources.openBeside;
import static inkspline.testing.Ink.samples;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.testing.SharedInk;
import java.util.List;
import org.junit.jupiter.api.Test;

class SteadyHandTest {
  @Test
  void leavesAProgramsPolylineButSteadiesAHandWithoutTimes() {
    Samples zigzag = samples("0 0, 10 30, 20 0, 30 30, 40 0, 50 30, 60 0, 70 30, 80 0");
    assertEquals(zigzag, SteadyHand.steadied(zigzag, 0.5));
    Samples.Builder shaky = new Samples.Builder(false, false);
    for (int i = 0; i <= 400; i++) {
      shaky.add(i, arch(i) + 3 * Math.sin(2 * Math.PI * 8 * i / 200), 0, 0);
    }
    assertEquals(arch(206), SteadyHand.steadied(shaky.build(), 0.6).y(206), 0.2);
  }

  @Test
  void removesATremorAndKeepsTheCurveItsEndsAndItsChannels() {
    Samples.Builder builder = new Samples.Builder(true, true);
    for (int i = 0; i <= 400; i++) {
      builder.add(i, arch(i) + 3 * Math.sin(2 * Math.PI * 8 * i / 200), 5 * i, i / 400.0);
    }
    Samples shaky = builder.build();
    Samples steady = SteadyHand.steadied(shaky, 0.6);
    for (int i = 0; i <= 400; i++) {
      assertEquals(arch(i), steady.y(i), 0.2);
      assertEquals(i, steady.x(i), 1e-9);
      assertEquals(shaky.timeMs(i), steady.timeMs(i));
      assertEquals(shaky.pressure(i), steady.pressure(i));
    }
    assertEquals(shaky.y(400), steady.y(400));
    assertSame(shaky, SteadyHand.steadied(shaky, 0));
  }

  @Test
  void keepsACornerAtWhichThePenRested() {
    Samples.Builder builder = new Samples.Builder(true, false);
    for (int i = 0; i <= 260; i++) {
      builder.add(Math.min(i, 100), Math.max(0, i - 160), 5 * i, 0);
    }
    Samples steady = SteadyHand.steadied(builder.build(), 0.5);
    assertEquals(100, steady.x(130), 0.5);
    assertEquals(0, steady.y(130), 0.5);
  }

  @Test
  void leavesTheShortestStrokesAloneAndRefusesABadStrength() {
    assertEquals(samples("1 2"), SteadyHand.steadied(samples("1 2"), 1));
    assertEquals(samples("1 2 5, 3 4 5"), SteadyHand.steadied(samples("1 2 5, 3 4 5"), 1));
    assertThrows(IllegalArgumentException.class, () -> SteadyHand.steadied(samples("1 2"), 2));
  }

  @Test
  void awkwardStrokesStayWhereTheyWere() {
    SharedInk.awkward()
        .strokes()
        .forEach(
            stroke -> {
              var room = stroke.bounds().grownBy(0.15 * stroke.bounds().longerSide() + 1e-9);
              for (double strength : new double[] {0.01, 0.5, 1}) {
                assertTrue(room.union(SteadyHand.steadied(stroke, strength).bounds()).equals(room));
              }
            });
  }

  @Test
  void keepsTheHeightOfSmallFastLetters() {
    List<Stroke> letters = openBeside(this, "small-u.csv").document().strokes().toList();
    assertEquals(4, letters.size());
    for (Stroke letter : letters) {
      for (double strength : new double[] {0.5, 1}) {
        double kept =
            SteadyHand.steadied(letter, strength).bounds().height() / letter.bounds().height();
        assertEquals(1, kept, 0.12);
      }
    }
  }

  @Test
  void takesATremorOutOfSmallLettersAndLeavesThem() {
    Samples.Builder builder = new Samples.Builder(true, false);
    for (int i = 0; i <= 400; i++) {
      builder.add(
          i / 8.0,
          4 * Math.sin(2 * Math.PI * 4 * i / 200) + Math.sin(2 * Math.PI * 11 * i / 200),
          5 * i,
          0);
    }
    Samples steady = SteadyHand.steadied(builder.build(), 0.7);
    for (int i = 0; i <= 400; i++) {
      assertEquals(4 * Math.sin(2 * Math.PI * 4 * i / 200), steady.y(i), 0.3);
    }
  }

  private static double arch(int i) {
    return 100 * Math.sin(Math.PI * i / 400);
  }
}
