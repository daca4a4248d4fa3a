package inkspline.app.status;

import inkspline.app.model.Notices;
import inkspline.app.model.Notices.Notice;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import org.jspecify.annotations.Nullable;

/** Slides the workspace's notices in over the foot of its content. */
public final class NoticePane extends StackPane {
  private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
  private static final double CLOSE_BUTTON_ROOM = 70;

  private final PauseTransition stay = new PauseTransition(Duration.seconds(4));
  // Made for the first notice, which shortens the start.
  private @Nullable NotificationPane bar;

  public NoticePane(Notices notices, Node content) {
    super(content);
    stay.setOnFinished(event -> notices.clear());
    notices.latest().addListener((property, old, notice) -> display(notice));
  }

  private void display(@Nullable Notice notice) {
    stay.stop();
    if (bar == null) {
      bar = new NotificationPane();
      bar.setShowFromTop(false);
      bar.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
      bar.setPickOnBounds(false);
      getChildren().add(bar);
      // It ignores show() until it has its skin.
      bar.applyCss();
    }
    if (notice == null) {
      bar.hide();
      return;
    }
    bar.setGraphic(wrapping(notice.text()));
    bar.pseudoClassStateChanged(WARNING, notice.isWarning());
    bar.show();
    if (!notice.isWarning()) {
      stay.playFromStart();
    }
  }

  /** The bar's own label does not wrap. */
  private Label wrapping(String text) {
    Label words =
        new Label(text) {
          // The bar asks for its height at the full width, but lays it out at its own.
          @Override
          protected double computePrefHeight(double width) {
            return super.computePrefHeight(getPrefWidth());
          }
        };
    words.setId("notice");
    words.setWrapText(true);
    words.setMinHeight(USE_PREF_SIZE);
    words.prefWidthProperty().bind(widthProperty().subtract(CLOSE_BUTTON_ROOM));
    return words;
  }
}
