package inkspline.app.font;

import static inkspline.app.font.NewFontForm.TEXT;

import inkspline.app.controls.Choice;
import inkspline.app.controls.Forms;
import inkspline.app.settings.Settings;
import inkspline.app.text.Messages;
import inkspline.format.io.FontOptions;
import inkspline.format.io.FontOptions.Weight;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;

/** An export's name and weight. All font formats remember one name, so that a family keeps it. */
public final class FontFields {
  private static final String NAME_SETTING = "export.font.name";

  private final TextField name = new TextField();
  private final Choice<Weight> weight =
      new Choice<>(
          List.of(Weight.values()), each -> TEXT.get(Messages.key("weight", each)), to -> {});

  public FontFields(Settings settings) {
    name.setId("export-font-name");
    name.setPromptText(FontOptions.DEFAULT.name());
    // The field itself drops control characters.
    name.setTextFormatter(
        new TextFormatter<String>(
            edit -> edit.getControlNewText().length() <= FontOptions.LONGEST_NAME ? edit : null));
    name.setText(settings.get(NAME_SETTING, ""));
    name.textProperty().addListener((property, old, now) -> settings.put(NAME_SETTING, now));
    weight.setId("export-font-weight");
    weight.setValue(Weight.REGULAR);
  }

  public Node node() {
    return Forms.form(
        Forms.row(TEXT.text("export.name"), name),
        Forms.row(TEXT.text("export.weight"), weight),
        Forms.hint(TEXT.text("export.hint")));
  }

  public FontOptions options() {
    String typed = name.getText().replaceAll("\\p{Cc}", "");
    return new FontOptions(typed.isBlank() ? FontOptions.DEFAULT.name() : typed, weight.getValue());
  }
}
