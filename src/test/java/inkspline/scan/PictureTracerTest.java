package inkspline.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.LatinGuides;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.practice.model.BuiltInModels;
import inkspline.scan.layout.Cell;
import inkspline.scan.layout.Segmentation;
import inkspline.scan.layout.Transcript;
import inkspline.testing.Photograph;
import inkspline.testing.TraceJudge;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PictureTracerTest {
  private static final Photograph.Setup PHONE =
      Photograph.Setup.of(1, 5).withTurn(4).withShadow(0.4);

  @Test
  void withoutATextThePageIsThePictureInItsPixels() throws Exception {
    Photograph photograph = SyntheticPage.of("木大", 2, false).photograph(PHONE);
    BufferedImage image = photograph.image();

    Document traced = Traces.of(image, "");

    assertEquals(
        List.of(new Box(0, 0, image.getWidth(), image.getHeight())),
        traced.pages().stream().map(Page::sheet).toList());
    assertTrue(TraceJudge.near(Traces.linesOf(traced), photograph.truth(), 5).fraction() > 0.95);
    assertTrue(TraceJudge.near(photograph.truth(), Traces.linesOf(traced), 5).fraction() > 0.95);
    assertEquals(5, traced.strokes().findFirst().orElseThrow().style().width(), 1.5);
  }

  @Test
  void aTextGivesTheTrueOrderAndDirection() throws Exception {
    Photograph photograph = SyntheticPage.of("永和九年", 2, false).photograph(PHONE);
    Document traced = Traces.of(photograph.image(), "永和\n九年");
    assertTrue(TraceJudge.isSameWriting(Traces.linesOf(traced), photograph.truth(), 5));
    assertEquals("永和 九年", traced.pages().get(0).label());
  }

  @Test
  void aCharacterUnlikeItsModelIsNamedAndKeepsItsInk() throws Exception {
    Photograph photograph = SyntheticPage.of("永和九年", 4, false).photograph(PHONE);

    PictureTracer.Traced traced =
        Traces.trace(
            Traces.scan(photograph.image()),
            new Transcript("永家九年", false),
            BuiltInModels.CHINESE,
            false);

    assertEquals(List.of("家"), traced.badlyFitted().stream().map(Cell::label).toList());
    assertTrue(
        TraceJudge.near(photograph.truth(), Traces.linesOf(traced.document()), 5).fraction()
            > 0.95);
  }

  @Test
  void splitLettersStandOnTheirGuidesThoughThePictureIsTurned() throws Exception {
    Map<String, Box> ink = new HashMap<>();
    for (Page page : split(SyntheticPage.of("HxzpensTvcqa", 6, false), "HxzpensTvcqa").pages()) {
      assertEquals(Paper.LATIN, page.paper());
      assertEquals(600, page.sheet().height());
      ink.put(page.label(), page.inkBounds().orElseThrow());
    }
    double baseline = LatinGuides.BASELINE.y(Page.DEFAULT_SHEET);
    for (String standing : List.of("H", "x", "z", "T", "a")) {
      assertEquals(baseline, ink.get(standing).maxY(), 10, standing);
    }
    assertEquals(LatinGuides.X_HEIGHT.y(Page.DEFAULT_SHEET), ink.get("x").minY(), 35);
    assertTrue(ink.get("p").maxY() > baseline + 60);
  }

  @Test
  void joinedLettersAreCutOnlyToBeSplit() throws Exception {
    List<Disc> loops =
        IntStream.rangeClosed(0, 300)
            .mapToObj(i -> i * Math.PI / 50)
            .map(t -> new Disc(11 * t + 22 * Math.sin(t), 45 * Math.cos(t), 1))
            .toList();
    Scan scan =
        Traces.scan(
            Photograph.of(List.of(new CentreLine(loops)), Photograph.Setup.of(1, 4)).image());
    Transcript text = new Transcript("lll", false);

    assertEquals(
        1, Traces.trace(scan, text, BuiltInModels.CHINESE, false).document().strokes().count());
    List<Page> pages = Traces.trace(scan, text, BuiltInModels.CHINESE, true).document().pages();
    assertEquals(List.of("l", "l", "l"), pages.stream().map(Page::label).toList());
    pages.forEach(page -> assertTrue(page.inkBounds().orElseThrow().height() > 250));
  }

  @Test
  void inkThatIsNotInTheTextGetsAnUnlabelledPage() throws Exception {
    Document hand = split(SyntheticPage.of("永和九年", 4, false), "永和年");
    assertEquals(List.of("永", "和", "", "年"), hand.pages().stream().map(Page::label).toList());
    assertEquals(
        List.of(5, 8, 2, 6), hand.pages().stream().map(page -> page.strokes().size()).toList());
  }

  @Test
  void reportsItsProgressAndCanBeCancelled() throws Exception {
    Scan scan = Traces.scan(SyntheticPage.of("永和", 2, false).photograph(PHONE).image());
    Segmentation found = Traces.segment(scan, new Transcript("永和", false));
    for (double limit : new double[] {0.1, 0.45, 0.7}) {
      assertThrows(
          CancellationException.class,
          () ->
              PictureTracer.trace(
                  scan,
                  found,
                  label -> List.of(),
                  false,
                  fraction -> {
                    if (fraction > limit) {
                      throw new CancellationException();
                    }
                  }));
    }
  }

  private static Document split(SyntheticPage page, String text) throws Exception {
    return Traces.trace(
            Traces.scan(page.photograph(PHONE).image()),
            new Transcript(text, false),
            BuiltInModels.CHINESE,
            true)
        .document();
  }
}
