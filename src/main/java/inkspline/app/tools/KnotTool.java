package inkspline.app.tools;

import inkspline.app.canvas.Layer;
import inkspline.app.canvas.Palette;
import inkspline.app.canvas.StrokePainter;
import inkspline.app.canvas.Viewport;
import inkspline.app.model.Workspace;
import inkspline.edit.KnotEdits;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Stroke;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Edits a stroke by its knots. Dragging a knot moves it, and dragging the ink between two pulls a
 * new one out. A double click adds a knot, or makes or unmakes a corner.
 */
public final class KnotTool implements PageTool {
  private static final double GRIP_HIT_RADIUS_PX = 7;

  /** With more in view than this, only the selected stroke shows its knots. */
  private static final int MAX_KNOTS_SHOWN = 1200;

  private static final double KNOT_RADIUS_PX = 2.8;
  private static final double SELECTED_KNOT_RADIUS_PX = 4.2;
  private static final double PICKED_KNOT_RADIUS_PX = 6;
  private static final double GRIP_RADIUS_PX = 4;
  private static final double CURVE_WIDTH_PX = 1.4;

  private enum DragTarget {
    NOTHING,
    KNOT,
    WIDTH,
    INK
  }

  private final Workspace workspace;
  private final Supplier<Viewport> view;
  private int pickedStroke = -1;
  private int pickedKnot = -1;
  private DragTarget target = DragTarget.NOTHING;
  private @Nullable PickedKnot held;
  private @Nullable StrokeHit heldInk;
  private Point pressed = new Point(0, 0);
  private @Nullable Point dragged;

  KnotTool(Workspace workspace, Supplier<Viewport> view) {
    this.workspace = workspace;
    this.view = view;
    workspace.selectionProperty().subscribe((before, now) -> unpick());
  }

  /** The picked knot as it is now, if there is one. */
  public @Nullable PickedKnot picked() {
    if (pickedKnot < 0 || !workspace.selection().equals(List.of(pickedStroke))) {
      return null;
    }
    Stroke stroke = workspace.page().strokes().get(pickedStroke);
    return stroke.isRecordedOnly() || pickedKnot >= stroke.skeleton().curve().knotCount()
        ? null
        : new PickedKnot(pickedStroke, stroke, pickedKnot);
  }

  /** Selects a stroke, and picks one of its knots or, with -1, none. */
  void pick(int stroke, int knot) {
    workspace.select(List.of(stroke));
    pickedStroke = stroke;
    pickedKnot = knot;
  }

  void unpick() {
    pickedKnot = -1;
  }

  /** Picks the knot at a place or, failing that, selects the stroke there and says where on it. */
  public @Nullable StrokeHit pickAt(Point at) {
    List<Stroke> strokes = workspace.page().strokes();
    StrokeHit knot = StrokeHit.onKnot(strokes, at, view.get(), pickedStroke);
    StrokeHit ink = knot == null ? StrokeHit.onInk(strokes, at, view.get()) : null;
    if (knot != null) {
      pick(knot.stroke(), (int) knot.position());
    } else if (ink != null) {
      pick(ink.stroke(), -1);
    } else {
      workspace.select(List.of());
    }
    return ink != null && canInsert(ink) ? ink : null;
  }

  /** Adds a knot at a place from {@link #pickAt}, and picks it. */
  public void insert(StrokeHit ink) {
    if (canInsert(ink)) {
      PickedKnot added = withKnotAt(ink);
      workspace.editPage(page -> added.edited(page, added.stroke().skeleton()));
      pick(added.index(), added.knot());
    }
  }

  @Override
  public void down(PointerSample event) {
    // Holds back any fit, which would renumber the knots under the pointer.
    workspace.previewPage(page -> page);
    pressed = event.at();
    if (!event.doubleClick() && isOnWidthGrip(pressed)) {
      target = DragTarget.WIDTH;
    } else {
      heldInk = pickAt(pressed);
      target =
          heldInk != null
              ? DragTarget.INK
              : picked() != null ? DragTarget.KNOT : DragTarget.NOTHING;
    }
    held = picked();
  }

  @Override
  public void move(PointerSample event) {
    if (dragged != null || event.at().distanceTo(pressed) > view.get().units(SelectTool.TAP_PX)) {
      dragged = event.at();
    }
  }

  @Override
  public void frame() {
    Point to = dragged;
    if (to != null && target == DragTarget.INK && heldInk != null) {
      held = withKnotAt(heldInk);
      target = DragTarget.KNOT;
      pick(held.index(), held.knot());
    }
    PickedKnot knot = held;
    if (to != null && knot != null && target == DragTarget.WIDTH) {
      workspace.previewPage(page -> knot.widened(page, knot.widthScale(pressed, to)));
    } else if (to != null && knot != null) {
      Point from = knot.place();
      Point place = new Point(from.x() + to.x() - pressed.x(), from.y() + to.y() - pressed.y());
      workspace.previewPage(page -> knot.movedTo(page, place));
    }
  }

