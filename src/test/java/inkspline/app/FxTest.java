package inkspline.app;

import static org.junit.jupiter.api.Assertions.fail;

import inkspline.app.controls.Themes;
import inkspline.app.model.Workspace;
import inkspline.app.text.Language;
import inkspline.app.text.Messages;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;

/** A TestFX robot with a fresh workspace. An exception on the FX thread fails the test. */
public abstract class FxTest extends FxRobot {
  private static final long PATIENCE_SECONDS = 60;

  protected Workspace workspace;
  protected Stage stage;
  private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

  @BeforeEach
  final void startToolkit() throws TimeoutException {
    FallbackFonts.install();
    FxToolkit.registerPrimaryStage();
    runFx(
        () -> {
          Platform.setImplicitExit(false);
          Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> uncaught.add(e));
          Messages.language().set(Language.ENGLISH);
          workspace = new Workspace();
        });
  }

  @AfterEach
  final void closeWindows() {
    release(new KeyCode[0]).release(new MouseButton[0]);
    runFx(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    if (!uncaught.isEmpty()) {
      fail("thrown on the FX thread", uncaught.get(0));
    }
  }

  /** Builds a pane on the FX thread, and shows it alone in a themed, focused window. */
  protected final <T extends Parent> T show(Callable<T> pane, int width, int height) {
    T root = onFx(pane);
    runFx(
        () -> {
          // A frame would come a moment after the window, and move its content.
          stage = new Stage(StageStyle.UNDECORATED);
          stage.setScene(new Scene(root, width, height));
          Themes.apply(stage.getScene(), workspace.options().theme().get());
          stage.setMinWidth(width);
          stage.setMinHeight(height);
          stage.setX(40);
          stage.setY(40);
          stage.show();
        });
    awaitShown();
    return root;
  }

  /** Waits until the window manager has placed {@link #stage} and given it the focus. */
  protected final void awaitShown() {
    await("the window's focus", () -> stage.isFocused() && isFramed());
    awaitKeyboard();
    awaitLayout();
    targetWindow(stage);
  }

  /** JavaFX reports several sizes on the way, in which the scene does not fit inside the frame. */
  private boolean isFramed() {
    Scene scene = stage.getScene();
    boolean decorated = stage.getStyle() != StageStyle.UNDECORATED;
    return (scene.getY() > 0) == decorated
        && scene.getY() + scene.getHeight() <= stage.getHeight()
        && stage.getHeight() >= stage.getMinHeight();
  }

  /** A stage may call itself focused before the X server sends it keys, so taps Shift to see. */
  private void awaitKeyboard() {
    boolean[] heard = {false};
    int[] polls = {0};
    EventHandler<KeyEvent> listener = event -> heard[0] = true;
    runFx(() -> stage.addEventFilter(KeyEvent.KEY_RELEASED, listener));
    await(
        "the keyboard",
        () -> {
          if (!heard[0] && polls[0]++ % 50 == 0) {
            new Robot().keyType(KeyCode.SHIFT);
          }
          return heard[0];
        });
    runFx(() -> stage.removeEventFilter(KeyEvent.KEY_RELEASED, listener));
  }

  /** Waits until the next frame has been laid out. */
  protected final void awaitLayout() {
    boolean[] pulsed = {false};
    Runnable listener = () -> pulsed[0] = true;
    runFx(
        () -> {
          stage.getScene().addPostLayoutPulseListener(listener);
          Platform.requestNextPulse();
        });
    await("a frame", () -> pulsed[0]);
    runFx(() -> stage.getScene().removePostLayoutPulseListener(listener));
  }

  /** Presses and releases keys at once: one that a busy machine leaves down would repeat. */
  protected final void keys(KeyCode... keys) {
    await("the window's focus", stage::isFocused);
    runFx(
        () -> {
          Robot robot = new Robot();
          List.of(keys).forEach(robot::keyPress);
          for (int i = keys.length - 1; i >= 0; i--) {
            robot.keyRelease(keys[i]);
          }
        });
  }

  /** Waits until every stroke has its fit. */
  protected final void awaitFits() {
    await("the fits", () -> !workspace.isFitting());
  }

  /** Polls a condition on the FX thread until it holds. */
  public static void await(String what, Callable<Boolean> condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!onFx(condition)) {
      if (System.nanoTime() > deadline) {
        fail("waited in vain for " + what);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
  }

  public static void runFx(Runnable action) {
    onFx(
        () -> {
          action.run();
          return null;
        });
  }

  public static <T> T onFx(Callable<T> query) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          try {
            result.complete(query.call());
          } catch (Exception | Error e) {
            result.completeExceptionally(e);
          }
        });
    try {
      return result.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      return fail(e.getCause());
    } catch (InterruptedException | TimeoutException e) {
      return fail("the FX thread did not answer", e);
    }
  }

  /** The pixels of a scene. */
  public static BufferedImage picture(Scene scene) {
    WritableImage shot = onFx(() -> scene.snapshot(null));
    int width = (int) shot.getWidth();
    int height = (int) shot.getHeight();
    int[] pixels = new int[width * height];
    shot.getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height, pixels, 0, width);
    return image;
  }
}
