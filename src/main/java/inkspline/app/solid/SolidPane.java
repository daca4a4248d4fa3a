package inkspline.app.solid;

import inkspline.app.model.ReplayPoint;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.solid.SmsSurface;
import inkspline.solid.SolidView;
import inkspline.solid.render.Scenery;
import inkspline.solid.render.Sculptor;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * Shows the page in view as a solid, and follows its edits and its replay.
 *
 * <p>Meshing happens in the background, and only while the pane can be seen. JavaFX draws the
 * shaded solid where it can; the CPU renderer draws lines, very large pages, and everything where
 * JavaFX has no 3D.
 */
public final class SolidPane extends StackPane {
  static final Messages TEXT = new Messages("solid");

  /** JavaFX keeps some 400 bytes a triangle on the heap; the CPU renderer needs a tenth of that. */
  private static final long MOST_SCENE_TRIANGLES = 300_000;

  private final Workspace workspace;
  private final BooleanSupplier has3d;
  private final ObjectProperty<SolidView> view = new SimpleObjectProperty<>(SolidView.DEFAULT);
  private final ObjectProperty<List<SmsSurface>> surfaces = new SimpleObjectProperty<>(List.of());
  private final Sculptor sculptor = new Sculptor();
  private final Latest<Optional<Scenery>> mesher = new Latest<>("mesh", this::receive);
  private final Trackball trackball;
  private final Label hint = new Label();
  private final ViewButtons buttons;
  private @Nullable Scenery scenery;
  private @Nullable SceneViewport sceneViewport;
  private @Nullable PictureViewport pictureViewport;
  private @Nullable Viewport viewport;
  private boolean stale;

  public SolidPane(Workspace workspace) {
    this(workspace, () -> Platform.isSupported(ConditionalFeature.SCENE3D));
  }

  SolidPane(Workspace workspace, BooleanSupplier has3d) {
    this.workspace = workspace;
    this.has3d = has3d;
    setId("solid-pane");
    getStyleClass().add("solid-pane");
    getStylesheets().add(styleSheet());
    setMinSize(0, 0);
    setFocusTraversable(true);
    accessibleTextProperty().bind(TEXT.text("pane"));
    accessibleHelpProperty().bind(TEXT.text("pane.help"));
    trackball =
        new Trackball(this, view, () -> scenery == null || !isSeen() ? null : scenery.bounds());
    hint.getStyleClass().add("hint");
    hint.textProperty().bind(TEXT.text("empty"));
    buttons = new ViewButtons(view, trackball::fit);
    buttons.setVisible(false);
    setAlignment(buttons, Pos.TOP_RIGHT);
    getChildren().addAll(hint, buttons);

    workspace.pageProperty().addListener((property, old, now) -> remesh());
    workspace.replayProperty().addListener((property, old, now) -> remesh());
    workspace.turnsProperty().addListener((property, old, now) -> trackball.fit());
    workspace
        .documentProperty()
        .map(document -> document.solidStyle())
        .addListener((property, old, now) -> restyled(old, now));
    view.addListener((property, old, now) -> viewChanged(old, now));
    layoutBoundsProperty().addListener((property, old, now) -> catchUp());
    visibleProperty().addListener((property, old, now) -> catchUp());
    sceneProperty().addListener((property, old, now) -> catchUp());
    remesh();
  }

  /** New controls for the document's solid style. */
  public Node solidSection() {
    return new SolidSection(workspace, surfaces);
  }

  /** New controls for the eye and the light. */
  public Node lightSection() {
    return new LightSection(workspace, view, trackball);
  }

  public SolidView view() {
    return view.get();
  }

  /** Shows the surfaces of an SMS file in place of the page; with none, the page again. */
  public void showSurfaces(List<SmsSurface> opened) {
    surfaces.set(List.copyOf(opened));
    trackball.fit();
    remesh();
  }

  /** Whether what is shown lags behind the workspace or the view. */
  public boolean isBusy() {
    return mesher.isBusy() || (pictureViewport != null && pictureViewport.isBusy());
  }

  /** What is shown; empty for a page without strokes. */
  public Optional<Scenery> scenery() {
    return Optional.ofNullable(scenery);
  }

  static String styleSheet() {
    return Objects.requireNonNull(SolidPane.class.getResource("solid.css")).toExternalForm();
  }

  private boolean isSeen() {
    return getScene() != null && isVisible() && getWidth() >= 1 && getHeight() >= 1;
  }

  private void catchUp() {
    if (stale) {
      remesh();
    }
    redraw();
  }

  private void restyled(SolidStyle old, SolidStyle now) {
    if (!old.material().equals(now.material())) {
      view.set(view.get().withReflectance(null));
    }
    remesh();
  }

  private void viewChanged(SolidView old, SolidView now) {
    if (old.mode() != now.mode() || !old.light().equals(now.light())) {
      remesh();
    }
    redraw();
  }

  private void remesh() {
    stale = !isSeen();
    if (stale) {
      return;
    }
    Page page = workspace.page();
    SolidStyle style = workspace.document().solidStyle();
    ReplayPoint replay = workspace.replayProperty().get();
    List<SmsSurface> opened = surfaces.get();
    SolidView look = view.get();
    if (!opened.isEmpty()) {
      mesher.request(() -> Optional.of(Sculptor.sculpt(opened, style, look)));
    } else if (!page.strokes().isEmpty() || scenery != null || mesher.isBusy()) {
      int writing = replay == null ? page.strokes().size() : replay.stroke();
      double position = replay == null ? -1 : replay.position();
      mesher.request(
          () ->
              Optional.of(sculptor.sculpt(page, style, look, writing, position))
                  .filter(made -> !page.strokes().isEmpty()));
    }
  }

  private void receive(Optional<Scenery> made) {
    scenery = made.orElse(null);
    int leftOut = made.map(Scenery::leftOut).orElse(0);
    hint.textProperty().bind(leftOut > 0 ? TEXT.text("left-out", leftOut) : TEXT.text("empty"));
    setAlignment(hint, leftOut > 0 ? Pos.BOTTOM_CENTER : Pos.CENTER);
    hint.setVisible(made.isEmpty() || leftOut > 0);
    buttons.setVisible(made.isPresent());
    redraw();
  }

  private void redraw() {
    if (scenery == null) {
      use(null);
    } else if (isSeen()) {
      Viewport chosen = viewportFor(scenery);
      use(chosen);
      SolidView look = view.get();
      chosen.show(
          new Viewport.Shot(
              scenery,
              look,
              look.camera(scenery.bounds(), getWidth() / getHeight()),
              getWidth(),
              getHeight()));
    }
  }

  private Viewport viewportFor(Scenery shown) {
    if (view.get().mode() == SolidView.Mode.SHADED
        && shown.triangleCount() <= MOST_SCENE_TRIANGLES
        && has3d.getAsBoolean()) {
      sceneViewport = sceneViewport == null ? new SceneViewport() : sceneViewport;
      return sceneViewport;
    }
    pictureViewport = pictureViewport == null ? new PictureViewport() : pictureViewport;
    return pictureViewport;
  }

  @SuppressWarnings("ReferenceEquality")
  private void use(@Nullable Viewport chosen) {
    if (chosen != viewport) {
      if (viewport != null) {
        viewport.clear();
        getChildren().remove(viewport.node());
      }
      viewport = chosen;
      if (chosen != null) {
        getChildren().add(0, chosen.node());
      }
    }
  }
}
