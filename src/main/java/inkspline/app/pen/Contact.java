package inkspline.app.pen;

import inkspline.app.pen.TabletEvent.Device;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points that the native driver reported from one press to its release.
 *
 * <p>Some drivers give a pen's press a whole pixel and a made-up pressure. The first point then
 * takes its pressure from the move after it, and its place within that pixel from the hover before
 * it or, failing that, from the line through the next two moves.
 */
final class Contact {
  /** The middle of the range, for a tap that reports no pressure of its own. */
  private static final double TAP_PRESSURE = 0.5;

  private final Device device;
  private final PenPoint press;
  private final double pixel;
  private final List<PenPoint> points = new ArrayList<>();

  /** How many moves it takes to know the first point. */
  private final int movesNeeded;

  private double liftMs = Double.NaN;

  Contact(TabletEvent down, @Nullable PenPoint hover) {
    device = down.device();
    press = down.point();
    pixel = down.pixel();
    boolean measured = press.pressure() > 0 && press.pressure() < 1;
    if (!isPen() || measured) {
      points.add(isPen() ? press : press.withPressure(Double.NaN));
      movesNeeded = 0;
    } else if (hover != null && hover.distanceTo(press) < 2 * pixel) {
      points.add(withinPixel(hover.x(), hover.y(), TAP_PRESSURE));
      movesNeeded = 1;
    } else {
      points.add(withinPixel(press.x() + pixel / 2, press.y() + pixel / 2, TAP_PRESSURE));
      movesNeeded = 2;
    }
  }

  void add(PenPoint point) {
    if (!isPen()) {
      points.add(point.withPressure(Double.NaN));
      return;
    }
    double pressure = point.hasPressure() ? point.pressure() : last().pressure();
    if (!isStartFinal() && !hasMoved()) {
      points.set(0, first().withPressure(pressure));
    } else if (!isStartFinal()) {
      points.set(
          0,
          withinPixel(2 * last().x() - point.x(), 2 * last().y() - point.y(), first().pressure()));
    }
    points.add(point.withPressure(pressure));
  }

  /** Whether its first point will change no more. */
  boolean isStartFinal() {
    return points.size() > movesNeeded;
  }

  void lift(double timeMs) {
    liftMs = timeMs;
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

  List<PenPoint> points() {
    return points;
  }

  PenPoint first() {
    return points.get(0);
  }

  PenPoint last() {
    return points.get(points.size() - 1);
  }

  private PenPoint withinPixel(double x, double y, double pressure) {
    return new PenPoint(
        Math.max(press.x(), Math.min(press.x() + pixel, x)),
        Math.max(press.y(), Math.min(press.y() + pixel, y)),
        press.timeMs(),
        pressure);
  }
}
