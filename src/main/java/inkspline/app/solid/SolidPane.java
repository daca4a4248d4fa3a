package inkspline.app.solid;

import inkspline.app.model.Workers;
import inkspline.app.model.Workspace;
import inkspline.app.tasks.LatestTask;
import inkspline.app.text.Messages;
import inkspline.figure.Staging;
import inkspline.geometry.Angles;
import inkspline.geometry.Camera;
import inkspline.ink.SolidStyle;
import inkspline.solid.SmsSurface;
import inkspline.solid.SolidView;
import inkspline.solid.render.SolidScene;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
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

  /** JavaFX keeps every corner of every triangle on the heap; the CPU renderer shares vertices. */
  private static final long MAX_SCENE_TRIANGLES = 300_000;

  private final Workspace workspace;
  private final BooleanSupplier has3d;
  private final ObjectProperty<SolidView> view = new SimpleObjectProperty<>(SolidView.DEFAULT);
  private final ObjectProperty<List<SmsSurface>> surfaces = new SimpleObjectProperty<>(List.of());
  private final BooleanProperty writerShown = new SimpleBooleanProperty();
  private final ObjectProperty<Staging> staging = new SimpleObjectProperty<>(Staging.DEFAULT);
  private final ObjectProperty<@Nullable PageAnimation> animation = new SimpleObjectProperty<>();
  private final LatestTask<SnapshotBuilder.Input, Optional<SceneSnapshot>> builder =
      new LatestTask<>(Workers.serial("mesh"), new SnapshotBuilder()::build, this::receive);
  private final Trackball trackball;
  private final Label hint = new Label();
  private final ViewButtons buttons;
  private @Nullable SceneSnapshot snapshot;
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
    getStylesheets()
        .add(Objects.requireNonNull(SolidPane.class.getResource("solid.css")).toExternalForm());
    setMinSize(0, 0);
    setFocusTraversable(true);
    accessibleTextProperty().bind(TEXT.text("pane"));
    accessibleHelpProperty().bind(TEXT.text("pane.help"));
    trackball =
        new Trackball(this, view, () -> snapshot == null || !isSeen() ? null : snapshot.bounds());
    hint.getStyleClass().add("hint");
    hint.textProperty().bind(TEXT.text("empty"));
    buttons = new ViewButtons(view, writerShown, trackball::fit);
    setAlignment(buttons, Pos.TOP_RIGHT);
    getChildren().add(hint);

    for (ObservableValue<?> input :
        List.of(
            workspace.pageProperty(),
            workspace.replayProperty(),
            workspace.options().skipLongPauses(),
            writerShown,
            staging)) {
      input.addListener((property, old, now) -> remesh());
    }
    for (ObservableValue<?> visibility :
        List.of(layoutBoundsProperty(), visibleProperty(), sceneProperty())) {
      visibility.addListener((property, old, now) -> catchUp());
    }
    workspace.turnsProperty().addListener((property, old, now) -> trackball.fit());
    workspace
        .documentProperty()
        .map(document -> document.solidStyle())
        .addListener((property, old, now) -> restyled(old, now));
    view.addListener((property, old, now) -> viewChanged(old, now));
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

  /** Whether the jointed writer performs the page. */
  public BooleanProperty writerShownProperty() {
    return writerShown;
  }

  public ObjectProperty<Staging> stagingProperty() {
    return staging;
  }

  /** The writer's animation, or null while the writer is not shown. */
  public ObservableValue<@Nullable PageAnimation> animationProperty() {
    return animation;
  }

  /** Shows the surfaces of an SMS file in place of the page; with none, the page again. */
  public void showSurfaces(List<SmsSurface> opened) {
    surfaces.set(List.copyOf(opened));
    buttons.setPerformable(opened.isEmpty());
    trackball.fit();
    remesh();
  }

  /** Whether what is shown lags behind the workspace or the view. */
  public boolean isBusy() {
    return builder.isBusy() || (pictureViewport != null && pictureViewport.isBusy());
  }

  /** The solid that is shown; empty while there is nothing to see. */
  public Optional<SolidScene> solid() {
    return Optional.ofNullable(snapshot).map(SceneSnapshot::solid);
  }

  private boolean isSeen() {
    return getScene() != null && isVisible() && getWidth() >= 1 && getHeight() >= 1;
  }

  private void catchUp() {
    if (!isSeen()) {
      animation.set(null);
      stale = true;
    } else if (stale || writerShown.get()) {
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
    SnapshotBuilder.Input input =
        new SnapshotBuilder.Input(
            workspace.inkedPage(),
            surfaces.get(),
            workspace.document().solidStyle(),
            view.get(),
            workspace.replayProperty().get(),
            writerShown.get() ? staging.get() : null,
            workspace.options().skipLongPauses().get(),
            getWidth() / getHeight());
    if (!stale && (!input.isEmpty() || snapshot != null || builder.isBusy())) {
      builder.offer(input);
    }
  }

  private void receive(Optional<SceneSnapshot> made) {
    Angles eyeBefore = defaultEye();
    snapshot = made.orElse(null);
    animation.set(snapshot == null || !isSeen() ? null : snapshot.animation());
    int leftOut = solid().map(SolidScene::leftOut).orElse(0);
    if (hint.isVisible() || made.isEmpty() || leftOut > 0) {
      hint.textProperty().bind(leftOut > 0 ? TEXT.text("left-out", leftOut) : TEXT.text("empty"));
      setAlignment(hint, leftOut > 0 ? Pos.BOTTOM_CENTER : Pos.CENTER);
      hint.setVisible(made.isEmpty() || leftOut > 0);
    }
    buttons.setVisible(made.isPresent());
    // They join the scene with the first solid, which shortens the start.
    if (buttons.getParent() == null) {
      getChildren().add(buttons);
    }
    if (!defaultEye().equals(eyeBefore)) {
      view.set(view.get().withEye(defaultEye()));
      trackball.fit();
    }
    redraw();
  }

  /** A direction from which the writer, if shown, does not hide the writing. */
  private Angles defaultEye() {
    PageAnimation shown = snapshot == null ? null : snapshot.animation();
    return shown == null ? SolidView.DEFAULT.eye() : shown.writer().eye();
  }

  private void redraw() {
    if (snapshot == null) {
      use(null);
    } else if (isSeen()) {
      Viewport chosen = viewportFor(snapshot.solid());
      use(chosen);
      Camera camera = view.get().camera(snapshot.bounds(), getWidth() / getHeight());
      chosen.show(new Viewport.Request(snapshot, view.get(), camera, getWidth(), getHeight()));
    }
  }

  private Viewport viewportFor(SolidScene shown) {
    if (view.get().mode() == SolidView.Mode.SHADED
        && shown.triangleCount() <= MAX_SCENE_TRIANGLES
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
