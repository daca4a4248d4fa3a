package inkspline.app.pen.source;

import static inkspline.app.pen.source.X11Source.XI_BUTTON_PRESS;
import static inkspline.app.pen.source.X11Source.XI_BUTTON_RELEASE;
import static inkspline.app.pen.source.X11Source.XI_HIERARCHY_CHANGED;
import static inkspline.app.pen.source.X11Source.XI_MOTION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the virtual tablet cannot do: other drivers' axes, fingers, and plugging in. */
class X11SourceTest extends ScriptTest {
  private static final int OPCODE = 131;
  private static final List<String> ATOMS =
      List.of("Abs X", "Abs Y", "Abs Pressure", "Abs Tilt X", "Abs Tilt Y");

  /** Axes 0 and 1 have two steps a pixel. The ranges are those of any pressure and tilt axes. */
  private record Plugged(String name, int use, boolean touch, double... ranges) {}

  private final Map<Integer, Plugged> plugged = new TreeMap<>();
  private final List<Memory> allocated = new ArrayList<>();
  private final X11Source source =
      new X11Source(library(this::answer), library(this::answer), this, () -> nowMs);
  private X11Source.Filter filter;
  private long timeMs;
  private int flags;
  private int button = 1;
  private double windowX = 100;

  @BeforeEach
  void start() {
    plugged.put(2, new Plugged("Virtual core pointer", 1, false, 0, 1000));
    plugged.put(6, new Plugged("Mouse", 3, false));
    source.watch(null);
  }

  @Test
  void aTabletPluggedInLaterGivesPressureThoughItsIdWasAMouses() {
    send(XI_MOTION, 6, 110, Map.of(2, 120.0));
    plug(6, new Plugged("数位板 Pen (0x1)", 3, false, 0, 2048, -64, 63, -64, 63));
    send(XI_BUTTON_PRESS, 6, 110.25, Map.of(2, 512.0, 3, 30.0, 4, -10.0));
    assertReports("MOVE MOUSE 10,20", "DOWN PEN 10.25,20 +0 p0.25 t30,-10");
    assertEquals(List.of("数位板 Pen (0x1): 2049 pressure levels, tilt"), source.devices());
  }

  @Test
  void axesThatAnEventLeavesOutKeepTheirValues() {
    plug(7, new Plugged("Wacom Intuos Pen eraser", 3, false, 0, 100, -9000, 9000, 0, 180));
    send(XI_BUTTON_PRESS, 7, 110, Map.of(0, 1.0, 2, 50.0, 3, 4500.0, 4, 100.0));
    send(XI_MOTION, 7, 120, Map.of(4, 70.0));
    assertReports("DOWN ERASER 10,20 +0 p0.5 t32,10", "MOVE ERASER 20,20 +5 p0.5 t32,-20");
  }

  @Test
  void movesMadeWhileTheWindowManagerHeldTheClickArePlacedByTheirAxes() {
    send(XI_BUTTON_PRESS, 6, 110, Map.of(0, 220.0, 1, 140.0));
    send(XI_MOTION, 6, 130, Map.of(0, 241.0));
    send(XI_BUTTON_RELEASE, 6, 130, Map.of());
    assertReports("DOWN MOUSE 10,20 +0", "MOVE MOUSE 20.5,20 +5", "UP MOUSE 20.5,20 +10");
  }

  @Test
  void aWarpIsAMouseMoveThoughTheMasterHasAPensAxes() {
    send(XI_MOTION, 2, 110, Map.of(2, 500.0));
    assertReports("MOVE MOUSE 10,20");
  }

  @Test
  void fingersAndOtherButtonsAreNoPen() {
    plug(8, new Plugged("Wacom Finger touch", 3, true, 0, 100));
    send(XI_MOTION, 8, 110, Map.of(2, 50.0));
    flags = X11Source.XI_POINTER_EMULATED;
    send(XI_BUTTON_PRESS, 8, 110, Map.of(2, 50.0));
    flags = 0;
    button = 3;
    send(XI_BUTTON_PRESS, 6, 110, Map.of());
    assertReports("MOVE MOUSE 10,20");
  }

  @Test
  void aDragOverAnotherWindowStaysInTheCoordinatesOfItsOwn() {
    send(XI_BUTTON_PRESS, 6, 110, Map.of());
    windowX = 500;
    send(XI_BUTTON_RELEASE, 6, 510, Map.of());
    send(XI_MOTION, 6, 510, Map.of());
    assertReports("DOWN MOUSE 10,20 +0", "UP MOUSE 410,20 +5", "MOVE MOUSE 10,20 +10");
  }

