package inkspline.app.practice;

import static inkspline.app.practice.Texts.TEXT;

import inkspline.app.controls.Tooltips;
import inkspline.app.model.Workers;
import inkspline.app.model.Workspace;
import inkspline.app.tasks.LatestTask;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.practice.Recogniser;
import inkspline.practice.match.StrokeMatcher;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;

/** The characters that an unlabelled page looks like. Choosing one labels the page. */
public final class Suggestions extends HBox {
  private static final int SHOWN = 6;

  /** Nothing is recognised until the pen has rested this long. */
  private static final Duration REST = Duration.millis(500);

  private static final Executor WORKER = Workers.serial("recognise");

  /** Made on the worker, for the first page that needs it. */
  private static final class Shared {
    static final Optional<Recogniser> RECOGNISER =
        ModelSource.CHINESE.builtIn().map(Recogniser::new);
  }

  private record Found(Page page, List<String> candidates) {}

  private final Workspace workspace;
  private final PauseTransition rest = new PauseTransition(REST);

  public Suggestions(Workspace workspace) {
    this.workspace = workspace;
    setId("suggestions");
    Texts.style(this, "suggestions");
    managedProperty().bind(visibleProperty());
    LatestTask<Page, Found> task = new LatestTask<>(WORKER, Suggestions::recognise, this::show);
    rest.setOnFinished(event -> task.offer(workspace.page()));
    workspace.turnsProperty().subscribe((before, turns) -> setVisible(false));
    setVisible(false);
    workspace.pageProperty().subscribe(this::pageChanged);
  }

  private void pageChanged(Page page) {
    if (page.label().isEmpty() && !page.strokes().isEmpty() && page.paper() != Paper.RULED) {
      rest.playFromStart();
    } else {
      rest.stop();
      setVisible(false);
    }
  }

  private static Found recognise(Page page) {
    boolean isCharacter = page.strokes().size() <= StrokeMatcher.MAX_STROKES;
    return new Found(
        page,
        isCharacter ? Shared.RECOGNISER.map(r -> r.candidates(page)).orElse(List.of()) : List.of());
  }

  private void show(Found found) {
    if (found.page().equals(workspace.page())) {
      getChildren().setAll(found.candidates().stream().limit(SHOWN).map(this::button).toList());
      setVisible(!getChildren().isEmpty());
    }
  }

  private Button button(String character) {
    Button button = new Button(character);
    button.setMnemonicParsing(false);
    button.setMaxWidth(Double.MAX_VALUE);
    setHgrow(button, Priority.ALWAYS);
    Tooltips.install(button, TEXT.text("suggestion", character));
    button.setOnAction(event -> workspace.editPage(page -> page.withLabel(character)));
    return button;
  }
}
