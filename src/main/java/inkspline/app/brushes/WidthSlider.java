package inkspline.app.brushes;

import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.app.text.Messages;
import inkspline.ink.Style;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;

/** The brush's width, in the toolbar. */
public final class WidthSlider extends HBox {
  private static final SliderScale WIDTHS =
      new SliderScale(ActiveBrush.MIN_WIDTH, ActiveBrush.MAX_WIDTH, 3);

  private final ActiveBrush brush;
  private final Slider slider = Forms.named("brush.width", new Slider(0, 1, 0));
  private final Label number = new Label();
  private boolean showing;

  public WidthSlider(ActiveBrush brush) {
    this.brush = brush;
    Label name = new Label();
    name.textProperty().bind(Messages.SHELL.text("brush.width"));
    name.setLabelFor(slider);
    number.getStyleClass().add("number");
    getStyleClass().add("width-slider");
    getChildren().addAll(name, slider, number);
    slider.setBlockIncrement(0.04);
    show(brush.styleProperty().get());
    brush.styleProperty().addListener((property, old, style) -> show(style));
    slider
        .valueProperty()
        .addListener((property, old, fraction) -> sliderMoved(fraction.doubleValue()));
  }

  private void sliderMoved(double fraction) {
    if (!showing) {
      double exact = WIDTHS.valueAt(fraction);
      double width = exact < 10 ? Math.rint(10 * exact) / 10 : Math.rint(exact);
      brush.change("width", old -> old.withWidth(width));
    }
  }

  private void show(Style style) {
    number.setText(NumberSlider.format(style.width()));
    if (!slider.isValueChanging()) {
      showing = true;
      slider.setValue(WIDTHS.shareOf(style.width()));
      showing = false;
    }
  }
}
