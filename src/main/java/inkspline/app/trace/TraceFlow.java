package inkspline.app.trace;

import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.controls.Images;
import inkspline.app.files.WindowContext;
import inkspline.app.model.Workspace;
import inkspline.app.tasks.TaskRunner;
import inkspline.app.text.Messages;
import inkspline.edit.lift.LiftException;
import inkspline.format.tracing.TracingPictures;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Tracing;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Model;
import inkspline.scan.PictureTracer;
import inkspline.scan.Scan;
import inkspline.scan.layout.Segmenter;
import inkspline.scan.layout.Transcript;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/** Traces the picture under the page: scans it, asks what it says, and adds the strokes. */
final class TraceFlow {
  static final Messages TEXT = new Messages("trace");
  private static final int PREVIEW_SIDE = 2400;

  private record Scanned(Scan scan, Image picture) {}

  private record Request(Tracing.Picture picture, Transcript transcript, boolean split) {}

  private final WindowContext context;
  private final BiConsumer<Document, String> openNew;

  /** Kept so that a second try needs no typing. */
  private @Nullable Request last;

  TraceFlow(WindowContext context, BiConsumer<Document, String> openNew) {
    this.context = context;
    this.openNew = openNew;
  }

  /** The built-in models, with those of a text's language first. */
  static Function<String, List<Model>> modelsFor(String text) {
    return label ->
        BuiltInModels.suitedTo(text)
            .loadWithOther()
            .map(set -> set.variantsOf(label))
            .orElse(List.of());
  }

  void start() {
    if (context.workspace().page().tracing() instanceof Tracing.Picture picture) {
      run(progress -> scan(picture, progress), scanned -> ask(picture, scanned));
    }
  }

  private <T> void run(TaskRunner.Work<T> work, Consumer<T> done) {
    context
        .tasks()
        .compute(
            TEXT.get("running"),
            work,
            done,
            failure -> context.dialogs().tell(TEXT.get("failed"), WindowContext.reason(failure)));
  }

  private static Scanned scan(Tracing.Picture picture, Progress progress) throws IOException {
    try {
      Scan scan =
          Scan.of(
              TracingPictures.decode(picture, Scan.WORKING_SIZE),
              TracingPictures.sheetOf(picture),
              progress);
      return new Scanned(scan, Images.of(TracingPictures.decode(picture, PREVIEW_SIDE)));
    } catch (LiftException e) {
      throw TracingActions.translated(e);
    }
  }

  private void ask(Tracing.Picture picture, Scanned scanned) {
    TraceForm form = new TraceForm(scanned.scan(), scanned.picture(), context.settings());
    if (last != null && last.picture().equals(picture)) {
      form.restore(last.transcript(), last.split());
    }
    context
        .dialogs()
        .ask(
            TEXT.get("heading"),
            form.node(),
            Answer.accept(
                "trace", () -> trace(picture, scanned.scan(), form.transcript(), form.isSplit())),
            Answer.CANCEL);
    form.focus();
  }

  private void trace(Tracing.Picture picture, Scan scan, Transcript transcript, boolean split) {
    last = new Request(picture, transcript, split);
    Function<String, List<Model>> models = modelsFor(transcript.text());
    run(
        progress ->
            PictureTracer.trace(
                scan,
                Segmenter.segment(scan.strokes(), transcript, models, progress.between(0, 0.2)),
                models,
                split,
                progress.between(0.2, 1)),
        traced -> {
          if (split) {
            openNew.accept(traced.document(), String.join("\n", notes(traced, true)));
          } else {
            add(traced.document(), picture);
            context.report(
                TEXT.get("done", traced.document().strokes().count()), notes(traced, false));
          }
        });
  }

  /** The result takes the place of the picture's page or, if that has ink, follows it. */
  private void add(Document traced, Tracing.Picture picture) {
    Workspace workspace = context.workspace();
    workspace.commitPreview();
    List<Page> pages = new ArrayList<>(workspace.document().pages());
    Page page = traced.pages().get(0).withTracing(picture);
    int index =
        Objects.equals(picture, workspace.page().tracing())
            ? workspace.pageIndex()
            : pages.stream().map(Page::tracing).toList().indexOf(picture);
    if (index >= 0 && pages.get(index).strokes().isEmpty()) {
      pages.set(index, page.label().isEmpty() ? page.withLabel(pages.get(index).label()) : page);
    } else {
      index = index < 0 ? pages.size() : index + 1;
      pages.add(index, page);
    }
    workspace.editPages(pages, index);
  }

  private static List<String> notes(PictureTracer.Traced traced, boolean split) {
    List<String> notes = new ArrayList<>();
    long unlabelled =
        traced.document().pages().stream().filter(page -> page.label().isEmpty()).count();
    if (split && unlabelled > 0) {
      notes.add(TEXT.get("unlabelled", unlabelled));
    }
    if (!traced.badlyFitted().isEmpty()) {
      notes.add(TEXT.get("unlike", TraceForm.labels(traced.badlyFitted())));
    }
    return notes;
  }
}
