package inkspline.app;

import inkspline.app.actions.Action;
import inkspline.app.actions.Actions;
import inkspline.app.controls.Forms;
import inkspline.app.controls.Icon;
import inkspline.app.settings.Settings;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The four panes side by side. All but the page can be hidden, by the {@code pane} actions. */
final class Panes extends HBox {
  private static final double PAGE_FRACTION = 0.6;
  private static final double MIN_PAGE_WIDTH = 280;
  private static final double MIN_SOLID_WIDTH = 160;

  private final Actions actions;
  private final Settings settings;
  private final SplitPane split;

  Panes(
      Region pages,
      Region page,
      Region solid,
      Region inspector,
      Actions actions,
      Settings settings) {
    this.actions = actions;
    this.settings = settings;
    page.setMinWidth(MIN_PAGE_WIDTH);
    solid.setMinWidth(MIN_SOLID_WIDTH);
    split = new SplitPane(page);
    setHgrow(split, Priority.ALWAYS);
    setMinHeight(0);
    setPrefHeight(0);
    getChildren().addAll(pages, split, inspector);
    pane("pages", shown -> Forms.shownWhen(shown, pages)).keys("F6");
    pane("solid", shown -> shown.subscribe(on -> showSolid(solid, on))).keys("F7").icon(Icon.SOLID);
    pane("inspector", shown -> Forms.shownWhen(shown, inspector)).keys("F8").icon(Icon.INSPECTOR);
  }

  private Action pane(String name, Consumer<BooleanProperty> follow) {
    BooleanProperty shown = new SimpleBooleanProperty(true);
    settings.rememberFlag("pane." + name, shown);
    follow.accept(shown);
    return actions.addSwitch("pane." + name, shown);
  }

  private void showSolid(Region solid, boolean shown) {
    if (!shown) {
      split.getItems().remove(solid);
      return;
    }
    split.getItems().add(solid);
    SplitPane.Divider divider = split.getDividers().get(0);
    divider.setPosition(settings.number("pane.share", PAGE_FRACTION, 0.1, 0.9));
    divider
        .positionProperty()
        .addListener(
            (property, old, position) -> {
              // Only a drag says what the user wants; layout moves the divider too.
              if (split.isPressed()) {
                settings.put("pane.share", position);
              }
            });
  }
}
