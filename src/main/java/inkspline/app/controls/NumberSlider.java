package inkspline.app.controls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/**
 * A named number: a slider for feel, under a field for an exact value. Only the user's changes are
 * reported, so a model can call {@link #setValue} from its own listener.
 */
public final class NumberSlider extends VBox {
  private static final MathContext SLIDER_DIGITS = new MathContext(2);
  private static final MathContext FIELD_DIGITS = new MathContext(5);

  private final Slider slider = new Slider(0, 1, 0);
  private final TextField field = new TextField();
  private final DoubleConsumer onChange;
  private SliderScale scale;
  private DoubleUnaryOperator rounding = DoubleUnaryOperator.identity();
  private double value;
  private boolean showing;

  /** The slider gets the id {@code id}, and the field {@code id-field}. */
  public NumberSlider(
      String id, ObservableValue<String> name, SliderScale scale, DoubleConsumer onChange) {
    this.scale = scale;
    this.onChange = onChange;
    getStyleClass().add("number-slider");
    Label label = new Label();
    label.textProperty().bind(name);
    label.setLabelFor(slider);
    label.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(label, Priority.ALWAYS);
    HBox heading = new HBox(label, field);
    heading.setAlignment(Pos.CENTER_LEFT);
    getChildren().addAll(heading, slider);

    slider.setId(id);
    slider.setBlockIncrement(0.02);
    slider.accessibleTextProperty().bind(name);
    slider.valueProperty().addListener((property, old, fraction) -> slid(fraction.doubleValue()));
    field.setId(id + "-field");
    field.accessibleTextProperty().bind(name);
    // Not setOnAction, which would keep Enter from a dialog's default button.
    field.addEventHandler(ActionEvent.ACTION, event -> typed());
    field
        .focusedProperty()
        .addListener(
            (property, was, focused) -> {
              if (!focused) {
                typed();
              }
            });
  }

  /** A number as the field shows it: five digits at most, and no exponent. */
  public static String format(double number) {
    return BigDecimal.valueOf(number).round(FIELD_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** Shows a value without reporting it. */
  public void setValue(double newValue) {
    value = newValue;
    field.setText(format(value));
    if (!slider.isValueChanging()) {
      showing = true;
      slider.setValue(scale.shareOf(value));
      showing = false;
    }
  }

  /** Shows a value and reports it, as if the user had chosen it. */
  public void choose(double chosen) {
    report(chosen);
    setValue(value);
  }

  /** Gives it a tooltip. */
  public void explain(ObservableValue<String> text) {
    Tooltips.install(slider, text);
    Tooltips.install(field, text);
  }

  /** Limits what the user can choose to some steps, such as whole numbers. */
  public void setRounding(DoubleUnaryOperator toStep) {
    rounding = toStep;
  }

  public void setScale(SliderScale newScale) {
    scale = newScale;
    setValue(value);
  }

  private void slid(double fraction) {
    if (!showing) {
      double exact = scale.valueAt(fraction);
      MathContext digits = scale.isLinear() ? new MathContext(3) : SLIDER_DIGITS;
      report(scale.clamp(BigDecimal.valueOf(exact).round(digits).doubleValue()));
    }
  }

  private void typed() {
    String text = field.getText().strip().replace(',', '.');
    if (!text.equals(format(value))
        && text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      report(scale.clamp(Double.parseDouble(text)));
    }
    setValue(value);
  }

  private void report(double chosen) {
    double newValue = rounding.applyAsDouble(chosen);
    if (newValue != value) {
      value = newValue;
      field.setText(format(value));
      onChange.accept(value);
    }
  }
}
