package inkspline.app.pen;

import inkspline.geometry.Distances;
import inkspline.ink.Channel;
import inkspline.ink.Sample;

/**
 * One report of a pointing device, in the scene's coordinates.
 *
 * @param timeMs when it arrived, on a clock that never runs backwards
 * @param pressure from 0 to 1, or NaN where the device gave none
 */
public record PenPoint(double x, double y, double timeMs, double pressure) {
  /** The present on the clock of {@link #timeMs}. */
  public static double nowMs() {
    return System.nanoTime() / 1e6;
  }

  public boolean hasPressure() {
    return !Double.isNaN(pressure);
  }

  /** This report's channels at a place on the page. */
  public Sample sampleAt(double pageX, double pageY) {
    return Sample.at(pageX, pageY).with(Channel.TIME, timeMs).with(Channel.PRESSURE, pressure);
  }

  double distanceTo(PenPoint other) {
    return Distances.length(other.x - x, other.y - y);
  }

  PenPoint at(double newTimeMs) {
    return new PenPoint(x, y, newTimeMs, pressure);
  }

  PenPoint withPressure(double newPressure) {
    return new PenPoint(x, y, timeMs, newPressure);
  }
}
