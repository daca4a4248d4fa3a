package inkspline.format.reading;

import inkspline.ink.Channel;

/**
 * A pen's orientation, converted from the conventions of files. NaN stands for an unknown angle.
 *
 * @param tilt as {@link Channel#TILT}: degrees from upright, clamped to 0–90
 * @param azimuth as {@link Channel#AZIMUTH}: degrees clockwise from +x, wrapped to 0–360
 */
public record PenAngles(double tilt, double azimuth) {
  /** Rounding to a millionth of a degree removes the noise of a conversion. */
  private static final double STEPS_PER_DEGREE = 1e6;

  public PenAngles {
    tilt = rounded(Math.max(0, Math.min(90, tilt)));
    azimuth = rounded(azimuth - 360 * Math.floor(azimuth / 360)) % 360;
  }

  /**
   * From the pen's angles to the vertical in the x–z and y–z planes, in degrees, as W3C Pointer
   * Events define them: positive where its top leans to the right, and down the page.
   */
  public static PenAngles ofTiltXY(double tiltX, double tiltY) {
    double x = Math.tan(Math.toRadians(Math.max(-90, Math.min(90, tiltX))));
    double y = Math.tan(Math.toRadians(Math.max(-90, Math.min(90, tiltY))));
    return new PenAngles(
        Math.toDegrees(Math.atan(Math.hypot(x, y))), Math.toDegrees(Math.atan2(y, x)));
  }

  /** From the angle above the paper, in degrees; it is negative for a pen held eraser down. */
  public static PenAngles ofAltitude(double altitude, double azimuth) {
    return new PenAngles(90 - Math.abs(altitude), azimuth);
  }

  /** From Wintab's tenths of a degree, whose azimuth runs clockwise from the top of the page. */
  public static PenAngles ofWintab(double altitude, double azimuth) {
    return ofAltitude(altitude / 10, azimuth / 10 - 90);
  }

  private static double rounded(double degrees) {
    return Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE + 0.0;
  }
}
