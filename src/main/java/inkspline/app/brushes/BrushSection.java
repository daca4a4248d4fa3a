package inkspline.app.brushes;

import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.ink.Style;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.DoubleProperty;
import javafx.scene.Node;

/** The inspector's controls for how the brush answers the hand. */
public final class BrushSection {
  private static final SliderScale SHARE = SliderScale.linear(0, 1);

  private BrushSection() {}

  public static Node of(ActiveBrush box, DoubleProperty steadiness) {
    NumberSlider steady = Forms.slider("brush.steady", SHARE, steadiness::set);
    steady.setValue(steadiness.get());
    SliderScale gammas = SliderScale.logarithmic(PressureCurve.MIN_GAMMA, PressureCurve.MAX_GAMMA);
    return Forms.form(
        new PressureCurve(box),
        slider(box, "gamma", gammas, Style::pressureGamma, Style::withPressureGamma),
        slider(box, "thinning", SHARE, Style::thinning, Style::withThinning),
        slider(box, "taper", SHARE, Style::taper, Style::withTaper),
        Forms.shownWhen(
            box.brushProperty().map(style -> style.tip() == Style.Tip.HAIRY),
            slider(box, "load", SHARE, Style::inkLoad, Style::withInkLoad)),
        steady);
  }

  private static NumberSlider slider(
      ActiveBrush box,
      String name,
      SliderScale scale,
      ToDoubleFunction<Style> get,
      BiFunction<Style, Double, Style> set) {
    NumberSlider slider =
        Forms.slider("brush." + name, scale, to -> box.change(name, old -> set.apply(old, to)));
    box.brushProperty().subscribe(style -> slider.setValue(get.applyAsDouble(style)));
    return slider;
  }
}
