package inkspline.app.status;

import inkspline.app.model.Notices;
import inkspline.app.model.Notices.Notice;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import org.jspecify.annotations.Nullable;

/** Slides the workspace's notices in over the foot of its content. */
public final class NoticePane extends NotificationPane {
  private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
  private static final double CLOSE_BUTTON_ROOM = 70;

  private final Label words =
      new Label() {
        // The pane asks for its height at the full width, but lays it out at its own.
        @Override
        protected double computePrefHeight(double width) {
          return super.computePrefHeight(getPrefWidth());
        }
      };
  private final PauseTransition stay = new PauseTransition(Duration.seconds(4));

  public NoticePane(Notices notices, Node content) {
    super(content);
    setShowFromTop(false);
    // The pane's own label does not wrap.
    words.setId("notice");
    words.setWrapText(true);
    words.setMinHeight(USE_PREF_SIZE);
    words.prefWidthProperty().bind(widthProperty().subtract(CLOSE_BUTTON_ROOM));
    setGraphic(words);
    stay.setOnFinished(event -> notices.clear());
    notices.latest().addListener((property, old, notice) -> display(notice));
  }

  private void display(@Nullable Notice notice) {
    stay.stop();
    if (notice == null) {
      hide();
      return;
    }
    words.setText(notice.text());
    pseudoClassStateChanged(WARNING, notice.isWarning());
    show();
    if (!notice.isWarning()) {
      stay.playFromStart();
    }
  }
}
