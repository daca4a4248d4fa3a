package inkspline.app.pen;

import inkspline.app.text.Messages;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;

/** What one stroke shows of its device, in words. */
final class PenReadings {
  static final Messages TEXT = new Messages("pen");

  /** A longer silence is a pause, and is left out of the rate. */
  private static final double LONGEST_PERIOD_MS = 100;

  private final boolean eraserEnd;
  private final DoubleSummaryStatistics periods = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics pressures = new DoubleSummaryStatistics();
  private PenPoint last;

  PenReadings(PenPoint down, boolean eraserEnd) {
    this.eraserEnd = eraserEnd;
    last = down;
    pressures.accept(down.pressure());
  }

  void add(PenPoint point) {
    double periodMs = point.timeMs() - last.timeMs();
    if (periodMs <= LONGEST_PERIOD_MS) {
      periods.accept(periodMs);
    }
    pressures.accept(point.pressure());
    last = point;
  }

  /** By the bundle's key of their name. A reading that the device does not give is left out. */
  Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    String device = eraserEnd ? "eraser" : last.hasPressure() ? "pen" : "mouse";
    values.put("device", TEXT.get("device." + (last.systemTime() ? device : "toolkit")));
    if (periods.getSum() > 0) {
      values.put("rate", TEXT.get("rate.value", 1000 / periods.getAverage()));
    }
    if (last.hasPressure()) {
      values.put(
          "pressure",
          TEXT.get("pressure.value", last.pressure(), pressures.getMin(), pressures.getMax()));
    }
    if (last.hasTilt()) {
      values.put("tilt", TEXT.get("tilt.value", last.tilt(), last.azimuth()));
    }
    return values;
  }
}
