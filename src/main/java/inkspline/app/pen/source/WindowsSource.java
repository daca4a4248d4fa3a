package inkspline.app.pen.source;

import com.sun.jna.Callback;
import com.sun.jna.Memory;
import inkspline.app.pen.source.Report.Kind;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleSupplier;
import javafx.stage.Window;

/**
 * Windows Ink's WM_POINTER messages and the mouse's, read by subclassing JavaFX's windows.
 *
 * <p>Every message is passed on, so Windows still makes mouse messages of the pen's for JavaFX. One
 * is answered here, to turn off press-and-hold, which would make a right click of a held dot.
 */
final class WindowsSource implements PenSource {
  static final int WM_NCDESTROY = 0x0082;
  static final int WM_MOUSEMOVE = 0x0200;
  static final int WM_LBUTTONDOWN = 0x0201;
  static final int WM_LBUTTONUP = 0x0202;
  static final int WM_POINTERUPDATE = 0x0245;
  static final int WM_POINTERDOWN = 0x0246;
  static final int WM_POINTERUP = 0x0247;
  static final int WM_TABLET_QUERYSYSTEMGESTURESTATUS = 0x02CC;
  static final int TABLET_DISABLE_PRESSANDHOLD = 0x1;
  static final int TABLET_DISABLE_PENTAPFEEDBACK = 0x8;
  static final int TABLET_DISABLE_FLICKS = 0x10000;

  /** Glass registers a class for each window: this, and a number. */
  private static final String WINDOW_CLASS = "GlassWndClass-GlassWindowClass";

  private static final int MAX_CLASS_NAME = 256;
  private static final long SUBCLASS_ID = 1;

  /** SUBCLASSPROC. */
  interface SubclassProc extends Callback {
    long invoke(long hwnd, int message, long wParam, long lParam, long id, long data);
  }

  /** WNDENUMPROC. */
  interface EnumProc extends Callback {
    int invoke(long hwnd, long data);
  }

  private final CLibrary user;
  private final CLibrary kernel;
  private final CLibrary controls;
  private final Sink sink;
  private final WindowsPen pen;
  private final WindowsMouse mouse;
  private final SubclassProc proc = this::onMessage;
  private final Set<Long> subclassed = new HashSet<>();

  WindowsSource(CLibrary user, CLibrary kernel, CLibrary controls, Sink sink, DoubleSupplier now) {
    this.user = user;
    this.kernel = kernel;
    this.controls = controls;
    this.sink = sink;
    Memory frequency = new Memory(Long.BYTES);
    kernel.run("QueryPerformanceFrequency", frequency);
    pen = new WindowsPen(user, sink, new EventClock(now), frequency.getLong(0));
    mouse = new WindowsMouse(user, sink, new EventClock(now));
  }

  static WindowsSource load(Sink sink) {
    return new WindowsSource(
        CLibrary.load("user32"),
        CLibrary.load("kernel32"),
        CLibrary.load("comctl32"),
        sink,
        EventClock::nowMs);
  }

  @Override
  public String name() {
    return "WM_POINTER";
  }

  /** JavaFX does not tell a window's handle, so this takes all of its windows that are open. */
  @Override
  public void watch(Window window) {
    Set<Long> open = new HashSet<>();
    EnumProc collect =
        (hwnd, data) -> {
          open.add(hwnd);
          return 1;
        };
    user.run("EnumThreadWindows", kernel.callInt("GetCurrentThreadId"), collect, 0L);
    for (long hwnd : open) {
      if (isJavaFx(hwnd)
          && controls.callInt("SetWindowSubclass", hwnd, proc, SUBCLASS_ID, 0L) != 0) {
        subclassed.add(hwnd);
      }
    }
    if (subclassed.isEmpty()) {
      throw new UnsupportedOperationException("no window of JavaFX could be subclassed");
    }
  }

  @Override
  public void stop() {
    Set.copyOf(subclassed).forEach(this::release);
  }

  private boolean isJavaFx(long hwnd) {
    char[] name = new char[MAX_CLASS_NAME];
    int length = user.callInt("GetClassNameW", hwnd, name, name.length);
    return new String(name, 0, length).startsWith(WINDOW_CLASS);
  }

  private void release(long hwnd) {
    subclassed.remove(hwnd);
    controls.run("RemoveWindowSubclass", hwnd, proc, SUBCLASS_ID);
  }

  @SuppressWarnings("UnusedVariable") // The signature is the system's.
  private long onMessage(long hwnd, int message, long wParam, long lParam, long id, long data) {
    if (message == WM_TABLET_QUERYSYSTEMGESTURESTATUS) {
      return TABLET_DISABLE_PRESSANDHOLD | TABLET_DISABLE_PENTAPFEEDBACK | TABLET_DISABLE_FLICKS;
    }
    sink.guard(() -> observe(hwnd, message, wParam, lParam));
    return controls.callLong("DefSubclassProc", hwnd, message, wParam, lParam);
  }

  private void observe(long hwnd, int message, long wParam, long lParam) {
    switch (message) {
      case WM_POINTERDOWN, WM_POINTERUPDATE, WM_POINTERUP -> pen.onMessage(hwnd, wParam);
      case WM_LBUTTONDOWN -> mouse.onMessage(Kind.DOWN, hwnd, lParam);
      case WM_MOUSEMOVE -> mouse.onMessage(Kind.MOVE, hwnd, lParam);
      case WM_LBUTTONUP -> mouse.onMessage(Kind.UP, hwnd, lParam);
      case WM_NCDESTROY -> release(hwnd);
      default -> {}
    }
  }
}
