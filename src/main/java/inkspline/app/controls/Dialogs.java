package inkspline.app.controls;

import inkspline.app.text.Messages;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/**
 * A window's questions and plain messages. They are drawn inside it: JavaFX fixes the size of a
 * window while a modal one is open, at which some window managers un-maximise it.
 */
public final class Dialogs {
  private static final double WIDTH = 460;
  private static final double MARGINS = 44;

  private final StackPane layers = new StackPane();

  /** What a button means, which decides its place and its keys. */
  public enum Role {
    /** The default: Enter chooses it. */
    ACCEPT(ButtonData.OK_DONE),
    /** Throws something away. */
    DISCARD(ButtonData.LEFT),
    /** Escape chooses it. */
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

  /** The root for a scene that shows this content, with the dialogs over it. */
  public Parent over(Node content) {
    layers.getChildren().setAll(content);
    return layers;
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

  /** Whether a dialog is waiting for its answer. */
  public boolean isShowing() {
    return layers.getChildren().size() > 1;
  }

  /** Shows a dialog and returns at once. The chosen answer runs after the dialog has closed. */
  public DialogPane ask(String heading, Node content, Answer... answers) {
    Label title = paragraph(heading);
    title.getStyleClass().add("dialog-heading");
    VBox body = new VBox(title, content);
    body.getStyleClass().add("dialog-body");
    // A form may ask for more room than text does.
    body.setPrefWidth(
        Math.max(WIDTH, content instanceof Region form ? form.getMinWidth() + MARGINS : 0));
    DialogPane pane = new DialogPane();
    pane.setContent(body);
    pane.setAccessibleText(heading);
    ModalLayer layer = new ModalLayer(pane);
    for (Answer answer : answers) {
      String text = Messages.SHELL.get("button." + answer.name());
      ButtonType type = new ButtonType(text, answer.role().data);
      pane.getButtonTypes().add(type);
      Button button = (Button) pane.lookupButton(type);
      button.setId("button-" + answer.name());
      button.setDefaultButton(answer.role() == Role.ACCEPT || answers.length == 1);
      button.setOnAction(
          event -> {
            layer.close();
            Platform.runLater(answer.then());
          });
    }
    layer.openOver(layers);
    return pane;
  }
}
