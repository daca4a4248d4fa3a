package inkspline.app.controls;

import inkspline.app.text.Messages;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Window;

/** A window's questions and plain messages, in its theme and language. */
public final class Dialogs {
  private static final double WIDTH = 460;
  private static final double MARGINS = 44;

  private final Window owner;

  /** What a button means, which decides its place and its keys. */
  public enum Role {
    /** The default: Enter chooses it. */
    ACCEPT(ButtonData.OK_DONE),
    /** Throws something away. */
    DISCARD(ButtonData.LEFT),
    /** Escape and the title bar's cross choose it. */
    CANCEL(ButtonData.CANCEL_CLOSE);

    private final ButtonData data;

    Role(ButtonData data) {
      this.data = data;
    }
  }

  /** A button whose text is {@code button.NAME} in the bundle, with the id {@code button-NAME}. */
  public record Answer(String name, Role role, Runnable then) {
    public static final Answer CANCEL = new Answer("cancel", Role.CANCEL, () -> {});
    public static final Answer CLOSE = new Answer("close", Role.CANCEL, () -> {});

    public static Answer accept(String name, Runnable then) {
      return new Answer(name, Role.ACCEPT, then);
    }
  }

  public Dialogs(Window owner) {
    this.owner = owner;
  }

  /** A label that wraps at the dialog's width. */
  public static Label paragraph(String text) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.getStyleClass().add("paragraph");
    return label;
  }

  /** Says what went wrong and why. */
  public void tell(String heading, String text) {
    ask(heading, paragraph(text), Answer.CLOSE);
  }

  /** Shows a dialog and returns at once. The chosen answer runs after the dialog has closed. */
  public DialogPane ask(String heading, Node content, Answer... answers) {
    Dialog<Answer> dialog = new Dialog<>();
    dialog.initOwner(owner);
    dialog.initModality(Modality.WINDOW_MODAL);
    dialog.setTitle(Messages.SHELL.get("app.name"));
    DialogPane pane = dialog.getDialogPane();
    Label title = paragraph(heading);
    title.getStyleClass().add("dialog-heading");
    VBox body = new VBox(title, content);
    body.getStyleClass().add("dialog-body");
    // A form may ask for more room than text does.
    body.setPrefWidth(
        Math.max(WIDTH, content instanceof Region form ? form.getMinWidth() + MARGINS : 0));
    pane.setContent(body);
    for (Answer answer : answers) {
      String text = Messages.SHELL.get("button." + answer.name());
      ButtonType type = new ButtonType(text, answer.role().data);
      pane.getButtonTypes().add(type);
      Button button = (Button) pane.lookupButton(type);
      button.setId("button-" + answer.name());
      button.setDefaultButton(answer.role() == Role.ACCEPT || answers.length == 1);
    }
    dialog.setResultConverter(
        type -> type == null ? null : answers[pane.getButtonTypes().indexOf(type)]);
    dialog.setOnHidden(
        event ->
            Optional.ofNullable(dialog.getResult())
                .ifPresent(answer -> Platform.runLater(answer.then())));
    // Some window managers take no notice of a size that cannot change.
    dialog.setResizable(true);
    dialog.show();
    return pane;
  }
}
