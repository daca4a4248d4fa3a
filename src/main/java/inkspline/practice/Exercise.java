package inkspline.practice;

import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.practice.model.Model;
import inkspline.practice.model.StrokePath;
import java.util.List;
import java.util.Optional;

/**
 * One page of a {@link Lesson}, and how far it has come. All of that is read from the page: a
 * stroke that missed stays on it, as a thin pale line.
 *
 * @param page it has a sheet
 */
public record Exercise(Step step, Model model, Page page) {
  private static final int MISS_ARGB = 0x50b8321d;
  private static final double MISS_WIDTH_FRACTION = 0.005;
  private static final int MISSES_BEFORE_HINT = 2;

  /** What the learner does on a page. */
  public enum Step {
    WATCH,
    TRACE,
    MEMORY
  }

  public static boolean isMiss(Stroke stroke) {
    return stroke.style().argb() == MISS_ARGB;
  }

  /** A page without the strokes that missed. */
  public static Page withoutMisses(Page page) {
    return page.withStrokes(page.strokes().stream().filter(stroke -> !isMiss(stroke)).toList());
  }

  public Quiz quiz() {
    return new Quiz(model, page.frame(), step == Step.TRACE, StrokePath.allOf(withoutMisses(page)));
  }

  /** A new stroke as it goes on the page: itself if it is right, and marked if it missed. */
  public Stroke marked(Stroke stroke) {
    if (step == Step.WATCH || quiz().judge(StrokePath.of(stroke)).isEmpty()) {
      return stroke;
    }
    double width = MISS_WIDTH_FRACTION * page.frame().longerSide();
    return stroke.withStyle(Style.uniform(Style.Tip.PEN, MISS_ARGB, width));
  }

  /** What was wrong with the last stroke, if it missed. */
  public Optional<Fault> lastFault() {
    List<Stroke> strokes = page.strokes();
    return missesInARow() == 0
        ? Optional.empty()
        : quiz().judge(StrokePath.of(strokes.get(strokes.size() - 1)));
  }

  /** Whether the due stroke has been missed often enough to be shown. */
  public boolean needsHint() {
    return missesInARow() >= MISSES_BEFORE_HINT;
  }

  public int misses() {
    return (int) page.strokes().stream().filter(Exercise::isMiss).count();
  }

  /** The check of the strokes that were right. */
  public Verdict verdict() {
    return Checker.check(StrokePath.allOf(withoutMisses(page)), model);
  }

  private int missesInARow() {
    int count = 0;
    for (Stroke stroke : page.strokes()) {
      count = isMiss(stroke) ? count + 1 : 0;
    }
    return count;
  }
}
