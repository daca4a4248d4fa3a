package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.model.ReplayPoint;
import inkspline.app.model.Tool;
import inkspline.edit.lift.Lifter;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Progress;
import inkspline.ink.Style;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;

/** Hairy and lifted ink on the page. */
class PageBrushTest extends PageTestBase {
  @Test
  void aDryBrushStreaksUnderThePenAndAfterTheLift() {
    load();
    takeUp(new Style(Style.Tip.HAIRY, Style.INK_BLACK, 60, 0, 1, 0, 0));
    pressAlong(40, 300, 300, 300, 560, 300, 562, 300);
    assertTrue(mostStreaks(painted()) >= 3);
    lift();
    awaitFits();
    assertTrue(mostStreaks(painted()) >= 3);
  }

  @Test
  void liftedInkKeepsItsStreakThroughReplayADragTheEraserAndAKnotEdit() throws Exception {
    load(liftedBar());
    assertStreakedAt(painted(), 450, 300);
    double half = strokes().get(0).skeleton().curve().end() / 2.0;
    runFx(() -> workspace.replayProperty().set(new ReplayPoint(0, 0, half)));
    assertStreakedAt(painted(), 150, 300);
    assertFalse(isInked(450, 290));

    choose(Tool.SELECT);
    dragAlong(300, 300);
    pressAlong(250, 300, 250, 200);
    assertStreakedAt(painted(), 450, 200);
    lift();
    assertStreakedAt(painted(), 450, 200);

    choose(Tool.SPLITTER);
    dragAlong(300, 100, 300, 400);
    assertEquals(2, strokes().size());
    assertNotNull(strokes().get(1).skeleton().bristles());
    assertFalse(isInked(300, 190));
    assertStreakedAt(painted(), 250, 200);
    assertStreakedAt(painted(), 350, 200);

    choose(Tool.KNOTS);
    SplineCurve curve = strokes().get(1).skeleton().curve();
    dragAlong(curve.x(curve.end()), curve.y(curve.end()), 500, 400);
    assertFalse(isInked(480, 190));
    assertTrue(isInked(500 - 12, 400));
  }

  /** A bar from y = 275 to 325, with a streak of paper from 308 to 316. */
  private static Page liftedBar() throws Exception {
    BufferedImage scan = new BufferedImage(600, 600, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = scan.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, 600, 600);
    graphics.setColor(Color.BLACK);
    graphics.fillRect(90, 275, 420, 50);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(120, 308, 360, 8);
    Page traced = Page.blank().withPaper(Paper.PLAIN).plus(drawn("100 300, 500 300"));
    return Lifter.lift(traced, scan, Progress.NONE).page();
  }

  private void assertStreakedAt(BufferedImage picture, double x, double y) {
    assertTrue(isInked(picture, x, y - 15), "ink above the streak");
    assertFalse(isInked(picture, x, y + 12), "the streak");
    assertTrue(isInked(picture, x, y + 21), "ink below the streak");
  }

  /** The most runs of ink that a line across the stroke meets. */
  private int mostStreaks(BufferedImage picture) {
    int most = 0;
    for (int x = 100; x <= 500; x += 50) {
      int runs = 0;
      boolean inInk = false;
      for (int y = 265; y < 335; y++) {
        boolean dark = (colourAt(picture, x, y) & 0xff) < 140;
        runs += dark && !inInk ? 1 : 0;
        inInk = dark;
      }
      most = Math.max(most, runs);
    }
    return most;
  }
}