  @Test
  void aBrokenEventIsAFailureAndStillReachesGdk() {
    send(XI_MOTION, 6, Double.NaN, Map.of());
    assertEquals(IllegalArgumentException.class, failures.remove(0).getClass());
    source.stop();
    assertNull(filter);
  }

  private void plug(int id, Plugged device) {
    plugged.put(id, device);
    send(XI_HIERARCHY_CHANGED, 0, 0, Map.of());
  }

  private void send(int type, int device, double rootX, Map<Integer, Double> axes) {
    Memory event = memory();
    event.setLong(X11Source.EVENT_TIME, timeMs += 5);
    event.setInt(X11Source.EVENT_SOURCE_ID, device);
    event.setInt(X11Source.EVENT_DETAIL, type == XI_MOTION ? 0 : button);
    event.setInt(X11Source.EVENT_FLAGS, flags);
    event.setDouble(X11Source.EVENT_ROOT_X, rootX);
    event.setDouble(X11Source.EVENT_X, rootX - windowX);
    event.setDouble(X11Source.EVENT_ROOT_Y, 70);
    event.setDouble(X11Source.EVENT_Y, 20);
    Memory mask = memory();
    mask.setInt(0, axes.keySet().stream().mapToInt(axis -> 1 << axis).sum());
    Memory values = memory();
    double[] inOrder = new TreeMap<>(axes).values().stream().mapToDouble(v -> v).toArray();
    values.write(0, inOrder, 0, inOrder.length);
    Pointer state = event.share(X11Source.EVENT_VALUATORS);
    state.setInt(X11Device.STATE_MASK_LENGTH, 8);
    state.setPointer(X11Device.STATE_MASK, mask);
    state.setPointer(X11Device.STATE_VALUES, values);
    Memory cookie = memory();
    cookie.setInt(X11Source.COOKIE_TYPE, X11Source.GENERIC_EVENT);
    cookie.setInt(X11Source.COOKIE_EXTENSION, OPCODE);
    cookie.setInt(X11Source.COOKIE_EVTYPE, type);
    cookie.setPointer(X11Source.COOKIE_DATA, event);
    nowMs += 5;
    assertEquals(0, filter.invoke(cookie, 0, 0), "GDK_FILTER_CONTINUE");
  }

  private Object answer(String function, Object[] arguments) {
    return switch (function) {
      case "gdk_x11_get_default_xdisplay" -> 1L;
      case "gdk_window_add_filter" -> filter = (X11Source.Filter) arguments[1];
      case "gdk_window_remove_filter" -> filter = arguments[1] == filter ? null : filter;
      case "XInternAtom" -> (long) ATOMS.indexOf(arguments[1]);
      case "XIQueryDevice" -> listDevices((Pointer) arguments[2]);
      case "XDefaultScreen" -> 0;
      case "XDisplayWidth", "XDisplayHeight" -> 1000;
      case "XIFreeDeviceInfo" -> null;
      case "XQueryExtension" -> {
        ((Pointer) arguments[2]).setInt(0, OPCODE);
        yield 1;
      }
      default -> throw new UnsatisfiedLinkError(function);
    };
  }

  private long listDevices(Pointer count) {
    count.setInt(0, plugged.size());
    Memory infos = memory();
    long at = 0;
    for (Map.Entry<Integer, Plugged> entry : plugged.entrySet()) {
      Plugged device = entry.getValue();
      Memory name = memory();
      name.setString(0, device.name(), "UTF-8");
      Memory classes = memory();
      double[] ranges =
          DoubleStream.concat(DoubleStream.of(0, 1999, 0, 1999), DoubleStream.of(device.ranges()))
              .toArray();
      int axes = ranges.length / 2;
      for (int i = 0; i <= axes; i++) {
        Memory each = memory();
        classes.setPointer(8L * i, each);
        each.setInt(0, i < axes ? X11Device.XI_VALUATOR_CLASS : X11Device.XI_TOUCH_CLASS);
        if (i < axes) {
          each.setInt(X11Device.CLASS_NUMBER, i);
          each.setLong(X11Device.CLASS_LABEL, i);
          each.write(X11Device.CLASS_MIN, ranges, 2 * i, 2);
        }
      }
      infos.setInt(at + X11Device.INFO_ID, entry.getKey());
      infos.setPointer(at + X11Device.INFO_NAME, name);
      infos.setInt(at + X11Device.INFO_USE, device.use());
      infos.setInt(at + X11Device.INFO_CLASS_COUNT, axes + (device.touch() ? 1 : 0));
      infos.setPointer(at + X11Device.INFO_CLASSES, classes);
      at += X11Device.INFO_SIZE;
    }
    return Pointer.nativeValue(infos);
  }

  private Memory memory() {
    Memory memory = new Memory(256);
    memory.clear();
    allocated.add(memory);
    return memory;
  }
}
