package inkspline.app;

import inkspline.app.settings.Settings;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Gives a window the size that it had last time, as far as the screen allows. */
final class WindowSize {
  private static final double MIN_WIDTH = 940;
  private static final double MIN_HEIGHT = 520;
  private static final double DEFAULT_WIDTH = 1280;
  private static final double DEFAULT_HEIGHT = 720;
  private static final double CASCADE = 32;

  /** A busy window manager is slow to add the frame, and some add none. */
  private static final Duration LONGEST_WAIT_FOR_FRAME = Duration.seconds(10);

  /** The size still changes for a moment after the frame has come. */
  private static final Duration SETTLING = Duration.seconds(1);

  private WindowSize() {}

  /** Offsets a new window from another, where there is room, so that both can be seen. */
  static void cascade(Stage stage, Stage under) {
    double x = under.getX() + CASCADE;
    double y = under.getY() + CASCADE;
    if (!Screen.getScreensForRectangle(x + stage.getWidth(), y + stage.getHeight(), 1, 1)
        .isEmpty()) {
      stage.setX(x);
      stage.setY(y);
    }
  }

  static void manage(Stage stage, Settings settings) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    double width = settings.number("window.width", DEFAULT_WIDTH, MIN_WIDTH, Double.MAX_VALUE);
    double height = settings.number("window.height", DEFAULT_HEIGHT, MIN_HEIGHT, Double.MAX_VALUE);
    stage.setWidth(Math.min(width, screen.getWidth()));
    stage.setHeight(Math.min(height, screen.getHeight()));
    // JavaFX's own centring moves the window again by part of its frame, past the screen's bottom.
    stage.setX(screen.getMinX() + Math.floor((screen.getWidth() - stage.getWidth()) / 2));
    stage.setY(screen.getMinY() + Math.floor((screen.getHeight() - stage.getHeight()) / 2));
    // Openbox opens a stage at its minimum size, so that is lowered only once it is on screen.
    stage.setMinWidth(stage.getWidth());
    stage.setMinHeight(stage.getHeight());
    Runnable relax =
        () -> {
          stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
          stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
        };
    PauseTransition settling = new PauseTransition(LONGEST_WAIT_FOR_FRAME);
    settling.setOnFinished(event -> relax.run());
    stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> settling.play());
    stage
        .getScene()
        .yProperty()
        .subscribe(
            (before, y) -> {
              if (y.doubleValue() > 0) {
                settling.playFrom(LONGEST_WAIT_FOR_FRAME.subtract(SETTLING));
              }
            });
    stage.setMaximized(settings.flag("window.maximised", false));
    stage.addEventHandler(
        WindowEvent.WINDOW_HIDING,
        event -> {
          settings.put("window.maximised", stage.isMaximized());
          if (!stage.isMaximized()) {
            settings.put("window.width", stage.getWidth());
            settings.put("window.height", stage.getHeight());
          }
        });
  }
}
