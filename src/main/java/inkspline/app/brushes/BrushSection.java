package inkspline.app.brushes;

import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.app.controls.Tooltips;
import inkspline.app.text.Messages;
import inkspline.ink.Style;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.DoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;

/** The inspector's controls for how the brush responds to pressure and speed. */
public final class BrushSection {
  private static final SliderScale FRACTION = SliderScale.linear(0, 1);

  static final Messages TEXT = new Messages("brushes");

  private BrushSection() {}

  public static Node of(ActiveBrush brush, DoubleProperty steadiness) {
    NumberSlider steady = Forms.slider("brush.steady", FRACTION, steadiness::set);
    steady.setValue(steadiness.get());
    SliderScale gammas = SliderScale.logarithmic(PressureCurve.MIN_GAMMA, PressureCurve.MAX_GAMMA);
    return Forms.form(
        Forms.shownWhen(
            brush.styleProperty().map(style -> style.tip() == Style.Tip.NIB), nibControls(brush)),
        new PressureCurve(brush),
        slider(brush, "gamma", gammas, Style::pressureGamma, Style::withPressureGamma),
        slider(brush, "thinning", FRACTION, Style::thinning, Style::withThinning),
        slider(brush, "taper", FRACTION, Style::taper, Style::withTaper),
        Forms.shownWhen(
            brush.styleProperty().map(style -> style.tip() == Style.Tip.HAIRY),
            slider(brush, "load", FRACTION, Style::inkLoad, Style::withInkLoad)),
        steady);
  }

  private static Node nibControls(ActiveBrush brush) {
    NumberSlider angle =
        new NumberSlider(
            "nib-angle",
            TEXT.text("nib.angle"),
            SliderScale.linear(0, ActiveBrush.MAX_NIB_DEGREES),
            to -> brush.change("nibAngle", old -> old.withNib(old.nib().withAngleDegrees(to))));
    angle.explain(TEXT.text("nib.angle.tip"));
    CheckBox follows = new CheckBox();
    follows.setId("nib-follows");
    follows.textProperty().bind(TEXT.text("nib.follows"));
    Tooltips.install(follows, TEXT.text("nib.follows.tip"));
    follows.setOnAction(
        event -> {
          boolean chosen = follows.isSelected();
          brush.change("nibFollowsPen", old -> old.withNib(old.nib().withFollowsPen(chosen)));
        });
    brush
        .styleProperty()
        .subscribe(
            style -> {
              angle.setValue(style.nib().angleDegrees());
              follows.setSelected(style.nib().followsPen());
            });
    return Forms.form(angle, follows);
  }

  private static NumberSlider slider(
      ActiveBrush brush,
      String name,
      SliderScale scale,
      ToDoubleFunction<Style> get,
      BiFunction<Style, Double, Style> set) {
    NumberSlider slider =
        Forms.slider("brush." + name, scale, to -> brush.change(name, old -> set.apply(old, to)));
    brush.styleProperty().subscribe(style -> slider.setValue(get.applyAsDouble(style)));
    return slider;
  }
}
