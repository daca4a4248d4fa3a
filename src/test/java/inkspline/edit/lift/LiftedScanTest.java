package inkspline.edit.lift;

import static inkspline.edit.lift.Sheet.BLACK;
import static inkspline.edit.lift.Sheet.line;
import static inkspline.testing.Ink.stroke;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Pixels;
import inkspline.brush.Widths;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import inkspline.testing.TraceJudge;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Lifting from pictures that hold more than clean ink. */
class LiftedScanTest {
  private static final Box SHEET = new Box(0, 0, 480, 320);
  private static final Color RED = new Color(200, 45, 40);

  @Test
  void realBrushWritingIsRedrawnFromARoughTracing() throws IOException, LiftException {
    RealScan scan = RealScan.open();
    Lifter.Lifted lifted = Lifter.lift(scan.traced(), scan.picture(), Progress.NONE);
    assertEquals(List.of(), lifted.missed());
    assertTrue(scan.overlap(lifted.page()) >= 0.94);
    assertTrue(scan.footprintOverlap(lifted.page()) >= 0.85);
    assertTrue(RealScan.thinnest(lifted.page()) > 5);
    assertEquals(1, lifted.page().strokes().stream().map(s -> s.style().argb()).distinct().count());
  }

  @Test
  void aTracedRedStrokeKeepsItsColourAndASealIsNotTaken() throws LiftException {
    Sheet sheet =
        new Sheet()
            .mark(RED, new Rectangle(200, 75, 40, 50))
            .write(BLACK, line(60, 100, 420, 100, 16))
            .write(RED, line(60, 220, 420, 220, 6));
    Lifter.Lifted lifted = lift(sheet, stroke("60 103, 420 98"), stroke("60 224, 420 217"));
    assertEquals(30, Rgb.channel(lifted.page().strokes().get(0).style().argb(), Rgb.RED), 12);
    assertEquals(200, Rgb.channel(lifted.page().strokes().get(1).style().argb(), Rgb.RED), 15);
    assertEquals(0, Pixels.darkness(drawn(lifted), 220, 114));
    assertEquals(List.of(), lifted.leftovers());
  }

  @Test
  void mottledInkComesOutEven() throws LiftException {
    Sheet sheet = new Sheet().write(new Color(70, 70, 70), line(60, 100, 420, 100, 24));
    BufferedImage drawn = drawn(lift(sheet.lit((x, y) -> 1, 5), stroke("60 100, 420 100")));
    for (int x = 70; x < 410; x++) {
      assertEquals(Pixels.darkness(drawn, 240, 100), Pixels.darkness(drawn, x, 92 + x % 16), 0.01);
    }
  }

  @Test
  void inkThatNoStrokeFollowsIsReported() throws LiftException {
    Sheet sheet =
        new Sheet()
            .write(BLACK, line(60, 100, 420, 100, 16))
            .write(BLACK, line(200, 130, 200, 280, 16));
    assertEquals(
        List.of(new Box(192, 122, 208, 288)), lift(sheet, stroke("60 100, 420 100")).leftovers());
  }

  @Test
  void tracesThatAllLieTooLowFindTheirOwnStrokes() throws LiftException {
    Sheet sheet =
        new Sheet()
            .write(BLACK, line(150, 100, 330, 100, 12))
            .write(BLACK, line(150, 128, 330, 128, 12));
    Lifter.Lifted lifted = lift(sheet, stroke("150 116, 330 108"), stroke("150 140, 330 136"));
    for (int i = 0; i < 2; i++) {
      Stroke stroke = lifted.page().strokes().get(i);
      assertEquals(100 + 28 * i, stroke.bounds().minY(), 2);
      assertEquals(100 + 28 * i, stroke.bounds().maxY(), 2);
      assertEquals(12, Widths.of(stroke).atDistance(90), 1);
    }
  }

  @Test
  void centreLinesThatWereFoundInTheInkStayInPlace() throws LiftException {
    InkMap ink = InkMap.of(new Sheet().written(BLACK).photographed().picture());
    Page traced = Scans.traced(ink);
    Lifter.Lifted lifted = Lifter.lift(traced, ink, Progress.NONE);
    assertTrue(
        TraceJudge.near(Scans.lines(lifted.page()), Scans.lines(traced), 2).fraction() > 0.98);
    assertEquals(List.of(), lifted.leftovers());
  }

  private static Lifter.Lifted lift(Sheet sheet, Stroke... traces) throws LiftException {
    return Lifter.lift(
        Page.of(List.of(traces)).withSheet(SHEET), sheet.photographed().picture(), Progress.NONE);
  }

  private static BufferedImage drawn(Lifter.Lifted lifted) {
    return Pixels.of(lifted.page().strokes(), SHEET, 480);
  }
}
