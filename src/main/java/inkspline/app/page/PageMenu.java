package inkspline.app.page;

import inkspline.app.canvas.Navigator;
import inkspline.app.model.Tool;
import inkspline.app.model.Workspace;
import inkspline.app.text.Messages;
import inkspline.app.tools.PageEdits;
import inkspline.app.tools.PickedKnot;
import inkspline.app.tools.StrokeHit;
import inkspline.app.tools.ToolDispatcher;
import inkspline.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;

/** The page's context menu, which gives a pen without a keyboard every edit. */
final class PageMenu {
  private final Workspace workspace;
  private final ToolDispatcher tools;
  private final PageEdits edits;
  private final Navigator navigator;

  PageMenu(Workspace workspace, ToolDispatcher tools, PageEdits edits, Navigator navigator) {
    this.workspace = workspace;
    this.tools = tools;
    this.edits = edits;
    this.navigator = navigator;
  }

  void listenTo(Node pane) {
    pane.setOnContextMenuRequested(event -> open(pane, event));
  }

  private void open(Node pane, ContextMenuEvent event) {
    Tool tool = workspace.options().tool().get();
    // A pen's side button is easily pressed while writing, and a pen held still asks for it too.
    if (tools.isBusy() || (tool != Tool.SELECT && tool != Tool.KNOTS)) {
      return;
    }
    List<MenuItem> items = new ArrayList<>();
    if (tool == Tool.KNOTS) {
      Point at = navigator.view().toPage(event.getX(), event.getY());
      StrokeHit ink = event.isKeyboardTrigger() ? null : tools.knots().pickAt(at);
      if (ink != null) {
        items.add(item("insertKnot", () -> tools.knots().insert(ink)));
      }
    }
    PickedKnot knot = tools.knots().picked();
    if (knot == null) {
      addForStrokes(items);
    } else {
      addForKnot(knot, items);
    }
    if (PageEdits.selected(workspace).stream()
        .anyMatch(stroke -> stroke.isDrawn() && stroke.samples() != null)) {
      items.add(item("revert", edits::revert));
    }
    new ContextMenu(items.toArray(MenuItem[]::new))
        .show(pane.getScene().getWindow(), event.getScreenX(), event.getScreenY());
  }

  private void addForKnot(PickedKnot knot, List<MenuItem> items) {
    if (knot.canBeCorner()) {
      items.add(
          item(knot.curve().isCorner(knot.knot()) ? "smooth" : "corner", edits::toggleCorner));
    }
    items.add(item("wider", () -> edits.widen(PageKeys.WIDTH_STEP)));
    items.add(item("narrower", () -> edits.widen(1 / PageKeys.WIDTH_STEP)));
    items.add(item("deleteKnot", edits::delete));
  }

  private void addForStrokes(List<MenuItem> items) {
    if (!workspace.selection().isEmpty()) {
      items.add(item("cut", edits::cut));
      items.add(item("copy", edits::copy));
      items.add(item("delete", edits::delete));
    }
    items.add(item("paste", edits::paste));
    items.add(item("selectAll", edits::selectAll));
  }

  private static MenuItem item(String key, Runnable action) {
    MenuItem item = new MenuItem(Messages.PAGE.get("menu." + key));
    item.setId("page-" + key);
    item.setOnAction(event -> action.run());
    return item;
  }
}
