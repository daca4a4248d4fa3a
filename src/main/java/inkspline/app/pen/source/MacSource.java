package inkspline.app.pen.source;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import inkspline.app.pen.source.Report.Device;
import inkspline.app.pen.source.Report.Kind;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.DoubleSupplier;
import javafx.event.EventHandler;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * AppKit's events, with coalescing off. A tablet's data comes with the mouse events, so this reads
 * the current NSEvent whenever JavaFX handles one. A monitor adds the two kinds that JavaFX
 * ignores: proximity, which tells the eraser end, and a change of pressure without a move.
 *
 * <p>Asking an event for a property that its type lacks ends the process. Each is asked for only
 * where NSEvent.h calls it valid.
 */
final class MacSource implements PenSource {
  static final int LEFT_MOUSE_DOWN = 1;
  static final int LEFT_MOUSE_UP = 2;
  static final int MOUSE_MOVED = 5;
  static final int LEFT_MOUSE_DRAGGED = 6;
  static final int TABLET_POINT = 23;
  static final int TABLET_PROXIMITY = 24;
  static final int SUBTYPE_TABLET_POINT = 1;
  static final int SUBTYPE_TABLET_PROXIMITY = 2;
  static final int POINTING_DEVICE_ERASER = 3;

  /** A tilt of 1, as Qt takes it; AppKit names no angle. Qt also reverses y, as we do. */
  private static final double FULL_TILT_DEGREES = 60;

  private final ObjectiveC objc;
  private final Sink sink;
  private final EventClock clock;
  private final ObjectiveC.BlockBody monitorBody;
  private final Memory monitorBlock;
  private final Set<Window> windows = Collections.newSetFromMap(new WeakHashMap<>());
  private final EventHandler<MouseEvent> filter = this::onJavaFxEvent;
  private long application;
  private long monitor;
  private Device tool = Device.PEN;
  private @Nullable Report lastOfContact;
  private long lastType;
  private double lastStampMs;

  MacSource(ObjectiveC objc, Sink sink, DoubleSupplier now) {
    this.objc = objc;
    this.sink = sink;
    clock = new EventClock(now);
    monitorBody =
        (block, event) -> {
          sink.guard(() -> onTabletEvent(event));
          return event;
        };
    monitorBlock = objc.block(monitorBody);
  }

  static MacSource load(Sink sink) {
    Pointer blocks = NativeLibrary.getProcess().getGlobalVariableAddress("_NSConcreteGlobalBlock");
    ObjectiveC objc =
        new ObjectiveC(CLibrary.load("/usr/lib/libobjc.A.dylib"), Pointer.nativeValue(blocks));
    return new MacSource(objc, sink, EventClock::nowMs);
  }

  @Override
  public String name() {
    return "NSEvent";
  }

  @Override
  public void watch(Window window) {
    start();
    if (windows.add(window)) {
      window.addEventFilter(MouseEvent.ANY, filter);
    }
  }

  @Override
  public void stop() {
    windows.forEach(window -> window.removeEventFilter(MouseEvent.ANY, filter));
    windows.clear();
    if (application != 0) {
      application = 0;
      tellEventClass("setMouseCoalescingEnabled:", (byte) 1);
      tellEventClass("removeMonitor:", monitor);
      objc.send(Void.class, monitor, "release");
    }
  }

  /** AppKit measures in points, as JavaFX does. */
  @Override
  public double scale(Window window) {
    return 1;
  }

  void start() {
    if (application != 0) {
      return;
    }
    long mask = 1L << TABLET_POINT | 1L << TABLET_PROXIMITY;
    String add = "addLocalMonitorForEventsMatchingMask:handler:";
    monitor = objc.send(objc.send(objc.classNamed("NSEvent"), add, mask, monitorBlock), "retain");
    if (monitor == 0) {
      throw new UnsupportedOperationException("AppKit refused an event monitor");
    }
    tellEventClass("setMouseCoalescingEnabled:", (byte) 0);
    application = objc.send(objc.classNamed("NSApplication"), "sharedApplication");
  }

  private void tellEventClass(String selector, Object argument) {
    objc.send(Void.class, objc.classNamed("NSEvent"), selector, argument);
  }

  private void onJavaFxEvent(MouseEvent event) {
    if (event.getSource() instanceof Window window && window.getScene() != null) {
      sink.guard(() -> readCurrentEvent(window.getScene().getHeight()));
    }
  }

  /** AppKit's y points up from the bottom of the window, so it takes the scene's height. */
  void readCurrentEvent(double sceneHeight) {
    long event = objc.send(application, "currentEvent");
    long type = event == 0 ? 0 : objc.send(event, "type");
    Kind kind =
        switch ((int) type) {
          case LEFT_MOUSE_DOWN -> Kind.DOWN;
          case LEFT_MOUSE_UP -> Kind.UP;
          case MOUSE_MOVED, LEFT_MOUSE_DRAGGED -> Kind.MOVE;
          default -> null;
        };
    if (kind == null) {
      return;
    }
    double stampMs = stampOf(event);
    // JavaFX makes several events of one: a release and a click, an entry and a move.
    if (type == lastType && stampMs == lastStampMs) {
      return;
    }
    lastType = type;
    lastStampMs = stampMs;
    short subtype = objc.send(Short.class, event, "subtype");
    if (subtype == SUBTYPE_TABLET_PROXIMITY) {
      onProximity(event);
    }
    ObjectiveC.Point at = objc.send(ObjectiveC.Point.class, event, "locationInWindow");
    double y = sceneHeight - at.y;
    double timeMs = clock.timeOf(kind, stampMs);
    // The subtype alone makes it a pen: proximity may have gone to another program.
    Report report =
        subtype == SUBTYPE_TABLET_POINT
            ? penReport(kind, event, type != MOUSE_MOVED, at.x, y, timeMs)
            : Report.ofMouse(kind, at.x, y, timeMs);
    lastOfContact = type == LEFT_MOUSE_DOWN || type == LEFT_MOUSE_DRAGGED ? report : null;
    sink.accept(report);
  }

  private void onTabletEvent(long event) {
    if (objc.send(event, "type") == TABLET_PROXIMITY) {
      onProximity(event);
    } else if (lastOfContact != null) {
      // Such an event has no place in a window.
      double timeMs = clock.timeOf(Kind.MOVE, stampOf(event));
      sink.accept(penReport(Kind.MOVE, event, true, lastOfContact.x(), lastOfContact.y(), timeMs));
    }
  }

  private void onProximity(long event) {
    boolean erases =
        objc.send(Byte.class, event, "isEnteringProximity") != 0
            && objc.send(event, "pointingDeviceType") == POINTING_DEVICE_ERASER;
    tool = erases ? Device.ERASER : Device.PEN;
  }

  private Report penReport(
      Kind kind, long event, boolean hasPressure, double x, double y, double timeMs) {
    float pressure = hasPressure ? objc.send(Float.class, event, "pressure") : 0;
    ObjectiveC.Point tilt = objc.send(ObjectiveC.Point.class, event, "tilt");
    return new Report(
        kind,
        tool,
        x,
        y,
        timeMs,
        pressure,
        FULL_TILT_DEGREES * tilt.x,
        -FULL_TILT_DEGREES * tilt.y);
  }

  private double stampOf(long event) {
    return 1000 * objc.send(Double.class, event, "timestamp");
  }
}
