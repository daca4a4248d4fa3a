package inkspline.format.gcode;

import static inkspline.format.gcode.Exported.onSheet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.edit.lift.LiftException;
import inkspline.edit.lift.Lifter;
import inkspline.format.gcode.Replay.Tip;
import inkspline.format.io.Machine;
import inkspline.format.io.Machine.Setting;
import inkspline.format.io.Machine.Tool;
import inkspline.format.style.BrushPresets;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the replayed tool sweeps is the ink. The toolpath benchmark tries much more of it. */
class OverlapTest {
  private static final String HOOK =
      "10 20 0 0.3, 40 14 90 0.9, 70 18 200 0.7, 50 60 330 0.8, 20 70 420 0.2";

  @ParameterizedTest
  @EnumSource(Style.Tip.class)
  void everyToolMakesEveryTip(Style.Tip tip) throws IOException {
    Stroke stroke = Stroke.recorded(Ink.samples(HOOK), Style.DEFAULT.withTip(tip).withWidth(9));
    assertOverlaps(onSheet(Page.of(List.of(stroke)), 30));
  }

  @Test
  void liftedInkKeepsItsCornersAndItsGap() throws IOException, LiftException {
    BufferedImage picture = new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = picture.createGraphics();
    graphics.fillRect(0, 0, 300, 200);
    graphics.setColor(Color.BLACK);
    graphics.fillPolygon(new int[] {40, 260, 240, 60}, new int[] {80, 88, 116, 120}, 4);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(130, 104, 80, 4);
    Page traced =
        Page.of(List.of(Ink.stroke("55 100, 150 98, 245 100"))).withSheet(new Box(0, 0, 300, 200));
    assertOverlaps(Lifter.lift(traced, picture, Progress.NONE).page().withMmPerUnit(0.1));
  }

  @Test
  void realWritingInKai() throws IOException {
    Document word = Document.of(SharedInk.fittedPages("kanji", 250).subList(1, 2));
    assertOverlaps(onSheet(BrushPresets.builtIn("kai").applyTo(word).pages().get(0), 40));
  }

  @Test
  void aNibIsFollowedFromEndToEndBeforeItsCornersAreCut() throws IOException {
    Stroke stroke = Ink.drawn("60 10, 10 10", Style.uniform(Style.Tip.NIB, Style.INK_BLACK, 6));
    Page page = Page.of(List.of(stroke)).withSheet(new Box(0, 0, 70, 20)).withMmPerUnit(1.0);
    Machine brush = Machines.builtIn(Tool.BRUSH);
    List<List<Tip>> touches = Exported.of(page, brush).replay().touches;
    List<Tip> first = touches.get(0);
    assertEquals(List.of(60.0, 10.0), List.of(first.get(0).x(), first.get(first.size() - 1).x()));
    assertTrue(touches.size() > 1 && touches.size() < 8, touches.size() + " touches");
    assertEquals(1, Exported.of(page, brush.withFill(false)).replay().touches.size());
  }

  @Test
  void theJudgeMeasuresAKnownOverlap() throws IOException {
    Page page = onSheet(Page.of(List.of(Ink.drawn("0 0, 40 0", Ink.evenPen(2)))), 43.68);
    double pen = 40 * 0.48 + Math.PI * 0.24 * 0.24;
    Machine plotter = Machines.builtIn(Tool.PLOTTER).with(Map.of(Setting.TIP_MM, 0.48));
    assertEquals(pen / (40 * 2 + Math.PI), Exported.of(page, plotter).overlap(), 0.005);
  }

  private static void assertOverlaps(Page page) throws IOException {
    for (Tool tool : Tool.values()) {
      Machine machine = Machines.builtIn(tool).withFill(true);
      machine = tool == Tool.PLOTTER ? machine.with(Map.of(Setting.TIP_MM, 0.1)) : machine;
      double overlap = Exported.of(page, machine).overlap();
      assertTrue(overlap >= 0.95, tool + " overlaps by " + overlap);
    }
  }
}
