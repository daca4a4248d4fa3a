package inkspline.app.controls;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * Centres a dialog over a window's content, which gets no input meanwhile. It scrolls where the
 * window is too low for the dialog.
 */
final class ModalLayer extends ScrollPane {
  private final DialogPane dialog;
  private @Nullable Node focusedBefore;

  ModalLayer(DialogPane dialog) {
    super(new StackPane(dialog));
    this.dialog = dialog;
    dialog.setMinHeight(USE_PREF_SIZE);
    dialog.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    dialog.setAccessibleRole(AccessibleRole.DIALOG);
    getStyleClass().add("modal-layer");
    setFitToWidth(true);
    setFitToHeight(true);
    addEventHandler(KeyEvent.ANY, this::onKey);
  }

  /** Covers and disables the topmost of a stack of layers, and takes the focus. */
  void openOver(Pane layers) {
    focusedBefore = layers.getScene().getFocusOwner();
    layers.getChildren().add(this);
    enableTopmost(layers.getChildren());
    // Makes the skins, without which the controls cannot be looked up or focused.
    applyCss();
    button(Button::isDefaultButton).map(Node.class::cast).orElse(this).requestFocus();
  }

  void close() {
    List<Node> layers = ((Pane) getParent()).getChildren();
    layers.remove(this);
    enableTopmost(layers);
    if (focusedBefore != null) {
      focusedBefore.requestFocus();
    }
  }

  private static void enableTopmost(List<Node> layers) {
    for (int i = 0; i < layers.size(); i++) {
      layers.get(i).setDisable(i < layers.size() - 1);
    }
  }

  /** Only Tab goes on to the scene, so none of the window's shortcuts runs. */
  private void onKey(KeyEvent event) {
    if (event.getEventType() == KeyEvent.KEY_PRESSED && event.getCode() == KeyCode.ENTER) {
      button(Button::isDefaultButton).ifPresent(Button::fire);
    } else if (event.getEventType() == KeyEvent.KEY_PRESSED && event.getCode() == KeyCode.ESCAPE) {
      button(Button::isCancelButton).ifPresent(Button::fire);
    }
    if (event.getCode() != KeyCode.TAB) {
      event.consume();
    }
  }

  private Optional<Button> button(Predicate<Button> wanted) {
    return dialog.getButtonTypes().stream()
        .map(type -> (Button) dialog.lookupButton(type))
        .filter(wanted)
        .findFirst();
  }
}
