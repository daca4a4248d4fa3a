package inkspline.app.tools;

import inkspline.app.canvas.Layer;
import inkspline.app.canvas.Palette;
import inkspline.app.canvas.Viewport;
import inkspline.app.model.Workspace;
import inkspline.edit.erase.EraserSweep;
import inkspline.edit.erase.StrokeSplitter;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Erases whole strokes, or only what it passes over. One drag is one undo step. */
final class EraserTool implements PageTool {
  private static final double RADIUS_PX = 8;
  private static final double ACCURACY_PX = 0.5;

  private final Workspace workspace;
  private final Supplier<Viewport> view;
  private final boolean splits;
  private final Map<Integer, StrokeSplitter> splitters = new HashMap<>();
  private final BitSet erased = new BitSet();
  private final BitSet split = new BitSet();
  private List<Stroke> strokes = List.of();
  private List<Stroke> inked = List.of();
  private List<Box> bounds = List.of();
  private @Nullable Point pointer;
  private boolean changed;

  EraserTool(Workspace workspace, Supplier<Viewport> view, boolean splits) {
    this.workspace = workspace;
    this.view = view;
    this.splits = splits;
  }

  @Override
  public void down(PointerSample event) {
    workspace.previewPage(page -> page);
    strokes = workspace.page().strokes();
    inked = workspace.inkedPage().strokes();
    bounds = inked.stream().map(Stroke::reach).toList();
    pointer = null;
    move(event);
  }

  @Override
  public void move(PointerSample event) {
    EraserSweep sweep =
        new EraserSweep(
            pointer == null ? event.at() : pointer, event.at(), view.get().units(RADIUS_PX));
    pointer = event.at();
    Box swept = sweep.bounds();
    for (int i = 0; i < strokes.size(); i++) {
      if (!erased.get(i) && bounds.get(i).intersects(swept)) {
        StrokeSplitter splitter = splitters.computeIfAbsent(i, this::splitterOf);
        if (splits && splitter.erase(sweep)) {
          split.set(i);
          changed = true;
        } else if (!splits && splitter.isTouchedBy(sweep)) {
          erased.set(i);
          changed = true;
        }
      }
    }
  }

  @Override
  public void frame() {
    if (!changed) {
      return;
    }
    changed = false;
    List<Stroke> remaining = new ArrayList<>();
    for (int i = erased.nextClearBit(0); i < strokes.size(); i = erased.nextClearBit(i + 1)) {
      StrokeSplitter splitter = split.get(i) ? splitters.get(i) : null;
      if (splitter == null) {
        remaining.add(strokes.get(i));
      } else {
        remaining.addAll(splitter.parts());
      }
    }
    workspace.select(List.of());
    workspace.previewPage(page -> page.withStrokes(remaining));
  }

  @Override
  public void up(PointerSample event) {
    frame();
    workspace.commitPreview();
    cancel();
  }

  @Override
  public void cancel() {
    workspace.cancelPreview();
    splitters.clear();
    erased.clear();
    split.clear();
    strokes = List.of();
    inked = strokes;
    changed = false;
  }

  @Override
  public Cursor hover(@Nullable Point at) {
    pointer = at;
    return Cursor.CROSSHAIR;
  }

  @Override
  public boolean hasMarks() {
    return pointer != null;
  }

  @Override
  public void paint(Layer layer, Palette palette) {
    if (pointer != null) {
      Point at = layer.view().toPane(pointer);
      layer.handle(at, RADIUS_PX, false, Palette.faint(palette.paper(), 0.6), palette.accent());
    }
  }

  private StrokeSplitter splitterOf(int index) {
    return new StrokeSplitter(inked.get(index), view.get().units(ACCURACY_PX));
  }
}
