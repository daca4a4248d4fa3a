package inkspline.app.font;

import inkspline.app.controls.Choice;
import inkspline.app.controls.Dialogs;
import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.controls.Forms;
import inkspline.app.model.CharacterSet;
import inkspline.app.text.Messages;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextArea;

/** Asks which characters a new font is to have. */
public final class NewFontForm {
  static final Messages TEXT = new Messages("font");

  private NewFontForm() {}

  /** Gives the characters to {@code begin}, unless the user cancels. */
  public static void ask(Dialogs dialogs, Consumer<String> begin) {
    TextArea text = new TextArea();
    text.setId("font-text");
    text.accessibleTextProperty().bind(TEXT.text("new.text"));
    text.promptTextProperty().bind(TEXT.text("new.text"));
    text.setPrefRowCount(3);
    text.setWrapText(true);
    Choice<CharacterSet> set =
        new Choice<>(
            List.of(CharacterSet.values()),
            each -> TEXT.get(Messages.key("set", each)),
            chosen -> text.requestFocus());
    set.setId("font-set");
    BooleanBinding ownText = set.valueProperty().isEqualTo(CharacterSet.TEXT);
    Answer accept =
        Answer.accept(
            "begin",
            () -> begin.accept(ownText.get() ? text.getText() : set.getValue().characters()));
    DialogPane pane =
        dialogs.ask(
            TEXT.get("new.heading"),
            Forms.form(
                Forms.row(TEXT.text("new.set"), set),
                Forms.shownWhen(ownText, text),
                Forms.hint(TEXT.text("new.hint"))),
            accept,
            Answer.CANCEL);
    pane.lookupButton(pane.getButtonTypes().get(0))
        .disableProperty()
        .bind(
            text.textProperty()
                .map(String::isBlank)
                .flatMap(blank -> ownText.map(own -> own && blank)));
  }
}
