package inkspline.app.toolpath;

import inkspline.app.controls.Choice;
import inkspline.app.controls.Forms;
import inkspline.app.settings.Settings;
import inkspline.app.text.Messages;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.Machine.Tool;
import inkspline.format.io.ToolpathOptions;
import inkspline.format.io.ToolpathOptions.Order;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** An export's machine and order of strokes. Each machine remembers its own settings. */
public final class ToolpathFields {
  static final Messages TEXT = new Messages("toolpath");

  private final Choice<Tool> tool;
  private final Choice<Order> order;
  private final List<MachineFields> machines;
  private final VBox form;

  public ToolpathFields(Settings settings) {
    tool = choice("machine", List.of(Tool.values()), settings);
    order = choice("order", List.of(Order.values()), settings);
    machines =
        List.of(Tool.values()).stream().map(each -> new MachineFields(each, settings)).toList();
    form = Forms.form(Forms.row(TEXT.text("machine"), tool), Forms.row(TEXT.text("order"), order));
    for (Tool each : Tool.values()) {
      Node fields = fieldsOf(each).node();
      form.getChildren().add(Forms.shownWhen(tool.valueProperty().isEqualTo(each), fields));
    }
    form.getChildren().add(Forms.hint(TEXT.text("hint")));
  }

  public Node node() {
    return form;
  }

  /** Whether the fields describe no machine. They say why, and {@link #applyTo} would throw. */
  public ObservableValue<Boolean> invalid() {
    return tool.valueProperty().flatMap(chosen -> fieldsOf(chosen).invalid());
  }

  public ExportOptions applyTo(ExportOptions options) {
    return options.withToolpath(
        new ToolpathOptions(fieldsOf(tool.getValue()).machine(), order.getValue()));
  }

  private MachineFields fieldsOf(Tool chosen) {
    return machines.get(List.of(Tool.values()).indexOf(chosen));
  }

  /** The first of the choices is the default. */
  private static <T extends Enum<T>> Choice<T> choice(
      String name, List<T> choices, Settings settings) {
    String key = "export.gcode." + name;
    Choice<T> choice =
        new Choice<>(
            choices, each -> TEXT.get(Messages.key(name, each)), to -> settings.put(key, to));
    choice.setId("export-" + name);
    choice.setValue(settings.choice(key, choices.get(0)));
    return choice;
  }
}
