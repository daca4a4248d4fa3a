package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.controls.NumberSlider;
import inkspline.app.model.Overlay;
import inkspline.app.text.Messages;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Tracing;
import inkspline.practice.Characters;
import inkspline.practice.Fault.Reason;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Model;
import inkspline.practice.model.StrokePath;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

class PracticeTest extends PageTestBase {
  private static final int PAPER_GREEN = 0xf6;

  @Test
  @EnabledIfEnvironmentVariable(named = "VIRTUAL_TABLET", matches = ".+")
  void practisesACharacterWronglyAndThenRightlyWithThePen() throws Exception {
    picks.add(file("teacher.ink", Characters.HAND));
    menu("menu-template-practice");
    choose("#practice-models", "From a labelled ink file…");
    enter("#practice-text", "土水");
    answer("start");
    await("the model being written", () -> workspace.replayProperty().get() != null);
    assertEquals("There is no model for 水", notice());
    runFx(workspace.notices()::clear);

    fire("#practice-next");
    assertEquals("Trace 土, stroke by stroke.", sign());
    assertTrue(isTinted(120, 518));
    fire("#practice-next");
    assertFalse(isTinted(120, 518));
    List<StrokePath> earth =
        Characters.paths("175 270, 425 250", "305 90, 296 500", "70 520, 535 500");
    write(earth.get(1));
    assertEquals("That is stroke 2. Stroke 1 comes first.", sign());
    assertFalse(isTinted(230, 272));
    write(earth.get(0).reversed());
    assertEquals("Stroke 1 starts at its other end. Follow the hint.", sign());
    assertTrue(isTinted(230, 272));
    write(earth.get(0));
    assertEquals("✓ Right: 1 of 3", sign());
    assertTrue(isInked(300, 260));
    write(earth.get(1), earth.get(2));
    assertTrue(sign().matches("✓ Score 9\\d: .*, 2 misses"), sign());
    assertEquals(5, strokes().size());
    assertTrue(strokes().get(4).samples().hasPressure());

    fire("#practice-next");
    assertEquals("Your characters, the weakest first", dialogText());
    answer("practise");
    assertEquals(3, onFx(workspace::pageIndex));
    clickOn("#step-trace");
    await("the new page to trace", () -> workspace.pageIndex() == 4);
    fire("#practice-next");
    write(earth.toArray(StrokePath[]::new));
    assertTrue(sign().endsWith("no misses"), sign());
  }

  @Test
  void suggestsALabelAndNeatensFromTheOriginalEachTime() {
    Characters.packed(BuiltInModels.CHINESE);
    fire("#section-page");
    AffineTransform toSheet = AffineTransform.getScaleInstance(6, 6);
    load(Characters.page("", Characters.transformed(Characters.YONG, toSheet)));
    assertEquals("永", textOf("#suggestions .button"));
    fire("#suggestions .button");
    Page labelled = onFx(workspace::page);
    assertEquals("永", labelled.label());

    NumberSlider slider = numberSliderOf(find("#neaten"));
    runFx(() -> slider.choose(0.9));
    Page far = onFx(workspace::page);
    runFx(() -> List.of(0.2, 0.9).forEach(slider::choose));
    assertEquals(far, onFx(workspace::page));
    assertTrue(far.strokes().stream().allMatch(Stroke::isDrawn));
    runFx(() -> slider.choose(0));
    assertEquals(labelled, onFx(workspace::page));
  }

  @Test
  void aTracedCharacterIsItsModelWithNumbersOnRequest() {
    Model model = Characters.packed(BuiltInModels.CHINESE).find("十").orElseThrow();
    load(Page.blank().withPaper(Paper.PLAIN).withTracing(new Tracing.Text("十")));
    Point onStroke = model.strokes().get(0).at(0.25);
    assertEquals(0xe8c2b3, colourAt(painted(), 600 * onStroke.x(), 600 * onStroke.y()));
    BufferedImage plain = painted();
    runFx(() -> workspace.options().overlays().add(Overlay.STROKE_NUMBERS));
    assertTrue(differences(plain, painted(), 30) > 200);
  }

  @Test
  void everyFaultOfAStrokeHasItsText() {
    Messages texts = new Messages("practice");
    Set<Reason> ofWholePages =
        Set.of(Reason.MISSING, Reason.BROKEN, Reason.UNLIKE, Reason.NO_MODEL, Reason.NO_LABEL);
    for (Reason reason : Reason.values()) {
      assertNotEquals(ofWholePages.contains(reason), texts.has(Messages.key("fault", reason)));
    }
  }

  private static NumberSlider numberSliderOf(Node node) {
    return node instanceof NumberSlider slider ? slider : numberSliderOf(node.getParent());
  }

  private String sign() {
    return textOf("#practice-sign");
  }

  private boolean isTinted(double x, double y) {
    return (colourAt(painted(), x, y) >> 8 & 0xff) < PAPER_GREEN - 20;
  }

  private void write(StrokePath... paths) throws Exception {
    awaitPainted();
    int count = strokes().size() + paths.length;
    Point2D origin = onScreen(0, 0);
    Similarity toScreen = new Similarity(1 / pixel(), 0, origin.getX(), origin.getY());
    Samples[] written = new Samples[paths.length];
    for (int i = 0; i < paths.length; i++) {
      Samples.Builder samples = new Samples.Builder(true, true);
      for (int step = 0; step <= 10; step++) {
        Point at = paths[i].at(step / 10.0);
        samples.add(at.x(), at.y(), 200 * i + 10 * step, 0.4 + 0.02 * step);
      }
      written[i] = samples.build().transformed(toScreen);
    }
    VirtualTablet.play(written);
    await("the strokes", () -> workspace.page().strokes().size() == count && !pane.isWriting());
  }
}
