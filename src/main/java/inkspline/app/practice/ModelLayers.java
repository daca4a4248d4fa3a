package inkspline.app.practice;

import inkspline.app.canvas.InkPainter;
import inkspline.app.canvas.Layer;
import inkspline.app.canvas.PageDecoration;
import inkspline.app.canvas.Palette;
import inkspline.app.canvas.PaperLayer;
import inkspline.app.canvas.StrokePainter;
import inkspline.app.canvas.Viewport;
import inkspline.app.model.Overlay;
import inkspline.app.model.Workspace;
import inkspline.app.settings.Settings;
import inkspline.brush.kai.Kai;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Stroke;
import inkspline.ink.Tracing;
import inkspline.practice.Exercise;
import inkspline.practice.Fault;
import inkspline.practice.Fault.Reason;
import inkspline.practice.Quiz;
import inkspline.practice.match.Match;
import inkspline.practice.model.Model;
import inkspline.practice.model.Models;
import inkspline.practice.model.StrokePath;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;

/** Draws models on the page: under the ink to trace or compare, and over it to point the way. */
public final class ModelLayers implements PageDecoration {
  private static final int MODEL_ARGB = 0xffe8c2b3;
  private static final int HINT_ARGB = 0xffe59a84;

  /** A model's stroke on the page, to be pointed out. */
  private record Guide(StrokePath path, int number, boolean directed) {}

  /** What the two layers show. */
  private record Content(List<Stroke> ink, List<Guide> guides) {
    static final Content EMPTY = new Content(List.of(), List.of());
  }

  private final Workspace workspace;
  private final Settings settings;
  private final Layer under = new Layer();
  private final Layer over = new Layer();
  private final InkPainter painter = new InkPainter(false);

  /** The model that was inked last, so that writing over it does not shape and outline it again. */
  private List<Stroke> bare = List.of();

  private List<Stroke> shaped = List.of();

  public ModelLayers(Workspace workspace, Settings settings) {
    this.workspace = workspace;
    this.settings = settings;
  }

  @Override
  public Node under() {
    return under;
  }

  @Override
  public Node over() {
    return over;
  }

  @Override
  public boolean paint(Viewport view, Palette palette) {
    Content content =
        LessonPane.exerciseOf(workspace).map(this::contentOf).orElseGet(this::tracing);
    under.setVisible(!content.ink().isEmpty());
    if (under.isVisible()) {
      if (!content.ink().equals(bare)) {
        bare = content.ink();
        shaped = Kai.shape(Page.of(bare)).strokes();
        painter.keepOnly(shaped);
      }
      under.clear(view);
      shaped.forEach(stroke -> painter.draw(under, stroke, 0, StrokePainter.WHOLE));
    }
    over.setVisible(!content.guides().isEmpty());
    if (over.isVisible()) {
      over.clear(view);
      for (Guide guide : content.guides()) {
        GuidePainter.draw(over, guide.path(), guide.number(), guide.directed(), palette);
      }
    }
    return under.isVisible() && workspace.page().tracing() instanceof Tracing.Text;
  }

  /** An attempt's model, where it lies best under the writing, ready to be painted. */
  static List<Stroke> underFinished(Exercise exercise) {
    AffineTransform placement = placementOf(exercise, exercise.quiz());
    return Kai.shape(Page.of(exercise.model().inked(placement, MODEL_ARGB))).strokes();
  }

  private static AffineTransform placementOf(Exercise exercise, Quiz quiz) {
    Match match =
        exercise.step() == Exercise.Step.MEMORY && quiz.isComplete()
            ? exercise.verdict().match()
            : null;
    return match == null ? quiz.modelToPage() : match.modelToPage();
  }

  private Content contentOf(Exercise exercise) {
    if (exercise.step() == Exercise.Step.WATCH) {
      return Content.EMPTY;
    }
    Model model = exercise.model();
    Quiz quiz = exercise.quiz();
    AffineTransform placement = placementOf(exercise, quiz);
    List<Stroke> ink = new ArrayList<>();
    List<Guide> guides = new ArrayList<>();
    if (exercise.step() == Exercise.Step.TRACE || quiz.isComplete()) {
      ink.addAll(model.inked(placement, MODEL_ARGB));
    }
    Fault fault = quiz.isComplete() ? null : exercise.lastFault().orElse(null);
    if (fault != null && exercise.needsHint()) {
      Stroke hint = model.inked(placement, HINT_ARGB).get(quiz.due());
      if (!ink.isEmpty()) {
        ink.remove(quiz.due());
      }
      ink.add(hint);
      guides.add(guide(model, quiz.due(), placement, true));
    } else if (fault != null) {
      boolean directed = fault.reason() == Reason.BACKWARDS;
      guides.add(guide(model, fault.modelStroke() - 1, placement, directed));
    } else if (exercise.step() == Exercise.Step.TRACE) {
      guides.addAll(requestedGuides(model, placement));
    }
    return new Content(ink, guides);
  }

  /** A typed tracing as a row of models; nothing if one is missing, or for a word in letters. */
  private Content tracing() {
    Page page = workspace.page();
    if (!(page.tracing() instanceof Tracing.Text typed)) {
      return Content.EMPTY;
    }
    // Models fill a square; a letter on font guides is typed on its baseline instead.
    if (PaperLayer.guidesOf(page) == Paper.LATIN) {
      return Content.EMPTY;
    }
    List<String> characters = Models.charactersOf(typed.text());
    Models models = ModelSource.chosen(settings).builtIn().orElse(null);
    if (models == null || (characters.size() > 1 && typed.text().matches("(?s).*\\p{Alnum}.*"))) {
      return Content.EMPTY;
    }
    Box frame = page.frame();
    double side = Math.min(frame.height(), frame.width() / characters.size());
    Content content = new Content(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < characters.size(); i++) {
      Model model = models.find(characters.get(i)).orElse(null);
      if (model == null) {
        return Content.EMPTY;
      }
      double left = frame.centre().x() + (i - characters.size() / 2.0) * side;
      AffineTransform placement =
          Model.placement(new Box(left, frame.minY(), left + side, frame.maxY()));
      content.ink().addAll(model.inked(placement, MODEL_ARGB));
      content.guides().addAll(requestedGuides(model, placement));
    }
    return content;
  }

  private List<Guide> requestedGuides(Model model, AffineTransform placement) {
    return workspace.options().overlays().contains(Overlay.STROKE_NUMBERS)
        ? IntStream.range(0, model.strokes().size())
            .mapToObj(index -> guide(model, index, placement, true))
            .toList()
        : List.of();
  }

  private static Guide guide(Model model, int index, AffineTransform placement, boolean directed) {
    return new Guide(model.strokes().get(index).transformed(placement), index + 1, directed);
  }
}
