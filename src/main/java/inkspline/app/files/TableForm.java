package inkspline.app.files;

import inkspline.app.controls.Choice;
import inkspline.app.controls.Dialogs;
import inkspline.app.controls.Forms;
import inkspline.app.text.Messages;
import inkspline.format.io.ImportOptions;
import inkspline.format.io.ImportOptions.StrokeMark;
import inkspline.format.text.Decimals;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.VBox;

/** The command line's import options as a form, for a table that is ambiguous. */
final class TableForm {
  private static final Messages TEXT = Messages.SHELL;
  private static final Pattern OPTION =
      Pattern.compile("--(encoding|delimiter|decimal|columns|strokes|time-unit|max-pressure|y-up)");
  private static final Map<Character, String> MARKS =
      Map.of(',', "comma", '.', "point", ';', "semicolon", '\t', "tab", ' ', "spaces");
  private static final Map<Double, String> UNITS =
      Map.of(1000.0, "s", 1.0, "ms", 0.001, "µs", 1e-6, "ns");

  private final Choice<Optional<Charset>> encoding = orAutomatic(encodings(), Charset::name);
  private final Choice<Optional<Character>> delimiter =
      orAutomatic(List.of(',', ';', '\t', ' '), TableForm::nameOf);
  private final Choice<Optional<Character>> decimal =
      orAutomatic(List.of('.', ','), TableForm::nameOf);
  private final Choice<Optional<StrokeMark>> strokes =
      orAutomatic(List.of(StrokeMark.values()), by -> TEXT.get(Messages.key("table.strokes", by)));
  private final Choice<Optional<Double>> timeUnit =
      orAutomatic(List.of(1000.0, 1.0, 0.001, 1e-6), unit -> UNITS.getOrDefault(unit, ""));
  private final TextField columns = new TextField();
  private final TextField maxPressure = new TextField();
  private final CheckBox yUp = Forms.check("table.yup", false);
  private final VBox form = Forms.form();

  /** Keeps its values from one attempt to the next. */
  TableForm() {
    columns.setPromptText("x, y, t, pressure");
    maxPressure.setPromptText(TEXT.get("automatic"));
    maxPressure.setTextFormatter(
        new TextFormatter<String>(
            change -> change.getControlNewText().matches("\\d{0,12}\\.?\\d*") ? change : null));
    form.getChildren()
        .addAll(
            Forms.row("table.columns", columns),
            Forms.row("table.decimal", decimal),
            Forms.row("table.delimiter", delimiter),
            Forms.row("table.encoding", encoding),
            Forms.row("table.strokes", strokes),
            Forms.row("table.time", timeUnit),
            Forms.row("table.pressure", maxPressure),
            yUp);
  }

  /** Whether a reader's message names an option that this form offers. */
  static boolean canSettle(String reason) {
    return OPTION.matcher(reason).find();
  }

  /** The form, under the reason why the last attempt failed if there was one. */
  Node under(String reason) {
    return reason.isEmpty() ? form : Forms.form(Dialogs.paragraph(reason), form);
  }

  ImportOptions options() {
    String names = columns.getText().strip();
    double full = Decimals.parse(maxPressure.getText());
    return new ImportOptions(
        encoding.getValue().orElse(null),
        delimiter.getValue().orElse(null),
        decimal.getValue().orElse(null),
        names.isEmpty() ? List.of() : Arrays.asList(names.split("\\s*[,;，]\\s*|\\s+", -1)),
        strokes.getValue().orElse(null),
        timeUnit.getValue().orElse(null),
        full > 0 ? full : null,
        yUp.isSelected());
  }

  private static List<Charset> encodings() {
    return Stream.of(
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "GB18030",
            "Big5",
            "Shift_JIS",
            "EUC-KR",
            "windows-1250",
            "windows-1251",
            "windows-1252",
            "windows-1254")
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .toList();
  }

  private static String nameOf(Character mark) {
    return TEXT.get("mark." + MARKS.get(mark));
  }

  private static <T> Choice<Optional<T>> orAutomatic(List<T> values, Function<T, String> names) {
    List<Optional<T>> choices = new ArrayList<>(List.of(Optional.empty()));
    values.forEach(value -> choices.add(Optional.of(value)));
    return new Choice<>(
        choices, choice -> choice.map(names).orElse(TEXT.get("automatic")), choice -> {});
  }
}
