package inkspline.app;

import inkspline.app.actions.Actions;
import inkspline.app.brushes.ActiveBrush;
import inkspline.app.brushes.InkMenu;
import inkspline.app.brushes.PresetMenu;
import inkspline.app.brushes.WidthSlider;
import inkspline.app.controls.Forms;
import inkspline.app.controls.Icon;
import inkspline.app.files.Exporter;
import inkspline.app.files.WindowContext;
import inkspline.app.model.Tool;
import inkspline.app.text.Messages;
import java.nio.file.Path;
import javafx.scene.AccessibleRole;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The toolbar: tools, brush, undo, export. */
final class ToolStrip extends HBox {
  ToolStrip(
      Actions actions,
      ActiveBrush brush,
      WindowContext context,
      Path presetFolder,
      Exporter exporter) {
    getStyleClass().add("tool-strip");
    setAccessibleRole(AccessibleRole.TOOL_BAR);
    for (Tool tool : Tool.values()) {
      getChildren().add(actions.button(Messages.key("tool", tool)));
    }
    MenuButton export = Forms.named("export", new MenuButton());
    export.textProperty().bind(Messages.SHELL.text("export"));
    export.setGraphic(Icon.EXPORT.node());
    export.setOnShowing(event -> export.getItems().setAll(exporter.items()));
    getChildren()
        .addAll(
            separator(),
            new PresetMenu(brush, context, presetFolder),
            new WidthSlider(brush),
            new InkMenu(brush, context.dialogs()),
            separator(),
            actions.button("edit.undo"),
            actions.button("edit.redo"),
            separator(),
            export,
            Forms.spacer(),
            actions.button("pane.solid"),
            actions.button("pane.inspector"));
  }

  private static Region separator() {
    Region separator = new Region();
    separator.getStyleClass().add("rule");
    return separator;
  }
}
