package inkspline.app.pen;

import inkspline.app.pen.source.Report;
import inkspline.app.pen.source.Report.Device;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gathers the native source's reports into contacts, and keeps each until a gesture claims it. */
final class ContactQueue {
  /** Longer than the FX thread is ever expected to lag. */
  private static final double RETENTION_MS = 5000;

  /** A pen that reported within this time is taken to be still hovering above the page. */
  private static final double PROXIMITY_MS = 800;

  private final Deque<Contact> unclaimed = new ArrayDeque<>();
  private @Nullable Contact open;
  private @Nullable PenPoint hover;
  private double penSeenMs = Double.NEGATIVE_INFINITY;

  void accept(Report report, double scale) {
    PenPoint point = PenPoint.of(report, scale);
    if (report.isPen()) {
      penSeenMs = point.timeMs();
    }
    if (report.kind() == Report.Kind.DOWN) {
      begin(report.device(), point);
    } else if (open == null) {
      hover = report.isPen() ? point : null;
    } else if (report.kind() == Report.Kind.MOVE) {
      open.add(report.device(), point);
    } else {
      open.lift(point);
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

  private void begin(Device device, PenPoint press) {
    if (open != null) {
      if (open.isPen() && device == Device.MOUSE && press.timeMs() - penSeenMs < PROXIMITY_MS) {
        return;
      }
      open.breakOff();
    }
    forgetOld(press.timeMs());
    open = new Contact(device, press);
    unclaimed.add(open);
    hover = null;
  }

  private void forgetOld(double nowMs) {
    unclaimed.removeIf(contact -> nowMs - contact.liftMs() > RETENTION_MS);
  }
}
