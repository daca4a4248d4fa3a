package inkspline.app.solid;

import static inkspline.app.solid.SolidPane.TEXT;

import inkspline.app.controls.Tooltips;
import inkspline.app.text.Messages;
import inkspline.solid.SolidView;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.shape.SVGPath;

/** The few buttons in the pane's corner: what is drawn of the surfaces, the writer, and Fit. */
final class ViewButtons extends HBox {
  private static final String WRITER =
      "M3 3.5A2.5 2.5 0 1 1 8 3.5A2.5 2.5 0 1 1 3 3.5ZM1 15Q1 8 5.5 8L9 11.5L13.5 9.5M13.5 4V15";
  private static final String FIT = "M1 5V1H5M11 1H15V5M15 11V15H11M5 15H1V11";

  private final ToggleButton writer = new ToggleButton();

  ViewButtons(ObjectProperty<SolidView> view, BooleanProperty writerShown, Runnable fit) {
    getStyleClass().add("view-buttons");
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    for (SolidView.Mode mode : SolidView.Mode.values()) {
      ToggleButton toggle = new ToggleButton();
      toggle.setSelected(view.get().mode() == mode);
      view.addListener((property, old, now) -> toggle.setSelected(now.mode() == mode));
      toggle.setOnAction(
          event -> {
            view.set(view.get().withMode(mode));
            toggle.setSelected(true);
          });
      add(toggle, Messages.key("mode", mode), iconOf(mode));
    }
    writer.selectedProperty().bindBidirectional(writerShown);
    add(writer, "writer", WRITER);
    Button fitting = new Button();
    fitting.setOnAction(event -> fit.run());
    add(fitting, "fit", FIT);
  }

  /** Only ink can be performed; the surfaces of an SMS file were never written. */
  void setPerformable(boolean performable) {
    writer.setDisable(!performable);
  }

  private void add(ButtonBase button, String key, String outline) {
    SVGPath icon = new SVGPath();
    icon.setContent(outline);
    icon.getStyleClass().add("view-icon");
    button.setGraphic(icon);
    button.setId("solid-" + key.replace('.', '-').replace('_', '-'));
    button.accessibleTextProperty().bind(TEXT.text(key));
    Tooltips.install(button, TEXT.text(key));
    getChildren().add(button);
  }

  private static String iconOf(SolidView.Mode mode) {
    String ball = "M1 8A7 7 0 1 1 15 8A7 7 0 1 1 1 8Z";
    return switch (mode) {
      case SHADED -> ball + "M4 7.5A4.2 4.2 0 0 1 7.5 4";
      case WIREFRAME -> ball + "M1 8H15M8 1Q2 8 8 15Q14 8 8 1";
      case CONTROL_NET -> "M2.5 12L7 4M9 4L13.5 12M1 12H4V15H1ZM12 12H15V15H12ZM6.5 1H9.5V4H6.5Z";
    };
  }
}
