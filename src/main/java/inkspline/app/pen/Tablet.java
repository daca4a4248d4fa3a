package inkspline.app.pen;

import inkspline.app.pen.TabletEvent.Device;
import inkspline.app.pen.TabletEvent.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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
 * The stylus library, attached to a whole window. Its events come on its own thread, so they are
 * stamped on time however busy the FX thread is.
 *
 * <p>The library measures from the window that was attached last, and ends the process if that
 * window is gone. So one tablet is attached at a time, and a closing window hands over to another.
 */
final class Tablet implements StylusListener {
  private static final List<Tablet> OPEN = new ArrayList<>();
  private static @Nullable Tablet attached;

  private final Window window;
  private final Consumer<TabletEvent> sink;
  private volatile double scale;

  @SuppressWarnings("unused") // The library keeps its peer's address in a field of this name.
  private long nativeHandle;

  private Tablet(Window window, Consumer<TabletEvent> sink) {
    this.window = window;
    this.sink = sink;
    scale = window.getOutputScaleX();
  }

  /** Listens to a showing window until it closes; false if the native part cannot be had. */
  static boolean open(Window window, Consumer<TabletEvent> sink) {
    Tablet tablet;
    try {
      // The manager would only log a failure to load, and fail again when the program ends.
      NativeLoader.loadLibrary("stylus");
      tablet = new Tablet(window, sink);
      tablet.attach();
    } catch (Exception | LinkageError unavailable) {
      return false;
    }
    OPEN.add(tablet);
    window.outputScaleXProperty().subscribe(scale -> tablet.scale = scale.doubleValue());
    window.focusedProperty().subscribe(tablet::attachIfFocused);
    window.addEventHandler(WindowEvent.WINDOW_HIDING, event -> tablet.close());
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
    if (Double.isFinite(axes.getX()) && Double.isFinite(axes.getY())) {
      Device device =
          switch (event.getCursor()) {
            case PEN -> Device.PEN;
            case ERASER -> Device.ERASER;
            case MOUSE, NONE -> Device.MOUSE;
          };
      double pressure = Math.max(0, Math.min(1, axes.getPressure()));
      PenPoint point = new PenPoint(axes.getX() / scale, axes.getY() / scale, nowMs, pressure);
      sink.accept(new TabletEvent(kind, device, point, 1 / scale));
    }
  }

  private void attachIfFocused(boolean focused) {
    if (focused && attached != this && OPEN.contains(this)) {
      attach();
    }
  }

  private void attach() {
    detach();
    StylusManager.getInstance().attachStylusListener(this, window);
    StylusManager.getInstance().enableStylusListener(this, true);
    attached = this;
  }

  private void close() {
    OPEN.remove(this);
    if (attached == this) {
      detach();
      OPEN.stream().findFirst().ifPresent(Tablet::attach);
    }
  }

  private static void detach() {
    if (attached != null) {
      StylusManager.getInstance().enableStylusListener(attached, false);
      StylusManager.getInstance().detachStylusListener(attached, attached.window);
      attached = null;
    }
  }
}
