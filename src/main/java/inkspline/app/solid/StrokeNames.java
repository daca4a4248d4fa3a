package inkspline.app.solid;

import static inkspline.app.solid.SolidPane.TEXT;

import inkspline.app.model.Workers;
import inkspline.app.model.Workspace;
import inkspline.app.tasks.LatestTask;
import inkspline.app.text.Messages;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.solid.BasicStroke.Kind;
import inkspline.solid.SmsSurface;
import inkspline.solid.StrokeModeller;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;

/**
 * Says what the solid is made of: in the block style the basic strokes of each written stroke, or
 * of the selected ones, and for an SMS file its counts.
 */
final class StrokeNames extends Label {
  private static final int MAX_STROKES = 40;
  private static final int MAX_PARTS = 8;

  private final Workspace workspace;
  private final ObservableValue<List<SmsSurface>> surfaces;
  private final LatestTask<Supplier<Wording>, Wording> namer =
      new LatestTask<>(
          Workers.serial("names"),
          Supplier::get,
          wording -> textProperty().bind(Messages.live(wording::text)));
  private boolean naming;

  /** A text in whatever the window's language is when it is asked for. */
  private interface Wording {
    String text();
  }

  StrokeNames(Workspace workspace, ObservableValue<List<SmsSurface>> surfaces) {
    this.workspace = workspace;
    this.surfaces = surfaces;
    setId("solid-names");
    getStyleClass().add("hint");
    setMinHeight(USE_PREF_SIZE);
    visibleProperty().bind(textProperty().isNotEmpty());
    managedProperty().bind(visibleProperty());
    workspace.documentProperty().addListener((property, old, now) -> update());
    workspace.selectionProperty().addListener((property, old, now) -> update());
    workspace.pageIndexProperty().addListener((property, old, now) -> update());
    surfaces.addListener((property, old, now) -> update());
    update();
  }

  private void update() {
    List<SmsSurface> opened = surfaces.getValue();
    boolean block = workspace.document().solidStyle().modelling() == SolidStyle.Modelling.BLOCK;
    if (!opened.isEmpty()) {
      long quadrilaterals = opened.stream().mapToLong(SmsSurface::quadrilateralCount).sum();
      namer.offer(() -> () -> TEXT.get("surfaces", opened.size(), quadrilaterals));
    } else if (block) {
      List<Stroke> strokes = workspace.page().strokes();
      List<Integer> selected = workspace.selection();
      List<Integer> indices =
          selected.isEmpty() ? IntStream.range(0, strokes.size()).boxed().toList() : selected;
      namer.offer(() -> names(strokes, indices));
    } else if (naming) {
      namer.offer(() -> () -> "");
    }
    naming = block || !opened.isEmpty();
  }

  /** Splits the strokes now, and leaves only the words for later. */
  private static Wording names(List<Stroke> strokes, List<Integer> indices) {
    List<List<Kind>> kinds =
        indices.stream()
            .limit(MAX_STROKES)
            .map(index -> StrokeModeller.basicStrokes(strokes.get(index)))
            .toList();
    return () -> {
      StringJoiner lines = new StringJoiner("\n");
      for (int i = 0; i < kinds.size(); i++) {
        lines.add((indices.get(i) + 1) + "  " + nameOf(kinds.get(i)));
      }
      if (indices.size() > kinds.size()) {
        lines.add(TEXT.get("more", indices.size() - kinds.size()));
      }
      return lines.toString();
    };
  }

  private static String nameOf(List<Kind> parts) {
    String names =
        parts.stream()
            .limit(MAX_PARTS)
            .map(kind -> TEXT.get(Messages.key("kind", kind)))
            .collect(Collectors.joining(" + ", "", parts.size() > MAX_PARTS ? " + …" : ""));
    return parts.size() == 1 ? names : TEXT.get("kind.zhe", names);
  }
}
