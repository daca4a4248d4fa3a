package inkspline.app.canvas;

import inkspline.geometry.Box;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a canvas showing a list of strokes, at a cost that follows what changed.
 *
 * <p>A stroke added at the end is drawn on top. Any other change redraws the box around it. A
 * crowded page is drawn over several frames, and is only stretched while the view is moving.
 */
@SuppressWarnings("ReferenceEquality")
public final class StrokeLayer {
  private static final long FRAME_LIMIT_NANOS = 25_000_000;
  private static final long SETTLING_NANOS = 150_000_000;
  private static final long CROWDED_VERTICES = 60_000;
  private static final int MAX_PATCHES = 8;

  /**
   * A page with this few strokes, such as one word, gets more time, so that it appears in one
   * frame.
   */
  private static final int FEW_STROKES = 60;

  private static final long FEW_STROKES_LIMIT_NANOS = 300_000_000;

  private final Layer layer = new Layer();
  private final Affine stretch = new Affine();
  private final List<Stroke> drawn = new ArrayList<>();
  private final List<Box> drawnBounds = new ArrayList<>();
  private @Nullable StrokePainter lastPainter;
  private double lastUpTo = StrokePainter.WHOLE;
  private Viewport wantedView = Viewport.EMPTY;
  private long viewChangedNanos;
  private boolean crowded;

  public StrokeLayer() {
    layer.getTransforms().add(stretch);
  }

  public Node node() {
    return layer;
  }

  /** Shows nothing, and frees the canvas. */
  public void hide() {
    if (lastPainter != null) {
      restart(Viewport.EMPTY);
      lastPainter = null;
    }
  }

  /**
   * Draws as many of the strokes as one frame allows, the last of them only as far as a position.
   *
   * @return false if it needs another frame
   */
  public boolean show(StrokePainter painter, Viewport view, List<Stroke> strokes, double upTo) {
    long start = System.nanoTime();
    if (!view.equals(wantedView)) {
      wantedView = view;
      viewChangedNanos = start;
    }
    boolean samePainter = painter.equals(lastPainter);
    lastPainter = painter;
    int same = commonPrefix(strokes);
    boolean unchanged = samePainter && same == drawn.size() && upTo == lastUpTo;
    if (!view.equals(layer.view())
        && crowded
        && unchanged
        && start - viewChangedNanos < SETTLING_NANOS) {
      stretchTo(view);
      return false;
    }
    if (!samePainter || !view.equals(layer.view()) || drawn.isEmpty()) {
      restart(view);
    } else {
      stretch.setToIdentity();
      repaintChanges(painter, strokes, same, upTo);
    }
    long limitNanos = strokes.size() <= FEW_STROKES ? FEW_STROKES_LIMIT_NANOS : FRAME_LIMIT_NANOS;
    return append(painter, strokes, upTo, start + limitNanos);
  }

  private int commonPrefix(List<Stroke> strokes) {
    int same = 0;
    while (same < drawn.size() && same < strokes.size() && drawn.get(same) == strokes.get(same)) {
      same++;
    }
    return same;
  }

  private void restart(Viewport view) {
    stretch.setToIdentity();
    layer.clear(view);
    drawn.clear();
    drawnBounds.clear();
    lastUpTo = StrokePainter.WHOLE;
    crowded = false;
  }

  private void stretchTo(Viewport view) {
    Viewport old = layer.view();
    double scale = view.scale() / old.scale();
    stretch.setToTransform(scale, 0, view.x(old.left()), 0, scale, view.y(old.top()));
  }

