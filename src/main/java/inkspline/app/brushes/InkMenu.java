package inkspline.app.brushes;

import inkspline.app.controls.Argb;
import inkspline.app.controls.Dialogs;
import inkspline.app.controls.Dialogs.Answer;
import inkspline.app.controls.Forms;
import inkspline.app.text.Messages;
import inkspline.ink.Style;
import java.util.List;
import java.util.Map;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.shape.Circle;

/** The ink's colour: a few of the traditional ones, or any other. */
public final class InkMenu extends MenuButton {
  private static final List<Map.Entry<String, Integer>> INKS =
      List.of(
          Map.entry("black", Style.INK_BLACK),
          Map.entry("grey", 0xff77736d),
          Map.entry("vermilion", 0xffc8372a),
          Map.entry("indigo", 0xff1f3a6b),
          Map.entry("green", 0xff2f7058),
          Map.entry("ochre", 0xff8a5426),
          Map.entry("gold", 0xffc79a2e));

  private final ActiveBrush brush;
  private final Dialogs dialogs;

  public InkMenu(ActiveBrush brush, Dialogs dialogs) {
    this.brush = brush;
    this.dialogs = dialogs;
    Forms.named("brush.ink", this);
    Circle well = dot(0);
    well.fillProperty().bind(brush.styleProperty().map(style -> Argb.toColour(style.argb())));
    setGraphic(well);
    setOnShowing(event -> fill());
  }

  private void fill() {
    getItems().clear();
    for (Map.Entry<String, Integer> ink : INKS) {
      MenuItem item = new MenuItem(Messages.SHELL.get("ink." + ink.getKey()), dot(ink.getValue()));
      item.setId("ink-" + ink.getKey());
      // A marker stays as translucent as it was.
      item.setOnAction(
          event ->
              brush.change(
                  "ink",
                  old -> old.withArgb((old.argb() & 0xff000000) | (ink.getValue() & 0xffffff))));
      getItems().add(item);
    }
    MenuItem other = new MenuItem(Messages.SHELL.get("ink.other"));
    other.setId("ink-other");
    other.setOnAction(event -> mix());
    getItems().addAll(new SeparatorMenuItem(), other);
  }

  private void mix() {
    InkMixer mixer = new InkMixer(brush.styleProperty().get());
    dialogs.ask(
        Messages.SHELL.get("brush.ink"),
        mixer.node(),
        Answer.accept("use", () -> brush.change("ink", old -> old.withArgb(mixer.argb()))),
        Answer.CANCEL);
  }

  private static Circle dot(int argb) {
    Circle dot = new Circle(8, Argb.toColour(argb));
    dot.getStyleClass().add("ink-dot");
    return dot;
  }
}
