package inkspline.app.solid;

import static inkspline.app.solid.SolidPane.TEXT;

import inkspline.app.controls.Choice;
import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import java.util.function.DoubleConsumer;
import javafx.scene.layout.HBox;

/** Rows of the pane's forms. A row's name is its key in the bundle, and its id after "solid-". */
final class FormRows {
  private FormRows() {}

  static HBox of(String name, Choice<?> choice) {
    choice.setId("solid-" + name);
    choice.accessibleHelpProperty().bind(TEXT.text(name));
    return Forms.row(TEXT.text(name), choice);
  }

  static NumberSlider slider(String name, SliderScale scale, DoubleConsumer onChange) {
    NumberSlider slider = new NumberSlider("solid-" + name, TEXT.text(name), scale, onChange);
    if (TEXT.has(name + ".tip")) {
      slider.explain(TEXT.text(name + ".tip"));
    }
    return slider;
  }
}
