package inkspline.app.practice;

import static inkspline.app.practice.Texts.TEXT;

import inkspline.app.actions.Actions;
import inkspline.app.controls.Forms;
import inkspline.app.files.WindowContext;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.ink.Page;
import inkspline.practice.Exercise;
import inkspline.practice.Fault;
import inkspline.practice.Lesson;
import inkspline.practice.Quiz;
import inkspline.practice.model.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The page's pane with, while the page is an exercise, a bar above it that guides the learner. */
public final class LessonPane extends BorderPane {
  private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
  private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");
  private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");

  private final WindowContext context;
  private final Workspace workspace;
  private final Actions actions;
  private final Map<Exercise.Step, Label> steps = new EnumMap<>(Exercise.Step.class);
  private final Label sign = new Label();

  // Made for the first exercise, which shortens the start.
  private @Nullable Node bar;

  public LessonPane(WindowContext context, Actions actions, Region page) {
    super(page);
    this.context = context;
    this.actions = actions;
    workspace = context.workspace();
    workspace.reviseStrokes(stroke -> exercise().map(own -> own.marked(stroke)).orElse(stroke));
    workspace.pageProperty().subscribe(this::show);
    // Later, because the page must be in view and the replay reset before it can play.
    workspace.turnsProperty().subscribe(() -> Platform.runLater(this::arrive));
  }

  /** The page in view as an exercise. */
  static Optional<Exercise> exerciseOf(Workspace workspace) {
    return Lesson.exerciseAt(workspace.document().pages(), workspace.pageIndex());
  }

  private Optional<Exercise> exercise() {
    return exerciseOf(workspace);
  }

  private void arrive() {
    if (exercise().filter(own -> own.step() == Exercise.Step.WATCH).isPresent()) {
      play();
    }
  }

  private void play() {
    workspace.replayProperty().set(null);
    actions.get("replay.play").run();
  }

  private void show() {
    Exercise exercise = exercise().orElse(null);
    if (exercise == null) {
      setTop(null);
      return;
    }
    bar = bar == null ? layOutBar() : bar;
    setTop(bar);
    steps.forEach((step, name) -> name.pseudoClassStateChanged(CURRENT, step == exercise.step()));
    boolean missed = exercise.lastFault().isPresent();
    boolean begun = exercise.step() != Exercise.Step.WATCH && !exercise.page().strokes().isEmpty();
    sign.pseudoClassStateChanged(WRONG, missed);
    sign.pseudoClassStateChanged(RIGHT, begun && !missed);
    sign.textProperty().bind(Messages.live(() -> signFor(exercise)));
  }

  private static String signFor(Exercise exercise) {
    Model model = exercise.model();
    Quiz quiz = exercise.quiz();
    Fault fault = exercise.lastFault().orElse(null);
    if (exercise.step() == Exercise.Step.WATCH || exercise.page().strokes().isEmpty()) {
      return TEXT.get(
          Messages.key("sign", exercise.step()), model.character(), model.strokes().size());
    } else if (quiz.isComplete()) {
      String score = Texts.scoreOf(exercise.verdict(), exercise.misses());
      return fault == null ? "✓ " + score : TEXT.get("fault.extra") + " " + score;
    } else if (fault == null) {
      return "✓ " + TEXT.get("sign.right", quiz.due(), model.strokes().size());
    }
    String what =
        TEXT.get(Messages.key("fault", fault.reason()), fault.stroke(), fault.modelStroke());
    return exercise.needsHint() ? what + " " + TEXT.get("sign.hint") : what;
  }

  private Node layOutBar() {
    HBox row = new HBox();
    for (Exercise.Step step : Exercise.Step.values()) {
      Label name = new Label();
      name.textProperty().bind(TEXT.text(Messages.key("step", step)));
      name.setId(Messages.key("step", step).replace('.', '-'));
      name.getStyleClass().add("step");
      name.setOnMouseClicked(event -> goTo(step));
      steps.put(step, name);
      row.getChildren().add(name);
    }
    row.getChildren()
        .addAll(
            Forms.spacer(),
            Texts.button("again", this::again),
            Texts.button("results", this::showResults),
            Texts.button("next", this::next));
    sign.setId("practice-sign");
    sign.setWrapText(true);
    VBox box = new VBox(row, sign);
    Texts.style(box, "lesson-bar");
    return box;
  }

  /** Shows the nearest page on which this character has that step. */
  private void goTo(Exercise.Step step) {
    List<Page> pages = workspace.document().pages();
    IntStream.range(0, pages.size())
        .filter(i -> pages.get(i).label().equals(workspace.page().label()))
        .filter(i -> Lesson.exerciseAt(pages, i).filter(own -> own.step() == step).isPresent())
        .boxed()
        .min(Comparator.comparingInt(i -> Math.abs(i - workspace.pageIndex())))
        .ifPresent(workspace::showPage);
  }

  /** Watches once more, or makes a new attempt on a page of its own. */
  private void again() {
    if (exercise().orElseThrow().step() == Exercise.Step.WATCH) {
      play();
    } else if (!workspace.page().strokes().isEmpty()) {
      insert(workspace.pageIndex() + 1, List.of(workspace.page().withStrokes(List.of())));
    }
  }

  private void next() {
    if (workspace.pageIndex() + 1 < workspace.document().pages().size()) {
      workspace.showPage(workspace.pageIndex() + 1);
    } else {
      showResults();
    }
  }

  private void showResults() {
    ResultsDialog.show(
        context.dialogs(), Lesson.results(workspace.document().pages()), this::repeat);
  }

  private void repeat(List<Exercise> exercises) {
    insert(
        workspace.document().pages().size(),
        exercises.stream()
            .flatMap(each -> Lesson.pagesFor(each.model(), each.page()).stream())
            .toList());
  }

  private void insert(int index, List<Page> added) {
    List<Page> pages = new ArrayList<>(workspace.document().pages());
    pages.addAll(index, added);
    workspace.editPages(pages, index);
  }
}
