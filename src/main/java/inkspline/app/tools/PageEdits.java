package inkspline.app.tools;

import inkspline.app.canvas.Viewport;
import inkspline.app.model.Tool;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.edit.KnotEdits;
import inkspline.edit.Pasting;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The commands that work on the selected strokes or the picked knot, for menus and keys. Each is
 * one undo step, and does nothing where it does not apply.
 */
public final class PageEdits {
  private static final double PASTE_OFFSET_PX = 16;

  private final Workspace workspace;
  private final KnotTool knots;
  private final Supplier<Viewport> view;

  public PageEdits(Workspace workspace, KnotTool knots, Supplier<Viewport> view) {
    this.workspace = workspace;
    this.knots = knots;
    this.view = view;
  }

  public void selectAll() {
    selectFrom(0);
  }

  public void copy() {
    if (!workspace.selection().isEmpty()) {
      InkClipboard.put(selected(workspace));
    }
  }

  public void cut() {
    copy();
    deleteStrokes();
  }

  /** Adds the clipboard's strokes after the page's own, and selects them. */
  public void paste() {
    List<Stroke> strokes;
    try {
      strokes = InkClipboard.take();
    } catch (IOException e) {
      workspace.notices().warn(Messages.PAGE.get("paste.failed", String.valueOf(e.getMessage())));
      return;
    }
    if (!strokes.isEmpty()) {
      int first = workspace.page().strokes().size();
      double offset = view.get().units(PASTE_OFFSET_PX);
      workspace.editPage(page -> Pasting.onto(page, strokes, view.get().visible(), offset));
      selectFrom(first);
    }
  }

  /** Deletes the picked knot or, without one, the selected strokes. */
  public void delete() {
    PickedKnot knot = knots.picked();
    if (knot == null || knot.curve().knotCount() == 1) {
      deleteStrokes();
      return;
    }
    workspace.editPage(
        page -> knot.edited(page, KnotEdits.delete(knot.stroke().skeleton(), knot.knot())));
    knots.pick(knot.index(), Math.max(0, knot.knot() - 1));
  }

  /** Makes the picked knot a corner, or smooth again. */
  public void toggleCorner() {
    PickedKnot knot = knots.picked();
    if (knot != null) {
      knot.toggleCorner(workspace);
    }
  }

  /** Drops the edits of the selected strokes that have samples, so that they are fitted anew. */
  public void revert() {
    knots.unpick();
    workspace.editPage(
        page ->
            changed(
                page,
                workspace.selection(),
                stroke -> stroke.isDrawn() ? stroke.asRecorded() : stroke));
  }

  /** Scales the width at the picked knot. */
  public void widen(double scale) {
    PickedKnot knot = knots.picked();
    if (knot != null) {
      adjust("widen", page -> knot.widened(page, scale));
    }
  }

  /** Moves the picked knot or, without one, the selected strokes, by so many pixels. */
  public void nudge(double dxPx, double dyPx) {
    Similarity step = Similarity.moving(view.get().units(dxPx), view.get().units(dyPx));
    PickedKnot knot = knots.picked();
    if (knot == null) {
      adjust(
          "nudge",
          page -> changed(page, workspace.selection(), stroke -> stroke.transformed(step)));
    } else {
      Point to = step.apply(knot.place());
      adjust("nudge", page -> knot.movedTo(page, to));
    }
  }

  public static List<Stroke> selected(Workspace workspace) {
    return workspace.selection().stream().map(workspace.page().strokes()::get).toList();
  }

  static Page changed(Page page, List<Integer> indices, UnaryOperator<Stroke> change) {
    List<Stroke> strokes = new ArrayList<>(page.strokes());
    indices.forEach(index -> strokes.set(index, change.apply(strokes.get(index))));
    return page.withStrokes(strokes);
  }

  private void adjust(String control, UnaryOperator<Page> change) {
    workspace.adjustPage(control + workspace.selection().hashCode(), change);
  }

  private void deleteStrokes() {
    Set<Integer> gone = new HashSet<>(workspace.selection());
    workspace.editPage(
        page ->
            page.withStrokes(
                IntStream.range(0, page.strokes().size())
                    .filter(index -> !gone.contains(index))
                    .mapToObj(page.strokes()::get)
                    .toList()));
  }

  private void selectFrom(int first) {
    workspace.options().tool().set(Tool.SELECT);
    workspace.select(IntStream.range(first, workspace.page().strokes().size()).boxed().toList());
  }
}
