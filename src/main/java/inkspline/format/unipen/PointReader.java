package inkspline.format.unipen;

import inkspline.format.io.Source;
import inkspline.format.reading.Recorder;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns the values of pen blocks into points, with y pointing down. Line ends mean nothing once
 * {@code .COORD} has said how many values a point has; without it, each line is a point.
 */
final class PointReader {
  private static final int MAX_CHANNELS_NAMED = 10;

  private final Recorder recorder;
  private final Set<String> unusedChannels = new TreeSet<>();
  private List<String> coordinates = List.of("X", "Y");
  private boolean declared;
  private double[] values = new double[2];
  private int count;
  private double xPerMm;
  private double yPerMm;
  private double stepMs = Double.NaN;
  private double clockMs;

  PointReader(Recorder recorder) {
    this.recorder = recorder;
  }

  void setCoordinates(List<String> names) {
    if (!names.contains("X") || !names.contains("Y")) {
      throw new IllegalArgumentException(".COORD lacks X or Y");
    }
    coordinates = names;
    declared = true;
    values = new double[names.size()];
    for (String name : names) {
      if (!List.of("X", "Y", "T", "P").contains(name)
          && unusedChannels.size() < MAX_CHANNELS_NAMED) {
        unusedChannels.add(Phrases.quoted(name));
      }
    }
  }

  void setXPerMm(double resolution) {
    xPerMm = resolution;
  }

  void setYPerMm(double resolution) {
    yPerMm = resolution;
  }

  void setRate(double pointsPerSecond) {
    stepMs = pointsPerSecond > 0 ? 1000 / pointsPerSecond : Double.NaN;
  }

  void delay(double delayMs) {
    clockMs += delayMs;
  }

  /** Reads one line of a pen block. */
  void read(String line) {
    char[] chars = line.toCharArray();
    int start = 0;
    boolean hasPoint = false;
    for (int end = 0; end <= chars.length; end++) {
      if (end < chars.length && chars[end] > ' ') {
        continue;
      } else if (end > start && hasPoint && !declared) {
        unusedChannels.add("those after X and Y, which no .COORD names");
      } else if (end > start) {
        values[count] = Decimals.parse(chars, start, end, '.');
        if (Double.isNaN(values[count])) {
          throw new IllegalArgumentException(
              Phrases.notANumber("a point's value", line.substring(start, end)));
        } else if (++count == values.length) {
          count = 0;
          hasPoint = true;
          addPoint();
        }
      }
      start = end + 1;
    }
    if (!declared && count > 0) {
      throw new IllegalArgumentException(incompletePoint());
    }
  }

  /** Ends a pen block, and says what is wrong if it ends within a point. */
  @Nullable String endBlock() {
    String fault = count == 0 ? null : incompletePoint();
    count = 0;
    return fault;
  }

  void noteIn(Source source) {
    if (!unusedChannels.isEmpty()) {
      source.note("left out these channels: " + String.join(", ", unusedChannels));
    }
  }

  private String incompletePoint() {
    return "a point has " + Phrases.count(count, "value") + ", not " + values.length;
  }

  private void addPoint() {
    double yScale = xPerMm > 0 && yPerMm > 0 ? xPerMm / yPerMm : 1;
    double y = values[coordinates.indexOf("Y")];
    int time = coordinates.indexOf("T");
    int pressure = coordinates.indexOf("P");
    double byRate = Double.isNaN(stepMs) ? Double.NaN : Recorder.roundToMicrosecond(clockMs);
    clockMs += Double.isNaN(stepMs) ? 0 : stepMs;
    recorder.add(
        values[coordinates.indexOf("X")],
        yScale == 1 ? -y : -Math.rint(y * yScale * 1e6) / 1e6,
        time >= 0 ? values[time] : byRate,
        // The format allows pressures below zero, for a sensor's hysteresis.
        pressure >= 0 ? Math.max(0, values[pressure]) : Double.NaN);
  }
}
