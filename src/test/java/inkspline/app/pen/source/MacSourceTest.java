package inkspline.app.pen.source;

import static inkspline.app.pen.source.MacSource.LEFT_MOUSE_DOWN;
import static inkspline.app.pen.source.MacSource.LEFT_MOUSE_DRAGGED;
import static inkspline.app.pen.source.MacSource.LEFT_MOUSE_UP;
import static inkspline.app.pen.source.MacSource.MOUSE_MOVED;
import static inkspline.app.pen.source.MacSource.SUBTYPE_TABLET_POINT;
import static inkspline.app.pen.source.MacSource.SUBTYPE_TABLET_PROXIMITY;
import static inkspline.app.pen.source.MacSource.TABLET_POINT;
import static inkspline.app.pen.source.MacSource.TABLET_PROXIMITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The scripted NSEvent refuses each property where NSEvent.h does not call it valid. */
class MacSourceTest extends ScriptTest {
  private static final long EVENT = 99;
  private static final int SUBTYPE_MOUSE = 0;
  private static final int SUBTYPE_TRACKPAD = 3;
  private static final int MOUSE_ENTERED = 8;
  private static final int KEY_DOWN = 10;

  private final List<String> selectors = new ArrayList<>();
  private final MacSource source =
      new MacSource(new ObjectiveC(library(this::answer), 1), this, () -> nowMs);
  private Pointer monitor;
  private boolean coalescing = true;
  private int type;
  private int subtype;
  private double seconds;
  private double x;
  private float pressure;
  private boolean entering;
  private double[] tilt = {0, 0};

  @BeforeEach
  void start() {
    source.start();
  }

  @Test
  void aPenNeedsNoProximityEventAndKeepsItsOwnTimes() {
    tilt = new double[] {0.5, -0.25};
    mouseEvent(MOUSE_MOVED, SUBTYPE_TABLET_POINT, 9.5, 0);
    mouseEvent(LEFT_MOUSE_DOWN, SUBTYPE_TABLET_POINT, 10.25, 0.25f);
    mouseEvent(LEFT_MOUSE_DRAGGED, SUBTYPE_TABLET_POINT, 20.5, 0.5f);
    pressure = 0.75f;
    tabletEvent(TABLET_POINT);
    mouseEvent(LEFT_MOUSE_UP, SUBTYPE_TABLET_POINT, 20.5, 0);
    tabletEvent(TABLET_POINT);
    assertReports(
        "MOVE PEN 9.5,29.5 t30,15",
        "DOWN PEN 10.25,29.5 +0 p0.25 t30,15",
        "MOVE PEN 20.5,29.5 +5 p0.5 t30,15",
        "MOVE PEN 20.5,29.5 +10 p0.75 t30,15",
        "UP PEN 20.5,29.5 +15 t30,15");
  }

  @Test
  void theEraserEndOutlastsAMouseEventUntilItLeaves() {
    entering = true;
    tabletEvent(TABLET_PROXIMITY);
    mouseEvent(MOUSE_MOVED, SUBTYPE_MOUSE, 5, 0);
    mouseEvent(MOUSE_MOVED, SUBTYPE_TABLET_POINT, 6, 0);
    entering = false;
    mouseEvent(MOUSE_MOVED, SUBTYPE_TABLET_PROXIMITY, 7, 0);
    mouseEvent(MOUSE_MOVED, SUBTYPE_TABLET_POINT, 8, 0);
    assertReports(
        "MOVE MOUSE 5,29.5", "MOVE ERASER 6,29.5", "MOVE MOUSE 7,29.5", "MOVE PEN 8,29.5");
  }

  @Test
  void aMouseOrAForceTouchTrackpadGivesNoPressure() {
    mouseEvent(LEFT_MOUSE_DOWN, SUBTYPE_MOUSE, 10, 1);
    mouseEvent(LEFT_MOUSE_DRAGGED, SUBTYPE_TRACKPAD, 20, 0.4f);
    assertReports("DOWN MOUSE 10,29.5 +0", "MOVE MOUSE 20,29.5 +5");
  }

