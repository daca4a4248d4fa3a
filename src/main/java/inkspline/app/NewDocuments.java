package inkspline.app;

import inkspline.app.actions.Actions;
import inkspline.app.brushes.ActiveBrush;
import inkspline.app.controls.Dialogs;
import inkspline.app.files.Opener;
import inkspline.app.files.WindowContext;
import inkspline.app.font.NewFontForm;
import inkspline.app.inspector.PaperForm;
import inkspline.app.model.PageSize;
import inkspline.app.model.Template;
import inkspline.app.model.Tool;
import inkspline.app.model.Workspace;
import inkspline.app.practice.NewLesson;
import inkspline.app.settings.Settings;
import inkspline.app.text.Messages;
import inkspline.ink.Document;
import java.util.Locale;

/** Begins documents of each {@link Template}, with the pen that suits it. */
final class NewDocuments {
  private static final String LAST_TEMPLATE = "template";

  /** On the width slider's scale: 0.6 mm on the signature's strip. */
  private static final double SIGNATURE_WIDTH = 9;

  /** Gives stems of about 0.05 em, which read well at the size of text. */
  private static final double FONT_WIDTH = 28;

  private final Workspace workspace;
  private final Settings settings;
  private final ActiveBrush brush;

  NewDocuments(Workspace workspace, Settings settings, ActiveBrush brush) {
    this.workspace = workspace;
    this.settings = settings;
    this.brush = brush;
  }

  /** Gives a new window the kind of document begun last. A remembered brush stays in hand. */
  void loadFirst() {
    workspace.load(documentOf(last()));
    if (settings.get("brush.tip", "").isEmpty()) {
      takePenFor(last());
    }
  }

  /** Declares {@code file.new}, and {@code template.NAME} for each kind. */
  void declare(Actions actions, WindowContext context, Opener opener) {
    for (Template template : Template.values()) {
      actions.add(
          Messages.key("template", template), () -> begin(template, opener, context.dialogs()));
    }
    actions.add(
        "template.practice",
        () -> new NewLesson(context, opener, () -> takePenFor(Template.CHARACTERS)).ask());
    actions.add("file.new", () -> opener.begin(documentOf(last()), () -> {})).keys("Shortcut+N");
  }

  private void begin(Template template, Opener opener, Dialogs dialogs) {
    if (template == Template.FONT) {
      NewFontForm.ask(dialogs, text -> begin(template, Template.font(text), opener));
    } else {
      begin(template, documentOf(template), opener);
    }
  }

  private void begin(Template template, Document document, Opener opener) {
    opener.begin(
        document,
        () -> {
          settings.put(LAST_TEMPLATE, template);
          takePenFor(template);
        });
  }

  private Template last() {
    return settings.choice(LAST_TEMPLATE, Template.CHARACTERS);
  }

  private Document documentOf(Template template) {
    PageSize.Standard local = PageSize.Standard.of(Locale.getDefault(Locale.Category.FORMAT));
    return template.document(settings.choice(PaperForm.NOTE_PAPER, local).size());
  }

  private void takePenFor(Template template) {
    workspace.options().tool().set(Tool.PEN);
    switch (template) {
      case CHARACTERS -> brush.usePreset("kai");
      case NOTES -> brush.usePreset("fine");
      case SIGNATURE -> brush.usePreset("pen", SIGNATURE_WIDTH);
      case FONT -> brush.usePreset("fine", FONT_WIDTH);
    }
  }
}
