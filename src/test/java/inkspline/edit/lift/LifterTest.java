package inkspline.edit.lift;

import static inkspline.testing.Ink.stroke;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Pixels;
import inkspline.brush.Widths;
import inkspline.edit.lift.LiftException.Reason;
import inkspline.format.SampleInk;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifterTest {
  private static final Box SHEET = new Box(0, 0, 400, 400);
  private static final int[] ACROSS = {50, 200, 350, 190, 24};
  private static final int[] DOWN = {210, 40, 190, 360, 32};
  private static final Stroke TRACED_ACROSS = stroke("50 200 0, 350 190 800");
  private static final Stroke TRACED_DOWN = stroke("210 40 1000, 190 360 1500");

  @ParameterizedTest
  @ValueSource(strings = {"永", "和", "曲", "中", "國"})
  void redrawsAnOutlinedCharacterFromItsMedians(String character) throws Exception {
    Scans.Scan scan = Scans.hanzi(character);
    assertTrue(
        Pixels.overlap(scan.picture(), redrawn(lift(scan.traced(), scan.picture()), 1024)) >= 0.92);
  }

  @Test
  void aRoughTraceOverAPhotographStillWorks() throws IOException, LiftException {
    Page sample = SampleInk.all().get(1).open().pages().get(0);
    BufferedImage clean = Pixels.of(black(sample).strokes(), sample.frame(), 600);
    Page lifted = lift(Scans.roughened(sample, 12), Scans.photographed(clean));
    assertTrue(Pixels.overlap(clean, redrawn(black(lifted), 600)) >= 0.92);
    int argb = lifted.strokes().get(0).style().argb();
    assertTrue((argb & 255) > 2 * ((argb >> 16) & 255), "the ink is blue");
  }

  @Test
  void crossingStrokesPickUpNoStubs() throws LiftException {
    Page lifted = lift(page(TRACED_ACROSS, TRACED_DOWN), bars(ACROSS, DOWN));
    assertAlone(ACROSS, lifted.strokes().get(0));
    assertAlone(DOWN, lifted.strokes().get(1));
  }

  @Test
  void anUntracedCrossingOrNeighbourStaysInThePicture() throws LiftException {
    int[] neighbour = {50, 234, 350, 224, 24};
    assertAlone(ACROSS, lift(page(TRACED_ACROSS), bars(ACROSS, DOWN)).strokes().get(0));
    assertAlone(ACROSS, lift(page(TRACED_ACROSS), bars(ACROSS, neighbour)).strokes().get(0));
  }

  @Test
  void closeNeighboursKeepTheirOwnInk() throws LiftException {
    int[] neighbour = {50, 228, 350, 218, 24};
    Page lifted = lift(page(TRACED_ACROSS, stroke("50 228, 350 218")), bars(ACROSS, neighbour));
    assertAlone(ACROSS, lifted.strokes().get(0));
    assertAlone(neighbour, lifted.strokes().get(1));
  }

  @Test
  void theStrokeTakesTheInksMiddleAndWidthAndKeepsItsTimes() throws LiftException {
    Stroke lifted = lift(page(stroke("60 218 100, 340 178 900")), bars(ACROSS)).strokes().get(0);
    double middle = lifted.skeleton().curve().end() / 2.0;
    double x = lifted.skeleton().curve().x(middle);
    assertEquals(200 - (x - 50) / 30, lifted.skeleton().curve().y(middle), 1);
    assertEquals(24, Widths.of(lifted).at(middle), 1.5);
    assertEquals(100, lifted.skeleton().timeMs().first(), 25);
    assertEquals(900, lifted.skeleton().timeMs().last(), 25);
  }

  @Test
  void aTapLiftsADot() throws LiftException {
    int[] dot = {100, 100, 104, 106, 30};
    assertAlone(dot, lift(page(stroke("104 101")), bars(dot)).strokes().get(0));
    int[] blot = {200, 200, 204, 206, 260};
    assertAlone(blot, lift(page(stroke("190 210")), bars(blot)).strokes().get(0));
  }

  @Test
  void readsTransparentPicturesAndRubbings() throws LiftException {
    BufferedImage clear = new BufferedImage(400, 400, BufferedImage.TYPE_INT_ARGB);
    draw(clear, Color.BLACK, ACROSS);
    assertAlone(ACROSS, lift(page(TRACED_ACROSS), clear).strokes().get(0));
    BufferedImage rubbing = new BufferedImage(400, 400, BufferedImage.TYPE_BYTE_GRAY);
    draw(rubbing, Color.WHITE, ACROSS);
    assertAlone(ACROSS, lift(page(TRACED_ACROSS), rubbing).strokes().get(0));
  }

  @Test
  void aStrokeWithNoInkUnderItIsListedAndKept() throws LiftException {
    Stroke astray = stroke("40 40, 120 60");
    Lifter.Lifted lifted = Lifter.lift(page(astray, TRACED_ACROSS), bars(ACROSS), Progress.NONE);
    assertEquals(List.of(0), lifted.missed());
    assertSame(astray, lifted.page().strokes().get(0));
  }

  @Test
  void aStrokeBesideAnothersInkDoesNotShareIt() throws LiftException {
    Page page = page(stroke("100 223, 300 216"), TRACED_ACROSS);
    assertEquals(List.of(0), Lifter.lift(page, bars(ACROSS), Progress.NONE).missed());
  }

  @Test
  void saysWhyThereIsNothingToLift() {
    assertRefused(Reason.NO_STROKES, page(), bars(ACROSS));
    assertRefused(Reason.BLANK_PICTURE, page(TRACED_ACROSS), bars());
    assertRefused(Reason.BLANK_PICTURE, page(TRACED_ACROSS), Scans.photographed(bars()));
    assertRefused(Reason.BLANK_PICTURE, page(TRACED_ACROSS), new BufferedImage(400, 400, 1));
    assertRefused(Reason.BLANK_PICTURE, page(TRACED_ACROSS), Pixels.paper(1, 1));
    assertRefused(Reason.NO_INK_UNDER_STROKES, page(stroke("-900 40, 90 40")), bars(ACROSS));
  }

  private static void assertRefused(Reason reason, Page page, BufferedImage picture) {
    assertEquals(reason, assertThrows(LiftException.class, () -> lift(page, picture)).reason());
  }

  /** The stroke covers its bar, and has no ink more than two pixels outside it. */
  private static void assertAlone(int[] bar, Stroke stroke) {
    BufferedImage drawn = Pixels.of(List.of(stroke), SHEET, 400);
    assertEquals(1, Pixels.overlap(bars(bar), drawn), 0.04);
    BufferedImage room = bars(new int[] {bar[0], bar[1], bar[2], bar[3], bar[4] + 5});
    for (int i = 0; i < 400 * 400; i++) {
      assertTrue(
          Pixels.darkness(drawn, i % 400, i / 400) < 0.5 + Pixels.darkness(room, i % 400, i / 400));
    }
  }

  private static BufferedImage bars(int[]... bars) {
    BufferedImage picture = Pixels.paper(400, 400);
    for (int[] bar : bars) {
      draw(picture, Color.BLACK, bar);
    }
    return picture;
  }

  private static void draw(BufferedImage picture, Color colour, int[] bar) {
    Graphics2D graphics = Scans.smooth(picture);
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(bar[4], BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.drawLine(bar[0], bar[1], bar[2], bar[3]);
  }

  private static Page page(Stroke... strokes) {
    return Page.of(List.of(strokes)).withSheet(SHEET);
  }

  private static Page black(Page page) {
    return page.mapStrokes(stroke -> stroke.withStyle(stroke.style().withArgb(0xff000000)));
  }

  private static Page lift(Page page, BufferedImage picture) throws LiftException {
    return Lifter.lift(page, picture, Progress.NONE).page();
  }

  private static BufferedImage redrawn(Page page, int size) {
    return Pixels.of(page.strokes(), page.frame(), size);
  }
}
