package inkspline.app.replay;

import inkspline.app.actions.Actions;
import inkspline.app.controls.Choice;
import inkspline.app.controls.Forms;
import inkspline.app.controls.Icon;
import inkspline.app.controls.NumberSlider;
import inkspline.app.model.ReplayPoint;
import inkspline.app.model.Workspace;
import inkspline.app.settings.Settings;
import inkspline.app.text.Messages;
import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Side;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** Play, step, scrub, speed and loop. It declares the {@code replay} actions. */
public final class ReplayBar extends HBox {
  private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 8.0);

  private final Player player;
  private final Slider position = Forms.named("replay.position", new Slider(0, 1, 1));
  private final Label time = new Label();
  private boolean showing;

  public ReplayBar(Workspace workspace, Actions actions, Settings settings) {
    player = new Player(workspace);
    settings.rememberFlag("replay.loop", player.loopingProperty());
    settings.rememberNumber(
        "replay.speed", player.speedProperty(), Player.MIN_SPEED, Player.MAX_SPEED);
    BooleanBinding hasInk =
        Bindings.createBooleanBinding(
            () -> !workspace.page().strokes().isEmpty(), workspace.pageProperty());
    declare(actions, workspace, hasInk);

    ButtonBase play = actions.button("replay.play");
    player
        .playingProperty()
        .addListener((property, was, on) -> play.setGraphic((on ? Icon.PAUSE : Icon.PLAY).node()));
    position.setBlockIncrement(0.02);
    position.disableProperty().bind(hasInk.not());
    position
        .valueProperty()
        .addListener((property, old, fraction) -> scrubbed(fraction.doubleValue()));
    position.pressedProperty().addListener((property, was, pressed) -> player.pause());
    setHgrow(position, Priority.ALWAYS);
    time.setId("replay-time");
    workspace.replayProperty().addListener((property, old, point) -> show(point));
    Choice<Double> speed =
        new Choice<>(SPEEDS, each -> NumberSlider.format(each) + "×", player.speedProperty()::set);
    speed.setValue(player.speedProperty().get());
    speed.setPopupSide(Side.TOP);

    getStyleClass().add("replay-bar");
    getChildren()
        .addAll(
            actions.button("replay.back"),
            play,
            actions.button("replay.forward"),
            position,
            time,
            Forms.named("replay.speed", speed),
            actions.button("replay.loop"),
            actions.button("overlay.stroke_numbers"));
  }

  private void declare(Actions actions, Workspace workspace, BooleanBinding hasInk) {
    actions
        .add("replay.play", player::toggle)
        .text(
            Bindings.when(player.playingProperty())
                .then(Messages.SHELL.text("action.replay.pause"))
                .otherwise(Messages.SHELL.text("action.replay.play")))
        .icon(Icon.PLAY)
        .keys("R")
        .enabledWhen(hasInk);
    actions
        .add("replay.back", player::stepBack)
        .icon(Icon.STEP_BACK)
        .keys("Comma")
        .enabledWhen(hasInk);
    actions
        .add("replay.forward", player::stepForward)
        .icon(Icon.STEP_FORWARD)
        .keys("Period")
        .enabledWhen(hasInk);
    actions
        .add("replay.stop", player::stop)
        .keys("Shift+R")
        .enabledWhen(workspace.replayProperty().isNotNull());
    actions.addSwitch("replay.loop", player.loopingProperty()).icon(Icon.LOOP);
    actions.addSwitch("replay.skip", workspace.options().skipLongPauses());
  }

  private void scrubbed(double fraction) {
    if (!showing) {
      player.scrub(fraction);
    }
  }

  private void show(@Nullable ReplayPoint point) {
    showing = true;
    position.setValue(point == null ? 1 : point.timeMs() / Math.max(1, player.durationMs()));
    showing = false;
    time.setText(point == null ? "" : clock(position.getValue() * player.durationMs()));
  }

  private static String clock(double timeMs) {
    long tenths = Math.round(timeMs / 100);
    return String.format(Locale.ROOT, "%d:%02d.%d", tenths / 600, tenths / 10 % 60, tenths % 10);
  }
}
