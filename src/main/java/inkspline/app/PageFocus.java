package inkspline.app;

import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Gives the keys back to the page when a control has done its work. A clicked button would keep the
 * space bar, and a field every letter. Someone who reached a button by Tab keeps their place.
 */
final class PageFocus {
  private PageFocus() {}

  static void install(Node root, Node page) {
    root.addEventHandler(
        ActionEvent.ACTION,
        event -> {
          boolean opening = event.getTarget() instanceof MenuButton;
          if (event.getTarget() instanceof TextField || (wasClicked(event) && !opening)) {
            page.requestFocus();
          }
        });
    root.addEventHandler(
        MenuButton.ON_HIDDEN,
        event -> {
          // The menu bar hides one menu to show the next.
          if (wasClicked(event) && !((Node) event.getTarget()).getStyleClass().contains("menu")) {
            page.requestFocus();
          }
        });
    root.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            page.requestFocus();
          }
        });
  }

  private static boolean wasClicked(Event event) {
    return event.getTarget() instanceof ButtonBase button
        && button.isFocused()
        && !button.isFocusVisible();
  }
}
