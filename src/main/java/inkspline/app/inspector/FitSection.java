package inkspline.app.inspector;

import inkspline.app.actions.Actions;
import inkspline.app.controls.Choice;
import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.Section;
import inkspline.app.controls.SliderScale;
import inkspline.app.model.Options;
import inkspline.app.model.Overlay;
import inkspline.app.model.Template;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.fit.DocumentFitter;
import inkspline.ink.AreaThresholds;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.FitSettings.Effort;
import inkspline.ink.FitSettings.Method;
import inkspline.ink.Limits;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.property.DoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** How samples become knots: live controls for the document's fit, and the memo's figures. */
final class FitSection {
  /** The tolerance's slider spans this factor above and below the document's tolerance. */
  private static final double TOLERANCE_RANGE = 20;

  private enum Mode {
    AUTOMATIC,
    FIXED
  }

  private final Workspace workspace;
  private final Actions actions;
  private final Choice<Method> method;
  private final Choice<Effort> effort;
  private final Choice<Mode> mode;
  private final NumberSlider tolerance;
  private final NumberSlider maxArea;
  private final NumberSlider abruptness;
  private final NumberSlider noiseArea;
  private SliderScale toleranceScale =
      SliderScale.logarithmic(1 / TOLERANCE_RANGE, TOLERANCE_RANGE);

  FitSection(Workspace workspace, Actions actions) {
    this.workspace = workspace;
    this.actions = actions;
    method =
        Forms.choice(
            "fit.method", List.of(Method.values()), to -> set("method", s -> s.withMethod(to)));
    effort =
        Forms.choice(
            "fit.effort", List.of(Effort.values()), to -> set("effort", s -> s.withEffort(to)));
    mode = Forms.choice("fit.mode", List.of(Mode.values()), this::setMode);
    tolerance =
        Forms.slider(
            "fit.tolerance", toleranceScale, to -> set("tolerance", s -> s.withTolerance(to)));
    maxArea =
        Forms.slider(
            "fit.c",
            SliderScale.logarithmic(1e-6, 1e-2),
            to -> setMemo("C", old -> new AreaThresholds(to, old.noiseArea(), old.abruptness())));
    abruptness =
        Forms.slider(
            "fit.alpha",
            SliderScale.fromZero(1, 20),
            to -> setMemo("α", old -> new AreaThresholds(old.maxArea(), old.noiseArea(), to)));
    noiseArea =
        Forms.slider(
            "fit.amin",
            SliderScale.fromZero(1e-6, 1e-2),
            to -> setMemo("A", old -> new AreaThresholds(old.maxArea(), to, old.abruptness())));
    workspace.documentProperty().addListener((property, old, document) -> show());
    show();
  }

  Node node() {
    VBox overlays = new VBox();
    overlays.getStyleClass().add("checks");
    for (Overlay overlay : List.of(Overlay.SAMPLES, Overlay.KNOTS, Overlay.RECONSTRUCTION)) {
      overlays.getChildren().add(actions.get(Messages.key("overlay", overlay)).checkBox());
    }
    Button reset = Forms.named("fit.reset", new Button());
    reset.textProperty().bind(Messages.SHELL.text("fit.reset"));
    reset.setOnAction(event -> setMemo("reset", old -> AreaThresholds.MEMO));
    Node constants = Forms.form(maxArea, abruptness, noiseArea, reset);
    return Forms.form(
        Forms.row("fit.method", method),
        Forms.shownWhen(method.valueProperty().isEqualTo(Method.FLEGAL), constants),
        Forms.shownWhen(
            method.valueProperty().isEqualTo(Method.BOUNDED), Forms.row("fit.mode", mode)),
        Forms.shownWhen(
            mode.valueProperty()
                .isEqualTo(Mode.FIXED)
                .or(method.valueProperty().isEqualTo(Method.FLEGAL)),
            tolerance),
        overlays,
        new Section("more", this::details));
  }

  private Node details() {
    DoubleProperty intervalMs = workspace.options().samplingIntervalMs();
    NumberSlider interval =
        Forms.slider(
            "fit.interval",
            SliderScale.logarithmic(Options.MIN_INTERVAL_MS, Options.MAX_INTERVAL_MS),
            intervalMs::set);
    interval.setValue(intervalMs.get());
    Node effortRow = Forms.row("fit.effort", effort);
    effortRow.disableProperty().bind(method.valueProperty().isEqualTo(Method.FLEGAL));
    return Forms.form(
        actions.get("overlay.hide_ink").checkBox(),
        actions.get("overlay.five_points").checkBox(),
        interval,
        effortRow);
  }

  private void show() {
    FitSettings settings = DocumentFitter.settingsFor(workspace.document());
    double now = settings.tolerance();
    if (now < toleranceScale.min() || now > toleranceScale.max()) {
      double min = Math.max(1e-9, now / TOLERANCE_RANGE);
      double max = Math.min(Limits.COORDINATE, now * TOLERANCE_RANGE);
      toleranceScale = SliderScale.logarithmic(min, max);
      tolerance.setScale(toleranceScale);
    }
    method.setValue(settings.method());
    effort.setValue(settings.effort());
    mode.setValue(settings.adaptive() ? Mode.AUTOMATIC : Mode.FIXED);
    tolerance.setValue(now);
    maxArea.setValue(settings.thresholds().maxArea());
    abruptness.setValue(settings.thresholds().abruptness());
    noiseArea.setValue(settings.thresholds().noiseArea());
  }

  private void setMode(Mode chosen) {
    if (chosen == Mode.FIXED) {
      set("mode", old -> old.withAdaptive(false));
      return;
    }
    // A fixed tolerance that the user chose must not live on, unseen, as the ceiling.
    double ceiling =
        (Template.isInPixels(workspace.page())
                ? DocumentFitter.settingsFor(Document.blank())
                : DocumentFitter.defaultsFor(workspace.document()))
            .tolerance();
    set("mode", old -> old.withTolerance(ceiling).withAdaptive(true));
  }

  private void setMemo(String control, UnaryOperator<AreaThresholds> change) {
    set(control, old -> old.withThresholds(change.apply(old.thresholds())));
  }

  private void set(String control, UnaryOperator<FitSettings> change) {
    workspace.adjust(
        control, old -> old.withFitSettings(change.apply(DocumentFitter.settingsFor(old))));
  }
}
