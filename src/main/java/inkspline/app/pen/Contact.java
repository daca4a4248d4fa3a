package inkspline.app.pen;

import inkspline.app.pen.source.Report.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The points that the native source reported from one press to its release.
 *
 * <p>Either all of them have a pressure or none has, and likewise tilt. Many devices report a
 * sensor that they lack as a steady 0, so a channel exists from its first other value. The points
 * before are then given that value, in a new list.
 */
final class Contact {
  private Device device;
  private List<PenPoint> points = new ArrayList<>();
  private double liftMs = Double.NaN;
  private boolean complete;

  Contact(Device device, PenPoint press) {
    this.device = device;
    points.add(press);
  }

  /** Ignores another device's moves, but for a pen's whose press came as a mouse's, as on macOS. */
  void add(Device from, PenPoint point) {
    if (!isPen() && point.hasPressure()) {
      device = from;
    }
    if (from != device) {
      return;
    }
    if (point.hasPressure() && !last().hasPressure()) {
      revise(earlier -> earlier.withPressure(point.pressure()));
    }
    if (point.hasTilt() && !last().hasTilt()) {
      revise(earlier -> earlier.withTilt(point.tilt(), point.azimuth()));
    }
    PenPoint whole = last().hasPressure() && !point.hasPressure() ? point.withPressure(0) : point;
    points.add(last().hasTilt() && !point.hasTilt() ? whole.withTilt(0, last().azimuth()) : whole);
  }

  void lift(PenPoint release) {
    liftMs = release.timeMs();
    complete = release.distanceTo(last()) <= Gesture.MATCH_DISTANCE_PX;
  }

  /** Ends a contact whose release never came. */
  void breakOff() {
    liftMs = last().timeMs();
  }

  /** Whether it was released where its points end, so that none can be missing. */
  boolean isComplete() {
    return complete;
  }

  Device device() {
    return device;
  }

  boolean isPen() {
    return device != Device.MOUSE;
  }

  boolean hasMoved() {
    return points.size() > 1;
  }

  boolean isLifted() {
    return !Double.isNaN(liftMs);
  }

  /** NaN until it is lifted. */
  double liftMs() {
    return liftMs;
  }

  /** A list that only grows; a change to earlier points makes another. */
  List<PenPoint> points() {
    return points;
  }

  PenPoint first() {
    return points.get(0);
  }

  PenPoint last() {
    return points.get(points.size() - 1);
  }

  private void revise(UnaryOperator<PenPoint> change) {
    points = new ArrayList<>(points);
    points.replaceAll(change);
  }
}
