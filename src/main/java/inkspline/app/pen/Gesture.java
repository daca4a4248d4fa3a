package inkspline.app.pen;

import inkspline.app.pen.source.Report.Device;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One press as JavaFX and the native source reported it. The listener gets the latter's points, if
 * any.
 */
final class Gesture {
  /** How far the two sources may disagree about one place. */
  static final double MATCH_DISTANCE_PX = 4;

  private final PenListener listener;
  private final List<PenPoint> toolkitPoints = new ArrayList<>();
  private @Nullable Contact contact;
  private @Nullable List<PenPoint> source;
  private int sent;
  private double sentMs = Double.NEGATIVE_INFINITY;
  private double releaseMs = Double.NaN;

  Gesture(PenListener listener, PenPoint press) {
    this.listener = listener;
    toolkitPoints.add(press);
  }

  PenPoint press() {
    return toolkitPoints.get(0);
  }

  @Nullable Contact contact() {
    return contact;
  }

  void follow(Contact matched) {
    contact = matched;
  }

  void drag(PenPoint point) {
    toolkitPoints.add(point);
  }

  void release(PenPoint point) {
    if (point.distanceTo(lastOf(toolkitPoints)) > 0) {
      drag(point);
    }
    releaseMs = point.timeMs();
  }

  /** When JavaFX saw the release; NaN before. */
  double releaseMs() {
    return releaseMs;
  }

  boolean isReleased() {
    return !Double.isNaN(releaseMs);
  }

  /** Sends what is new. A contact that stays silent while JavaFX sees a drag is passed over. */
  void send() {
    if (contact != null && (contact.hasMoved() || !isDragged())) {
      sendFrom(contact.points());
    } else {
      sendFrom(toolkitPoints);
    }
  }

  void finish() {
    if (contact == null || (!contact.isComplete() && !contact.hasMoved() && isDragged())) {
      sendFrom(toolkitPoints);
      lift(lastOf(toolkitPoints), releaseMs);
      return;
    }
    sendFrom(contact.points());
    PenPoint last = contact.last();
    for (PenPoint missed : contact.isComplete() ? List.<PenPoint>of() : missedAfter(last)) {
      last = missed.withPressure(last.pressure()).withTilt(last.tilt(), last.azimuth());
      listener.move(monotonic(last));
    }
    lift(last, contact.isLifted() ? contact.liftMs() : releaseMs);
  }

  /** Cancels whatever the listener has been sent. */
  void withdraw() {
    if (source != null) {
      listener.cancel();
    }
    source = null;
    sent = 0;
    sentMs = Double.NEGATIVE_INFINITY;
  }

  /** The end of the stroke, where the native source fell silent and JavaFX did not. */
  private List<PenPoint> missedAfter(PenPoint last) {
    int count = toolkitPoints.size();
    if (!isReleased() || lastOf(toolkitPoints).distanceTo(last) <= MATCH_DISTANCE_PX) {
      return List.of();
    }
    int nearest = count - 1;
    for (int i = count - 2; i >= 0; i--) {
      PenPoint point = toolkitPoints.get(i);
      if (point.distanceTo(last) < toolkitPoints.get(nearest).distanceTo(last)) {
        nearest = i;
      }
      if (point.timeMs() < last.timeMs()) {
        break;
      }
    }
    return toolkitPoints.subList(Math.min(nearest + 1, count - 1), count);
  }

  @SuppressWarnings("ReferenceEquality") // The lists grow; which list it is tells the source.
  private void sendFrom(List<PenPoint> points) {
    if (source != points) {
      withdraw();
      source = points;
    }
    while (sent < points.size()) {
      PenPoint point = monotonic(points.get(sent++));
      if (sent == 1) {
        listener.down(point, contact != null && contact.device() == Device.ERASER);
      } else {
        listener.move(point);
      }
    }
  }

  private void lift(PenPoint last, double timeMs) {
    listener.up(monotonic(last.at(Double.isNaN(timeMs) ? last.timeMs() : timeMs)));
  }

  private PenPoint monotonic(PenPoint point) {
    sentMs = Math.max(sentMs, point.timeMs());
    return point.at(sentMs);
  }

  private boolean isDragged() {
    return toolkitPoints.stream()
        .anyMatch(point -> point.distanceTo(press()) > 2 * MATCH_DISTANCE_PX);
  }

  private static PenPoint lastOf(List<PenPoint> points) {
    return points.get(points.size() - 1);
  }
}
