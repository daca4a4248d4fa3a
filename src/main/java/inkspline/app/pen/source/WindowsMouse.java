package inkspline.app.pen.source;

import com.sun.jna.Memory;
import inkspline.app.pen.source.Report.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads a mouse message, and during a drag the moves that Windows merged into it. */
final class WindowsMouse {
  static final int GMMP_USE_DISPLAY_POINTS = 1;

  // Offsets in MOUSEMOVEPOINT.
  static final int POINT_X = 0;
  static final int POINT_Y = 4;
  static final int POINT_TIME = 8;
  static final int POINT_SIZE = 24;

  /** Windows keeps this many moves. */
  private static final int HISTORY_LENGTH = 64;

  /** Marks a mouse message that Windows made of a pen's or a finger's: MI_WP_SIGNATURE. */
  private static final long MADE_UP_SIGNATURE = 0xFF515700L;

  private static final long SIGNATURE_MASK = 0xFFFFFF00L;

  /** A place on the screen, and a tick count. */
  private record Move(int x, int y, int time) {}

  private final CLibrary user;
  private final PenSource.Sink sink;
  private final EventClock clock;
  private final Memory wanted = new Memory(POINT_SIZE);
  private final Memory history = new Memory((long) HISTORY_LENGTH * POINT_SIZE);
  private @Nullable Move lastOfDrag;

  WindowsMouse(CLibrary user, PenSource.Sink sink, EventClock clock) {
    this.user = user;
    this.sink = sink;
    this.clock = clock;
    wanted.clear();
  }

  void onMessage(Kind kind, long hwnd, long lParam) {
    if ((user.callLong("GetMessageExtraInfo") & SIGNATURE_MASK) == MADE_UP_SIGNATURE) {
      return;
    }
    int[] origin = new int[2];
    user.run("ClientToScreen", hwnd, origin);
    int time = user.callInt("GetMessageTime");
    Move move = new Move(origin[0] + (short) lParam, origin[1] + (short) (lParam >> 16), time);
    if (kind == Kind.MOVE && lastOfDrag != null) {
      between(lastOfDrag, move).forEach(merged -> report(Kind.MOVE, merged, origin));
    }
    report(kind, move, origin);
    boolean dragging = kind == Kind.MOVE ? lastOfDrag != null : kind == Kind.DOWN;
    lastOfDrag = dragging ? move : null;
  }

  /** Oldest first. Coordinates go in and out as 16 bits: a screen may lie left of the origin. */
  private Deque<Move> between(Move last, Move latest) {
    wanted.setInt(POINT_X, latest.x() & 0xFFFF);
    wanted.setInt(POINT_Y, latest.y() & 0xFFFF);
    wanted.setInt(POINT_TIME, latest.time());
    int count =
        user.callInt(
            "GetMouseMovePointsEx",
            POINT_SIZE,
            wanted,
            history,
            HISTORY_LENGTH,
            GMMP_USE_DISPLAY_POINTS);
    Deque<Move> moves = new ArrayDeque<>();
    for (long at = POINT_SIZE; at < (long) count * POINT_SIZE; at += POINT_SIZE) {
      Move move =
          new Move(
              (short) history.getInt(at + POINT_X),
              (short) history.getInt(at + POINT_Y),
              history.getInt(at + POINT_TIME));
      if (move.equals(last) || move.time() - last.time() < 0) {
        break;
      }
      moves.addFirst(move);
    }
    return moves;
  }

  private void report(Kind kind, Move move, int[] origin) {
    double timeMs = clock.timeOf(kind, (double) Integer.toUnsignedLong(move.time()));
    sink.accept(Report.ofMouse(kind, move.x() - origin[0], move.y() - origin[1], timeMs));
  }
}
