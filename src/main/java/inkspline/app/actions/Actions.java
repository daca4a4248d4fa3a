package inkspline.app.actions;

import inkspline.app.text.Messages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.Property;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** A window's actions by id. */
public final class Actions {
  private final Map<String, Action> actions = new LinkedHashMap<>();

  public Action add(String id, Runnable work) {
    Action action = new Action(id, work);
    if (actions.put(id, action) != null) {
      throw new IllegalStateException("two actions are called " + id);
    }
    return action;
  }

  /** A switch that flips a property. */
  public Action addSwitch(String id, Property<Boolean> state) {
    return add(id, () -> state.setValue(!state.getValue())).selectedWhen(state::getValue, state);
  }

  /** One of several choices for a property; its id is the prefix and the constant's name. */
  public <T extends Enum<T>> Action addChoice(String prefix, Property<T> state, T choice) {
    return add(Messages.key(prefix, choice), () -> state.setValue(choice))
        .selectedWhen(() -> state.getValue() == choice, state);
  }

  public Action get(String id) {
    return Objects.requireNonNull(actions.get(id), id);
  }

  public ButtonBase button(String id) {
    return get(id).button();
  }

  /** Items for ids with spaces between them; {@code -} is a separator, {@code a.*} a family. */
  public List<MenuItem> items(String ids) {
    List<MenuItem> items = new ArrayList<>();
    for (String id : ids.split(" ", -1)) {
      if (id.equals("-")) {
        items.add(new SeparatorMenuItem());
      } else if (id.endsWith("*")) {
        String prefix = id.substring(0, id.length() - 1);
        actions.keySet().stream()
            .filter(each -> each.startsWith(prefix))
            .forEach(each -> items.add(get(each).menuItem()));
      } else {
        items.add(get(id).menuItem());
      }
    }
    return items;
  }

  /** An empty menu titled {@code menu.NAME}. */
  public static Menu menu(String name) {
    Menu menu = new Menu();
    menu.setId("menu-" + name);
    menu.textProperty().bind(Messages.SHELL.text("menu." + name));
    return menu;
  }

  /** A menu of {@link #items}. */
  public Menu menu(String name, String ids) {
    Menu menu = menu(name);
    menu.getItems().setAll(items(ids));
    return menu;
  }

  /** The actions that have a shortcut, in the order of their declaration. */
  public List<Action> withShortcuts() {
    return actions.values().stream().filter(action -> !action.shortcuts().isEmpty()).toList();
  }

  /** Makes every shortcut work in the scene, those that no menu shows too. */
  public void installShortcuts(Scene scene) {
    for (Action action : actions.values()) {
      action.shortcuts().forEach(keys -> scene.getAccelerators().put(keys, action::run));
    }
  }
}
