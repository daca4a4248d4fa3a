package inkspline.app.solid;

import static inkspline.app.solid.SolidPane.TEXT;

import inkspline.app.text.Messages;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** A named choice among a few values. Only the user's changes are reported. */
final class Choice<T> extends HBox {
  private final MenuButton button = new MenuButton();
  private final Function<T, String> keyOf;

  /** The row's text has the key {@code name}, and its button the id {@code solid-NAME}. */
  Choice(String name, List<T> values, Function<T, String> keyOf, Consumer<T> onChoice) {
    this.keyOf = keyOf;
    getStyleClass().add("solid-choice");
    Label label = new Label();
    label.textProperty().bind(TEXT.text(name));
    label.setLabelFor(button);
    label.setMaxWidth(Double.MAX_VALUE);
    label.setMinWidth(USE_PREF_SIZE);
    HBox.setHgrow(label, Priority.ALWAYS);
    button.setId("solid-" + name);
    button.accessibleHelpProperty().bind(TEXT.text(name));
    for (T value : values) {
      MenuItem item = new MenuItem();
      item.setId("solid-" + keyOf.apply(value).replace('.', '-').replace('_', '-'));
      item.textProperty().bind(Messages.live(() -> TEXT.get(keyOf.apply(value))));
      item.setOnAction(event -> onChoice.accept(value));
      button.getItems().add(item);
    }
    getChildren().addAll(label, button);
  }

  /** Shows a value, or that none of them holds. */
  void setValue(@Nullable T value) {
    button.textProperty().bind(TEXT.text(value == null ? "custom" : keyOf.apply(value)));
  }
}
