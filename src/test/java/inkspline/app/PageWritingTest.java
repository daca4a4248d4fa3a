package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.image.BufferedImage;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PageWritingTest extends PageTestBase {
  @Test
  void inkShowsUnderTheMouseAndStaysPutWhenItIsFitted() {
    load();
    takeUp(EVEN_PEN);
    runFx(() -> workspace.options().samplingIntervalMs().set(1));
    BufferedImage blank = painted();
    pressAlong(100, 100, 200, 120, 300, 200, 340, 300, 340, 420);
    hover(340, 424);
    BufferedImage wet = painted();
    assertTrue(isInked(wet, 250, 160));
    assertEquals(List.of(), strokes());
    lift();
    awaitFits();

    Stroke stroke = strokes().get(0);
    assertNotNull(stroke.fit());
    assertFalse(stroke.samples().hasPressure());
    assertEquals(1, stroke.samples().timeMs(1) - stroke.samples().timeMs(0));
    int ink = differences(blank, wet, 160);
    int moved = differences(wet, painted(), 200);
    assertTrue(moved < ink / 20, moved + " of " + ink + " pixels changed");
  }

  @Test
  void aClickIsADotAndAStrokeMayLeaveThePage() {
    load();
    dragAlong(300, 300);
    assertTrue(isInked(300, 300));
    dragAlong(500, 100, 900, 120, 900, 200, 500, 220);
    Samples samples = strokes().get(1).samples();
    assertEquals(2, strokes().size());
    assertTrue(samples.bounds().maxX() > 850);
    assertEquals(500, samples.x(samples.size() - 1), pixel());
  }

  @Test
  void aKeyInMidStrokeLeavesTheStrokeOnItsPageAndEscapeDropsIt() {
    pressAlong(100, 100, 300, 100);
    keys(KeyCode.N);
    await("the fresh page", () -> workspace.pageIndex() == 1);
    hover(300, 300);
    lift();
    pressAlong(100, 400, 300, 400);
    keys(KeyCode.ESCAPE);
    await("the stroke's end", () -> !pane.isWriting());
    lift();
    assertEquals(List.of(), strokes());
    assertFalse(isInked(200, 400));
    assertEquals(1, onFx(() -> workspace.document().pages().get(0).strokes().size()));
  }

  @Test
  void aMarkerIsEvenWhereItCrossesItselfWetOrDry() {
    load();
    takeUp(new Style(Style.Tip.MARKER, 0x60000000, 24, 0, 1, 0, 1));
    pressAlong(100, 300, 500, 300, 500, 100, 300, 100, 300, 500, 300, 510);
    BufferedImage wet = painted();
    assertEquals(colourAt(wet, 200, 300), colourAt(wet, 300, 300));
    lift();
    BufferedImage dry = painted();
    assertEquals(colourAt(dry, 200, 300), colourAt(dry, 300, 300));
    assertEquals(colourAt(dry, 200, 300) & 0xff, colourAt(wet, 200, 300) & 0xff, 2);
  }

  @Test
  void writesOnATinyPageFarFromItsOrigin() {
    double far = 1e6;
    load(Page.of(List.of()).withSheet(new Box(far, far, far + 0.01, far + 0.01)));
    runFx(() -> workspace.edit(all -> all.withFitSettings(all.fitSettings().withTolerance(2e-5))));
    takeUp(EVEN_PEN.withWidth(2e-4));
    dragAlong(far + 0.002, far + 0.005, far + 0.008, far + 0.005);
    awaitFits();
    BufferedImage picture = painted();
    assertTrue(isInked(picture, far + 0.005, far + 0.005));
    assertFalse(isInked(picture, far + 0.005, far + 0.0053));
  }
}
