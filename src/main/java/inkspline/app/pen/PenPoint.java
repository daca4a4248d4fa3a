package inkspline.app.pen;

import inkspline.app.pen.source.Report;
import inkspline.geometry.Distances;
import inkspline.ink.Channel;
import inkspline.ink.Sample;

/**
 * One report of a pointing device, in the scene's coordinates. A value that it lacks is NaN.
 *
 * @param timeMs on a clock that never runs backwards
 * @param pressure from 0 to 1
 * @param tilt as {@link Channel#TILT}
 * @param azimuth as {@link Channel#AZIMUTH}
 * @param systemTime whether the system stamped it when it happened, and not we when it arrived
 */
public record PenPoint(
    double x,
    double y,
    double timeMs,
    double pressure,
    double tilt,
    double azimuth,
    boolean systemTime) {

  /** Keeps the tangent finite for a pen that lies flat. */
  private static final double MAX_LEAN_DEGREES = 89.9;

  /** A point without tilt, stamped on arrival. */
  public PenPoint(double x, double y, double timeMs, double pressure) {
    this(x, y, timeMs, pressure, Double.NaN, Double.NaN, false);
  }

  /** Devices report a sensor that they lack as 0, so that counts as none; see {@link Contact}. */
  static PenPoint of(Report report, double scale) {
    double right = slope(report.tiltX());
    double down = slope(report.tiltY());
    boolean leans = right != 0 || down != 0;
    return new PenPoint(
        report.x() / scale,
        report.y() / scale,
        report.timeMs(),
        report.pressure() > 0 ? report.pressure() : Double.NaN,
        leans ? Math.toDegrees(Math.atan(Distances.length(right, down))) : Double.NaN,
        leans ? Channel.AZIMUTH.wrapped(Math.toDegrees(Math.atan2(down, right))) : Double.NaN,
        true);
  }

  public boolean hasPressure() {
    return !Double.isNaN(pressure);
  }

  public boolean hasTilt() {
    return !Double.isNaN(tilt);
  }

  /** This report's channels at a place on the page. */
  public Sample sampleAt(double pageX, double pageY) {
    return Sample.at(pageX, pageY)
        .with(Channel.TIME, timeMs)
        .with(Channel.PRESSURE, pressure)
        .with(Channel.TILT, tilt)
        .with(Channel.AZIMUTH, azimuth);
  }

  double distanceTo(PenPoint other) {
    return Distances.length(other.x - x, other.y - y);
  }

  PenPoint at(double newTimeMs) {
    return new PenPoint(x, y, newTimeMs, pressure, tilt, azimuth, systemTime);
  }

  PenPoint withPressure(double newPressure) {
    return new PenPoint(x, y, timeMs, newPressure, tilt, azimuth, systemTime);
  }

  PenPoint withTilt(double newTilt, double newAzimuth) {
    return new PenPoint(x, y, timeMs, pressure, newTilt, newAzimuth, systemTime);
  }

  private static double slope(double degrees) {
    return Math.tan(
        Math.toRadians(Math.max(-MAX_LEAN_DEGREES, Math.min(MAX_LEAN_DEGREES, degrees))));
  }
}
