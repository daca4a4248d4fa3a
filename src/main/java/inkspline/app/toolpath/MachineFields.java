package inkspline.app.toolpath;

import static inkspline.app.toolpath.ToolpathFields.TEXT;

import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.Tooltips;
import inkspline.app.settings.Settings;
import inkspline.app.text.Messages;
import inkspline.format.gcode.Machines;
import inkspline.format.io.Machine;
import inkspline.format.io.Machine.Setting;
import inkspline.format.io.Machine.Tool;
import inkspline.format.io.PenCommands;
import inkspline.format.text.Decimals;
import java.util.EnumMap;
import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * One machine's settings. They are typed, since they come from a manual, and a bad one is pointed
 * out rather than replaced by a value that the user did not choose.
 */
final class MachineFields {
  private static final double FIELD_WIDTH = 72;
  private static final double COLUMN_GAP = 18;
  private static final double ROW_GAP = 6;

  private final Tool tool;
  private final Settings settings;
  private final Map<Setting, TextField> numbers = new EnumMap<>(Setting.class);
  private final TextField penUp = new TextField();
  private final TextField penDown = new TextField();
  private final CheckBox fill = new CheckBox();
  private final GridPane grid = new GridPane();
  private final StringProperty problem = new SimpleStringProperty("");
  private final VBox form;

  MachineFields(Tool tool, Settings settings) {
    this.tool = tool;
    this.settings = settings;
    Machine usual = Machines.builtIn(tool);
    ColumnConstraints half = new ColumnConstraints();
    half.setPercentWidth(50);
    grid.getColumnConstraints().addAll(half, half);
    grid.setHgap(COLUMN_GAP);
    grid.setVgap(ROW_GAP);
    for (Setting setting : tool.settings()) {
      TextField field = new TextField();
      field.setAlignment(Pos.CENTER_RIGHT);
      numbers.put(setting, field);
      add(setting.storedName(), field, NumberSlider.format(usual.get(setting)));
    }
    if (tool == Tool.PLOTTER) {
      add("penUp", penUp, "");
      add("penDown", penDown, "");
      penUp.promptTextProperty().bind(TEXT.text("byZ"));
      penDown.promptTextProperty().bind(TEXT.text("byZ"));
    }
    fill.setId("export-" + tool.storedName() + "-fill");
    fill.textProperty().bind(TEXT.text("fill"));
    Tooltips.install(fill, TEXT.text("fill.tip"));
    fill.setSelected(usual.fill());
    settings.rememberFlag(keyOf("fill"), fill.selectedProperty());
    Label complaint = Forms.hint(problem);
    complaint.setId("export-" + tool.storedName() + "-problem");
    complaint.setStyle("-fx-text-fill: -ink-accent");
    form = Forms.form(grid, Forms.shownWhen(invalid(), complaint), fill);
    problem.set(findProblem());
  }

  Node node() {
    return form;
  }

  ObservableValue<Boolean> invalid() {
    return problem.isNotEmpty();
  }

  /** The machine, while the fields are not {@link #invalid}. */
  Machine machine() {
    return new Machine(tool, values(), pen(), fill.isSelected());
  }

  private void add(String name, TextField field, String initial) {
    field.setId("export-" + tool.storedName() + "-" + name);
    field.setMinWidth(Region.USE_PREF_SIZE);
    // Inline, since the theme gives a dialog's fields a whole row's width.
    field.setStyle("-fx-padding: 3 6; -fx-pref-width: " + FIELD_WIDTH);
    field.setText(settings.get(keyOf(name), initial));
    field
        .textProperty()
        .addListener(
            (property, old, now) -> {
              settings.put(keyOf(name), now);
              problem.set(findProblem());
            });
    Tooltips.install(field, TEXT.text(textKey(name) + ".tip"));
    int count = grid.getChildren().size();
    grid.add(Forms.row(TEXT.text(textKey(name)), field), count % 2, count / 2);
  }

  /** Empty if there is none. */
  private String findProblem() {
    Map<Setting, Double> values = values();
    for (Map.Entry<Setting, Double> entry : values.entrySet()) {
      Setting setting = entry.getKey();
      if (!(entry.getValue() >= setting.min(tool) && entry.getValue() <= setting.max())) {
        return TEXT.get(
            "problem.range",
            TEXT.get(textKey(setting.storedName())),
            NumberSlider.format(setting.min(tool)),
            NumberSlider.format(setting.max()));
      }
    }
    try {
      machine();
      return "";
    } catch (IllegalArgumentException e) {
      // With every number in its range, each machine has one way left to be wrong.
      return TEXT.get(tool == Tool.PLOTTER ? "problem.pen" : "problem.tip");
    }
  }

  /** NaN stands for a text that is no number. */
  private Map<Setting, Double> values() {
    Map<Setting, Double> values = new EnumMap<>(Setting.class);
    numbers.forEach((setting, field) -> values.put(setting, parse(field.getText())));
    return values;
  }

  /** A comma is a decimal mark, unless it may part thousands: 1,500 is refused. */
  private static double parse(String text) {
    return Decimals.parse(text.matches("\\s*[1-9]\\d*,\\d{3}\\s*") ? text : text.replace(',', '.'));
  }

  private @Nullable PenCommands pen() {
    return penUp.getText().isBlank() && penDown.getText().isBlank()
        ? null
        : new PenCommands(penUp.getText(), penDown.getText());
  }

  /** The bundle may name a setting in its own way for a tool. */
  private String textKey(String name) {
    String own = Messages.key(name, tool);
    return TEXT.has(own) ? own : name;
  }

  private String keyOf(String name) {
    return "export.gcode." + tool.storedName() + "." + name;
  }
}
