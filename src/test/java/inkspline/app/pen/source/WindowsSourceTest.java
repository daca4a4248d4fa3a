package inkspline.app.pen.source;

import static inkspline.app.pen.source.WindowsPen.POINTER_FLAG_DOWN;
import static inkspline.app.pen.source.WindowsPen.POINTER_FLAG_UP;
import static inkspline.app.pen.source.WindowsSource.WM_LBUTTONDOWN;
import static inkspline.app.pen.source.WindowsSource.WM_LBUTTONUP;
import static inkspline.app.pen.source.WindowsSource.WM_MOUSEMOVE;
import static inkspline.app.pen.source.WindowsSource.WM_POINTERDOWN;
import static inkspline.app.pen.source.WindowsSource.WM_POINTERUP;
import static inkspline.app.pen.source.WindowsSource.WM_POINTERUPDATE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.jna.Pointer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The script follows Microsoft's reference pages for each function. */
class WindowsSourceTest extends ScriptTest {
  private static final long HWND = 7;
  private static final long DEFAULT_ANSWER = 42;
  private static final int POINTER_ID = 0x8003;

  /** At a place on the screen, where a pixel is 20 of the tablet's units. */
  private record Packet(int flags, double x, double timeMs, int pressure) {}

  private final Map<Long, String> windows = new HashMap<>();
  private final Map<Long, WindowsSource.SubclassProc> subclassed = new HashMap<>();
  private final CLibrary system = library(this::answer);
  private final WindowsSource source = new WindowsSource(system, system, system, this, () -> nowMs);
  private List<Packet> packets = List.of();
  private int[][] newestMovesFirst = {};
  private int[] clientOrigin = {100, 50};
  private int[] screen = {0, 0, 1000, 500};
  private int pointerType = WindowsPen.PT_PEN;
  private int penFlags;
  private int penMask = WindowsPen.PEN_MASK_PRESSURE;
  private boolean hasCounter = true;
  private long extraInfo;
  private int tick;

  @BeforeEach
  void start() {
    windows.put(HWND, "GlassWndClass-GlassWindowClass-2");
    windows.put(8L, "IME");
    source.watch(null);
  }

  @Test
  void aPenGivesEveryMergedPacketInOrderFinerThanAPixel() {
    pen(WM_POINTERDOWN, new Packet(POINTER_FLAG_DOWN, 110.25, 1000, 256));
    pen(
        WM_POINTERUPDATE,
        new Packet(0, 111.5, 1004.5, 512),
        new Packet(0, 112.75, 1009, 768),
        new Packet(0, 114, 1013.5, 1024));
    pen(WM_POINTERUP, new Packet(POINTER_FLAG_UP, 114, 1018, 0));
    assertReports(
        "DOWN PEN 10.25,30 +0 p0.25",
        "MOVE PEN 11.5,30 +4.5 p0.5",
        "MOVE PEN 12.75,30 +9 p0.75",
        "MOVE PEN 14,30 +13.5 p1",
        "UP PEN 14,30 +18");
  }

  @Test
  void takesOnlyWhatTheMaskVouchesForAndKnowsTheEraser() {
    penMask = WindowsPen.PEN_MASK_TILT_X | WindowsPen.PEN_MASK_TILT_Y;
    penFlags = WindowsPen.PEN_FLAG_INVERTED;
    hasCounter = false;
    pen(WM_POINTERDOWN, new Packet(POINTER_FLAG_DOWN, 110, 1000, 512));
    pen(WM_POINTERUPDATE, new Packet(0, 120, 1016, 512));
    assertReports("DOWN ERASER 10,30 +0 t-20,35", "MOVE ERASER 20,30 +16 t-20,35");
  }

  @Test
  void followsTheWindowToAnotherScreenAndFallsBackToWholePixels() {
    screen = new int[] {-1000, 0, 0, 500};
    clientOrigin = new int[] {-900, 60};
    pen(WM_POINTERUPDATE, new Packet(0, -850.5, 1000, 0));
    screen = null;
    pen(WM_POINTERUPDATE, new Packet(0, -850.5, 1005, 0));
    assertReports("MOVE PEN 49.5,20", "MOVE PEN 49,20");
  }

  @Test
  void ignoresFingersLostPacketsAndMouseMessagesMadeOfAPens() {
    pen(WM_POINTERUPDATE);
    pointerType = 2;
    pen(WM_POINTERDOWN, new Packet(POINTER_FLAG_DOWN, 110, 1000, 512));
    extraInfo = 0xFFFFFFFFFF515701L;
    mouse(WM_LBUTTONDOWN, 10, 1000);
    assertReports();
  }

  @Test
  void aDragHasTheMovesThatWereMergedAndNoneFromBeforeIt() {
    clientOrigin = new int[] {-100, 50};
    mouse(WM_LBUTTONDOWN, 10, 1000);
    newestMovesFirst = new int[][] {{-105, 1300}, {-70, 1200}, {-80, 1000}, {-90, 1000}, {0, 1000}};
    mouse(WM_MOUSEMOVE, -5, 1300);
    mouse(WM_MOUSEMOVE, 50, 1400);
    mouse(WM_LBUTTONUP, 50, 1500);
    assertReports(
        "DOWN MOUSE 10,30 +0",
        "MOVE MOUSE 20,30 +0",
        "MOVE MOUSE 30,30 +200",
        "MOVE MOUSE -5,30 +300",
        "MOVE MOUSE 50,30 +400",
        "UP MOUSE 50,30 +500");
  }

