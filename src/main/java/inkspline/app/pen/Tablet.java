package inkspline.app.pen;

import inkspline.app.pen.TabletEvent.Device;
import inkspline.app.pen.TabletEvent.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.lecturestudio.stylus.StylusAxesData;
import org.lecturestudio.stylus.StylusButton;
import org.lecturestudio.stylus.StylusEvent;
import org.lecturestudio.stylus.StylusListener;
import org.lecturestudio.stylus.StylusManager;
import org.lecturestudio.stylus.internal.NativeLoader;

/**
 * The stylus library, heard by the window that the pointer is in. Its events come on its own
 * thread, so they are stamped on time however busy the FX thread is.
 *
 * <p>The library has one stream for all windows. On X11 it measures from the window that was
 * attached last, and ends the process if that one is gone, so a window attaches anew whenever it
 * takes over. Nothing is detached: that changes a list which the library's thread may be reading.
 */
final class Tablet implements StylusListener {
  private static final boolean ON_X11 = System.getProperty("os.name", "").startsWith("Linux");
  private static final List<Target> OPEN = new ArrayList<>();
  private static volatile @Nullable Target current;
  private static @Nullable Tablet listening;

  @SuppressWarnings("unused") // The library keeps its peer's address in a field of this name.
  private long nativeHandle;

  private static final class Target {
    final Window window;
    final Consumer<TabletEvent> sink;
    volatile double scale;

    Target(Window window, Consumer<TabletEvent> sink) {
      this.window = window;
      this.sink = sink;
      window.outputScaleXProperty().subscribe(now -> scale = now.doubleValue());
    }
  }

  private Tablet() {}

  /** Listens to a showing window until it closes; false if the native part cannot be had. */
  static boolean open(Window window, Consumer<TabletEvent> sink) {
    Target target = new Target(window, sink);
    try {
      // The manager would only log a failure to load, and fail again when the program ends.
      NativeLoader.loadLibrary("stylus");
      attach(window);
    } catch (Exception | LinkageError unavailable) {
      return false;
    }
    current = target;
    OPEN.add(target);
    window.addEventFilter(MouseEvent.MOUSE_ENTERED_TARGET, event -> activate(target));
    window.addEventHandler(WindowEvent.WINDOW_HIDING, event -> close(target));
    return true;
  }

  @Override
  public void onCursorChange(StylusEvent event) {
    // Entering and leaving the tablet's range carry no position; the moves between them do.
  }

  @Override
  public void onCursorMove(StylusEvent event) {
    report(Kind.MOVE, event);
  }

  @Override
  public void onButtonDown(StylusEvent event) {
    if (event.getButton() == StylusButton.LEFT) {
      report(Kind.DOWN, event);
    }
  }

  @Override
  public void onButtonUp(StylusEvent event) {
    // A mouse's release names no button.
    if (event.getButton() == StylusButton.LEFT || event.getButton() == StylusButton.NONE) {
      report(Kind.UP, event);
    }
  }

  private void report(Kind kind, StylusEvent event) {
    double nowMs = PenPoint.nowMs();
    StylusAxesData axes = event.getAxesData();
    Target target = current;
    if (target != null && Double.isFinite(axes.getX()) && Double.isFinite(axes.getY())) {
      Device device =
          switch (event.getCursor()) {
            case PEN -> Device.PEN;
            case ERASER -> Device.ERASER;
            case MOUSE, NONE -> Device.MOUSE;
          };
      double scale = target.scale;
      double pressure = Math.max(0, Math.min(1, axes.getPressure()));
      PenPoint point = new PenPoint(axes.getX() / scale, axes.getY() / scale, nowMs, pressure);
      target.sink.accept(new TabletEvent(kind, device, point, 1 / scale));
    }
  }

  private static void activate(Target target) {
    if (current != target && OPEN.contains(target)) {
      if (ON_X11) {
        attach(target.window);
      }
      current = target;
    }
  }

  private static void close(Target target) {
    OPEN.remove(target);
    if (current == target) {
      current = null;
      OPEN.stream().findFirst().ifPresent(Tablet::activate);
    }
  }

  private static void attach(Window window) {
    StylusManager manager = StylusManager.getInstance();
    Tablet fresh = new Tablet();
    manager.attachStylusListener(fresh, window);
    if (listening != null) {
      manager.enableStylusListener(listening, false);
    }
    manager.enableStylusListener(fresh, true);
    listening = fresh;
  }
}
