package inkspline.app.inspector;

import inkspline.app.actions.Actions;
import inkspline.app.controls.Forms;
import inkspline.app.files.WindowContext;
import inkspline.app.model.Workspace;
import inkspline.app.practice.NeatenSlider;
import inkspline.app.practice.Suggestions;
import inkspline.app.text.Messages;
import inkspline.ink.Page;
import inkspline.ink.Tracing;
import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** The page's label, its paper and its tracing. */
final class PageSection {
  private final Workspace workspace;
  private final Actions actions;
  private final TextField label;
  private final TextField tracingText;
  private final NeatenSlider neaten;
  private final PaperForm paper;
  private boolean showing;

  PageSection(WindowContext context, Actions actions) {
    workspace = context.workspace();
    this.actions = actions;
    label = field("label", Page::withLabel);
    tracingText =
        field(
            "trace",
            (page, text) -> page.withTracing(text.isEmpty() ? null : new Tracing.Text(text)));
    neaten = new NeatenSlider(workspace, context.settings());
    paper = new PaperForm(context);
    workspace.pageProperty().subscribe(this::show);
  }

  Node node() {
    HBox tracing = Forms.row("page.trace", tracingText);
    tracing.getChildren().add(2, actions.button("trace.picture"));
    tracingText.getStyleClass().add("short");
    ButtonBase lift = actions.button("trace.lift");
    lift.setMaxWidth(Double.MAX_VALUE);
    return Forms.form(
        Forms.row("page.label", label),
        new Suggestions(workspace),
        neaten.node(),
        tracing,
        Forms.shownWhen(lift.disableProperty().not(), lift),
        paper.node());
  }

  private TextField field(String name, BiFunction<Page, String, Page> change) {
    TextField field = new TextField();
    field
        .textProperty()
        .addListener(
            (property, old, text) -> {
              if (!showing) {
                workspace.adjustPage(name, page -> change.apply(page, text));
              }
            });
    return field;
  }

  private void show(Page page) {
    showing = true;
    setText(label, page.label());
    setText(tracingText, page.tracing() instanceof Tracing.Text typed ? typed.text() : "");
    String prompt =
        page.tracing() instanceof Tracing.Picture ? "page.trace.picture" : "page.trace.none";
    tracingText.promptTextProperty().bind(Messages.SHELL.text(prompt));

    showing = false;
  }

  /** Setting the same text would move the caret of someone who is typing. */
  private static void setText(TextField field, String text) {
    if (!field.getText().equals(text)) {
      field.setText(text);
    }
  }
}
