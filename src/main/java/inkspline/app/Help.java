package inkspline.app;

import inkspline.app.actions.Action;
import inkspline.app.actions.Actions;
import inkspline.app.controls.Dialogs;
import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.pen.PenTester;
import inkspline.app.text.Messages;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;

/** The {@code help} actions. */
final class Help {
  private static final Messages TEXT = Messages.SHELL;
  private static final List<String> GESTURES =
      List.of("line", "pan", "zoom", "nudge", "insert", "corner", "width", "turn");

  private Help() {}

  static void declare(Actions actions, Dialogs dialogs) {
    actions.add("help.keys", () -> showKeys(actions, dialogs)).keys("F1");
    actions.add("help.pen", () -> PenTester.show(dialogs));
    actions.add("help.about", () -> showAbout(dialogs));
  }

  private static void showKeys(Actions actions, Dialogs dialogs) {
    GridPane table = new GridPane();
    table.getStyleClass().add("keys");
    for (String gesture : GESTURES) {
      addRow(table, TEXT.get("gesture." + gesture), TEXT.get("gesture." + gesture + ".how"));
    }
    for (Action action : actions.withShortcuts()) {
      addRow(table, action.name().replace("…", ""), action.shortcuts().get(0).getDisplayText());
    }
    ScrollPane scroll = new ScrollPane(table);
    scroll.setFitToWidth(true);
    scroll.setPrefViewportHeight(400);
    dialogs.ask(TEXT.get("action.help.keys"), scroll, Answer.CLOSE);
  }

  private static void addRow(GridPane table, String what, String how) {
    Label keys = new Label(how);
    keys.getStyleClass().add("muted");
    table.addRow(table.getChildren().size() / 2, new Label(what), keys);
  }

  private static void showAbout(Dialogs dialogs) {
    String version = Help.class.getPackage().getImplementationVersion();
    dialogs.tell(
        TEXT.get("app.name") + " " + Objects.requireNonNullElse(version, ""), TEXT.get("about"));
  }
}