  @Override
  public void up(PointerSample event) {
    frame();
    if (dragged == null && event.doubleClick() && heldInk != null) {
      insert(heldInk);
    } else if (dragged == null && event.doubleClick() && held != null) {
      held.toggleCorner(workspace);
    }
    workspace.commitPreview();
    cancel();
  }

  @Override
  public void cancel() {
    workspace.cancelPreview();
    target = DragTarget.NOTHING;
    held = null;
    heldInk = null;
    dragged = null;
  }

  @Override
  public Cursor hover(@Nullable Point at) {
    boolean onGrip =
        at != null
            && (isOnWidthGrip(at)
                || StrokeHit.onKnot(workspace.page().strokes(), at, view.get(), pickedStroke)
                    != null);
    return onGrip ? Cursor.HAND : Cursor.DEFAULT;
  }

  @Override
  public boolean hasMarks() {
    return workspace.replayProperty().get() == null;
  }

  @Override
  public void paint(Layer layer, Palette palette) {
    List<Stroke> strokes = workspace.page().strokes();
    Box visible = layer.view().visible();
    List<Stroke> inView =
        strokes.stream()
            .filter(stroke -> !stroke.isRecordedOnly() && stroke.bounds().intersects(visible))
            .toList();
    if (inView.stream().mapToInt(stroke -> stroke.skeleton().curve().knotCount()).sum()
        <= MAX_KNOTS_SHOWN) {
      inView.forEach(
          stroke -> paintKnots(layer, stroke.skeleton().curve(), KNOT_RADIUS_PX, palette));
    }
    List<Stroke> selected = PageEdits.selected(workspace);
    if (selected.size() == 1 && !selected.get(0).isRecordedOnly()) {
      SplineCurve curve = selected.get(0).skeleton().curve();
      layer.line(
          curve.flatten(layer.view().accuracy()),
          StrokePainter.WHOLE,
          palette.accent().brighter(),
          CURVE_WIDTH_PX);
      paintKnots(layer, curve, SELECTED_KNOT_RADIUS_PX, palette);
    }
    PickedKnot knot = picked();
    if (knot != null) {
      paintPicked(layer, knot, palette);
    }
  }

  private static void paintKnots(Layer layer, SplineCurve curve, double radiusPx, Palette palette) {
    Box visible = layer.view().visible().grownBy(layer.view().units(2 * radiusPx));
    IntStream.range(0, curve.knotCount())
        .filter(knot -> visible.contains(curve.x(knot), curve.y(knot)))
        .forEach(
            knot ->
                layer.handle(
                    layer.view().toPane(curve.knot(knot)),
                    radiusPx,
                    curve.isCorner(knot),
                    palette.paper(),
                    palette.accent()));
  }

  private static void paintPicked(Layer layer, PickedKnot knot, Palette palette) {
    List<Point> grips = knot.widthGrips(layer.view()).stream().map(layer.view()::toPane).toList();
    layer.graphics().setStroke(palette.accent().brighter());
    layer.graphics().setLineWidth(1);
    layer
        .graphics()
        .strokeLine(grips.get(0).x(), grips.get(0).y(), grips.get(1).x(), grips.get(1).y());
    grips.forEach(
        grip -> layer.handle(grip, GRIP_RADIUS_PX, false, palette.accent(), palette.paper()));
    Point at = layer.view().toPane(knot.place());
    layer.handle(
        at,
        PICKED_KNOT_RADIUS_PX,
        knot.curve().isCorner(knot.knot()),
        palette.accent(),
        palette.paper());
  }

  private boolean isOnWidthGrip(Point at) {
    PickedKnot knot = picked();
    double radius = view.get().units(GRIP_HIT_RADIUS_PX);
    return knot != null
        && knot.widthGrips(view.get()).stream().anyMatch(grip -> grip.distanceTo(at) <= radius);
  }

  private boolean canInsert(StrokeHit ink) {
    List<Stroke> strokes = workspace.page().strokes();
    return ink.stroke() < strokes.size()
        && !strokes.get(ink.stroke()).isRecordedOnly()
        && ink.position() < strokes.get(ink.stroke()).skeleton().curve().end()
        && ink.position() != Math.rint(ink.position());
  }

  private PickedKnot withKnotAt(StrokeHit ink) {
    Stroke stroke = workspace.page().strokes().get(ink.stroke());
    Stroke longer = stroke.edited(KnotEdits.insert(stroke.skeleton(), ink.position()));
    return new PickedKnot(ink.stroke(), longer, (int) Math.ceil(ink.position()));
  }
}
