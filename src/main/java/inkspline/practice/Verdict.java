package inkspline.practice;

import inkspline.practice.match.Match;
import inkspline.practice.model.Model;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a check found.
 *
 * @param faults by stroke, the missing strokes last
 * @param shape from 0 to 100: how well each stroke is formed
 * @param balance from 0 to 100: how well the strokes are placed and the whole is proportioned
 * @param model what the writing was held against, or null if there was none
 * @param match how it lies on that model, or null without ink that resembles it
 */
public record Verdict(
    List<Fault> faults, int shape, int balance, @Nullable Model model, @Nullable Match match) {
  public Verdict {
    faults = List.copyOf(faults);
  }

  public boolean isCorrect() {
    return faults.isEmpty();
  }

  /** The mean of shape and balance. Order and direction do not change it. */
  public int score() {
    return (shape + balance + 1) / 2;
  }
}
