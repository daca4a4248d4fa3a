package inkspline.app.pen;

import inkspline.app.pen.source.Report;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes one gesture of a stroke that both JavaFX and the native source report, in either order.
 *
 * <p>JavaFX says whether a press is meant for the page, since it knows of menus and dialogs. The
 * source's contact at the same place then supplies the points; without one, JavaFX does. While a
 * pen is in use, a press elsewhere that the source did not report is a palm, and leaves no mark.
 */
final class PenEventMerger {
  /** How long after a release the source may still catch up. */
  static final double RELEASE_WAIT_MS = 500;

  private final PenListener listener;
  private final Predicate<PenPoint> onPage;
  private final ContactQueue contacts = new ContactQueue();
  private @Nullable Gesture gesture;
  private boolean palm;
  private boolean palmHoldsPointer;
  private boolean beganUnderPen;

  /**
   * Palms are rejected only once a pen's press has matched JavaFX's: its source may be mapped to
   * another screen.
   */
  private boolean penMatchedToolkit;

  PenEventMerger(PenListener listener, Predicate<PenPoint> onPage) {
    this.listener = listener;
    this.onPage = onPage;
  }

  /** Takes the source's next report; {@link #advance} passes it on. */
  void accept(Report report, double scale) {
    contacts.accept(report, scale);
  }

  void press(PenPoint point) {
    if (gesture != null && palmHoldsPointer && gesture.contact() != null) {
      return;
    }
    end();
    gesture = new Gesture(listener, point);
    beganUnderPen = contacts.isPenOver(point);
    advance(point.timeMs());
  }

  void drag(PenPoint point) {
    if (gesture != null && !palmHoldsPointer && !gesture.isReleased()) {
      gesture.drag(point);
    }
    advance(point.timeMs());
  }

  void release(PenPoint point) {
    if (gesture != null && !palmHoldsPointer) {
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
    } else {
      current.send();
    }
    boolean sourceDone = contact == null ? !palm : contact.isLifted();
    if (palmHoldsPointer) {
      if (sourceDone) {
        // The palm may still be down, and hide the next stroke from JavaFX as well.
        end();
        gesture = new Gesture(listener, current.press().at(nowMs));
        palm = true;
        palmHoldsPointer = true;
      }
    } else if (current.isReleased()
        && (sourceDone || nowMs - current.releaseMs() >= RELEASE_WAIT_MS)) {
      end();
    }
  }

  /** Whether a gesture is under way, for which a report may be news. */
  boolean isActive() {
    return gesture != null;
  }

  /** Whether a released gesture needs another {@link #advance} after {@link #RELEASE_WAIT_MS}. */
  boolean isWaiting() {
    return gesture != null && gesture.isReleased();
  }

  /** For a source that stops or starts: the pen's next press may match nothing, and is no palm. */
  void forgetPen() {
    penMatchedToolkit = false;
  }

  boolean isPenInUse(double nowMs) {
    return penMatchedToolkit && contacts.isPenNear(nowMs);
  }

  private void identify(Gesture current, double nowMs) {
    PenPoint press = current.press();
    Contact contact =
        contacts.claim(nowMs, each -> each.first().distanceTo(press) <= Gesture.MATCH_DISTANCE_PX);
    if (contact == null && !beganUnderPen && isPenInUse(nowMs)) {
      palm = true;
      if (!current.isReleased()) {
        // JavaFX has one pointer: while a palm holds it down, the pen's press raises no event.
        contact =
            contacts.claim(
                nowMs, each -> each.isPen() && !each.isLifted() && onPage.test(each.first()));
        palmHoldsPointer |= contact != null;
      }
    }
    if (contact != null) {
      palm = false;
      penMatchedToolkit |= contact.isPen();
      current.follow(contact);
    }
  }

  private void end() {
    Gesture ended = gesture;
    boolean wasPalm = palm;
    gesture = null;
    palm = false;
    palmHoldsPointer = false;
    beganUnderPen = false;
    if (ended != null && wasPalm) {
      ended.withdraw();
    } else if (ended != null) {
      ended.finish();
    }
  }
}
