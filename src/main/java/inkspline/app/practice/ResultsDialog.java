package inkspline.app.practice;

import static inkspline.app.practice.Texts.TEXT;

import inkspline.app.controls.Dialogs;
import inkspline.app.controls.Images;
import inkspline.brush.Painter;
import inkspline.brush.kai.Kai;
import inkspline.practice.Exercise;
import inkspline.practice.Lesson;
import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Each character of a lesson over its model, the weakest first, and a choice to do again. */
final class ResultsDialog {
  private static final int PICTURE_PX = 84;

  /** Pictures have this many pixels to one of the screen, for dense screens. */
  private static final int DENSITY = 2;

  private static final int ROW_PX = PICTURE_PX + 10;
  private static final int ROWS_SHOWN = 4;
  private static final int PAPER_ARGB = 0xfffbf6e9;

  /** A character with a lower score, or with a miss, is ticked to be done again. */
  private static final int GOOD_SCORE = 80;

  private ResultsDialog() {}

  static void show(Dialogs dialogs, List<Lesson.Result> results, Consumer<List<Exercise>> repeat) {
    ObservableSet<Lesson.Result> ticked = FXCollections.observableSet(new HashSet<>());
    results.stream()
        .filter(result -> result.verdict().score() < GOOD_SCORE || result.exercise().misses() > 0)
        .forEach(ticked::add);
    ListView<Lesson.Result> list = new ListView<>(FXCollections.observableList(results));
    list.setId("practice-list");
    list.setFixedCellSize(ROW_PX);
    list.setPrefHeight(ROW_PX * Math.min(ROWS_SHOWN, results.size()) + 2);
    list.setCellFactory(
        view ->
            new ListCell<>() {
              @Override
              protected void updateItem(Lesson.@Nullable Result result, boolean empty) {
                super.updateItem(result, empty);
                setGraphic(empty || result == null ? null : row(result, ticked));
              }
            });
    Texts.style(list, "results");
    Runnable again =
        () ->
            repeat.accept(
                results.stream().filter(ticked::contains).map(Lesson.Result::exercise).toList());
    dialogs
        .ask(
            TEXT.get("results.heading"),
            list,
            Dialogs.Answer.accept("practise", again),
            Dialogs.Answer.CLOSE)
        .lookup("#button-practise")
        .disableProperty()
        .bind(Bindings.isEmpty(ticked));
  }

  private static Node row(Lesson.Result result, Set<Lesson.Result> ticked) {
    Exercise exercise = result.exercise();
    String state =
        exercise.quiz().isComplete()
            ? Texts.scoreOf(result.verdict(), exercise.misses())
            : TEXT.get("results.unfinished");
    CheckBox box = new CheckBox(exercise.model().character() + "\n" + state);
    box.setMnemonicParsing(false);
    box.setSelected(ticked.contains(result));
    box.setOnAction(
        event -> {
          if (box.isSelected()) {
            ticked.add(result);
          } else {
            ticked.remove(result);
          }
        });
    return new HBox(picture(exercise), box);
  }

  private static Node picture(Exercise exercise) {
    int side = PICTURE_PX * DENSITY;
    BufferedImage pixels = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    Painter painter = new Painter(pixels, exercise.page().frame());
    painter.background(PAPER_ARGB);
    painter.strokes(ModelLayers.underFinished(exercise));
    painter.strokes(Kai.shape(Exercise.withoutMisses(exercise.page())).strokes());
    ImageView view = new ImageView(Images.of(pixels));
    view.setFitWidth(PICTURE_PX);
    view.setFitHeight(PICTURE_PX);
    return view;
  }
}
