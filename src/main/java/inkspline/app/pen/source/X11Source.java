package inkspline.app.pen.source;

import com.sun.jna.Callback;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import inkspline.app.pen.source.Report.Kind;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * XInput2, read by a filter on GDK's own connection to the X server.
 *
 * <p>The server queues every move with its time however long the program stalls, and the filter
 * sees them before GDK merges them. A second connection would miss the moves that programs make by
 * warping the pointer, and its selection of button presses would grab the device.
 */
final class X11Source implements PenSource {
  private static final int GDK_FILTER_CONTINUE = 0;

  static final int GENERIC_EVENT = 35;
  static final int XI_BUTTON_PRESS = 4;
  static final int XI_BUTTON_RELEASE = 5;
  static final int XI_MOTION = 6;
  static final int XI_HIERARCHY_CHANGED = 11;
  static final int XI_POINTER_EMULATED = 1 << 16;
  static final int PRIMARY_BUTTON = 1;

  // Offsets in XGenericEventCookie.
  static final int COOKIE_TYPE = 0;
  static final int COOKIE_EXTENSION = 32;
  static final int COOKIE_EVTYPE = 36;
  static final int COOKIE_DATA = 48;

  // Offsets in XIDeviceEvent.
  static final int EVENT_TIME = 40;
  static final int EVENT_SOURCE_ID = 52;
  static final int EVENT_DETAIL = 56;
  static final int EVENT_ROOT_X = 88;
  static final int EVENT_ROOT_Y = 96;
  static final int EVENT_X = 104;
  static final int EVENT_Y = 112;
  static final int EVENT_FLAGS = 120;
  static final int EVENT_VALUATORS = 144;

  private static final double SAME_PLACE_PX = 0.1;

  /** GdkFilterFunc. */
  interface Filter extends Callback {
    int invoke(Pointer xEvent, long gdkEvent, long data);
  }

  private final CLibrary gdk;
  private final CLibrary xi;
  private final Sink sink;
  private final EventClock clock;
  private final Filter filter;
  private long display;
  private int extension;
  private Map<Integer, X11Device> devices = Map.of();
  private boolean pressed;
  private double windowX;
  private double windowY;
  private int screenWidth;
  private int screenHeight;

  /**
   * The device of this drag, if its axes agreed with the pointer at the press. A window manager may
   * hold a click, and the server then gives all the moves made meanwhile the place of the last.
   * Their axes are still right.
   */
  private @Nullable X11Device placedByAxes;

  /** {@code xi} is libXi, through which Xlib's functions are found too. */
  X11Source(CLibrary gdk, CLibrary xi, Sink sink, DoubleSupplier now) {
    this.gdk = gdk;
    this.xi = xi;
    this.sink = sink;
    clock = new EventClock(now);
    filter =
        (xEvent, gdkEvent, data) -> {
          sink.guard(() -> onEvent(xEvent));
          return GDK_FILTER_CONTINUE;
        };
  }

  static X11Source load(Sink sink) {
    if (System.getenv("GDK_CORE_DEVICE_EVENTS") != null) {
      throw new UnsupportedOperationException("GDK_CORE_DEVICE_EVENTS turns XInput2 off");
    }
    return new X11Source(
        CLibrary.load("libgdk-3.so.0"), CLibrary.load("libXi.so.6"), sink, EventClock::nowMs);
  }

  @Override
  public String name() {
    return "XInput2";
  }

  @Override
  public void watch(Window window) {
    if (display != 0) {
      return;
    }
    long opened = gdk.callLong("gdk_x11_get_default_xdisplay");
    Memory opcode = new Memory(Integer.BYTES);
    Memory unused = new Memory(Integer.BYTES);
    if (opened == 0
        || xi.callInt("XQueryExtension", opened, "XInputExtension", opcode, unused, unused) == 0) {
      throw new UnsupportedOperationException("the X server has no XInput");
    }
    extension = opcode.getInt(0);
    devices = X11Device.list(xi, opened);
    gdk.run("gdk_window_add_filter", 0L, filter, 0L);
    display = opened;
  }

  @Override
  public void stop() {
    if (display != 0) {
      display = 0;
      gdk.run("gdk_window_remove_filter", 0L, filter, 0L);
    }
  }

  @Override
  public List<String> devices() {
    return devices.values().stream().filter(X11Device::isPen).map(X11Device::describe).toList();
  }

  private void onEvent(Pointer cookie) {
    if (cookie.getInt(COOKIE_TYPE) != GENERIC_EVENT
        || cookie.getInt(COOKIE_EXTENSION) != extension) {
      return;
    }
    Pointer event = cookie.getPointer(COOKIE_DATA);
    if (event == null) {
      return;
    }
    switch (cookie.getInt(COOKIE_EVTYPE)) {
      // Something was plugged in or out, and ids are used again.
      case XI_HIERARCHY_CHANGED -> devices = X11Device.list(xi, display);
      case XI_MOTION -> report(Kind.MOVE, event);
      case XI_BUTTON_PRESS -> onButton(Kind.DOWN, event);
      case XI_BUTTON_RELEASE -> onButton(Kind.UP, event);
      default -> {}
    }
  }

  private void onButton(Kind kind, Pointer event) {
    if (event.getInt(EVENT_DETAIL) == PRIMARY_BUTTON) {
      report(kind, event);
    }
  }

  private void report(Kind kind, Pointer event) {
    X11Device device = devices.get(event.getInt(EVENT_SOURCE_ID));
    if (device == null || (event.getInt(EVENT_FLAGS) & XI_POINTER_EMULATED) != 0) {
      return;
    }
    device.update(event.share(EVENT_VALUATORS));
    double rootX = event.getDouble(EVENT_ROOT_X);
    double rootY = event.getDouble(EVENT_ROOT_Y);
    // A drag stays in the coordinates of its first window, whichever window its events name.
    if (!pressed || kind == Kind.DOWN) {
      windowX = rootX - event.getDouble(EVENT_X);
      windowY = rootY - event.getDouble(EVENT_Y);
    }
    if (kind == Kind.DOWN) {
      placedByAxes = axesAgree(device, rootX, rootY) ? device : null;
    } else if (pressed && device.equals(placedByAxes)) {
      rootX = device.position(0, screenWidth);
      rootY = device.position(1, screenHeight);
    }
    pressed = kind == Kind.MOVE ? pressed : kind == Kind.DOWN;
    double timeMs = clock.timeOf(kind, (double) event.getLong(EVENT_TIME));
    sink.accept(device.report(kind, rootX - windowX, rootY - windowY, timeMs));
  }

  private boolean axesAgree(X11Device device, double rootX, double rootY) {
    int screen = xi.callInt("XDefaultScreen", display);
    screenWidth = xi.callInt("XDisplayWidth", display, screen);
    screenHeight = xi.callInt("XDisplayHeight", display, screen);
    return Math.abs(device.position(0, screenWidth) - rootX) < SAME_PLACE_PX
        && Math.abs(device.position(1, screenHeight) - rootY) < SAME_PLACE_PX;
  }
}
