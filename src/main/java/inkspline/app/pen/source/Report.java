package inkspline.app.pen.source;

/**
 * One event of a mouse or a pen, measured from the top left of the window that it went to.
 *
 * @param timeMs the system's stamp, moved to the clock of {@link EventClock#nowMs}
 * @param pressure from 0 to 1; 0 where there is none
 * @param tiltX degrees by which the pen's top leans to the right, seen from the front
 * @param tiltY degrees by which it leans towards the writer, seen from the side
 */
public record Report(
    Kind kind,
    Device device,
    double x,
    double y,
    double timeMs,
    double pressure,
    double tiltX,
    double tiltY) {

  /** Down and up are those of the tip or the primary button. */
  public enum Kind {
    DOWN,
    MOVE,
    UP
  }

  /** Fingers are left to JavaFX, so that a palm matches no report. */
  public enum Device {
    MOUSE,
    PEN,
    ERASER
  }

  public Report {
    if (!Double.isFinite(x + y + timeMs + pressure + tiltX + tiltY)) {
      throw new IllegalArgumentException("an event holds a number that is not finite");
    }
    pressure = Math.max(0, Math.min(1, pressure));
  }

  public static Report ofMouse(Kind kind, double x, double y, double timeMs) {
    return new Report(kind, Device.MOUSE, x, y, timeMs, 0, 0, 0);
  }

  public boolean isPen() {
    return device != Device.MOUSE;
  }
}
