package inkspline.practice;

import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Tracing;
import inkspline.practice.model.Model;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Practice as ordinary pages. A character has three, with its label: the model, in a red of its
 * own; one with the character as its tracing; and an empty one. So a lesson carries its models, and
 * needs nothing in a file but pages.
 */
public final class Lesson {
  /** The red in which teachers write models. No ink of the window's has quite this value. */
  private static final int MODEL_ARGB = 0xffb8321d;

  /** What a miss takes off a score when characters are ranked. */
  private static final int MISS_PENALTY = 10;

  /** A character's last attempt from memory. */
  public record Result(Exercise exercise, Verdict verdict) {
    private int strength() {
      return verdict.score() - MISS_PENALTY * exercise.misses();
    }
  }

  private Lesson() {}

  /** A character's three pages, on the paper of {@code like}, which must have a sheet. */
  public static List<Page> pagesFor(Model model, Page like) {
    Page empty = like.withStrokes(List.of()).withTracing(null).withLabel(model.character());
    return List.of(
        empty.withStrokes(model.inked(like.frame(), MODEL_ARGB)),
        empty.withTracing(new Tracing.Text(model.character())),
        empty);
  }

  /** A page as an exercise; empty unless it is a model, or follows one with the same label. */
  public static Optional<Exercise> exerciseAt(List<Page> pages, int index) {
    Page page = pages.get(index);
    if (page.label().isBlank() || page.sheet() == null) {
      return Optional.empty();
    }
    for (int i = index; i >= 0 && pages.get(i).label().equals(page.label()); i--) {
      Page shown = pages.get(i);
      List<Stroke> red =
          shown.strokes().stream().filter(stroke -> stroke.style().argb() == MODEL_ARGB).toList();
      if (!red.isEmpty()) {
        Exercise.Step own = page.tracing() == null ? Exercise.Step.MEMORY : Exercise.Step.TRACE;
        Model model = Model.of(shown.withStrokes(red), shown.frame());
        return Optional.of(new Exercise(i == index ? Exercise.Step.WATCH : own, model, page));
      }
    }
    return Optional.empty();
  }

  /** A result for each character, the weakest first. One that was never written scores 0. */
  public static List<Result> results(List<Page> pages) {
    Map<String, Exercise> latest = new LinkedHashMap<>();
    for (int i = 0; i < pages.size(); i++) {
      exerciseAt(pages, i)
          .filter(exercise -> exercise.step() == Exercise.Step.MEMORY)
          .ifPresent(
              exercise ->
                  latest.merge(
                      exercise.model().character(),
                      exercise,
                      (earlier, later) -> later.page().strokes().isEmpty() ? earlier : later));
    }
    return latest.values().stream()
        .map(exercise -> new Result(exercise, exercise.verdict()))
        .sorted(Comparator.comparingInt(Result::strength))
        .toList();
  }
}