  /** Repaints what has changed, so that the drawn strokes are a prefix of {@code strokes}. */
  private void repaintChanges(
      StrokePainter painter, List<Stroke> strokes, int commonPrefix, double upTo) {
    int same = commonPrefix;
    if (lastUpTo != StrokePainter.WHOLE) {
      same = Math.min(same, drawn.size() - 1);
    }
    if (upTo != StrokePainter.WHOLE) {
      same = Math.min(same, strokes.size() - 1);
    }
    if (same == drawn.size()) {
      return;
    }
    List<Stroke> before = drawn.subList(same, drawn.size());
    List<Stroke> after = strokes.subList(same, strokes.size());
    boolean keepsNone =
        painter.usesIndex() || lastUpTo != StrokePainter.WHOLE || upTo != StrokePainter.WHOLE;
    List<Box> patches = new ArrayList<>();
    int kept = keepsNone ? 0 : differences(before, after, patches);
    if (same + kept == 0) {
      restart(layer.view());
      return;
    }
    if (kept == 0) {
      patches.clear();
      patches.addAll(drawnBounds.subList(same, drawn.size()));
    }
    before.clear();
    drawnBounds.subList(same, drawnBounds.size()).clear();
    after.subList(0, kept).forEach(this::record);
    lastUpTo = StrokePainter.WHOLE;
    if (patches.size() > MAX_PATCHES) {
      patches = List.of(patches.stream().reduce(Box::union).orElseThrow());
    }
    patches.forEach(patch -> redraw(painter, patch));
  }

  /**
   * Collects the bounds of the strokes that were removed or inserted among the unchanged ones.
   *
   * @return how many of {@code after} there are up to the last unchanged one
   */
  private static int differences(List<Stroke> before, List<Stroke> after, List<Box> patches) {
    int tail = 0;
    while (tail < Math.min(before.size(), after.size())
        && before.get(before.size() - 1 - tail) == after.get(after.size() - 1 - tail)) {
      tail++;
    }
    List<Stroke> changed = after.subList(0, after.size() - tail);
    Set<Stroke> present = Collections.newSetFromMap(new IdentityHashMap<>());
    present.addAll(changed);
    int next = 0;
    for (Stroke old : before.subList(0, before.size() - tail)) {
      if (present.remove(old)) {
        for (; changed.get(next) != old; next++) {
          present.remove(changed.get(next));
          patches.add(changed.get(next).reach());
        }
        next++;
      } else {
        patches.add(old.reach());
      }
    }
    if (tail == 0) {
      return next;
    }
    changed.subList(next, changed.size()).forEach(stroke -> patches.add(stroke.reach()));
    return after.size();
  }

  private void redraw(StrokePainter painter, Box patch) {
    Viewport view = layer.view();
    Box pixels = view.toPane(patch).grownBy(painter.marginPx() + 1);
    // Whole pixels, so that the clip has no soft edge to leave a seam.
    double left = Math.max(0, Math.floor(pixels.minX()));
    double top = Math.max(0, Math.floor(pixels.minY()));
    double width = Math.min(layer.getWidth(), Math.ceil(pixels.maxX())) - left;
    double height = Math.min(layer.getHeight(), Math.ceil(pixels.maxY())) - top;
    if (width <= 0 || height <= 0) {
      return;
    }
    GraphicsContext graphics = layer.graphics();
    graphics.save();
    graphics.beginPath();
    graphics.rect(left, top, width, height);
    graphics.clip();
    // Inside the clip, because on a GPU it clears a little more than it is asked to.
    graphics.clearRect(left, top, width, height);
    Box affected = patch.grownBy(view.units(2 * painter.marginPx() + 3));
    for (int i = 0; i < drawn.size(); i++) {
      if (drawnBounds.get(i).intersects(affected)) {
        painter.draw(layer, drawn.get(i), i, StrokePainter.WHOLE);
      }
    }
    graphics.restore();
  }

  private boolean append(
      StrokePainter painter, List<Stroke> strokes, double upTo, long deadlineNanos) {
    Box visible = layer.view().visible().grownBy(layer.view().units(painter.marginPx() + 1));
    long verticesBefore = layer.vertices();
    while (drawn.size() < strokes.size()) {
      int index = drawn.size();
      record(strokes.get(index));
      lastUpTo = index == strokes.size() - 1 ? upTo : StrokePainter.WHOLE;
      if (drawnBounds.get(index).intersects(visible)) {
        painter.draw(layer, drawn.get(index), index, lastUpTo);
        if (System.nanoTime() - deadlineNanos > 0) {
          break;
        }
      }
    }
    boolean done = drawn.size() == strokes.size();
    crowded |= !done || layer.vertices() - verticesBefore > CROWDED_VERTICES;
    return done;
  }

  private void record(Stroke stroke) {
    drawn.add(stroke);
    drawnBounds.add(stroke.reach());
  }
}
