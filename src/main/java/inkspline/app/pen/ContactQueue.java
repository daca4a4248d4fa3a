package inkspline.app.pen;

import inkspline.app.pen.TabletEvent.Device;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gathers the driver's events into contacts, and keeps each until a gesture claims it. */
final class ContactQueue {
  /** Longer than the FX thread is ever expected to lag. */
  private static final double RETENTION_MS = 5000;

  /** A pen that reported within this time is taken to be still hovering above the page. */
  private static final double PROXIMITY_MS = 800;

  private final Deque<Contact> unclaimed = new ArrayDeque<>();
  private @Nullable Contact open;
  private @Nullable PenPoint hover;
  private double penSeenMs = Double.NEGATIVE_INFINITY;

  void accept(TabletEvent event) {
    PenPoint point = event.point();
    boolean fromPen = event.device() != Device.MOUSE;
    if (fromPen) {
      penSeenMs = point.timeMs();
    }
    if (event.kind() == TabletEvent.Kind.DOWN) {
      begin(event);
    } else if (open == null || open.device() != event.device()) {
      hover = fromPen ? point : null;
    } else if (event.kind() == TabletEvent.Kind.MOVE) {
      open.add(point);
    } else {
      open.lift(point.timeMs());
      open = null;
    }
  }

  /** Takes out the latest contact that passes the test. */
  @Nullable Contact claim(double nowMs, Predicate<Contact> test) {
    forgetOld(nowMs);
    for (Iterator<Contact> latest = unclaimed.descendingIterator(); latest.hasNext(); ) {
      Contact contact = latest.next();
      if (test.test(contact)) {
        latest.remove();
        return contact;
      }
    }
    return null;
  }

  boolean isPenNear(double nowMs) {
    return nowMs - penSeenMs < PROXIMITY_MS;
  }

  /** Whether the pen hovers over this point. */
  boolean isPenOver(PenPoint point) {
    return hover != null
        && isPenNear(point.timeMs())
        && hover.distanceTo(point) <= Gesture.MATCH_DISTANCE_PX;
  }

  private void begin(TabletEvent down) {
    Device device = down.device();
    PenPoint press = down.point();
    if (open != null) {
      if (open.isPen() && device == Device.MOUSE && press.timeMs() - penSeenMs < PROXIMITY_MS) {
        return;
      }
      open.lift(open.last().timeMs());
    }
    forgetOld(press.timeMs());
    open = new Contact(down, hover);
    unclaimed.add(open);
    hover = null;
  }

  private void forgetOld(double nowMs) {
    unclaimed.removeIf(contact -> nowMs - contact.liftMs() > RETENTION_MS);
  }
}
