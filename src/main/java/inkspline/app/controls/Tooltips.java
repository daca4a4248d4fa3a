package inkspline.app.controls;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;

/** Tooltips that are made when first needed: each is a window, and dozens slow the start. */
public final class Tooltips {
  private static final double MAX_WIDTH = 320;

  private Tooltips() {}

  /** Also gives the text to screen readers, as the control's help. */
  public static void install(Control control, ObservableValue<String> text) {
    control.accessibleHelpProperty().bind(text);
    control.addEventFilter(
        MouseEvent.MOUSE_ENTERED,
        event -> {
          if (control.getTooltip() == null) {
            Tooltip tooltip = new Tooltip();
            tooltip.textProperty().bind(text);
            tooltip.setShowDelay(Duration.millis(500));
            tooltip.setShowDuration(Duration.seconds(20));
            tooltip.setWrapText(true);
            tooltip.setMaxWidth(MAX_WIDTH);
            control.setTooltip(tooltip);
          }
        });
  }
}
