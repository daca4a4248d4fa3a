package inkspline.app.controls;

import inkspline.app.text.Messages;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;

/** A heading that folds its content away. The content is built when it is first unfolded. */
public final class Section extends VBox {
  private final ToggleButton heading = new ToggleButton();

  /** The heading is {@code section.NAME} in the bundle, and has the id {@code section-NAME}. */
  public Section(String name, Supplier<Node> content) {
    getStyleClass().add("section");
    heading.setId("section-" + name);
    heading.textProperty().bind(Messages.SHELL.text("section." + name));
    heading.setGraphic(Icon.CHEVRON.node());
    heading.getGraphic().getStyleClass().add("chevron");
    heading.getStyleClass().setAll("section-heading");
    heading.setMaxWidth(Double.MAX_VALUE);
    VBox body = Forms.shownWhen(heading.selectedProperty(), new VBox());
    body.getStyleClass().add("section-body");
    getChildren().addAll(heading, body);
    heading
        .selectedProperty()
        .addListener(
            (property, was, open) -> {
              if (open && body.getChildren().isEmpty()) {
                body.getChildren().add(content.get());
              }
            });
  }

  public BooleanProperty openProperty() {
    return heading.selectedProperty();
  }
}
