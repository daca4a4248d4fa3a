package inkspline.practice;

import static inkspline.practice.Characters.YONG;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.practice.Fault.Reason;
import inkspline.practice.model.Model;
import inkspline.practice.model.StrokePath;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LessonTest {
  private static final Page PAPER = Page.blank().withSheet(new Box(0, 0, 100, 100));
  private static final Model MODEL = Model.of(Characters.page("永", YONG), PAPER.frame());
  private static final List<Page> PAGES = Lesson.pagesFor(MODEL, PAPER);

  @Test
  void aSavedLessonKeepsItsStepsItsModelAndItsMisses() throws IOException {
    Exercise begun = written(2, List.of(YONG.get(0), YONG.get(2), YONG.get(1).reversed()));
    Document document = Document.of(PAGES).withPage(2, begun.page());
    List<Page> read =
        InkFiles.read(InkFiles.toBytes(document, "ink", ExportOptions.DEFAULT)).document().pages();
    assertEquals(
        List.of(Exercise.Step.values()),
        IntStream.range(0, 3).mapToObj(i -> Lesson.exerciseAt(read, i).get().step()).toList());
    Exercise reopened = Lesson.exerciseAt(read, 2).orElseThrow();
    assertEquals(1, reopened.quiz().due());
    assertEquals(Reason.BACKWARDS, reopened.lastFault().orElseThrow().reason());
    assertTrue(reopened.needsHint());
    assertTrue(Lesson.exerciseAt(Characters.HAND.pages(), 0).isEmpty());
  }

  @Test
  void saysWhyAStrokeMissed() {
    Quiz quiz = written(2, YONG.subList(0, 2)).quiz();
    assertEquals(Optional.empty(), quiz.judge(YONG.get(2)));
    assertEquals(Optional.of(new Fault(Reason.OUT_OF_ORDER, 3, 5)), quiz.judge(YONG.get(4)));
    assertEquals(Reason.JOINED, quiz.judge(YONG.get(2).joinedTo(YONG.get(3))).get().reason());
    assertEquals(Fault.Kind.SHAPE, quiz.judge(StrokePath.through(5, 60, 95, 60)).get().kind());
    assertEquals(Reason.EXTRA, written(2, YONG).quiz().judge(YONG.get(0)).get().reason());
  }

  @Test
  void fromMemoryACharacterMayBeSmallerAndAsideButNotWhenTraced() {
    List<StrokePath> aside =
        Characters.transformed(YONG, new AffineTransform(0.7, 0, 0, 0.7, 28, 12));
    assertEquals(0, written(2, aside).misses());
    assertTrue(written(2, aside).quiz().isComplete());
    assertEquals(Reason.TOO_FAR_RIGHT, written(1, aside.subList(0, 1)).lastFault().get().reason());
  }

  @Test
  void anErasedStrokeIsDueAgain() {
    List<StrokePath> gapped = List.of(YONG.get(0), YONG.get(1), YONG.get(3));
    assertEquals(2, new Quiz(MODEL, PAPER.frame(), false, gapped).due());
  }

  @Test
  void resultsPutTheWeakestFirstAndCountTheLatestAttempt() {
    List<Page> pages = new ArrayList<>(PAGES);
    pages.set(2, written(2, YONG).page());
    List<Page> earth = Lesson.pagesFor(Model.of(Characters.page("土", Characters.TU)), PAPER);
    pages.addAll(earth);
    assertEquals("土永", order(pages));
    pages.add(earth.get(2).withStrokes(Characters.page("", Characters.TU).strokes()));
    pages.add(3, written(2, Stream.concat(Stream.of(YONG.get(4)), YONG.stream()).toList()).page());
    assertEquals("永土", order(pages));
    assertEquals(1, Lesson.results(pages).get(0).exercise().misses());
  }

  private static String order(List<Page> pages) {
    return Lesson.results(pages).stream()
        .map(result -> result.exercise().model().character())
        .collect(Collectors.joining());
  }

  private static Exercise written(int page, List<StrokePath> strokes) {
    Exercise exercise = Lesson.exerciseAt(PAGES, page).orElseThrow();
    for (Stroke stroke : Characters.page("", strokes).strokes()) {
      Page longer = exercise.page().plus(exercise.marked(stroke));
      exercise = new Exercise(exercise.step(), exercise.model(), longer);
    }
    return exercise;
  }
}
