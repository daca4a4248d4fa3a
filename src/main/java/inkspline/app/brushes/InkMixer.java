package inkspline.app.brushes;

import inkspline.app.controls.Argb;
import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.format.text.Colours;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;

/** Mixes any colour, by sliders or by its code, over a stroke that shows it. */
public final class InkMixer {
  private static final List<String> PARTS = List.of("hue", "saturation", "brightness", "opacity");

  private static final int OPAQUE = 0xff000000;

  private final Style style;
  private final boolean hasOpacity;
  private final double[] values = new double[PARTS.size()];
  private final List<NumberSlider> sliders = new ArrayList<>();
  private final TextField code = new TextField();
  private final StackPane preview = new StackPane();
  private int argb;

  InkMixer(Style style) {
    this(style, true);
  }

  /** Mixes a colour that has no opacity, such as a paper's. */
  public static InkMixer opaque(int argb) {
    return new InkMixer(Style.DEFAULT.withArgb(argb | OPAQUE), false);
  }

  private InkMixer(Style style, boolean hasOpacity) {
    this.style = style;
    this.hasOpacity = hasOpacity;
    for (int i = 0; i < PARTS.size(); i++) {
      int part = i;
      SliderScale scale = SliderScale.linear(part == 3 ? 5 : 0, part == 0 ? 360 : 100);
      sliders.add(Forms.slider("ink." + PARTS.get(part), scale, value -> sliderMoved(part, value)));
    }
    code.textProperty().addListener((property, old, text) -> typed(text));
    code.setText(Colours.rgba(style.argb()));
  }

  public Node node() {
    VBox form = Forms.form(preview);
    form.getChildren().addAll(hasOpacity ? sliders : sliders.subList(0, PARTS.indexOf("opacity")));
    form.getChildren().add(Forms.row("ink.code", code));
    return form;
  }

  public int argb() {
    return argb;
  }

  private void sliderMoved(int part, double value) {
    values[part] = value;
    Color colour = Color.hsb(values[0], values[1] / 100, values[2] / 100, values[3] / 100);
    int mixed = 0;
    for (double channel :
        new double[] {colour.getOpacity(), colour.getRed(), colour.getGreen(), colour.getBlue()}) {
      mixed = mixed << 8 | (int) Math.round(255 * channel);
    }
    show(mixed);
    code.setText(Colours.rgba(mixed));
  }

  private void typed(String text) {
    Integer parsed = Colours.parse(text.strip());
    if (parsed != null && parsed != argb) {
      Color colour = Argb.toColour(parsed);
      values[0] = colour.getHue();
      values[1] = 100 * colour.getSaturation();
      values[2] = 100 * colour.getBrightness();
      values[3] = 100 * colour.getOpacity();
      for (int i = 0; i < values.length; i++) {
        sliders.get(i).setValue(Math.rint(values[i]));
      }
      show(parsed);
    }
  }

  private void show(int newArgb) {
    argb = hasOpacity ? newArgb : newArgb | OPAQUE;
    preview.getChildren().setAll(List.of(new StylePreview(style.withArgb(argb))));
  }
}
