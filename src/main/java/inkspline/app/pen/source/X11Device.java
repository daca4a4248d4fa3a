package inkspline.app.pen.source;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import inkspline.app.pen.source.Report.Device;
import inkspline.app.pen.source.Report.Kind;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An XInput2 device and the latest values of its axes. It is a pen if it has a pressure axis. */
final class X11Device {
  static final int XI_ALL_DEVICES = 0;
  static final int XI_SLAVE_POINTER = 3;
  static final int XI_VALUATOR_CLASS = 2;
  static final int XI_TOUCH_CLASS = 8;

  // Offsets in XIDeviceInfo.
  static final int INFO_ID = 0;
  static final int INFO_NAME = 8;
  static final int INFO_USE = 16;
  static final int INFO_CLASS_COUNT = 28;
  static final int INFO_CLASSES = 32;
  static final int INFO_SIZE = 40;

  // Offsets in XIValuatorClassInfo.
  static final int CLASS_TYPE = 0;
  static final int CLASS_NUMBER = 8;
  static final int CLASS_LABEL = 16;
  static final int CLASS_MIN = 24;
  static final int CLASS_MAX = 32;
  static final int CLASS_VALUE = 40;

  // Offsets in XIValuatorState.
  static final int STATE_MASK_LENGTH = 0;
  static final int STATE_MASK = 8;
  static final int STATE_VALUES = 16;

  /** The wacom, libinput and Xwayland drivers give degrees, up to this. Others are scaled to it. */
  private static final double FULL_TILT_DEGREES = 64;

  private static final double RIGHT_ANGLE = 90;

  private record Axis(int number, double min, double max) {}

  private final String name;
  private final Device type;
  private final Map<Integer, Double> values = new HashMap<>();
  private final Map<Integer, Axis> byNumber = new HashMap<>();
  private final @Nullable Axis pressure;
  private final @Nullable Axis tiltX;
  private final @Nullable Axis tiltY;

  private X11Device(Pointer info, CLibrary xi, long display) {
    name = info.getPointer(INFO_NAME).getString(0, "UTF-8");
    Map<Long, Axis> byLabel = new HashMap<>();
    boolean sensesFingers = false;
    for (int i = 0; i < info.getInt(INFO_CLASS_COUNT); i++) {
      Pointer each = info.getPointer(INFO_CLASSES).getPointer((long) i * Long.BYTES);
      sensesFingers |= each.getInt(CLASS_TYPE) == XI_TOUCH_CLASS;
      if (each.getInt(CLASS_TYPE) == XI_VALUATOR_CLASS) {
        int number = each.getInt(CLASS_NUMBER);
        Axis axis = new Axis(number, each.getDouble(CLASS_MIN), each.getDouble(CLASS_MAX));
        byLabel.put(each.getLong(CLASS_LABEL), axis);
        byNumber.put(number, axis);
        values.put(number, each.getDouble(CLASS_VALUE));
      }
    }
    pressure = byLabel.get(atom(xi, display, "Abs Pressure"));
    tiltX = byLabel.get(atom(xi, display, "Abs Tilt X"));
    tiltY = byLabel.get(atom(xi, display, "Abs Tilt Y"));
    // A master pointer shows the axes of the device used last, but its own events are warps.
    if (info.getInt(INFO_USE) != XI_SLAVE_POINTER
        || sensesFingers
        || pressure == null
        || pressure.max() <= pressure.min()) {
      type = Device.MOUSE;
    } else {
      // The drivers add this word, untranslated; GTK and Qt go by it as well.
      type = name.toLowerCase(Locale.ROOT).contains("eraser") ? Device.ERASER : Device.PEN;
    }
  }

  /** Every device, by its id. Asking for one that was just unplugged would be a fatal X error. */
  static Map<Integer, X11Device> list(CLibrary xi, long display) {
    Memory count = new Memory(Integer.BYTES);
    long infos = xi.callLong("XIQueryDevice", display, XI_ALL_DEVICES, count);
    if (infos == 0) {
      throw new UnsupportedOperationException("the X server lists no XInput2 devices");
    }
    try {
      Map<Integer, X11Device> devices = new TreeMap<>();
      for (long i = 0; i < count.getInt(0); i++) {
        Pointer info = new Pointer(infos + i * INFO_SIZE);
        devices.put(info.getInt(INFO_ID), new X11Device(info, xi, display));
      }
      return devices;
    } finally {
      xi.run("XIFreeDeviceInfo", infos);
    }
  }

  boolean isPen() {
    return type != Device.MOUSE;
  }

  String describe() {
    long levels = pressure == null ? 0 : Math.round(pressure.max() - pressure.min()) + 1;
    return name + ": " + levels + " pressure levels" + (tiltX == null ? "" : ", tilt");
  }

  /** Takes an event's XIValuatorState, which may hold only the axes that have changed. */
  void update(Pointer state) {
    int length = state.getInt(STATE_MASK_LENGTH);
    if (length == 0) {
      return;
    }
    byte[] mask = state.getPointer(STATE_MASK).getByteArray(0, length);
    long offset = 0;
    for (int axis = 0; axis < length * Byte.SIZE; axis++) {
      if ((mask[axis / Byte.SIZE] >> (axis % Byte.SIZE) & 1) != 0) {
        values.put(axis, state.getPointer(STATE_VALUES).getDouble(offset));
        offset += Double.BYTES;
      }
    }
  }

  /** Where axis 0 or 1 puts the pointer along that side of the screen; NaN without the axis. */
  double position(int number, int screenPixels) {
    Axis axis = byNumber.get(number);
    if (axis == null) {
      return Double.NaN;
    }
    // As the server's rescaleValuatorAxis; an axis with no range counts pixels.
    return axis.max() <= axis.min()
        ? valueOf(axis)
        : (valueOf(axis) - axis.min()) * screenPixels / (axis.max() + 1 - axis.min());
  }

  Report report(Kind kind, double x, double y, double timeMs) {
    if (!isPen() || pressure == null) {
      return Report.ofMouse(kind, x, y, timeMs);
    }
    double fraction = (valueOf(pressure) - pressure.min()) / (pressure.max() - pressure.min());
    return new Report(kind, type, x, y, timeMs, fraction, degrees(tiltX), degrees(tiltY));
  }

  private double degrees(@Nullable Axis tilt) {
    if (tilt == null) {
      return 0;
    }
    double halfRange = (tilt.max() - tilt.min()) / 2;
    double lean = valueOf(tilt) - (tilt.min() < 0 ? 0 : tilt.min() + halfRange);
    return halfRange <= RIGHT_ANGLE ? lean : lean / halfRange * FULL_TILT_DEGREES;
  }

  private double valueOf(Axis axis) {
    return values.getOrDefault(axis.number(), 0.0);
  }

  private static long atom(CLibrary xi, long display, String name) {
    return xi.callLong("XInternAtom", display, name, 0);
  }
}
