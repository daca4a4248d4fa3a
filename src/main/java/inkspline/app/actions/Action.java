package inkspline.app.actions;

import inkspline.app.controls.Icon;
import inkspline.app.controls.Tooltips;
import inkspline.app.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/**
 * One command with its text, icon and shortcuts. Its text is {@code action.ID} in the bundle, and
 * its button's tooltip adds {@code action.ID.tip} where there is one.
 */
public final class Action {
  private final String id;
  private final Runnable work;
  private final BooleanProperty enabled = new SimpleBooleanProperty(true);
  private final List<KeyCombination> shortcuts = new ArrayList<>();
  private ObservableValue<String> text;
  private @Nullable Icon icon;
  private @Nullable ObservableValue<Boolean> selected;

  Action(String id, Runnable work) {
    this.id = id;
    this.work = work;
    text = Messages.SHELL.text("action." + id);
  }

  /** Gives it a text that is not in the bundle under its id. */
  public Action text(ObservableValue<String> newText) {
    text = newText;
    return this;
  }

  public Action icon(Icon newIcon) {
    icon = newIcon;
    return this;
  }

  /** Shortcuts as {@link KeyCombination#valueOf} reads them; menus show the first. */
  public Action keys(String... combinations) {
    for (String combination : combinations) {
      shortcuts.add(KeyCombination.valueOf(combination));
    }
    return this;
  }

  public Action enabledWhen(ObservableValue<Boolean> condition) {
    enabled.bind(condition);
    return this;
  }

  public Action enabledWhen(BooleanSupplier condition, Observable... inputs) {
    return enabledWhen(Bindings.createBooleanBinding(condition::getAsBoolean, inputs));
  }

  /** Makes it a switch whose controls show this state. */
  public Action selectedWhen(BooleanSupplier condition, Observable... inputs) {
    selected = Bindings.createBooleanBinding(condition::getAsBoolean, inputs);
    return this;
  }

  /** Does the work, unless it is disabled. */
  public void run() {
    if (enabled.get()) {
      work.run();
    }
  }

  /** A menu item with the id {@code menu-ID}. */
  public MenuItem menuItem() {
    MenuItem item;
    if (selected == null) {
      item = new MenuItem();
      item.setOnAction(event -> run());
    } else {
      CheckMenuItem check = new CheckMenuItem();
      Runnable toggle = syncedToggle(selected, check::setSelected);
      check.setOnAction(event -> toggle.run());
      item = check;
    }
    item.setId("menu-" + cssId());
    item.setMnemonicParsing(false);
    item.textProperty().bind(text);
    item.disableProperty().bind(enabled.not());
    item.setAccelerator(shortcuts.isEmpty() ? null : shortcuts.get(0));
    return item;
  }

  /** A button with the id {@code ID}, dots made dashes. It shows its icon or, if none, its text. */
  public ButtonBase button() {
    ButtonBase button;
    if (selected == null) {
      button = new Button();
      button.setOnAction(event -> run());
    } else {
      ToggleButton toggleButton = new ToggleButton();
      Runnable toggle = syncedToggle(selected, toggleButton::setSelected);
      toggleButton.setOnAction(event -> toggle.run());
      button = toggleButton;
    }
    if (icon == null) {
      button.textProperty().bind(text);
    } else {
      button.setGraphic(icon.node());
      button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
      button.getStyleClass().add("tool");
    }
    return described(button);
  }

  /** A switch as a check box, with the same id as its button. */
  public CheckBox checkBox() {
    CheckBox box = new CheckBox();
    Runnable toggle = syncedToggle(Objects.requireNonNull(selected), box::setSelected);
    box.setOnAction(event -> toggle.run());
    box.textProperty().bind(text);
    return described(box);
  }

  public String name() {
    return text.getValue();
  }

  public List<KeyCombination> shortcuts() {
    return List.copyOf(shortcuts);
  }

  /**
   * Makes a control follow the state. Returns its click handler, which restores the control if the
   * action leaves the state unchanged.
   */
  private Runnable syncedToggle(ObservableValue<Boolean> state, Consumer<Boolean> control) {
    control.accept(state.getValue());
    state.addListener((property, was, is) -> control.accept(is));
    return () -> {
      run();
      control.accept(state.getValue());
    };
  }

  private <T extends ButtonBase> T described(T button) {
    button.setId(cssId());
    button.disableProperty().bind(enabled.not());
    button.accessibleTextProperty().bind(text);
    Tooltips.install(button, Bindings.createStringBinding(this::tip, text, Messages.language()));
    return button;
  }

  private String tip() {
    String keys = shortcuts.isEmpty() ? "" : "  (" + shortcuts.get(0).getDisplayText() + ")";
    String more = "action." + id + ".tip";
    return text.getValue()
        + keys
        + (Messages.SHELL.has(more) ? "\n" + Messages.SHELL.get(more) : "");
  }

  private String cssId() {
    return id.replace('.', '-');
  }
}
