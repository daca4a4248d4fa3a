package inkspline.app.trace;

import static java.util.stream.Collectors.joining;

import inkspline.app.actions.Action;
import inkspline.app.actions.Actions;
import inkspline.app.controls.Icon;
import inkspline.app.files.FilePicker.Kind;
import inkspline.app.files.WindowContext;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.edit.lift.LiftException;
import inkspline.edit.lift.Lifter;
import inkspline.edit.lift.Lifter.Lifted;
import inkspline.format.Formats;
import inkspline.format.tracing.TracingPictures;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Tracing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;

/**
 * Puts a picture under the page, has it traced, and lifts its ink onto the strokes. It declares the
 * {@code trace} actions.
 */
public final class TracingActions {
  private static final Messages TEXT = Messages.SHELL;
  private static final double OFFER_MARGIN_PX = 12;
  private static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg");

  private final WindowContext context;
  private final Action find;

  /** {@code openNew} shows a hand in a window of its own, with a warning unless that is empty. */
  public TracingActions(
      WindowContext context, Actions actions, BiConsumer<Document, String> openNew) {
    this.context = context;
    Workspace workspace = context.workspace();
    actions.add("trace.picture", () -> pick(() -> {})).icon(Icon.PICTURE);
    ObservableValue<Boolean> hasPicture =
        workspace.pageProperty().map(page -> page.tracing() instanceof Tracing.Picture);
    TraceFlow flow = new TraceFlow(context, openNew);
    find =
        actions
            .add(
                "trace.find",
                () -> {
                  if (hasPicture.getValue()) {
                    flow.start();
                  } else {
                    pick(flow::start);
                  }
                })
            .keys("Shortcut+Shift+L");
    actions.add("trace.lift", this::lift).keys("Shortcut+L").enabledWhen(hasPicture);
    actions
        .add("trace.remove", () -> workspace.editPage(page -> page.withTracing(null)))
        .enabledWhen(
            () -> workspace.pageProperty().get().tracing() != null, workspace.pageProperty());
  }

  /** The page, with a button that offers to trace its picture for as long as nothing is written. */
  public Node withOffer(Node page) {
    StackPane layers = new StackPane(page);
    // The button is made only when it is wanted, which shortens the start.
    context
        .workspace()
        .pageProperty()
        .map(now -> now.tracing() instanceof Tracing.Picture && now.strokes().isEmpty())
        .subscribe(
            wanted -> {
              layers.getChildren().retainAll(page);
              if (wanted) {
                layers.getChildren().add(offer());
              }
            });
    return layers;
  }

  private Button offer() {
    Button offer = new Button();
    offer.setId("trace-offer");
    offer.textProperty().bind(TEXT.text("action.trace.find"));
    offer.setOnAction(event -> find.run());
    StackPane.setAlignment(offer, Pos.TOP_CENTER);
    StackPane.setMargin(offer, new Insets(OFFER_MARGIN_PX));
    return offer;
  }

  /** Puts a file under the page if it is a picture, and says whether it is one. */
  public boolean take(Path file) {
    boolean isPicture = EXTENSIONS.contains(Formats.extensionOf(file));
    if (isPicture) {
      place(file, () -> {});
    }
    return isPicture;
  }

  private void place(Path file, Runnable then) {
    String name = String.valueOf(file.getFileName());
    context
        .tasks()
        .compute(
            TEXT.get("open.running", name),
            progress -> TracingPictures.read(file),
            picture -> {
              context.workspace().editPage(page -> TracingPictures.placeUnder(page, picture));
              then.run();
            },
            context.complaint("open.failed", name));
  }

  private void lift() {
    Workspace workspace = context.workspace();
    workspace.commitPreview();
    Page page = workspace.page();
    int index = workspace.pageIndex();
    long revision = workspace.revisionProperty().get();
    if (page.tracing() instanceof Tracing.Picture picture) {
      context
          .tasks()
          .compute(
              TEXT.get("lift.running"),
              progress -> lift(page, picture, progress),
              lifted -> apply(lifted, index, revision),
              context.complaint("lift.failed", ""));
    }
  }

  private static Lifted lift(Page page, Tracing.Picture picture, Progress progress)
      throws IOException {
    try {
      return Lifter.lift(page, TracingPictures.decode(picture, Lifter.WORKING_SIZE), progress);
    } catch (LiftException e) {
      throw translated(e);
    }
  }

  /** The same failure in the window's language. */
  static IOException translated(LiftException e) {
    return new IOException(TEXT.get(Messages.key("lift", e.reason())), e);
  }

  private void apply(Lifted lifted, int index, long revision) {
    Workspace workspace = context.workspace();
    workspace.commitPreview();
    // The lifted page would overwrite whatever was written meanwhile.
    if (workspace.revisionProperty().get() != revision) {
      workspace.notices().warn(TEXT.get("lift.stale"));
      return;
    }
    workspace.showPage(index);
    workspace.editPage(page -> lifted.page());
    String missed = lifted.missed().stream().map(i -> String.valueOf(i + 1)).collect(joining(", "));
    List<String> notes = new ArrayList<>();
    if (!missed.isEmpty()) {
      notes.add(TEXT.get("lift.missed", missed));
    }
    if (!lifted.leftovers().isEmpty()) {
      notes.add(TEXT.get("lift.leftovers", lifted.leftovers().size()));
    }
    context.report(TEXT.get("lift.done"), notes);
  }

  private void pick(Runnable then) {
    context
        .picker()
        .toOpen(TEXT.get("trace.title"), List.of(new Kind(TEXT.get("kind.picture"), EXTENSIONS)))
        .ifPresent(file -> place(file, then));
  }
}
