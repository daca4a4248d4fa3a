package inkspline.app.figure;

import inkspline.app.controls.Choice;
import inkspline.app.model.Workspace;
import inkspline.app.solid.PageAnimation;
import inkspline.app.solid.SolidPane;
import inkspline.app.text.Messages;
import inkspline.figure.Staging;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * The strip under the timeline while the writer is shown: what is shown of it, its joint angles
 * over time, and how its brush flies. Until then it is empty and takes no room.
 */
public final class WriterBar extends HBox {
  static final Messages TEXT = new Messages("figure");

  private final Workspace workspace;
  private final ObjectProperty<Staging> staging;
  private @Nullable MotionGraph graph;
  private @Nullable FlightEditor flight;

  public WriterBar(Workspace workspace, SolidPane pane) {
    this.workspace = workspace;
    staging = pane.stagingProperty();
    setId("writer-bar");
    setVisible(false);
    managedProperty().bind(visibleProperty());
    pane.animationProperty().addListener((property, old, animation) -> show(animation));
  }

  private void show(@Nullable PageAnimation animation) {
    setVisible(animation != null);
    // The replay then has time for the brush to come from its rest and go back.
    workspace.options().replayMarginMs().set(animation == null ? 0 : -animation.writer().startMs());
    if (animation != null && graph == null) {
      build();
    }
    if (graph != null && flight != null) {
      graph.show(animation);
      flight.show(animation);
    }
  }

  private void build() {
    getStylesheets()
        .add(Objects.requireNonNull(WriterBar.class.getResource("figure.css")).toExternalForm());
    Choice<Staging.Shown> shown =
        new Choice<>(
            List.of(Staging.Shown.values()),
            value -> TEXT.get(Messages.key("shown", value)),
            value -> staging.set(staging.get().withShown(value)));
    shown.setId("writer-shown");
    shown.accessibleHelpProperty().bind(TEXT.text("shown"));
    shown.setMaxWidth(Double.MAX_VALUE);
    CheckBox leftHanded = new CheckBox();
    leftHanded.setId("writer-left-handed");
    leftHanded.textProperty().bind(TEXT.text("left-handed"));
    leftHanded.setOnAction(
        event -> staging.set(staging.get().withLeftHanded(leftHanded.isSelected())));
    staging.subscribe(
        now -> {
          shown.setValue(now.shown());
          leftHanded.setSelected(now.leftHanded());
        });
    VBox choices = new VBox(shown, leftHanded);
    choices.getStyleClass().add("writer-choices");
    graph = new MotionGraph(workspace);
    flight = new FlightEditor(staging);
    setHgrow(graph, Priority.ALWAYS);
    getChildren().addAll(choices, graph, flight);
  }
}
