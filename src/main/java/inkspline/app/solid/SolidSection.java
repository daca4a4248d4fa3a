package inkspline.app.solid;

import static inkspline.app.solid.SolidPane.TEXT;

import inkspline.app.controls.Choice;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.format.style.SolidPresets;
import inkspline.ink.SolidStyle;
import inkspline.ink.SolidStyle.Modelling;
import inkspline.solid.Material;
import inkspline.solid.SmsSurface;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;

/** The inspector's controls for the document's solid style. */
final class SolidSection extends VBox {
  private final Workspace workspace;
  private final ObservableValue<List<SmsSurface>> surfaces;
  private final Map<String, SolidStyle> presets = new LinkedHashMap<>();
  private final Choice<String> preset;
  private final Choice<Modelling> modelling;
  private final Choice<Material> material;
  private final NumberSlider beta1;
  private final NumberSlider beta2;
  private final NumberSlider thickness;

  SolidSection(Workspace workspace, ObservableValue<List<SmsSurface>> surfaces) {
    this.workspace = workspace;
    this.surfaces = surfaces;
    getStyleClass().add("form");
    SolidPresets.names().forEach(name -> presets.put(name, SolidPresets.builtIn(name)));
    preset =
        new Choice<>(SolidPresets.names(), name -> TEXT.get("preset." + name), this::usePreset);
    modelling =
        new Choice<>(
            List.of(Modelling.values()),
            value -> TEXT.get(Messages.key("modelling", value)),
            value -> edit(old -> old.withModelling(value)));
    material =
        new Choice<>(
            List.of(Material.values()),
            value -> TEXT.get(Messages.key("material", value)),
            value -> edit(old -> old.withMaterial(value.storedName())));
    beta1 =
        slider(
            "beta1", SliderScale.logarithmic(0.1, 10), (old, to) -> old.withBetas(to, old.beta2()));
    beta2 =
        slider("beta2", SliderScale.fromZero(2, 200), (old, to) -> old.withBetas(old.beta1(), to));
    thickness = slider("thickness", SliderScale.logarithmic(0.2, 5), SolidStyle::withThickness);
    getChildren().addAll(FormRows.of("preset", preset), FormRows.of("material", material));
    getChildren().addAll(FormRows.of("modelling", modelling), beta1, beta2, thickness);
    getChildren().add(new StrokeNames(workspace, surfaces));
    workspace
        .documentProperty()
        .map(document -> document.solidStyle())
        .addListener((p, a, b) -> update());
    surfaces.addListener((property, old, now) -> update());
    update();
  }

  private NumberSlider slider(
      String name, SliderScale scale, BiFunction<SolidStyle, Double, SolidStyle> change) {
    return FormRows.slider(
        name,
        scale,
        value ->
            workspace.adjust(
                name, old -> old.withSolidStyle(change.apply(old.solidStyle(), value))));
  }

  private void usePreset(String name) {
    edit(old -> SolidPresets.builtIn(name).withMaterial(old.material()));
  }

  private void edit(UnaryOperator<SolidStyle> change) {
    workspace.edit(old -> old.withSolidStyle(change.apply(old.solidStyle())));
  }

  private void update() {
    SolidStyle style = workspace.document().solidStyle();
    preset.setValue(
        presets.entrySet().stream()
            .filter(entry -> entry.getValue().withMaterial(style.material()).equals(style))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse("custom"));
    modelling.setValue(style.modelling());
    material.setValue(Material.namedOrDefault(style.material()));
    beta1.setValue(style.beta1());
    beta2.setValue(style.beta2());
    thickness.setValue(style.thickness());
    // The nets of an SMS file are given, not modelled.
    modelling.setDisable(!surfaces.getValue().isEmpty());
    thickness.setDisable(modelling.isDisable());
  }
}
