package inkspline.app;

import inkspline.app.actions.Actions;
import inkspline.app.files.FileMenu;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;

/** The menu bar. A menu is filled when it is first opened, which shortens the start. */
final class Menus extends MenuBar {
  private final Actions actions;

  Menus(Actions actions, FileMenu fileMenu) {
    this.actions = actions;
    Menu file = add("file", fileMenu::items);
    // Rebuilt at each opening, because the recent files change.
    file.setOnShowing(event -> file.getItems().setAll(fileMenu.items()));
    add(
        "edit",
        () ->
            actions.items(
                "edit.undo edit.redo - edit.cut edit.copy edit.paste edit.delete edit.all"
                    + " - edit.corner edit.revert edit.steady edit.flip - tool.*"));
    add("view", this::viewItems);
    add(
        "page",
        () ->
            actions.items(
                "page.fresh page.add page.text page.duplicate page.delete - page.up page.down"
                    + " - page.previous page.next page.first page.last page.find - trace.* - page.compose"));
    add("help", () -> actions.items("help.*"));
  }

  private List<MenuItem> viewItems() {
    List<MenuItem> items = actions.items("zoom.* - pane.* writer - overlay.* -");
    items.add(actions.menu("replay", "replay.*"));
    items.add(actions.menu("theme", "theme.*"));
    items.add(actions.menu("language", "language.*"));
    return items;
  }

  private Menu add(String name, Supplier<List<MenuItem>> items) {
    Menu menu = Actions.menu(name);
    // An empty menu would not open.
    menu.getItems().add(new MenuItem());
    menu.setOnShowing(
        event -> {
          menu.getItems().setAll(items.get());
          menu.setOnShowing(null);
        });
    getMenus().add(menu);
    return menu;
  }
}