  @Test
  void turnsPressAndHoldOff() {
    long answer = send(WindowsSource.WM_TABLET_QUERYSYSTEMGESTURESTATUS, 0, 0);
    assertEquals(1, answer & WindowsSource.TABLET_DISABLE_PRESSANDHOLD);
  }

  @Test
  void subclassesOnlyJavaFxWindowsAndLetsThemGo() {
    windows.put(9L, "GlassWndClass-GlassWindowClass-3");
    source.watch(null);
    assertEquals(Set.of(HWND, 9L), subclassed.keySet());
    assertEquals(DEFAULT_ANSWER, send(WindowsSource.WM_NCDESTROY, 0, 0));
    assertEquals(Set.of(9L), subclassed.keySet());
    source.stop();
    assertEquals(Set.of(), subclassed.keySet());
    windows.clear();
    assertThrows(UnsupportedOperationException.class, () -> source.watch(null));
  }

  @Test
  void aMissingFunctionIsAFailureAndTheMessageIsStillPassedOn() {
    pointerType = -1;
    pen(WM_POINTERUPDATE);
    assertEquals(UnsatisfiedLinkError.class, failures.remove(0).getClass());
  }

  private void pen(int message, Packet... oldestFirst) {
    packets = List.of(oldestFirst);
    assertEquals(DEFAULT_ANSWER, send(message, 0x2016_0000 | POINTER_ID, 0));
  }

  private void mouse(int message, int clientX, int time) {
    tick = time;
    assertEquals(DEFAULT_ANSWER, send(message, 0, 30 << 16 | (clientX & 0xFFFF)));
  }

  private long send(int message, long wParam, long lParam) {
    return subclassed.get(HWND).invoke(HWND, message, wParam, lParam, 1, 0);
  }

  private Object answer(String function, Object[] in) {
    switch (function) {
      case "QueryPerformanceFrequency" -> ((Pointer) in[0]).setLong(0, 10_000_000);
      case "EnumThreadWindows" ->
          windows.keySet().forEach(hwnd -> ((WindowsSource.EnumProc) in[1]).invoke(hwnd, 0));
      case "SetWindowSubclass" -> subclassed.put((Long) in[0], (WindowsSource.SubclassProc) in[1]);
      case "RemoveWindowSubclass" -> subclassed.remove(in[0], in[1]);
      case "ClientToScreen" -> System.arraycopy(clientOrigin, 0, in[1], 0, 2);
      case "GetPointerType" -> {
        if (pointerType < 0) {
          throw new UnsatisfiedLinkError(function);
        }
        ((Pointer) in[1]).setInt(0, in[0].equals(POINTER_ID) ? pointerType : 0);
      }
      case "GetPointerDeviceRects" -> {
        if (screen != null) {
          System.arraycopy(new int[] {0, 0, 20_000, 10_000}, 0, in[1], 0, 4);
          System.arraycopy(screen, 0, in[2], 0, 4);
        }
      }
      default -> {
        return valueOf(function, in);
      }
    }
    return 1;
  }

  private Object valueOf(String function, Object[] in) {
    return switch (function) {
      case "GetCurrentThreadId" -> 1;
      case "DefSubclassProc" -> DEFAULT_ANSWER;
      case "GetMessageExtraInfo" -> extraInfo;
      case "GetMessageTime" -> tick;
      case "GetPointerPenInfoHistory" -> penHistory((Pointer) in[1], (Pointer) in[2]);
      case "GetMouseMovePointsEx" -> mouseHistory((Pointer) in[1], (Pointer) in[2]);
      case "GetClassNameW" -> {
        String name = windows.get(in[0]);
        name.getChars(0, name.length(), (char[]) in[1], 0);
        yield name.length();
      }
      default -> throw new UnsatisfiedLinkError(function);
    };
  }

  private int penHistory(Pointer count, Pointer out) {
    for (int i = 0; i < Math.min(count.getInt(0), packets.size()); i++) {
      Packet packet = packets.get(packets.size() - 1 - i);
      Pointer info = out.share((long) i * WindowsPen.INFO_SIZE);
      int himetricX = (int) (20 * (packet.x() - (screen == null ? 0 : screen[0])));
      info.setInt(WindowsPen.INFO_FLAGS, packet.flags());
      info.write(WindowsPen.INFO_PIXEL, new int[] {(int) Math.floor(packet.x()), 80}, 0, 2);
      info.write(WindowsPen.INFO_HIMETRIC, new int[] {himetricX, 20 * 80}, 0, 2);
      info.setInt(WindowsPen.INFO_TIME, (int) packet.timeMs());
      info.setLong(
          WindowsPen.INFO_PERFORMANCE_COUNT, hasCounter ? (long) (packet.timeMs() * 10_000) : 0);
      info.setInt(WindowsPen.INFO_PEN_FLAGS, penFlags);
      info.setInt(WindowsPen.INFO_PEN_MASK, penMask);
      info.setInt(WindowsPen.INFO_PRESSURE, packet.pressure());
      info.setInt(WindowsPen.INFO_TILT_X, -20);
      info.setInt(WindowsPen.INFO_TILT_Y, 35);
    }
    count.setInt(0, packets.size());
    return packets.isEmpty() ? 0 : 1;
  }

  private int mouseHistory(Pointer wanted, Pointer out) {
    if (wanted.getInt(WindowsMouse.POINT_X) != (newestMovesFirst[0][0] & 0xFFFF)) {
      return -1;
    }
    for (int i = 0; i < newestMovesFirst.length; i++) {
      int[] move = {newestMovesFirst[i][0] & 0xFFFF, 80, newestMovesFirst[i][1]};
      out.write((long) i * WindowsMouse.POINT_SIZE, move, 0, 3);
    }
    return newestMovesFirst.length;
  }
}
