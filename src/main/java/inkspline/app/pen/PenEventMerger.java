package inkspline.app.pen;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes one gesture of a stroke that both JavaFX and the native driver report, in either order.
 *
 * <p>JavaFX says whether a press is meant for the page, since it knows of menus and dialogs. The
 * driver's contact at the same place then supplies the points; without one, JavaFX does. While a
 * pen is in use, a press elsewhere that the driver did not report is a palm, and leaves no mark.
 */
final class PenEventMerger {
  /** How long after a release the driver may still catch up. */
  static final double GRACE_MS = 500;

  /** How long a press under the pen waits for the driver, so that no mouse's ink flashes up. */
  private static final double LEAD_MS = 30;

  private final PenListener listener;
  private final Predicate<PenPoint> onPage;
  private final Contacts contacts = new Contacts();
  private @Nullable Gesture gesture;
  private boolean palm;
  private boolean toolkitSeesPalm;
  private boolean beganUnderPen;

  /** A pen is believed only once it has agreed with JavaFX: its driver may map another screen. */
  private boolean penAgrees;

  PenEventMerger(PenListener listener, Predicate<PenPoint> onPage) {
    this.listener = listener;
    this.onPage = onPage;
  }

  /** Takes the driver's next event; {@link #advance} passes it on. */
  void accept(TabletEvent event) {
    contacts.accept(event);
  }

  void press(PenPoint point) {
    if (gesture != null && toolkitSeesPalm && gesture.contact() != null) {
      return;
    }
    end();
    gesture = new Gesture(listener, point);
    beganUnderPen = contacts.isPenOver(point);
    advance(point.timeMs());
  }

  void drag(PenPoint point) {
    if (gesture != null && !toolkitSeesPalm && !gesture.isReleased()) {
      gesture.drag(point);
    }
    advance(point.timeMs());
  }

  void release(PenPoint point) {
    if (gesture != null && !toolkitSeesPalm) {
      gesture.release(point);
    } else if (gesture != null && gesture.contact() == null) {
      abandon();
    }
    advance(point.timeMs());
  }

  /** Drops the gesture under way, unless it is a pen's. */
  void abandon() {
    Contact contact = gesture == null ? null : gesture.contact();
    if (gesture != null && (contact == null || !contact.isPen())) {
      palm = true;
      end();
    }
  }

  /** Passes on all that is known by now. */
  void advance(double nowMs) {
    Gesture current = gesture;
    if (current == null) {
      return;
    }
    if (current.contact() == null) {
      identify(current, nowMs);
    }
    Contact contact = current.contact();
    if (palm) {
      current.withdraw();
    } else if (contact != null || !beganUnderPen || nowMs - current.press().timeMs() > LEAD_MS) {
      current.send();
    }
    boolean driverDone = contact == null ? !palm : contact.isLifted();
    if (toolkitSeesPalm) {
      if (driverDone) {
        // The palm may still be down, and hide the next stroke from JavaFX as well.
        end();
        gesture = new Gesture(listener, current.press().at(nowMs));
        palm = true;
        toolkitSeesPalm = true;
      }
    } else if (current.isReleased() && (driverDone || nowMs - current.releaseMs() >= GRACE_MS)) {
      end();
    }
  }

  /** Whether a released gesture needs another {@link #advance} after {@link #GRACE_MS}. */
  boolean isWaiting() {
    return gesture != null && gesture.isReleased();
  }

  boolean isPenInUse(double nowMs) {
    return penAgrees && contacts.isPenNear(nowMs);
  }

  private void identify(Gesture current, double nowMs) {
    PenPoint press = current.press();
    Contact contact =
        contacts.claim(nowMs, each -> each.first().distanceTo(press) <= Gesture.SAME_PLACE_PX);
    if (contact == null && !beganUnderPen && isPenInUse(nowMs)) {
      palm = true;
      if (!current.isReleased()) {
        // JavaFX has one pointer: while a palm holds it down, the pen's press raises no event.
        contact =
            contacts.claim(
                nowMs, each -> each.isPen() && !each.isLifted() && onPage.test(each.first()));
        toolkitSeesPalm |= contact != null;
      }
    }
    if (contact != null) {
      palm = false;
      penAgrees |= contact.isPen();
      current.follow(contact);
    }
  }

  private void end() {
    Gesture ended = gesture;
    boolean wasPalm = palm;
    gesture = null;
    palm = false;
    toolkitSeesPalm = false;
    beganUnderPen = false;
    if (ended != null && wasPalm) {
      ended.withdraw();
    } else if (ended != null) {
      ended.finish();
    }
  }
}
