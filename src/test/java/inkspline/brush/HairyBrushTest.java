package inkspline.brush;

import static inkspline.testing.Ink.samples;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.fit.DocumentFitter;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.SharedInk;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;

class HairyBrushTest {
  private static final Box VIEW = new Box(0, 0, 600, 100);

  static Style hairy(double inkLoad) {
    return new Style(Style.Tip.HAIRY, 0xff000000, 40, 0.85, 1, 0.5, inkLoad);
  }

  @Test
  void startsWetAndStreaksAsTheInkRunsOut() {
    BufferedImage image = paint("40 50 0 0.8, 560 50 700 0.8", 0.5);
    assertEquals(1, cover(image, 40, 70), 0.01);
    assertTrue(cover(image, 450, 550) < 0.8 && cover(image, 450, 550) > 0.3);
    assertTrue(streaksAt(image, 500) >= 3);
  }

  @Test
  void speedAndALightLoadEachShowMorePaper() {
    double usual = cover(paint("40 50 0 0.8, 560 50 3000 0.8", 1), 250, 350);
    assertTrue(cover(paint("40 50 0 0.8, 560 50 200 0.8", 1), 250, 350) < usual - 0.1);
    assertTrue(cover(paint("40 50 0 0.8, 560 50 3000 0.8", 0), 250, 350) < usual - 0.1);
  }

  @Test
  void aFlickedTailSplits() {
    BufferedImage image = paint("40 50 0 0.9, 300 50 900 0.9, 560 50 1100 0", 0.6);
    assertTrue(streaksAt(image, 480) >= 2);
  }

  @Test
  void theStreaksStayWhenAStrokeIsMovedAndScaled() {
    Stroke stroke =
        Stroke.recorded(samples("40 50 0 0.8, 300 60 300 0.7, 560 40 700 0.3"), hairy(0.3));
    Similarity change = Similarity.about(new Point(0, 0), 8, 0).then(Similarity.moving(1e5, 0));
    BufferedImage moved =
        Pixels.of(List.of(stroke.transformed(change)), new Box(1e5, 0, 1e5 + 4800, 800), 600);
    assertEquals(1, Pixels.overlap(Pixels.of(List.of(stroke), VIEW, 600), moved), 0.01);
  }

  @Test
  void thePapersToothShowsCloseUpWithoutChangingThePicture() {
    Stroke stroke = Stroke.recorded(samples("40 50 0 0.8, 560 50 700 0.8"), hairy(0.3));
    List<Fill> close = Inking.of(stroke, 0.03);
    assertTrue(
        close.get(2).outline().vertexCount()
            > 2 * Inking.of(stroke, 0.04).get(2).outline().vertexCount());
    BufferedImage image = Pixels.paper(600, 100);
    new Painter(image, VIEW).fills(close);
    assertEquals(1, Pixels.overlap(Pixels.of(List.of(stroke), VIEW, 600), image), 0.15);
  }

  @Test
  void translucentInkIsNoDarkerThanItsColourWhereItRetraces() {
    Stroke stroke =
        Stroke.recorded(
            samples("40 50 0 1, 140 50 900 1, 40 52 1800 1"), hairy(1).withArgb(0x80000000));
    assertEquals(0.5, Pixels.darkness(Pixels.of(List.of(stroke), VIEW, 600), 60, 50), 0.02);
  }

  @Test
  void everyAwkwardStrokeLeavesInkWithinItsBounds() {
    for (Stroke plain : DocumentFitter.fit(SharedInk.awkward()).strokes().toList()) {
      Stroke stroke = plain.withStyle(hairy(0.2).withWidth(12));
      Box ink = Outlines.bounds(Inking.of(stroke, 0.1).get(0).outline());
      assertEquals(stroke.reach(), stroke.reach().union(ink));
      assertTrue(ink.longerSide() > 0.9 * stroke.bounds().longerSide());
    }
  }

  private static BufferedImage paint(String samples, double inkLoad) {
    return Pixels.of(List.of(Stroke.recorded(samples(samples), hairy(inkLoad))), VIEW, 600);
  }

  private static double cover(BufferedImage image, int from, int to) {
    double sum = 0;
    for (int x = from; x < to; x++) {
      for (int y = 38; y < 62; y++) {
        sum += Pixels.darkness(image, x, y);
      }
    }
    return sum / (24 * (to - from));
  }

  private static int streaksAt(BufferedImage image, int x) {
    int streaks = 0;
    for (int y = 1; y < image.getHeight(); y++) {
      streaks +=
          Pixels.darkness(image, x, y) > 0.5 && Pixels.darkness(image, x, y - 1) <= 0.5 ? 1 : 0;
    }
    return streaks;
  }
}