  @Test
  void anEventCountsOnceAndOtherTypesAreNotAskedForWhatTheyLack() {
    mouseEvent(MOUSE_ENTERED, SUBTYPE_MOUSE, 10, 0);
    mouseEvent(KEY_DOWN, SUBTYPE_MOUSE, 10, 0);
    mouseEvent(LEFT_MOUSE_UP, SUBTYPE_MOUSE, 10, 0);
    source.readCurrentEvent(400);
    assertReports("UP MOUSE 10,29.5");
  }

  @Test
  void coalescingIsOffOnlyWhileItRuns() {
    assertFalse(coalescing);
    source.stop();
    assertTrue(coalescing);
    assertNull(monitor);
  }

  private void mouseEvent(int newType, int newSubtype, double newX, float newPressure) {
    type = newType;
    subtype = newSubtype;
    x = newX;
    pressure = newPressure;
    seconds += 0.005;
    source.readCurrentEvent(400);
  }

  /** Calls the monitor through its block, whose function follows a pointer and two ints. */
  private void tabletEvent(int newType) {
    type = newType;
    seconds += 0.005;
    ObjectiveC.BlockBody body =
        (ObjectiveC.BlockBody)
            CallbackReference.getCallback(ObjectiveC.BlockBody.class, monitor.getPointer(16));
    assertEquals(EVENT, body.invoke(0, EVENT), "the event must be passed on");
  }

  private Object answer(String function, Object[] in) {
    if (function.equals("sel_registerName")) {
      selectors.add((String) in[0]);
      return selectors.size() - 1L;
    } else if (function.equals("objc_getClass")) {
      return 2L;
    }
    String selector = selectors.get(((Long) in[1]).intValue());
    return switch (selector) {
      case "sharedApplication", "retain", "release" -> in[0];
      case "currentEvent" -> EVENT;
      case "setMouseCoalescingEnabled:" -> coalescing = (Byte) in[2] != 0;
      case "removeMonitor:" -> monitor = in[2].equals(3L) ? null : monitor;
      case "addLocalMonitorForEventsMatchingMask:handler:" -> {
        assertEquals(0x1800000L, in[2]);
        monitor = (Pointer) in[3];
        yield 3L;
      }
      default -> property(selector);
    };
  }

  private Object property(String name) {
    boolean isButton = Set.of(LEFT_MOUSE_DOWN, LEFT_MOUSE_UP, LEFT_MOUSE_DRAGGED).contains(type);
    boolean isMouse = isButton || type == MOUSE_MOVED;
    boolean isPoint = type == TABLET_POINT || (isMouse && subtype == SUBTYPE_TABLET_POINT);
    boolean isProximity =
        type == TABLET_PROXIMITY || (isMouse && subtype == SUBTYPE_TABLET_PROXIMITY);
    return switch (name) {
      case "type" -> (long) type;
      case "timestamp" -> seconds;
      case "subtype" -> validIf(isMouse, (short) subtype);
      case "locationInWindow" -> validIf(isMouse, point(x, 370.5));
      case "pressure" -> validIf(isButton || type == TABLET_POINT, pressure);
      case "tilt" -> validIf(isPoint, point(tilt[0], tilt[1]));
      case "isEnteringProximity" -> validIf(isProximity, (byte) (entering ? 1 : 0));
      case "pointingDeviceType" -> validIf(isProximity, (long) MacSource.POINTING_DEVICE_ERASER);
      default -> throw new AssertionError("unrecognised selector " + name);
    };
  }

  private Object validIf(boolean valid, Object value) {
    assertTrue(valid, "an invalid message was sent to an event of type " + type);
    return value;
  }

  private static ObjectiveC.Point point(double x, double y) {
    ObjectiveC.Point point = new ObjectiveC.Point();
    point.x = x;
    point.y = y;
    return point;
  }
}
