package inkspline.app.page;

import inkspline.app.canvas.Navigator;
import inkspline.app.model.Workspace;
import inkspline.app.tools.PageEdits;
import inkspline.app.tools.ToolDispatcher;
import java.util.List;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The keys that belong to the page and not to a menu. */
final class PageKeys {
  static final double WIDTH_STEP = 1.15;

  private static final double PAN_PX = 40;
  private static final double LONG_NUDGE_PX = 10;

  private final Workspace workspace;
  private final ToolDispatcher tools;
  private final PageEdits edits;
  private final Navigator navigator;

  PageKeys(Workspace workspace, ToolDispatcher tools, PageEdits edits, Navigator navigator) {
    this.workspace = workspace;
    this.tools = tools;
    this.edits = edits;
    this.navigator = navigator;
  }

  void listenTo(Node pane) {
    pane.addEventHandler(KeyEvent.KEY_PRESSED, this::onPressed);
    pane.addEventHandler(
        KeyEvent.KEY_RELEASED,
        event -> {
          if (event.getCode() == KeyCode.SPACE) {
            tools.setPanning(false);
          }
        });
    pane.focusedProperty().subscribe(focused -> tools.setPanning(false));
    EventHandler<KeyEvent> beforeCommands = this::endGesture;
    pane.sceneProperty()
        .subscribe(
            (before, scene) -> {
              if (before != null) {
                before.removeEventFilter(KeyEvent.KEY_PRESSED, beforeCommands);
              }
              if (scene != null) {
                scene.addEventFilter(KeyEvent.KEY_PRESSED, beforeCommands);
              }
            });
  }

  /** A key may turn, save or undo, so a stroke under way must be on its page first. */
  private void endGesture(KeyEvent event) {
    if (event.getCode() == KeyCode.ESCAPE && tools.isBusy()) {
      tools.cancel();
      event.consume();
    } else if (!event.getCode().isModifierKey() && event.getCode() != KeyCode.SPACE) {
      tools.finish();
    }
  }

  private void onPressed(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    switch (event.getCode()) {
      case SPACE -> tools.setPanning(true);
      case ESCAPE -> {
        workspace.select(List.of());
        workspace.replayProperty().set(null);
      }
      case LEFT -> arrow(-1, 0, event);
      case RIGHT -> arrow(1, 0, event);
      case UP -> arrow(0, -1, event);
      case DOWN -> arrow(0, 1, event);
      case C -> edits.toggleCorner();
      case OPEN_BRACKET -> edits.widen(1 / WIDTH_STEP);
      case CLOSE_BRACKET -> edits.widen(WIDTH_STEP);
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void arrow(int dx, int dy, KeyEvent event) {
    if (workspace.selection().isEmpty()) {
      navigator.pan(-dx * PAN_PX, -dy * PAN_PX);
    } else {
      double step = event.isShiftDown() ? LONG_NUDGE_PX : 1;
      edits.nudge(dx * step, dy * step);
    }
  }
}
