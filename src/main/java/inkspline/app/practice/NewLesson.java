package inkspline.app.practice;

import static inkspline.app.practice.Texts.TEXT;

import inkspline.app.controls.Choice;
import inkspline.app.controls.Dialogs;
import inkspline.app.controls.Forms;
import inkspline.app.files.Opener;
import inkspline.app.files.WindowContext;
import inkspline.app.model.PageSize;
import inkspline.app.model.Template;
import inkspline.app.settings.Settings;
import inkspline.app.text.Messages;
import inkspline.format.InkFiles;
import inkspline.format.io.ImportOptions;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.practice.Lesson;
import inkspline.practice.model.Models;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TextField;

/** File ▸ New ▸ Practice: asks for a text and its models, and begins a {@link Lesson}. */
public final class NewLesson {
  private static final String LAST_TEXT = "practice.text";

  private final WindowContext context;
  private final Opener opener;
  private final Runnable takePen;

  /** {@code takePen} runs when the lesson has begun. */
  public NewLesson(WindowContext context, Opener opener, Runnable takePen) {
    this.context = context;
    this.opener = opener;
    this.takePen = takePen;
  }

  public void ask() {
    Settings settings = context.settings();
    TextField text = new TextField(settings.get(LAST_TEXT, "永"));
    text.setId("practice-text");
    text.accessibleTextProperty().bind(TEXT.text("new.text"));
    Choice<ModelSource> source =
        new Choice<>(
            List.of(ModelSource.values()),
            each -> TEXT.get(Messages.key("models", each)),
            each -> settings.put(ModelSource.SETTING, each));
    source.setId("practice-models");
    source.setValue(ModelSource.chosen(settings));
    DialogPane dialog =
        context
            .dialogs()
            .ask(
                TEXT.get("new.heading"),
                Forms.form(
                    Dialogs.paragraph(TEXT.get("new.text")),
                    text,
                    Forms.row(TEXT.text("models"), source)),
                Dialogs.Answer.accept("start", () -> start(text.getText(), source.getValue())),
                Dialogs.Answer.CANCEL);
    dialog.lookup("#button-start").disableProperty().bind(text.textProperty().map(String::isBlank));
    text.requestFocus();
  }

  private void start(String text, ModelSource source) {
    context.settings().put(LAST_TEXT, text);
    if (source != ModelSource.FILE) {
      source
          .builtIn()
          .ifPresentOrElse(models -> begin(text, models), () -> refuse(TEXT.get("models.missing")));
      return;
    }
    opener
        .pick("open.title")
        .ifPresent(
            file ->
                context
                    .tasks()
                    .compute(
                        TEXT.get("models.reading"),
                        progress ->
                            Models.of(
                                InkFiles.open(file, ImportOptions.DEFAULT, progress).document()),
                        models -> begin(text, models),
                        failure -> refuse(WindowContext.reason(failure))));
  }

  private void begin(String text, Models models) {
    Document blank = Template.CHARACTERS.document(PageSize.Standard.A4.size());
    List<Page> pages = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (String character : new LinkedHashSet<>(Models.charactersOf(text))) {
      models
          .find(character)
          .ifPresentOrElse(
              model -> pages.addAll(Lesson.pagesFor(model, blank.pages().get(0))),
              () -> missing.add(character));
    }
    String note = TEXT.get("models.none", String.join(" ", missing));
    if (pages.isEmpty()) {
      refuse(note);
      return;
    }
    opener.begin(
        blank.withPages(pages),
        () -> {
          takePen.run();
          if (!missing.isEmpty()) {
            context.workspace().notices().warn(note);
          }
        });
  }

  private void refuse(String reason) {
    context.dialogs().tell(TEXT.get("new.failed"), reason);
  }
}
