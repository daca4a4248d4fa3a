package inkspline.app.controls;

import inkspline.app.text.Messages;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;

/** One of a few values, named in the window's language. Only the user's choices are reported. */
public final class Choice<T> extends MenuButton {
  private final SimpleObjectProperty<T> value;

  /** Starts at the first of the choices. */
  public Choice(List<T> choices, Function<T, String> names, Consumer<T> onChange) {
    value = new SimpleObjectProperty<>(choices.get(0));
    getStyleClass().add("choice");
    setMnemonicParsing(false);
    textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> names.apply(value.get()), value, Messages.language()));
    for (T choice : choices) {
      MenuItem item = new MenuItem();
      item.setMnemonicParsing(false);
      item.textProperty().bind(Messages.live(() -> names.apply(choice)));
      item.setOnAction(
          event -> {
            value.set(choice);
            onChange.accept(choice);
          });
      getItems().add(item);
    }
  }

  public T getValue() {
    return value.get();
  }

  /** Shows a value without reporting it. */
  public void setValue(T newValue) {
    value.set(newValue);
  }

  public ReadOnlyObjectProperty<T> valueProperty() {
    return value;
  }
}
