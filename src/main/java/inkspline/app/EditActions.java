package inkspline.app;

import inkspline.app.actions.Actions;
import inkspline.app.controls.Icon;
import inkspline.app.model.Tool;
import inkspline.app.model.Workspace;
import inkspline.app.page.PagePane;
import inkspline.app.text.Messages;
import inkspline.fit.SteadyHand;
import inkspline.ink.Flip;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;

/** The actions that edit the page's ink or move its view. */
final class EditActions {
  /** The strength used on a selection while the steady hand is set to 0. */
  private static final double DEFAULT_STEADINESS = 0.4;

  private EditActions() {}

  static void declare(Actions actions, Workspace workspace, PagePane page) {
    BooleanBinding selected =
        Bindings.createBooleanBinding(
            () -> !workspace.selectionProperty().get().isEmpty(), workspace.selectionProperty());
    BooleanBinding onKnots = workspace.options().tool().isEqualTo(Tool.KNOTS);
    actions
        .add("edit.undo", workspace::undo)
        .icon(Icon.UNDO)
        .keys("Shortcut+Z")
        .enabledWhen(workspace.canUndoProperty());
    actions
        .add("edit.redo", workspace::redo)
        .icon(Icon.REDO)
        .keys("Shortcut+Shift+Z", "Shortcut+Y")
        .enabledWhen(workspace.canRedoProperty());
    actions.add("edit.cut", page.edits()::cut).keys("Shortcut+X").enabledWhen(selected);
    actions.add("edit.copy", page.edits()::copy).keys("Shortcut+C").enabledWhen(selected);
    actions.add("edit.paste", page.edits()::paste).keys("Shortcut+V");
    actions
        .add("edit.delete", page.edits()::delete)
        .keys("Delete", "Backspace")
        .enabledWhen(selected.or(onKnots));
    actions.add("edit.all", page.edits()::selectAll).keys("Shortcut+A");
    actions.add("edit.corner", page.edits()::toggleCorner).enabledWhen(onKnots);
    actions.add("edit.revert", page.edits()::revert).enabledWhen(selected);
    actions.add("edit.steady", () -> steadySelection(workspace)).enabledWhen(selected);
    actions.add("edit.flip", () -> workspace.edit(document -> document.mapPages(Flip::vertically)));
    actions
        .add("zoom.in", page::zoomIn)
        .keys("Shortcut+Equals", "Shortcut+Shift+Equals", "Shortcut+Plus", "Shortcut+Add");
    actions.add("zoom.out", page::zoomOut).keys("Shortcut+Minus", "Shortcut+Subtract");
    actions.add("zoom.fit", page::zoomToFit).keys("Shortcut+0");
  }

  private static void steadySelection(Workspace workspace) {
    double chosen = workspace.options().steadiness().get();
    List<Stroke> strokes = new ArrayList<>(workspace.page().strokes());
    for (int index : workspace.selection()) {
      strokes.set(
          index, SteadyHand.steadied(strokes.get(index), chosen > 0 ? chosen : DEFAULT_STEADINESS));
    }
    if (strokes.equals(workspace.page().strokes())) {
      workspace.notices().inform(Messages.SHELL.get("steady.none"));
    }
    workspace.editPage(page -> page.withStrokes(strokes));
  }
}
