package inkspline.app.files;

import inkspline.app.controls.Dialogs;
import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.controls.Dialogs.Role;
import inkspline.app.journal.AbandonedJournal;
import inkspline.app.text.Messages;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.function.Supplier;

/** Offers back, one by one, the unsaved work of windows that did not close. */
public final class Recovery {
  private static final Messages TEXT = Messages.SHELL;

  private final WindowContext context;
  private final Supplier<OpenDocument> freeDocument;

  /** {@code freeDocument} gives a window's document that holds nothing, opening one if need be. */
  public Recovery(WindowContext context, Supplier<OpenDocument> freeDocument) {
    this.context = context;
    this.freeDocument = freeDocument;
  }

  public void offerAll(Path folder) {
    context
        .tasks()
        .write(
            TEXT.get("recovery.running"),
            progress -> AbandonedJournal.claimAll(folder),
            this::offer,
            context.complaint("recovery.failed", folder.toString()));
  }

  private void offer(List<AbandonedJournal> journals) {
    if (journals.isEmpty()) {
      return;
    }
    AbandonedJournal abandoned = journals.get(0);
    Runnable next = () -> offer(journals.subList(1, journals.size()));
    String name = abandoned.name().isEmpty() ? TEXT.get("untitled") : abandoned.name();
    String time =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
            .withLocale(Messages.language().get().locale())
            .format(abandoned.time().atZone(ZoneId.systemDefault()));
    context
        .dialogs()
        .ask(
            TEXT.get("recovery.heading", name),
            Dialogs.paragraph(
                TEXT.get("recovery.text", abandoned.strokes(), abandoned.pages(), time)),
            Answer.accept("recover", () -> recover(abandoned, name, next)),
            new Answer("delete", Role.DISCARD, both(abandoned::discard, next)),
            new Answer("later", Role.CANCEL, both(abandoned::release, next)));
  }

  private void recover(AbandonedJournal abandoned, String name, Runnable next) {
    context
        .tasks()
        .write(
            TEXT.get("open.running", name),
            progress -> abandoned.read(),
            draft -> {
              freeDocument.get().recover(draft, abandoned);
              next.run();
            },
            failure -> {
              abandoned.release();
              context
                  .dialogs()
                  .ask(
                      TEXT.get("recovery.failed", name),
                      Dialogs.paragraph(WindowContext.reason(failure)),
                      new Answer("close", Role.CANCEL, next));
            });
  }

  private static Runnable both(Runnable first, Runnable second) {
    return () -> {
      first.run();
      second.run();
    };
  }
}
