package inkspline.app.pen.source;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import inkspline.app.pen.source.Report.Device;
import inkspline.app.pen.source.Report.Kind;

/**
 * Reads a WM_POINTER message of a pen, with all the packets that Windows merged into it. Nothing is
 * kept of a device or a screen, so either may change at any time.
 */
final class WindowsPen {
  static final int PT_PEN = 3;
  static final int POINTER_FLAG_DOWN = 0x10000;
  static final int POINTER_FLAG_UP = 0x40000;
  static final int PEN_FLAG_INVERTED = 0x2;
  static final int PEN_FLAG_ERASER = 0x4;
  static final int PEN_MASK_PRESSURE = 0x1;
  static final int PEN_MASK_TILT_X = 0x4;
  static final int PEN_MASK_TILT_Y = 0x8;

  // Offsets in POINTER_PEN_INFO.
  static final int INFO_FLAGS = 12;
  static final int INFO_DEVICE = 16;
  static final int INFO_PIXEL = 48;
  static final int INFO_HIMETRIC = 56;
  static final int INFO_TIME = 64;
  static final int INFO_PERFORMANCE_COUNT = 80;
  static final int INFO_PEN_FLAGS = 96;
  static final int INFO_PEN_MASK = 100;
  static final int INFO_PRESSURE = 104;
  static final int INFO_TILT_X = 112;
  static final int INFO_TILT_Y = 116;
  static final int INFO_SIZE = 120;

  /** Windows scales every pen's pressure to this. */
  private static final double FULL_PRESSURE = 1024;

  /** A fine position further than this from its pixel is on other axes, as on a turned screen. */
  private static final double MAX_REFINEMENT_PX = 1.5;

  private final CLibrary user;
  private final PenSource.Sink sink;
  private final EventClock clock;
  private final double countsPerMs;
  private final Memory number = new Memory(Integer.BYTES);
  private Memory history = new Memory(INFO_SIZE);

  WindowsPen(CLibrary user, PenSource.Sink sink, EventClock clock, long countsPerSecond) {
    this.user = user;
    this.sink = sink;
    this.clock = clock;
    countsPerMs = countsPerSecond / 1000.0;
  }

  void onMessage(long hwnd, long wParam) {
    int pointerId = (int) (wParam & 0xFFFF);
    if (user.callInt("GetPointerType", pointerId, number) == 0 || number.getInt(0) != PT_PEN) {
      return;
    }
    int count = readHistory(pointerId);
    if (count == 0) {
      return;
    }
    int[] origin = new int[2];
    user.run("ClientToScreen", hwnd, origin);
    int[] tablet = new int[4];
    int[] screen = new int[4];
    user.run("GetPointerDeviceRects", history.getLong(INFO_DEVICE), tablet, screen);
    // The newest comes first.
    for (long i = count - 1L; i >= 0; i--) {
      Pointer info = history.share(i * INFO_SIZE);
      double x = position(info, 0, tablet, screen) - origin[0];
      double y = position(info, 1, tablet, screen) - origin[1];
      sink.accept(report(info, x, y));
    }
  }

  /** How many packets {@link #history} then holds. */
  private int readHistory(int pointerId) {
    int capacity = (int) (history.size() / INFO_SIZE);
    number.setInt(0, capacity);
    if (user.callInt("GetPointerPenInfoHistory", pointerId, number, history) == 0) {
      return 0;
    }
    int count = number.getInt(0);
    if (count <= capacity) {
      return count;
    }
    history = new Memory((long) count * INFO_SIZE);
    return readHistory(pointerId);
  }

  /** On the screen, along axis 0 or 1. A RECT is left, top, right, bottom; empty if unknown. */
  private static double position(Pointer info, int axis, int[] tablet, int[] screen) {
    int pixel = info.getInt(INFO_PIXEL + (long) axis * Integer.BYTES);
    double himetric = info.getInt(INFO_HIMETRIC + (long) axis * Integer.BYTES);
    double fraction = (himetric - tablet[axis]) / (tablet[axis + 2] - tablet[axis]);
    double fine = screen[axis] + fraction * (screen[axis + 2] - screen[axis]);
    return Math.abs(fine - pixel) <= MAX_REFINEMENT_PX ? fine : pixel;
  }

  private Report report(Pointer info, double x, double y) {
    int flags = info.getInt(INFO_FLAGS);
    Kind kind =
        (flags & POINTER_FLAG_DOWN) != 0
            ? Kind.DOWN
            : (flags & POINTER_FLAG_UP) != 0 ? Kind.UP : Kind.MOVE;
    boolean erases = (info.getInt(INFO_PEN_FLAGS) & (PEN_FLAG_INVERTED | PEN_FLAG_ERASER)) != 0;
    long counts = info.getLong(INFO_PERFORMANCE_COUNT);
    double stampMs =
        counts != 0 ? counts / countsPerMs : Integer.toUnsignedLong(info.getInt(INFO_TIME));
    return new Report(
        kind,
        erases ? Device.ERASER : Device.PEN,
        x,
        y,
        clock.timeOf(kind, stampMs),
        valueIfValid(info, PEN_MASK_PRESSURE, INFO_PRESSURE) / FULL_PRESSURE,
        valueIfValid(info, PEN_MASK_TILT_X, INFO_TILT_X),
        valueIfValid(info, PEN_MASK_TILT_Y, INFO_TILT_Y));
  }

  private static int valueIfValid(Pointer info, int maskBit, int offset) {
    return (info.getInt(INFO_PEN_MASK) & maskBit) == 0 ? 0 : info.getInt(offset);
  }
}
