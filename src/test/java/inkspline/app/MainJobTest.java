package inkspline.app;

import static javafx.scene.input.KeyCode.CONTROL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.model.Overlay;
import inkspline.app.model.ReplayPoint;
import inkspline.app.solid.SolidPane;
import inkspline.format.SampleInk;
import inkspline.ink.AreaThresholds;
import inkspline.ink.FitSettings;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SubScene;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Test;

class MainJobTest extends WindowTest {
  @Test
  void writesWithTheMouseSeesASolidExportsTheKnotsAndReopensThem() throws IOException {
    start();
    dragOnPage(0.3, 0.3, 0.7, 0.35, 0.6, 0.7);
    await("the stroke", () -> workspace.page().strokes().size() == 1);
    awaitFits();
    Stroke written = strokes().get(0);
    SubScene solid = find("#solid-pane SubScene");
    await("a mesh", () -> hasRelief(solid.getRoot()));

    Path knots = folder.resolve("stroke.knots");
    picks.add(knots);
    clickOn((Node) find("#export"));
    await("the menu", () -> lookup("#export-knots").tryQuery().isPresent());
    clickOn("#export-knots");
    answer("export");
    assertEquals("Exported stroke.knots", notice());
    StatusBar status = find("#status");
    String figures =
        written.samples().size()
            + " samples → "
            + written.skeleton().curve().knotCount()
            + " knots  ·  "
            + Files.size(knots)
            + " bytes  ·  error ";
    await(figures, () -> status.getText().startsWith("150 × 150 mm  ·  " + figures));

    picks.add(knots);
    keys(CONTROL, KeyCode.O);
    answer("discard");
    Stroke reopened = strokes().get(0);
    assertNull(reopened.samples());
    assertEquals(written.skeleton().curve(), reopened.skeleton().curve());
    assertEquals("stroke.knots — Inkspline", title());

    // Not polled, since a short replay can begin and end between two polls.
    boolean[] ended = {false};
    runFx(() -> workspace.replayProperty().subscribe((before, now) -> ended[0] = now == null));
    keys(KeyCode.R);
    await("the replay to run to its end", () -> ended[0]);
  }

  @Test
  void theFitSectionRefitsLiveAndEverySampleOpens() {
    start();
    SolidPane solid = find("#solid-pane");
    menu("sample-he-sms");
    await("nine surfaces", () -> solid.solid().isPresent() && !solid.isBusy());
    for (SampleInk sample : SampleInk.all()) {
      menu("sample-" + sample.name());
      awaitTasks();
      assertEquals(sample.label() + " — Inkspline", title());
    }
    int fine = knots();
    fire("#section-fit");
    enter("#fit-tolerance-field", "6,5");
    assertTrue(knots() < fine);
    assertEquals(6.5, settings().tolerance());

    choose("#fit-method", "Flegal");
    int published = knots();
    enter("#fit-c-field", "0.00001");
    enter("#fit-alpha-field", "2");
    enter("#fit-amin-field", "nonsense");
    assertTrue(knots() > published);
    assertEquals(new AreaThresholds(1e-5, 1.0 / 20_000, 2), settings().thresholds());
    fire("#fit-reset");
    assertEquals(published, knots());

    fire("#overlay-samples");
    keys(KeyCode.DIGIT2);
    Set<Overlay> both = Set.of(Overlay.SAMPLES, Overlay.KNOTS);
    await("two overlays", () -> workspace.options().overlays().equals(both));
    fire("#section-more");
    enter("#fit-interval-field", "10");
    assertEquals(10, onFx(() -> workspace.options().samplingIntervalMs().get()));
  }

  @Test
  void theWriterComesPerformsAndGoes() {
    start(null);
    addStroke("100 100 0, 300 120 100");
    menu("menu-writer");
    await("the graph", this.<Node>find("#writer-bar")::isVisible);
    List<Double> times = new CopyOnWriteArrayList<>();
    runFx(
        () ->
            workspace
                .replayProperty()
                .map(ReplayPoint::timeMs)
                .orElse(0.0)
                .subscribe(time -> times.add(time)));
    fire("#replay-play");
    await("the end", () -> workspace.replayProperty().get() == null);
    assertTrue(times.get(1) < 0, "it starts before the first stroke");
  }

  private FitSettings settings() {
    return onFx(() -> workspace.document().fitSettings());
  }

  private int knots() {
    awaitFits();
    return strokes().stream().mapToInt(stroke -> stroke.skeleton().curve().knotCount()).sum();
  }

  private static boolean hasRelief(Node node) {
    if (node instanceof Parent parent) {
      return parent.getChildrenUnmodifiable().stream().anyMatch(MainJobTest::hasRelief);
    }
    // The slab under the writing is a mesh too, but one of a few faces.
    return node instanceof MeshView view
        && view.getMesh() instanceof TriangleMesh mesh
        && mesh.getPoints().size() > 300;
  }
}
