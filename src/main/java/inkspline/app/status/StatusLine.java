package inkspline.app.status;

import inkspline.app.controls.Forms;
import inkspline.app.controls.Tooltips;
import inkspline.app.model.PenStatus;
import inkspline.app.model.Workers;
import inkspline.app.model.Workspace;
import inkspline.app.tasks.LatestTask;
import inkspline.app.tasks.TaskRunner;
import inkspline.app.text.Messages;
import inkspline.ink.Document;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.jspecify.annotations.Nullable;

/** The page's figures and the pen or, while long work runs, its progress and Cancel. */
public final class StatusLine extends StatusBar {
  private static final Messages TEXT = Messages.SHELL;
  private static final int MIN_SUMMARY_DELAY_MS = 80;
  private static final int MAX_SUMMARY_DELAY_MS = 3000;

  private final Workspace workspace;
  private final TaskRunner tasks;
  private final LatestTask<Document, PageSummary> summaries;
  // Work that is over in a moment is not shown, and a page is summarised only once its edits pause.
  private final PauseTransition taskDelay = new PauseTransition(Duration.millis(250));
  private final PauseTransition summaryDelay = new PauseTransition();
  private final BooleanProperty working = new SimpleBooleanProperty();
  private final InvalidationListener onLanguage = language -> show();
  private @Nullable PageSummary summary;

  public StatusLine(Workspace workspace, TaskRunner tasks) {
    this.workspace = workspace;
    this.tasks = tasks;
    setId("status");
    summaries = new LatestTask<>(Workers.serial("status"), PageSummary::of, this::showSummary);
    Tooltips.install(this, TEXT.text("status.tip"));
    Button cancel = Forms.shownWhen(working, new Button());
    cancel.setId("cancel-task");
    cancel.textProperty().bind(TEXT.text("button.cancel"));
    cancel.setOnAction(event -> tasks.cancel());
    getRightItems().addAll(cancel, Forms.shownWhen(working.not(), penLabel()));
    progressProperty().bind(Bindings.when(working).then(tasks.progressProperty()).otherwise(0));

    taskDelay.setOnFinished(event -> working.set(true));
    summaryDelay.setOnFinished(event -> summarise());
    tasks.titleProperty().addListener((property, old, title) -> taskChanged(title));
    workspace.pageProperty().addListener((property, old, page) -> summariseSoon());
    workspace.turnsProperty().addListener((property, old, turns) -> turned());
    workspace.unfittedProperty().addListener((property, old, count) -> show());
    working.addListener((property, was, is) -> show());
    Messages.language().addListener(new WeakInvalidationListener(onLanguage));
    turned();
  }

  private Label penLabel() {
    ObjectProperty<PenStatus> status = workspace.options().penStatus();
    Label pen = new Label();
    pen.setId("pen-status");
    pen.setMinWidth(USE_PREF_SIZE);
    pen.textProperty().bind(penText(status, ""));
    Tooltips.install(pen, penText(status, ".tip"));
    return pen;
  }

  private static StringBinding penText(ObjectProperty<PenStatus> status, String suffix) {
    return Bindings.createStringBinding(
        () -> TEXT.get(Messages.key("pen", status.get()) + suffix), status, Messages.language());
  }

  private void taskChanged(@Nullable String title) {
    if (title == null) {
      taskDelay.stop();
      working.set(false);
    } else if (!working.get()) {
      taskDelay.playFromStart();
    }
    show();
  }

  private void turned() {
    summary = null;
    summariseSoon();
    show();
  }

  /** The whole page is encoded each time, so a large one waits for a longer pause. */
  private void summariseSoon() {
    summaryDelay.stop();
    summaryDelay.setDuration(
        Duration.millis(
            Math.min(
                MAX_SUMMARY_DELAY_MS, MIN_SUMMARY_DELAY_MS + workspace.page().strokes().size())));
    summaryDelay.play();
  }

  private void summarise() {
    if (PageSummary.isReady(workspace.page())) {
      summaries.offer(workspace.document().withPages(List.of(workspace.page())));
    }
  }

  private void showSummary(PageSummary latest) {
    summary = latest;
    show();
  }

  private void show() {
    String title = tasks.titleProperty().get();
    int unfitted = workspace.unfittedProperty().get();
    if (working.get() && title != null) {
      setText(title);
    } else {
      String figures = summary == null ? "" : summary.text();
      String fitting = unfitted == 0 ? "" : TEXT.get("status.fitting", unfitted);
      setText(fitting + (fitting.isEmpty() || figures.isEmpty() ? "" : "  ·  ") + figures);
    }
  }
}
