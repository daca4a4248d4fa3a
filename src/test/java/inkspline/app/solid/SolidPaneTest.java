package inkspline.app.solid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.FxTest;
import inkspline.app.model.ReplayPoint;
import inkspline.app.model.Strokes;
import inkspline.app.text.Language;
import inkspline.app.text.Messages;
import inkspline.format.InkFiles;
import inkspline.geometry.Angles;
import inkspline.geometry.Vector3;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.solid.Reflectance;
import inkspline.solid.SmsSurface;
import inkspline.solid.SolidView;
import inkspline.solid.render.Model;
import inkspline.solid.render.Renderer;
import inkspline.solid.render.SolidScene;
import inkspline.testing.Ink;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.event.ActionEvent;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.SubScene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import org.junit.jupiter.api.Test;

class SolidPaneTest extends FxTest {
  private static final int WIDTH = 360;
  private static final int HEIGHT = 620;
  private static final Stroke ZHE = drawn("120 150, 450 140!, 440 460");
  private static final Stroke PIE = drawn("300 100, 260 320, 120 480");

  private SolidPane pane;

  @Test
  void aStrokeRisesAsThePenLiftsAndGoesWithUndo() {
    open(true);
    assertNull(find("#solid-scene"));
    runFx(() -> Strokes.write(workspace, "100 300 0, 300 280 200, 500 300 400"));
    awaitFits();
    assertEquals(1, settled().models().size());
    assertEquals(1, strokeNodes().size());
    runFx(workspace::undo);
    await("an empty pane", () -> pane.solid().isEmpty());
    assertNull(find("#solid-scene"));
  }

  @Test
  void bothRenderersShowTheSamePicture() {
    open(true, ZHE, PIE);
    choose("material", "Bronze");
    assertShowsTheCpuPicture();
    assertNotNull(find("#solid-scene"));
    runFx(() -> ((ButtonBase) pane.getScene().lookup("#solid-perspective")).fire());
    assertFalse(onFx(pane::view).perspective());
    enter("theta", "20");
    assertShowsTheCpuPicture();
  }

  @Test
  void withoutJavaFx3dTheCpuFillsThePane() {
    open(false, ZHE, PIE);
    assertShowsTheCpuPicture();
    assertNull(find("#solid-scene"));
    clickOn("#solid-mode-wireframe");
    await("the wireframe", () -> pane.view().mode() == SolidView.Mode.WIREFRAME);
    assertShowsTheCpuPicture();
  }

  @Test
  void theTrackballAndTheNumbersKeepInStep() {
    open(true, ZHE);
    Angles start = SolidView.DEFAULT.eye();
    moveTo(pane).press(MouseButton.PRIMARY).moveBy(50, 25).release(MouseButton.PRIMARY);
    await("the turn", () -> Math.abs(pane.view().eye().theta() - start.theta() - 20) < 0.5);
    assertEquals(start.phi() + 10, Double.parseDouble(field("phi").getText()), 0.5);
    enter("theta", "60");
    assertEquals(60, onFx(pane::view).eye().theta());
    choose("lighting", "Gao and Jiang");
    assertEquals(SolidView.PAPER_EYE, onFx(pane::view).eye());
    assertEquals(Reflectance.PAPER, onFx(pane::view).reflectance());
    assertEquals("0.7", field("kd").getText());
  }

  @Test
  void zoomsAboutThePointerPansAndFitsAgain() {
    open(true, ZHE);
    moveTo(pane).moveBy(80, 0).scroll(-3);
    await("the zoom", () -> pane.view().zoom() != 1);
    SolidView zoomed = onFx(pane::view);
    assertEquals(Math.signum(zoomed.zoom() - 1), Math.signum(zoomed.pan().x()));
    press(MouseButton.SECONDARY).moveBy(0, 60).release(MouseButton.SECONDARY);
    await("the pan", () -> pane.view().pan().z() > zoomed.pan().z());
    assertEquals(SolidView.DEFAULT.eye(), onFx(pane::view).eye());
    keys(KeyCode.HOME);
    await("the fit", () -> pane.view().zoom() == 1 && pane.view().pan().equals(Vector3.ZERO));
  }

  @Test
  void theTensionSliderReshapesTheSolidAsOneUndoStep() {
    open(true, ZHE);
    Vector3 soft = settled().models().get(0).mesh().position(200);
    Slider slider = (Slider) find("#solid-beta2");
    runFx(() -> List.of(0.4, 0.7, 1.0).forEach(slider::setValue));
    assertNotEquals(soft, settled().models().get(0).mesh().position(200));
    runFx(workspace::undo);
    assertEquals(soft, settled().models().get(0).mesh().position(200));
    assertEquals("0", field("beta2").getText());
  }

