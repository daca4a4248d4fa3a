package inkspline.app.controls;

import inkspline.app.text.Messages;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/**
 * Builds the rows of forms. A row's key names its text in the shell's bundle and, with dots made
 * dashes, its control's id; {@code KEY.tip} is its tooltip where the bundle has one.
 */
public final class Forms {
  private static final Messages TEXT = Messages.SHELL;

  private Forms() {}

  public static VBox form(Node... rows) {
    VBox form = new VBox(rows);
    form.getStyleClass().add("form");
    return form;
  }

  /** A control to the right of its name. */
  public static HBox row(String key, Control control) {
    return row(TEXT.text(key), named(key, control));
  }

  /** A row for another bundle's name. The control is left as it is. */
  public static HBox row(ObservableValue<String> name, Control control) {
    Label label = new Label();
    label.textProperty().bind(name);
    label.setLabelFor(control);
    label.setMinWidth(Region.USE_PREF_SIZE);
    label.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(label, Priority.ALWAYS);
    HBox row = new HBox(label, control);
    row.setAlignment(Pos.CENTER_LEFT);
    row.getStyleClass().add("form-row");
    return row;
  }

  /** Gives a control its id, accessible name and tooltip. */
  public static <T extends Control> T named(String key, T control) {
    control.setId(id(key));
    control.accessibleTextProperty().bind(TEXT.text(key));
    Tooltips.install(control, TEXT.text(TEXT.has(key + ".tip") ? key + ".tip" : key));
    return control;
  }

  public static NumberSlider slider(String key, SliderScale scale, DoubleConsumer onChange) {
    NumberSlider slider = new NumberSlider(id(key), TEXT.text(key), scale, onChange);
    if (TEXT.has(key + ".tip")) {
      slider.explain(TEXT.text(key + ".tip"));
    }
    return slider;
  }

  public static CheckBox check(String key, boolean selected) {
    CheckBox box = named(key, new CheckBox());
    box.textProperty().bind(TEXT.text(key));
    box.setSelected(selected);
    return box;
  }

  /** A choice of an enum's constants, called {@code KEY.CONSTANT} in the bundle. */
  public static <T extends Enum<T>> Choice<T> choice(
      String key, List<T> choices, Consumer<T> onChange) {
    Function<T, String> names = choice -> TEXT.get(Messages.key(key, choice));
    return new Choice<>(choices, names, onChange);
  }

  /** A muted label that wraps. */
  public static Label hint(ObservableValue<String> text) {
    Label hint = new Label();
    hint.textProperty().bind(text);
    hint.getStyleClass().add("hint");
    hint.setMinHeight(Region.USE_PREF_SIZE);
    return hint;
  }

  /** Shows a node only while a condition holds; hidden, it takes no room. */
  public static <T extends Node> T shownWhen(ObservableValue<Boolean> condition, T node) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
    return node;
  }

  /** An empty region that takes a row's spare width. */
  public static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  private static String id(String key) {
    return key.replace('.', '-');
  }
}
