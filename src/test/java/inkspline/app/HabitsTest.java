package inkspline.app;

import static javafx.scene.input.KeyCode.CONTROL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.model.Theme;
import inkspline.app.model.Tool;
import inkspline.app.text.Language;
import inkspline.app.text.Messages;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Nib;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Style;
import inkspline.ink.Tracing;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.ListCell;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class HabitsTest extends WindowTest {
  private static final String STROKE = "100 100 0, 300 120 200, 400 400 400";

  @Test
  void toolsAnswerToButtonsAndKeysButNotToTyping() {
    start();
    fire("#section-page");
    dragOnPage(0.3, 0.5, 0.7, 0.5);
    clickOn((Node) find("#tool-splitter")).clickOn((Node) find("#tool-splitter"));
    ToggleButton splitter = find("#tool-splitter");
    dragOnPage(0.5, 0.4, 0.5, 0.6);
    await("two halves", () -> workspace.page().strokes().size() == 2);
    assertTrue(onFx(splitter::isSelected));
    keys(KeyCode.E);
    dragOnPage(0.35, 0.4, 0.35, 0.6);
    await("one half", () -> workspace.page().strokes().size() == 1);
    keys(CONTROL, KeyCode.A);
    keys(CONTROL, KeyCode.C);
    keys(CONTROL, KeyCode.V);
    await("a copy", () -> workspace.page().strokes().size() == 2);
    keys(KeyCode.BACK_SPACE);
    await("the copy to go", () -> workspace.page().strokes().size() == 1);
    keys(CONTROL, KeyCode.Z);
    await("the undo", () -> workspace.page().strokes().size() == 2);
    keys(CONTROL, KeyCode.Y);
    await("the redo", () -> workspace.page().strokes().size() == 1);

    keys(KeyCode.K);
    clickOn((Node) find("#page-label"));
    List.of(KeyCode.P, KeyCode.E, KeyCode.N, KeyCode.ENTER).forEach(this::keys);
    await("the label", () -> workspace.page().label().equals("pen"));
    assertEquals(Tool.KNOTS, onFx(() -> workspace.options().tool().get()));
    keys(KeyCode.N);
    await("a fresh page", () -> workspace.pageIndex() == 1);
    keys(KeyCode.ALT, KeyCode.E);
    await("the Edit menu", () -> lookup("#menu-edit-undo").tryQuery().isPresent());
    clickOn("#menu-edit-undo");
    await("the page to go", () -> workspace.document().pages().size() == 1);
  }

  @Test
  void pagesAreAddedForATextReorderedAndDeleted() {
    start();
    fire("#section-page");
    menu("menu-page-text");
    enter("#pages-text", "永 和𠀀");
    answer("add");
    assertEquals(List.of("永", "和", "𠀀"), labels());
    assertEquals(new Tracing.Text("永"), onFx(() -> workspace.page().tracing()));
    addStroke(STROKE);
    menu("menu-page-fresh");
    assertEquals("和", onFx(() -> workspace.page().label()));

    await("the focus", stage::isFocused);
    drag(cell(0), MouseButton.PRIMARY).moveTo(cell(1)).dropTo(cell(2));
    await("the move", () -> workspace.document().pages().get(2).label().equals("永"));
    menu("menu-page-up");
    assertEquals(List.of("和", "永", "𠀀"), labels());
    choose("#paper", "九宫 nine");
    menu("menu-page-add");
    assertEquals(Paper.NINE_SQUARES, onFx(() -> workspace.page().paper()));
    assertEquals(List.of("和", "永", "", "𠀀"), labels());
    for (int i = 0; i < 4; i++) {
      menu("menu-page-delete");
    }
    assertEquals(List.of(""), labels());
    menu("menu-edit-undo");
    assertEquals(List.of("和"), labels());
  }

  @Test
  void onlyTheThumbnailsInSightExistAndTheyFollowThePage() {
    start(null);
    fire("#section-page");
    Page page = Page.of(List.of(Ink.stroke("0 0, 9 9")));
    runFx(() -> workspace.load(Document.of(Collections.nCopies(5000, page))));
    menu("menu-page-last");
    assertTrue(onFx(cell(4999)::isVisible));
    assertTrue(onFx(() -> stage.getScene().getRoot().lookupAll(".list-cell").size()) < 30);

    enter("#page-label", "永字");
    for (String wanted : List.of("2500", "永")) {
      menu("menu-page-find");
      enter("#pages-find", wanted);
      answer("go");
      assertEquals(wanted.equals("永") ? 4999 : 2499, onFx(workspace::pageIndex));
    }
  }

  @Test
  void aPictureGoesUnderThePage() throws IOException {
    start(null);
    fire("#section-page");
    Path file = folder.resolve("model.png");
    ImageIO.write(new BufferedImage(40, 40, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
    picks.add(file);
    fire("#trace-picture");
    await("the picture", () -> workspace.page().tracing() instanceof Tracing.Picture);
    enter("#page-trace", "永");
    assertEquals(new Tracing.Text("永"), onFx(() -> workspace.page().tracing()));
  }

  @Test
  void aBrushIsTunedSavedAndTakenUpAgainAndRestylesOnlyWhatWasTouched() {
    start(null);
    Style first = style();
    addStroke(STROKE);
    choose("#brush-preset", "Pen");
    addStroke(STROKE);
    runFx(() -> workspace.select(List.of(0, 1)));
    choose("#brush-ink", "Vermilion");
    assertEquals(first.withArgb(0xffc8372a), strokes().get(0).style());
    assertEquals(Style.Tip.PEN, strokes().get(1).style().tip());

    runFx(() -> workspace.select(List.of()));
    fire("#section-brush");
    enter("#brush-gamma-field", "2");
    choose("#brush-ink", "Another colour…");
    enter("#ink-code", "#123456");
    answer("use");
    Style own = style();
    assertEquals(0xff123456, own.argb());
    assertEquals(2, own.pressureGamma());
    choose("#brush-preset", "Save this style…");
    enter("#preset-name", "小楷");
    answer("save");
    choose("#brush-preset", "Marker");
    assertNotEquals(own, style());
    choose("#brush-preset", "小楷");
    assertEquals(own, style());

    choose("#brush-preset", "Broad nib");
    enter("#nib-angle-field", "30");
    fire("#nib-follows");
    assertEquals(new Nib(30, false), style().nib());
    choose("#brush-preset", "小楷");

    Page tiny = Page.blank().withSheet(new Box(0, 0, 6, 6));
    runFx(() -> workspace.load(Document.of(List.of(tiny))));
    assertEquals(own.width() / 100, style().width(), 1e-9);
  }

  @Test
  void choicesAreRememberedByTheNextRun() {
    start(null);
    menu("menu-theme-dark");
    menu("menu-pane-pages");
    choose("#brush-preset", "Marker");
    menu("menu-language-chinese");
    assertEquals("未命名 — Inkspline", title());
    Style marker = style();
    menu("menu-window-quit");
    await("the end", () -> studio.windows().isEmpty());

    runFx(() -> Messages.language().set(Language.ENGLISH));
    start(null);
    assertEquals(Theme.DARK, onFx(() -> workspace.options().theme().get()));
    assertEquals("马克笔", textOf("#brush-preset"));
    assertEquals(marker, style());
    assertFalse(onFx(this.<Node>find(".pages-pane")::isVisible));
  }

  @Test
  void everyControlHasANameAndNoWordIsCutShortInEitherLanguage() {
    start();
    addStroke(STROKE);
    for (String section : List.of("page", "brush", "fit", "more", "solid", "light")) {
      fire("#section-" + section);
    }
    choose("#fit-method", "Flegal");
    for (Language language : Language.values()) {
      runFx(() -> Messages.language().set(language));
      awaitLayout();
      runFx(() -> assertLegible(stage.getScene().getRoot()));
    }
    Region page = find("#page");
    assertTrue(onFx(() -> stage.getHeight() <= 720 && page.getWidth() > 500));
    assertTrue(onFx(page::getWidth) > onFx(this.<Region>find("#solid-pane")::getWidth));
  }

  private static void assertLegible(Node node) {
    if (node instanceof Parent parent) {
      parent.getChildrenUnmodifiable().stream()
          .filter(Node::isVisible)
          .forEach(HabitsTest::assertLegible);
    }
    if (node instanceof Text text) {
      assertFalse(text.getText().endsWith("..."), text.getText());
    } else if (node instanceof ButtonBase || node instanceof Slider || node instanceof TextField) {
      String name = ((Control) node).getAccessibleText();
      String shown = node instanceof ButtonBase button ? button.getText() : "";
      assertTrue(name != null || !shown.isEmpty(), "no name: " + node);
    }
  }

  private List<String> labels() {
    return onFx(() -> workspace.document().pages().stream().map(Page::label).toList());
  }

  private Node cell(int index) {
    awaitLayout();
    return onFx(
        () ->
            stage.getScene().getRoot().lookupAll(".list-cell").stream()
                .filter(node -> node.isVisible() && ((ListCell<?>) node).getIndex() == index)
                .findAny()
                .orElseThrow());
  }
}
