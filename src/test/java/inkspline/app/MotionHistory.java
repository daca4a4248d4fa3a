package inkspline.app;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The X server's own record of the pointer's last 256 places, read on a connection of our own. */
final class MotionHistory {
  /** An XTimeCoord: an unsigned long and two shorts. */
  record Entry(long timeMs, int x, int y) {}

  private static final int ENTRY_SIZE = 16;

  private MotionHistory() {}

  /** The moves between the last press and the last release. */
  static List<Entry> lastDrag() {
    List<Entry> all = read();
    // A button is recorded with no place.
    int[] buttons = IntStream.range(0, all.size()).filter(i -> all.get(i).x() == 0).toArray();
    return all.subList(buttons[buttons.length - 2] + 1, buttons[buttons.length - 1]);
  }

  private static List<Entry> read() {
    NativeLibrary xlib = NativeLibrary.getInstance("libX11.so.6");
    Pointer display = xlib.getFunction("XOpenDisplay").invokePointer(new Object[] {null});
    long root = xlib.getFunction("XDefaultRootWindow").invokeLong(new Object[] {display});
    long now = 0;
    long anHourAgo = Math.max(1, System.nanoTime() / 1_000_000 - 3_600_000);
    int[] count = new int[1];
    Pointer entries =
        xlib.getFunction("XGetMotionEvents")
            .invokePointer(new Object[] {display, root, anHourAgo, now, count});
    List<Entry> history = new ArrayList<>();
    for (long at = 0; at < (long) count[0] * ENTRY_SIZE; at += ENTRY_SIZE) {
      history.add(
          new Entry(entries.getLong(at), entries.getShort(at + 8), entries.getShort(at + 10)));
    }
    xlib.getFunction("XFree").invokeVoid(new Object[] {entries});
    xlib.getFunction("XCloseDisplay").invokeVoid(new Object[] {display});
    return history;
  }
}
