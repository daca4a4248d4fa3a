package inkspline.app.files;

import inkspline.app.controls.Choice;
import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.app.settings.Settings;
import inkspline.format.io.ExportOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/**
 * A column of controls, each of which changes the {@link ExportOptions}. A control's name gives its
 * text, {@code export.NAME}, and the setting in which it is remembered for its format.
 */
final class ExportFields {
  private final Settings settings;
  private final String extension;
  private final Runnable onChange;
  private final VBox rows = Forms.form();
  private final List<UnaryOperator<ExportOptions>> changes = new ArrayList<>();

  ExportFields(Settings settings, String extension, Runnable onChange) {
    this.settings = settings;
    this.extension = extension;
    this.onChange = onChange;
  }

  VBox rows() {
    return rows;
  }

  boolean isEmpty() {
    return changes.isEmpty();
  }

  /** Makes the controls' changes, in the order in which they were added. */
  ExportOptions applyTo(ExportOptions given) {
    ExportOptions options = given;
    for (UnaryOperator<ExportOptions> change : changes) {
      options = change.apply(options);
    }
    return options;
  }

  /** Adds controls that are shown, and count, only while a condition holds. */
  ExportFields section(ObservableValue<Boolean> condition) {
    ExportFields section = new ExportFields(settings, extension, onChange);
    add(
        Forms.shownWhen(condition, section.rows),
        condition,
        (options, shown) -> shown ? section.applyTo(options) : options);
    return section;
  }

  /** The first of the choices is the default. */
  <T extends Enum<T>> Choice<T> choose(
      String name, List<T> choices, BiFunction<ExportOptions, T, ExportOptions> change) {
    return choose(name, name, choices, change);
  }

  <T extends Enum<T>> Choice<T> choose(
      String name,
      String setting,
      List<T> choices,
      BiFunction<ExportOptions, T, ExportOptions> change) {
    Choice<T> choice = Forms.choice("export." + name, choices, to -> remember(setting, to));
    T remembered = settings.choice(keyOf(setting), choices.get(0));
    choice.setValue(choices.contains(remembered) ? remembered : choices.get(0));
    add(Forms.row("export." + name, choice), choice.valueProperty(), change);
    return choice;
  }

  CheckBox flag(String name, BiFunction<ExportOptions, Boolean, ExportOptions> change) {
    CheckBox box = Forms.check("export." + name, false);
    settings.rememberFlag(keyOf(name), box.selectedProperty());
    add(box, box.selectedProperty(), change);
    return box;
  }

  NumberSlider number(
      String name,
      double initial,
      SliderScale scale,
      BiFunction<ExportOptions, Double, ExportOptions> change) {
    DoubleProperty value = new SimpleDoubleProperty(initial);
    settings.rememberNumber(keyOf(name), value, scale.min(), scale.max());
    NumberSlider slider = Forms.slider("export." + name, scale, value::set);
    slider.setValue(value.get());
    add(slider, value.map(Number::doubleValue), change);
    return slider;
  }

  <T> void add(
      Node row, ObservableValue<T> value, BiFunction<ExportOptions, T, ExportOptions> change) {
    rows.getChildren().add(row);
    changes.add(options -> change.apply(options, value.getValue()));
    value.addListener((observed, old, now) -> onChange.run());
  }

  void remember(String setting, Object value) {
    settings.put(keyOf(setting), value);
  }

  private String keyOf(String name) {
    return "export." + extension + "." + name;
  }
}
