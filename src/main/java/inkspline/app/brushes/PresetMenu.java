package inkspline.app.brushes;

import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.controls.Forms;
import inkspline.app.files.WindowContext;
import inkspline.app.text.Messages;
import inkspline.format.FileException;
import inkspline.format.style.BrushPreset;
import inkspline.format.style.BrushPresets;
import inkspline.ink.Style;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;

/** The presets, each with a stroke to show it, and the saving and deleting of the user's own. */
public final class PresetMenu extends MenuButton {
  private static final Messages TEXT = Messages.SHELL;

  private final ActiveBrush brush;
  private final WindowContext context;
  private final Path folder;

  public PresetMenu(ActiveBrush brush, WindowContext context, Path folder) {
    this.brush = brush;
    this.context = context;
    this.folder = folder;
    Forms.named("brush.preset", this);
    setMnemonicParsing(false);
    textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> titleOf(brush.presetNameProperty().get()),
                brush.presetNameProperty(),
                Messages.language()));
    // Read at each opening, so that a preset saved in another window is there.
    setOnShowing(event -> fill());
  }

  private void fill() {
    List<BrushPreset> presets =
        new BrushPresets(folder).all(bad -> context.workspace().notices().warn(messageOf(bad)));
    getItems().clear();
    for (BrushPreset preset : presets) {
      MenuItem item = item("preset-" + getItems().size(), titleOf(preset.name()));
      item.setGraphic(new StylePreview(preset.style()));
      item.setOnAction(event -> brush.select(preset.name(), preset.style()));
      getItems().add(item);
    }
    MenuItem save = item("preset-save", TEXT.get("preset.save"));
    save.setOnAction(event -> askName());
    getItems().addAll(new SeparatorMenuItem(), save);
    String name = brush.presetNameProperty().get();
    if (!BrushPresets.isBuiltIn(name)) {
      MenuItem delete = item("preset-delete", TEXT.get("preset.delete", name));
      delete.setOnAction(event -> delete(name));
      getItems().add(delete);
    }
  }

  private void askName() {
    String current = brush.presetNameProperty().get();
    TextField name = new TextField(BrushPresets.isBuiltIn(current) ? "" : current);
    context
        .dialogs()
        .ask(
            TEXT.get("preset.heading"),
            Forms.row("preset.name", name),
            Answer.accept("save", () -> save(name.getText())),
            Answer.CANCEL)
        .lookup("#button-save")
        .disableProperty()
        .bind(name.textProperty().map(String::isBlank));
    name.requestFocus();
  }

  private void save(String name) {
    Style style = brush.styleProperty().get();
    context
        .tasks()
        .write(
            TEXT.get("save.running", name),
            progress -> new BrushPresets(folder).save(name, style),
            saved -> brush.rename(saved.name()),
            context.complaint("save.failed", name));
  }

  /** The brush stays active, so a preset deleted by mistake can be saved again. */
  private void delete(String name) {
    try {
      new BrushPresets(folder).delete(name);
      brush.rename(brush.styleProperty().get().tip().name().toLowerCase(Locale.ROOT));
    } catch (FileException e) {
      context.workspace().notices().warn(messageOf(e));
    }
  }

  private static String messageOf(FileException failure) {
    return String.valueOf(failure.getMessage());
  }

  private static MenuItem item(String id, String text) {
    MenuItem item = new MenuItem(text);
    item.setId(id);
    item.setMnemonicParsing(false);
    return item;
  }

  private static String titleOf(String name) {
    String key = "tip." + name;
    return BrushSection.TEXT.has(key) ? BrushSection.TEXT.get(key) : name;
  }
}
