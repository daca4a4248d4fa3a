package inkspline.app.pages;

import inkspline.app.actions.Actions;
import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.files.WindowContext;
import inkspline.app.text.Messages;
import inkspline.ink.Document;
import java.util.function.BiConsumer;

/** The {@code page.compose} action: sets a text in the hand that the labelled pages make. */
public final class ComposeAction {
  private static final Messages TEXT = Messages.SHELL;

  private final WindowContext context;
  private final BiConsumer<Document, String> openNew;

  private ComposeAction(WindowContext context, BiConsumer<Document, String> openNew) {
    this.context = context;
    this.openNew = openNew;
  }

  /**
   * {@code openNew} shows the result in a window of its own, with a warning unless that is empty.
   */
  public static void declare(
      Actions actions, WindowContext context, BiConsumer<Document, String> openNew) {
    actions.add("page.compose", new ComposeAction(context, openNew)::ask).keys("Shortcut+T");
  }

  private void ask() {
    Document hand = context.workspace().committed();
    if (hand.pages().stream()
        .allMatch(page -> page.label().isBlank() || page.strokes().isEmpty())) {
      context
          .dialogs()
          .tell(TEXT.get("compose.unlabelled.heading"), TEXT.get("compose.unlabelled"));
      return;
    }
    ComposeForm form = new ComposeForm(hand, context.settings());
    context
        .dialogs()
        .ask(
            TEXT.get("compose.heading"),
            form.node(),
            Answer.accept("compose", () -> compose(form.request())),
            Answer.CANCEL)
        .lookup("#button-compose")
        .disableProperty()
        .bind(form.readyProperty().not());
    form.focus();
  }

  private void compose(ComposeForm.Request request) {
    context
        .tasks()
        .compute(
            TEXT.get("compose.heading"),
            progress -> request.compose(),
            set ->
                openNew.accept(
                    set.document(), set.missing().isEmpty() ? "" : ComposeForm.missing(set)),
            context.complaint("compose.failed", ""));
  }
}
