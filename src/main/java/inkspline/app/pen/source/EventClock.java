package inkspline.app.pen.source;

import inkspline.app.pen.source.Report.Kind;
import java.util.function.DoubleSupplier;

/**
 * Moves a system's time stamps to our own clock.
 *
 * <p>An event can arrive late but never early, so the offset between the clocks is the least lag
 * seen. It is held from a press to its release: a stroke's intervals are exactly the system's.
 */
public final class EventClock {
  /** How fast the clocks may part; ten times the error of a poor crystal. */
  private static final double MAX_DRIFT = 0.001;

  /** A lag that grows by more is no stall: the system's clock has wrapped or been set. */
  private static final double MAX_STALL_MS = 60_000;

  private final DoubleSupplier now;
  private double leastLagMs = Double.POSITIVE_INFINITY;
  private double offsetMs;
  private double lastStampMs;
  private boolean pressed;

  EventClock(DoubleSupplier now) {
    this.now = now;
  }

  /** The present, on a clock that never runs backwards. */
  public static double nowMs() {
    return System.nanoTime() / 1e6;
  }

  double timeOf(Kind kind, double stampMs) {
    double lagMs = now.getAsDouble() - stampMs;
    boolean jumped = Math.abs(lagMs - leastLagMs) > MAX_STALL_MS;
    double driftMs = MAX_DRIFT * Math.max(0, stampMs - lastStampMs);
    leastLagMs = jumped ? lagMs : Math.min(lagMs, leastLagMs + driftMs);
    lastStampMs = stampMs;
    if (jumped || !pressed || kind == Kind.DOWN) {
      offsetMs = leastLagMs;
    }
    pressed = kind == Kind.MOVE ? pressed : kind == Kind.DOWN;
    return stampMs + offsetMs;
  }
}
