package inkspline.app.solid;

import static inkspline.app.solid.SolidPane.TEXT;

import inkspline.app.controls.Choice;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.geometry.Angles;
import inkspline.solid.Material;
import inkspline.solid.Reflectance;
import inkspline.solid.SolidView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** The inspector's controls for the eye, the light and how the solid reflects it. */
final class LightSection extends VBox {
  private final Workspace workspace;
  private final ObjectProperty<SolidView> view;
  private final List<Runnable> updates = new ArrayList<>();

  /** Whole sets of values. */
  private enum Preset {
    STUDIO,
    PAPER,
    CUSTOM
  }

  LightSection(Workspace workspace, ObjectProperty<SolidView> view, Trackball trackball) {
    this.workspace = workspace;
    this.view = view;
    getStyleClass().add("form");
    addPresets(trackball);
    SliderScale fullTurn = SliderScale.linear(0, 360);
    add(
        "theta",
        fullTurn,
        () -> eye().theta(),
        to -> trackball.lookFrom(new Angles(to, eye().phi())));
    add(
        "phi",
        SliderScale.linear(-90, 90),
        () -> eye().phi(),
        to -> trackball.lookFrom(new Angles(eye().theta(), to)));
    addPerspective();
    add("light-theta", fullTurn, () -> light().theta(), to -> moveLight(to, light().phi()));
    add(
        "light-phi",
        SliderScale.linear(0, 90),
        () -> light().phi(),
        to -> moveLight(light().theta(), to));
    SliderScale fraction = SliderScale.linear(0, 1);
    add(
        "kd",
        fraction,
        () -> reflectance().kd(),
        to -> reflect(to, reflectance().ks(), reflectance().n()));
    add(
        "ks",
        fraction,
        () -> reflectance().ks(),
        to -> reflect(reflectance().kd(), to, reflectance().n()));
    add(
        "n",
        SliderScale.logarithmic(1, Reflectance.MAX_N),
        () -> reflectance().n(),
        to -> reflect(reflectance().kd(), reflectance().ks(), to));
    view.addListener((property, old, now) -> update());
    workspace
        .documentProperty()
        .map(document -> document.solidStyle().material())
        .addListener((property, old, now) -> update());
    update();
  }

  private void addPresets(Trackball trackball) {
    Choice<Preset> choice =
        new Choice<>(
            List.of(Preset.STUDIO, Preset.PAPER),
            preset -> TEXT.get(Messages.key("lighting", preset)),
            preset -> {
              view.set(applied(preset));
              trackball.fit();
            });
    updates.add(
        () ->
            choice.setValue(
                Arrays.stream(Preset.values())
                    .filter(preset -> applied(preset).equals(view.get()))
                    .findFirst()
                    .orElseThrow()));
    getChildren().add(FormRows.of("lighting", choice));
  }

  private SolidView applied(Preset preset) {
    SolidView lit = view.get().withLight(SolidView.DEFAULT.light());
    return switch (preset) {
      case STUDIO -> lit.withEye(SolidView.DEFAULT.eye()).withReflectance(null);
      case PAPER -> lit.withEye(SolidView.PAPER_EYE).withReflectance(Reflectance.PAPER);
      case CUSTOM -> view.get();
    };
  }

  private void addPerspective() {
    CheckBox box = new CheckBox();
    box.setId("solid-perspective");
    box.textProperty().bind(TEXT.text("perspective"));
    box.setOnAction(event -> view.set(view.get().withPerspective(box.isSelected())));
    updates.add(() -> box.setSelected(view.get().perspective()));
    getChildren().add(box);
  }

  private void add(String name, SliderScale scale, DoubleSupplier value, DoubleConsumer onChange) {
    NumberSlider slider = FormRows.slider(name, scale, onChange);
    updates.add(() -> slider.setValue(Math.rint(value.getAsDouble() * 100) / 100));
    getChildren().add(slider);
  }

  private void update() {
    updates.forEach(Runnable::run);
  }

  private Angles eye() {
    return view.get().eye();
  }

  private Angles light() {
    return view.get().light();
  }

  private Reflectance reflectance() {
    return view.get()
        .reflectanceOf(Material.namedOrDefault(workspace.document().solidStyle().material()));
  }

  private void moveLight(double theta, double phi) {
    view.set(view.get().withLight(new Angles(theta, phi)));
  }

  private void reflect(double kd, double ks, double n) {
    view.set(view.get().withReflectance(new Reflectance(kd, ks, n)));
  }
}
