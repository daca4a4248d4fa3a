package inkspline.app.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.FxTest;
import inkspline.app.model.ReplayPoint;
import inkspline.app.model.Strokes;
import inkspline.app.solid.PageAnimation;
import inkspline.app.solid.SolidPane;
import inkspline.brush.Timeline;
import inkspline.figure.Staging;
import inkspline.geometry.Vector3;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.solid.SolidView;
import inkspline.testing.Ink;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.SubScene;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Polyline;
import org.junit.jupiter.api.Test;

class WriterBarTest extends FxTest {
  private static final Stroke HENG = timed("150 200, 450 200", 0, 800);
  private static final Stroke SHU = timed("300 120, 300 480", 1200, 2000);

  private SolidPane pane;
  private WriterBar bar;

  @Test
  void isOffAndEmptyUntilAskedForAndGoesAgain() {
    open(HENG, SHU);
    assertFalse(onFx(bar::isVisible));
    assertEquals(List.of(), onFx(bar::getChildren));
    assertEquals(List.of(), limbMeshes());

    clickOn("#solid-writer");
    await("the bar", bar::isVisible);
    assertFalse(limbMeshes().isEmpty());
    assertEquals(animation().writer().eye(), onFx(pane::view).eye());
    assertTrue(onFx(() -> workspace.options().replayMarginMs().get()) > 0);

    clickOn("#solid-writer");
    await("the bar to go", () -> !bar.isVisible());
    assertEquals(List.of(), limbMeshes());
    assertNull(animation());
    assertEquals(SolidView.DEFAULT.eye(), onFx(pane::view).eye());
    assertEquals(0, onFx(() -> workspace.options().replayMarginMs().get()));
  }

  @Test
  void aFrameMovesTheLimbsRebuildsNoneAndKeepsTheSolidAtTheBrush() {
    perform(HENG, SHU);
    seek(200);
    List<Node> before = limbMeshes();
    List<String> places = placesOf(before);
    seek(600);
    assertEquals(before, limbMeshes());
    assertNotEquals(places, placesOf(before));
    Vector3 tip = animation().writer().tip(600);
    double front = onFx(pane::solid).orElseThrow().models().get(0).bounds().max().x();
    assertEquals(tip.x(), front, Style.DEFAULT.width() / 2);
  }

  @Test
  void theHandlesChangeTheFlight() {
    perform(HENG, SHU);
    double top = animation().writer().tip(1000).z();
    moveTo("#writer-lift").press(MouseButton.PRIMARY).moveBy(0, -40).release(MouseButton.PRIMARY);
    await("a full lift", () -> pane.animationProperty().getValue().staging().lift() == 1);
    assertTrue(animation().writer().tip(1000).z() > top);

    clickOn("#writer-easing");
    keys(KeyCode.LEFT);
    keys(KeyCode.LEFT);
    await("less easing", () -> Math.abs(pane.stagingProperty().get().easing() - 0.5) < 0.03);
  }

  @Test
  void choosesWhatIsShownAndWhichHandWrites() {
    perform(HENG);
    int whole = limbMeshes().size();
    MenuButton shown = onFx(() -> (MenuButton) bar.lookup("#writer-shown"));
    runFx(() -> shown.getItems().get(0).fire());
    clickOn("#writer-left-handed");
    await("the left hand", () -> pane.animationProperty().getValue().staging().leftHanded());
    assertEquals(Staging.Shown.BRUSH, animation().staging().shown());
    assertTrue(limbMeshes().size() < whole / 4);
  }

  @Test
  void theGraphPlotsTheAnglesAndScrubs() {
    perform(HENG, SHU);
    await("the graph", () -> bar.lookupAll(".pen-down").size() == 2);
    Polyline elbow = onFx(() -> (Polyline) bar.lookup("Polyline.motion-elbow-bend"));
    assertTrue(onFx(elbow::getLayoutBounds).getHeight() > 4);
    // Its place, not the node: each layout of the graph shades the strokes anew.
    awaitLayout();
    Bounds secondStroke =
        onFx(
            () ->
                bar.lookupAll(".pen-down").stream()
                    .map(shade -> shade.localToScreen(shade.getLayoutBounds()))
                    .max(Comparator.comparingDouble(Bounds::getMinX))
                    .orElseThrow());
    clickOn(secondStroke);
    await("the replay", () -> workspace.replayProperty().get() != null);
    assertEquals(1600, onFx(() -> workspace.replayProperty().get()).timeMs(), 20);
  }

  @Test
  void aLongPerformanceIsPlottedInStretches() {
    perform(timed("100 300, 500 300", 0, 40_000));
    JointAngleSeries.Interval first = JointAngleSeries.Interval.holding(animation(), -5000);
    JointAngleSeries.Interval last = JointAngleSeries.Interval.holding(animation(), 1e9);
    assertEquals(animation().writer().startMs(), first.fromMs());
    assertEquals(animation().writer().endMs(), last.toMs(), 1e-6);
    assertEquals(first.toMs(), JointAngleSeries.Interval.holding(animation(), 20_000).fromMs());
  }

  @Test
  void anEmptyPageAndADotPlay() {
    perform(HENG);
    runFx(() -> workspace.editPage(page -> Page.blank()));
    await(
        "an empty stage", () -> pane.animationProperty().getValue().timeline().strokeCount() == 0);
    runFx(() -> Strokes.write(workspace, "300 300"));
    awaitFits();
    await("the dot's animation", () -> !pane.isBusy());
    seek(0);
    assertEquals(1, onFx(pane::solid).orElseThrow().models().size());
  }

  private void open(Stroke... strokes) {
    show(
        () -> {
          workspace.editPage(page -> page.withStrokes(List.of(strokes)));
          pane = new SolidPane(workspace);
          bar = new WriterBar(workspace, pane);
          VBox.setVgrow(pane, Priority.ALWAYS);
          return new VBox(pane, bar);
        },
        900,
        340);
    await("the solid", () -> pane.solid().isPresent());
  }

  private void perform(Stroke... strokes) {
    open(strokes);
    runFx(() -> pane.writerShownProperty().set(true));
    await("the bar", () -> bar.isVisible() && !pane.isBusy());
    awaitLayout();
  }

  private PageAnimation animation() {
    return onFx(() -> pane.animationProperty().getValue());
  }

  private void seek(double timeMs) {
    Timeline.Moment moment = animation().timeline().at(timeMs);
    runFx(
        () ->
            workspace
                .replayProperty()
                .set(new ReplayPoint(timeMs, moment.stroke(), moment.position())));
    await("the frame", () -> !pane.isBusy());
  }

  private List<Node> limbMeshes() {
    return onFx(
        () -> {
          SubScene scene = (SubScene) pane.lookup("#solid-scene");
          return ((Group) scene.getRoot().lookup("#solid-figure"))
              .getChildren().stream()
                  .flatMap(limb -> ((Group) limb).getChildren().stream())
                  .toList();
        });
  }

  private static List<String> placesOf(List<Node> meshes) {
    return onFx(
        () -> meshes.stream().map(mesh -> mesh.getLocalToSceneTransform().toString()).toList());
  }

  private static Stroke timed(String knots, double fromMs, double toMs) {
    Profile times = new Profile(new double[] {0, 1}, new double[] {fromMs, toMs});
    return Stroke.drawn(Skeleton.of(Ink.curve(knots)).withTimeMs(times), Style.DEFAULT);
  }
}
