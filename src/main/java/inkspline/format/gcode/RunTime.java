package inkspline.format.gcode;

import inkspline.geometry.Distances;

/**
 * Adds up how long a program runs at its feeds. Only the machine knows its acceleration and its
 * rapid speed, so the first is left out, and rapid moves count at the drawing feed.
 */
final class RunTime {
  private static final int SECONDS_A_MINUTE = 60;
  private static final int MINUTES_AN_HOUR = 60;

  private final double rapidFeed;
  private double x;
  private double y;
  private double z;
  private double minutes;

  RunTime(double rapidFeed) {
    this.rapidFeed = rapidFeed;
  }

  /** "under 1 min", "about 12 min" or "about 1 h 5 min". */
  static String text(double minutes) {
    if (minutes < 1) {
      return "under 1 min";
    }
    long hours = Math.round(minutes) / MINUTES_AN_HOUR;
    long rest = Math.round(minutes) % MINUTES_AN_HOUR;
    return "about" + (hours > 0 ? " " + hours + " h" : "") + (rest > 0 ? " " + rest + " min" : "");
  }

  double minutes() {
    return minutes;
  }

  void rapid(double toX, double toY) {
    move(toX, toY, z, rapidFeed);
  }

  /** NaN leaves an axis where it is. */
  void move(double toX, double toY, double toZ, double mmPerMinute) {
    double dx = Double.isNaN(toX) ? 0 : toX - x;
    double dy = Double.isNaN(toY) ? 0 : toY - y;
    double dz = Double.isNaN(toZ) ? 0 : toZ - z;
    minutes += Distances.length(Distances.length(dx, dy), dz) / mmPerMinute;
    x += dx;
    y += dy;
    z += dz;
  }

  void dwell(double seconds) {
    minutes += seconds / SECONDS_A_MINUTE;
  }
}
