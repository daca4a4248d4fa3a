package inkspline.practice;

import inkspline.ink.Page;
import inkspline.practice.model.Model;
import inkspline.practice.model.Models;
import inkspline.practice.model.StrokePath;
import java.util.List;
import java.util.stream.IntStream;

/** Tells whether a labelled page was written in its model's order and directions. */
public final class ModelOrder {
  private static final int POINTS = 8;

  private ModelOrder() {}

  /**
   * Decided without the matcher: the counts agree and, with both characters scaled to their bounds,
   * no reversal of a stroke and no swap of two brings the writing closer to the model.
   */
  public static boolean isFollowed(Page page, Models models) {
    List<StrokePath> written = Model.of(page).strokes();
    Page drawn = Characters.page("model", models.find(page.label()).orElseThrow().strokes());
    List<StrokePath> model = Model.of(drawn).strokes();
    boolean follows = written.size() == model.size();
    for (int i = 0; follows && i < model.size(); i++) {
      double own = squares(written.get(i), model.get(i));
      follows = own <= squares(written.get(i).reversed(), model.get(i));
      for (int j = 0; j < i; j++) {
        follows &=
            own + squares(written.get(j), model.get(j))
                <= squares(written.get(i), model.get(j)) + squares(written.get(j), model.get(i));
      }
    }
    return follows;
  }

  private static double squares(StrokePath first, StrokePath second) {
    double[] a = first.resample(POINTS);
    double[] b = second.resample(POINTS);
    return IntStream.range(0, a.length).mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i])).sum();
  }
}
