package inkspline.app.practice;

import static inkspline.app.practice.Texts.TEXT;

import inkspline.app.controls.Forms;
import inkspline.app.controls.NumberSlider;
import inkspline.app.controls.SliderScale;
import inkspline.app.model.Workspace;
import inkspline.app.settings.Settings;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.practice.Checker;
import inkspline.practice.Exercise;
import inkspline.practice.Neatener;
import inkspline.practice.Verdict;
import inkspline.practice.match.Match;
import inkspline.practice.model.StrokePath;
import java.util.Iterator;
import java.util.Optional;
import javafx.scene.Node;

/** Draws a labelled page towards its model. Sliding back to 0 gives the writing as it was. */
public final class NeatenSlider {
  private final Workspace workspace;
  private final Settings settings;
  private final NumberSlider slider;

  /** The page before the slider moved, and what the slider last made of it. */
  private Page original;

  private Page neatened;

  public NeatenSlider(Workspace workspace, Settings settings) {
    this.workspace = workspace;
    this.settings = settings;
    original = workspace.page();
    neatened = original;
    slider =
        new NumberSlider("neaten", TEXT.text("neaten"), SliderScale.linear(0, 1), this::neaten);
    slider.explain(TEXT.text("neaten.tip"));
    slider.setValue(0);
    workspace.pageProperty().subscribe(this::pageChanged);
  }

  /** Shown for a page with ink and a label. */
  public Node node() {
    return Forms.shownWhen(
        workspace.pageProperty().map(page -> !page.label().isBlank() && !page.strokes().isEmpty()),
        slider);
  }

  private void pageChanged(Page page) {
    if (!page.equals(neatened)) {
      original = page;
      neatened = page;
      slider.setValue(0);
    }
  }

  private void neaten(double amount) {
    Page kept = Exercise.withoutMisses(original);
    Optional<Verdict> verdict =
        LessonPane.exerciseOf(workspace)
            .map(exercise -> Checker.check(StrokePath.allOf(kept), exercise.model()))
            .or(() -> ModelSource.chosen(settings).builtIn().map(all -> Checker.check(kept, all)));
    Match match = verdict.map(Verdict::match).orElse(null);
    if (match == null) {
      String key = verdict.map(Verdict::model).isPresent() ? "neaten.unlike" : "models.none";
      workspace
          .notices()
          .inform(TEXT.get(verdict.isEmpty() ? "models.missing" : key, kept.label()));
      slider.setValue(0);
      return;
    }
    Iterator<Stroke> moved = Neatener.neaten(kept, match, amount).strokes().iterator();
    neatened = original.mapStrokes(stroke -> Exercise.isMiss(stroke) ? stroke : moved.next());
    workspace.adjustPage("neaten", page -> neatened);
  }
}
