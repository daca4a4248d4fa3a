package inkspline.app.tools;

import inkspline.app.canvas.InkPainter;
import inkspline.app.canvas.Layer;
import inkspline.app.canvas.Palette;
import inkspline.app.canvas.StrokePainter;
import inkspline.app.canvas.Viewport;
import inkspline.app.model.Workspace;
import inkspline.app.tools.SelectionFrame.Grip;
import inkspline.edit.Lasso;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;

/** Selects by lasso or by a tap, and moves, scales and turns the selection by its frame. */
final class SelectTool implements PageTool {
  /** A press that stays this close is a tap. */
  static final double TAP_PX = 4;

  /** More strokes than this are marked by the frame alone. */
  private static final int MAX_HIGHLIGHTED = 300;

  private record Drag(
      SelectionFrame frame, Grip grip, BiConsumer<List<Stroke>, Similarity> outlines) {}

  private final Workspace workspace;
  private final Supplier<Viewport> view;
  private final Supplier<InkPainter> painter;
  private final List<Point> path = new ArrayList<>();
  private @Nullable Drag drag;
  private Similarity wanted = Similarity.IDENTITY;
  private Similarity shown = Similarity.IDENTITY;
  private boolean isTap;

  SelectTool(Workspace workspace, Supplier<Viewport> view, Supplier<InkPainter> painter) {
    this.painter = painter;
    this.workspace = workspace;
    this.view = view;
  }

  @Override
  public void down(PointerSample event) {
    workspace.replayProperty().set(null);
    SelectionFrame frame = selectionFrame();
    Grip grip = frame == null ? null : frame.gripAt(event.at());
    boolean adds = event.shift() && grip == Grip.INSIDE;
    drag =
        frame == null || grip == null || adds
            ? null
            : new Drag(frame, grip, painter.get().reuseOutlines(selectedInk()));
    path.add(event.at());
    isTap = true;
  }

  @Override
  public void move(PointerSample event) {
    isTap &= event.at().distanceTo(path.get(0)) <= view.get().units(TAP_PX);
    if (drag != null && !isTap) {
      wanted = drag.frame().dragging(drag.grip(), path.get(0), event.at(), event.shift());
    } else if (event.at().distanceTo(path.get(path.size() - 1)) >= view.get().units(2)) {
      path.add(event.at());
    }
  }

  @Override
  public void frame() {
    Drag held = drag;
    if (held != null && !wanted.equals(shown)) {
      preview();
      held.outlines().accept(selectedInk(), shown);
    }
  }

  @Override
  public void up(PointerSample event) {
    if (isTap && (drag == null || drag.grip() == Grip.INSIDE)) {
      tap(path.get(0), event.shift());
    } else if (drag == null) {
      encircle(event.shift());
    } else if (!isTap) {
      preview();
      workspace.commitPreview();
    }
    cancel();
  }

  @Override
  public void cancel() {
    workspace.cancelPreview();
    path.clear();
    drag = null;
    wanted = Similarity.IDENTITY;
    shown = wanted;
  }

  @Override
  public Cursor hover(@Nullable Point at) {
    SelectionFrame frame = selectionFrame();
    Grip grip = frame == null || at == null ? null : frame.gripAt(at);
    return grip == null ? Cursor.DEFAULT : grip.cursor;
  }

  @Override
  public boolean hasMarks() {
    return !path.isEmpty() || !workspace.selection().isEmpty();
  }

  @Override
  public void paint(Layer layer, Palette palette) {
    List<Stroke> selected = selectedInk();
    for (int i = 0; i < selected.size() && selected.size() <= MAX_HIGHLIGHTED; i++) {
      layer.line(
          selected.get(i).skeleton().curve().flatten(2 * layer.view().accuracy()),
          StrokePainter.WHOLE,
          palette.accent().brighter(),
          1.6);
    }
    SelectionFrame frame = drag == null ? selectionFrame() : drag.frame();
    if (frame != null) {
      frame.paint(layer, palette, shown);
    }
    if (drag == null && !isTap && !path.isEmpty()) {
      paintLasso(layer, palette);
    }
  }

  private void preview() {
    shown = wanted;
    List<Integer> selection = workspace.selection();
    workspace.previewPage(
        page -> PageEdits.changed(page, selection, stroke -> stroke.transformed(shown)));
  }

  private void paintLasso(Layer layer, Palette palette) {
    double[] xs = path.stream().mapToDouble(point -> layer.view().x(point.x())).toArray();
    double[] ys = path.stream().mapToDouble(point -> layer.view().y(point.y())).toArray();
    GraphicsContext graphics = layer.graphics();
    graphics.setFill(Palette.faint(palette.accent(), 0.08));
    graphics.fillPolygon(xs, ys, xs.length);
    graphics.setStroke(palette.accent());
    graphics.setLineWidth(1.2);
    graphics.setLineDashes(4, 5);
    graphics.strokePolygon(xs, ys, xs.length);
    graphics.setLineDashes();
  }

  private void tap(Point at, boolean adds) {
    Set<Integer> selection = new HashSet<>(adds ? workspace.selection() : List.of());
    StrokeHit hit = StrokeHit.onInk(workspace.inkedPage().strokes(), at, view.get());
    if (hit != null && !selection.add(hit.stroke())) {
      selection.remove(hit.stroke());
    }
    workspace.select(selection);
  }

  private void encircle(boolean adds) {
    Set<Integer> selection = new HashSet<>(adds ? workspace.selection() : List.of());
    Lasso lasso = new Lasso(path);
    List<Stroke> strokes = workspace.inkedPage().strokes();
    IntStream.range(0, strokes.size())
        .filter(i -> lasso.catches(strokes.get(i)))
        .forEach(selection::add);
    workspace.select(selection);
  }

  private List<Stroke> selectedInk() {
    return workspace.selection().stream().map(workspace.inkedPage().strokes()::get).toList();
  }

  private @Nullable SelectionFrame selectionFrame() {
    return SelectionFrame.around(selectedInk(), view.get());
  }
}
