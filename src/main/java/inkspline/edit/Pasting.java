package inkspline.edit;

import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds copied strokes to a page, where they can be seen and as if written last. */
public final class Pasting {
  /** Between the last stroke on the page and the first one pasted. */
  private static final double PAUSE_MS = 500;

  private Pasting() {}

  /**
   * The page with at least one stroke added. They keep their place if it is in {@code view} and go
   * to its middle if not, then shift by {@code offset} until they do not exactly cover an earlier
   * copy.
   */
  public static Page onto(Page page, List<Stroke> strokes, Box view, double offset) {
    Box ink = strokes.stream().map(Stroke::bounds).reduce(Box::union).orElseThrow();
    boolean inView = ink.intersects(view);
    double dx = inView ? 0 : view.centre().x() - ink.centre().x();
    double dy = inView ? 0 : view.centre().y() - ink.centre().y();
    Set<Box> taken = page.strokes().stream().map(Stroke::bounds).collect(Collectors.toSet());
    int steps = 0;
    Similarity move = Similarity.moving(dx, dy);
    while (steps < taken.size() && taken.contains(moved(strokes.get(0), move).bounds())) {
      steps++;
      move = Similarity.moving(dx + steps * offset, dy + steps * offset);
    }
    double endMs = times(page.strokes()).mapToDouble(Profile::last).max().orElse(-PAUSE_MS);
    double startMs = times(strokes).mapToDouble(Profile::first).min().orElse(0);
    List<Stroke> all = new ArrayList<>(page.strokes());
    for (Stroke stroke : strokes) {
      all.add(moved(stroke, move).delayed(Math.rint(endMs + PAUSE_MS - startMs)));
    }
    return page.withStrokes(all);
  }

  /** A stroke that stays where it is keeps its knots on their grid. */
  private static Stroke moved(Stroke stroke, Similarity move) {
    return move.equals(Similarity.IDENTITY) ? stroke : stroke.transformed(move);
  }

  private static Stream<Profile> times(List<Stroke> strokes) {
    return strokes.stream().map(stroke -> stroke.skeleton().timeMs()).filter(Objects::nonNull);
  }
}
