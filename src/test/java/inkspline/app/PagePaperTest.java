package inkspline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.model.InkContrast;
import inkspline.app.model.PageSize;
import inkspline.app.model.Template;
import inkspline.app.page.PagePane;
import inkspline.geometry.Point;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Test;

class PagePaperTest extends WindowTest {
  private static final String STROKE = "100 100 0, 300 100 200";

  @Test
  void eachKindOfDocumentBringsItsPaperAndPenAndTheNextRunKeepsThem() {
    start(null);
    assertEquals(Style.Tip.KAI, style().tip());
    assertEquals("150 × 150 mm", size());
    menu("menu-template-signature");
    assertEquals("100 × 40 mm", size());
    assertEquals(Style.Tip.PEN, style().tip());

    menu("menu-template-notes");
    assertEquals("Fine pen", textOf("#brush-preset"));
    fire("#section-page");
    choose("#paper-size", "A5");
    menu("menu-window-quit");
    answer("discard");
    await("the end", () -> studio.windows().isEmpty());
    start(null);
    assertEquals("A5", size());
    assertEquals("Fine pen", textOf("#brush-preset"));
    assertEquals("Untitled — Inkspline", title());
  }

  @Test
  void theFirstReleasesSettingsKeepTheirBrush() throws IOException {
    Files.createDirectories(home().root());
    Files.writeString(
        home().settings(),
        "brush.preset=hairy\nbrush.tip=HAIRY\nbrush.width=44.0\nbrush.argb=-3655894\ntheme=DARK\n");
    start(null);
    assertEquals(Style.Tip.HAIRY, style().tip());
    assertEquals(44, style().width());
    assertEquals(0xffc8372a, style().argb());
  }

  @Test
  void paperIsChangedUndoablyShowsOnThePageAndIsInherited() {
    start(null);
    menu("menu-template-notes");
    fire("#section-page");
    choose("#paper-size", "A4");
    addStroke(STROKE);
    Style before = style();
    enter("#paper-spacing-field", "70");
    choose("#paper-colour", "Black");
    assertEquals(InkContrast.CHALK, style().argb());
    assertEquals(InkContrast.CHALK, strokes().get(0).style().argb());
    assertEquals(0x1c, brightestAround(400, 100));
    assertTrue(brightestAround(200, 100) > 0x70, "the ink");
    assertTrue(brightestAround(400, 200) > 0x40, "the line at 70 mm");
    Node thumbnail = find(".list-cell:selected .thumbnail");
    Point2D corner = onFx(() -> thumbnail.localToScene(5, 68));
    assertEquals(
        0x1c,
        picture(stage.getScene()).getRGB((int) corner.getX(), (int) corner.getY()) >> 8 & 0xff);

    Page written = onFx(workspace::page);
    menu("menu-page-add");
    assertEquals(written.withStrokes(List.of()), onFx(workspace::page));
    choose("#paper-size", "Letter");
    fire("#paper-all");
    runFx(() -> workspace.showPage(0));
    assertEquals("Letter", size());
    for (int step = 0; step < 4; step++) {
      menu("menu-edit-undo");
    }
    assertEquals("A4", size());
    assertEquals(Style.INK_BLACK, style().argb());
    assertEquals(before, strokes().get(0).style());
  }

  @Test
  void aNotebookOpensAtItsInkWithAPenThatFitsItsLinesAndCanBeFlipped() throws IOException {
    Document notes = Template.NOTES.document(PageSize.Standard.A4.size());
    Page blank = notes.pages().get(0);
    String wave =
        IntStream.range(0, 80)
            .mapToObj(i -> (100 + 2 * i) + " " + (100 + 20 * Math.sin(i * 0.2)))
            .collect(Collectors.joining(","));
    Page written = blank.plus(Ink.stroke(wave));
    start(file("notes.ink", notes.withPages(List.of(blank, written))));
    assertEquals(1, onFx(workspace::pageIndex));
    assertEquals("Fine pen", textOf("#brush-preset"));
    StatusBar status = find("#status");
    await("the size and a unit", () -> status.getText().matches("A4 .*error [0-9.]+ mm"));

    menu("menu-edit-flip");
    assertEquals(blank.frame().height() - 100, strokes().get(0).samples().y(0), 1e-6);
    menu("menu-edit-undo");
    assertEquals(100, strokes().get(0).samples().y(0));
  }

  @Test
  void theBrushStaysInHandUnlessTheOpenedInkIsFarFiner() throws IOException {
    Stroke line = Ink.stroke(STROKE);
    start(
        file("bold.ink", Document.of(List.of(Page.blank().plus(line.withStyle(Ink.evenPen(8)))))));
    assertEquals(Style.Tip.KAI, style().tip());
    picks.add(
        file("fine.ink", Document.of(List.of(Page.blank().plus(line.withStyle(Ink.evenPen(1)))))));
    menu("menu-file-open");
    awaitTasks();
    assertEquals("Fine pen", textOf("#brush-preset"));
  }

  @Test
  void anSvgHasThePagesSizeUnlessAnotherIsChosenOrItIsCropped() throws IOException {
    start(null);
    addStroke(STROKE);
    fire("#section-page");
    choose("#paper-size", "Another size…");
    enter("#paper-width-field", "80");
    answer("use");
    assertEquals("80 × 80 mm", size());
    assertTrue(svg().contains("width=\"80mm\""));
    assertTrue(svg("#export-real").contains("width=\"150mm\""));
    assertTrue(svg("#export-trim").matches("(?s).*<svg[^>]* width=\"[23]\\d(\\.\\d+)?mm.*"));
  }

  @Test
  void theToleranceIsAutomaticUntilOneIsChosen() {
    start(null);
    fire("#section-fit");
    Node slider = this.<Node>find("#fit-tolerance").getParent();
    assertFalse(onFx(slider::isVisible));
    choose("#fit-mode", "Fixed");
    assertTrue(onFx(slider::isVisible));
    enter("#fit-tolerance-field", "7");
    assertFalse(onFx(workspace::document).fitSettings().adaptive());
    choose("#fit-mode", "Automatic");
    assertEquals(Document.blank().fitSettings(), onFx(workspace::document).fitSettings());
  }

  private String svg(String... ticks) throws IOException {
    Path file = folder.resolve("out.svg");
    picks.add(file);
    menu("export-svg");
    List.of(ticks).forEach(this::fire);
    answer("export");
    return Files.readString(file);
  }

  /** The most green in a short upright run of pixels at a point of the page. */
  private int brightestAround(double x, double y) {
    PagePane pane = find("#page");
    awaitLayout();
    await("the painting", pane::isPainted);
    Point inPane = onFx(() -> pane.toPane(new Point(x, y)));
    Point2D at = onFx(() -> pane.localToScene(inPane.x(), inPane.y()));
    BufferedImage picture = picture(stage.getScene());
    int brightest = 0;
    for (int dy = -2; dy <= 2; dy++) {
      brightest =
          Math.max(brightest, picture.getRGB((int) at.getX(), (int) at.getY() + dy) >> 8 & 0xff);
    }
    return brightest;
  }

  private String size() {
    return PageSize.of(onFx(workspace::page)).orElseThrow().title();
  }
}