  @Test
  void followsADraggedKnotAndKeepsTheOtherStrokesNodes() {
    open(true, ZHE, PIE);
    Node untouched = strokeNodes().get(0);
    Stroke dragged = drawn("300 100, 260 320, 20 480");
    runFx(() -> workspace.previewPage(page -> page.withStrokes(List.of(ZHE, dragged))));
    assertEquals(20, settled().models().get(1).bounds().min().x(), 16);
    assertEquals(2, strokeNodes().size());
    assertSame(untouched, strokeNodes().get(0));
  }

  @Test
  void growsInStepWithTheReplay() {
    open(true, ZHE, PIE);
    runFx(() -> workspace.replayProperty().set(new ReplayPoint(0, 0, 0.5)));
    List<Model> models = settled().models();
    assertEquals(1, models.size());
    assertEquals(285, models.get(0).bounds().max().x(), 20);
    runFx(() -> workspace.replayProperty().set(null));
    assertEquals(2, settled().models().size());
  }

  @Test
  void namesBasicStrokesInBothLanguages() {
    open(true, ZHE, PIE);
    choose("preset", "Block");
    assertEquals(SolidStyle.Modelling.BLOCK, onFx(workspace::document).solidStyle().modelling());
    Label names = (Label) find("#solid-names");
    await("the names", () -> names.getText().equals("1  Zhe: Heng + Shu\n2  Pie"));
    runFx(() -> workspace.select(List.of(0)));
    runFx(() -> Messages.language().set(Language.CHINESE));
    await("the Chinese name", () -> names.getText().equals("1  折：横 + 竖"));
  }

  @Test
  void showsAnSmsFileInPlaceOfThePage() throws IOException {
    List<SmsSurface> surfaces =
        InkFiles.open(Path.of("sample-ink", "he.sms")).contents().surfaces();
    open(true, ZHE);
    runFx(() -> pane.showSurfaces(surfaces));
    assertEquals(9, settled().models().size());
    Label names = (Label) find("#solid-names");
    await("the counts", () -> names.getText().equals("9 surfaces, 7,776 quadrilaterals"));
    runFx(() -> pane.showSurfaces(List.of()));
    assertEquals(1, settled().models().size());
  }

  @Test
  void aHiddenPaneMeshesNothingUntilItIsSeen() {
    open(true, ZHE);
    boolean busy =
        onFx(
            () -> {
              pane.setVisible(false);
              workspace.editPage(page -> page.plus(PIE));
              return pane.isBusy();
            });
    assertFalse(busy);
    runFx(() -> pane.setVisible(true));
    assertEquals(2, settled().models().size());
  }

  private void open(boolean has3d, Stroke... strokes) {
    show(
        () -> {
          workspace.editPage(page -> Page.blank().withStrokes(List.of(strokes)));
          pane = new SolidPane(workspace, () -> has3d);
          pane.setMinSize(WIDTH, HEIGHT);
          pane.setMaxSize(WIDTH, HEIGHT);
          return new HBox(pane, pane.solidSection(), pane.lightSection());
        },
        860,
        HEIGHT + 60);
    await("the first mesh", () -> !pane.isBusy());
  }

  private SolidScene settled() {
    await("the mesh", () -> !pane.isBusy());
    return onFx(pane::solid).orElseThrow();
  }

  private void assertShowsTheCpuPicture() {
    SolidScene solid = settled();
    SolidView view = onFx(pane::view);
    BufferedImage shown = picture(stage.getScene());
    BufferedImage expected =
        new Renderer(
                solid, view, view.camera(solid.bounds(), 1.0 * WIDTH / HEIGHT), WIDTH, HEIGHT, 2)
            .render(shown.getRGB(1, 1));
    int dark = 0;
    int different = 0;
    for (int y = 50; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        int green = expected.getRGB(x, y) >> 8 & 0xff;
        dark += green < 160 ? 1 : 0;
        different += Math.abs(green - (shown.getRGB(x, y) >> 8 & 0xff)) > 40 ? 1 : 0;
      }
    }
    assertTrue(dark > 500 && different < dark / 12, different + " of " + dark + " differ");
  }

  private Node find(String selector) {
    return onFx(() -> pane.getScene().lookup(selector));
  }

  private List<Node> strokeNodes() {
    SubScene scene = (SubScene) find("#solid-scene");
    return onFx(
        () -> List.copyOf(((Group) scene.getRoot().lookup("#solid-strokes")).getChildren()));
  }

  private TextField field(String name) {
    return (TextField) find("#solid-" + name + "-field");
  }

  private void enter(String name, String text) {
    TextField field = field(name);
    runFx(
        () -> {
          field.setText(text);
          field.fireEvent(new ActionEvent());
        });
  }

  private void choose(String choice, String item) {
    MenuButton button = (MenuButton) find("#solid-" + choice);
    runFx(() -> button.getItems().filtered(one -> one.getText().equals(item)).get(0).fire());
  }

  private static Stroke drawn(String knots) {
    return Ink.drawn(knots, Style.DEFAULT);
  }
}
