package inkspline.format;

import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Performs the designs in sample-ink/designs as a pen would report them; {@link #main} rewrites the
 * samples. sample-ink/README.md describes a design.
 */
final class SampleDesign {
  private static final double INTERVAL_MS = 5;
  private static final double THINNING = 0.97;
  private static final double REST_AT_TURN_MS = 45;

  private final List<Stroke> strokes = new ArrayList<>();
  private Page page = Page.blank();
  private Style style = Style.DEFAULT;
  private double speed;
  private double shift;
  private double slant;
  private double clockMs;
  private double[] lifted;

  public static void main(String[] args) throws IOException {
    for (SampleInk sample : SampleInk.all()) {
      InkFiles.save(perform(sample), Path.of("sample-ink", sample.name() + ".ink"));
    }
  }

  static Document perform(SampleInk sample) throws IOException {
    SampleDesign hand = new SampleDesign();
    String text = Files.readString(Path.of("sample-ink", "designs", sample.name() + ".design"));
    text.replaceAll("#.*", "").replaceAll(",\\s+", ",").lines().forEach(hand::follow);
    return Document.of(List.of(hand.page.withStrokes(hand.strokes).withLabel(sample.label())))
        .withFitSettings(FitSettings.bounded(0.5));
  }

  private void follow(String line) {
    String[] words = line.strip().split("\\s+", 2);
    switch (words[0]) {
      case "" -> {}
      case "paper" -> page = page.withPaper(Paper.valueOf(words[1]));
      case "sheet" ->
          page = page.withSheet(new Box(0, 0, numbers(words[1])[0], numbers(words[1])[1]));
      case "brush" ->
          style =
              new Style(
                  Style.Tip.BRUSH, Style.INK_BLACK, numbers(words[1])[0], THINNING, 1, 0.3, 1);
      case "speed" -> speed = numbers(words[1])[0] / 1000;
      case "shift" -> shift = numbers(words[1])[0];
      case "slant" -> slant = numbers(words[1])[0];
      default -> write(line.strip().split(","));
    }
  }

  private void write(String[] marks) {
    double[][] keys = new double[marks.length][];
    for (int i = 0; i < marks.length; i++) {
      keys[i] = numbers(marks[i].replace("!", ""));
      keys[i][0] += shift + slant * (page.frame().centre().y() - keys[i][1]);
      keys[i][2] = Math.max(0.01, 1 - (1 - keys[i][2] / style.width()) / THINNING);
    }
    if (lifted != null) {
      clockMs += INTERVAL_MS * Math.round(30 + distance(lifted, keys[0]) / 8);
    }
    Samples.Builder samples = new Samples.Builder(true, true);
    int from = 0;
    for (int to = 1; to < keys.length; to++) {
      boolean last = to == keys.length - 1;
      if (last || marks[to].contains("!")) {
        boolean flick = last && keys[to][2] < 0.08;
        sweep(Arrays.copyOfRange(keys, from, to + 1), flick, samples);
        for (double ms = 0; ms <= (flick ? 0 : REST_AT_TURN_MS); ms += INTERVAL_MS) {
          report(samples, keys[to][0], keys[to][1], keys[to][2]);
        }
        from = to;
      }
    }
    lifted = keys[keys.length - 1];
    strokes.add(Stroke.recorded(samples.build(), style));
  }

  /** From rest to rest, or into the air, slower where the brush is pressed or turns. */
  private void sweep(double[][] keys, boolean flick, Samples.Builder samples) {
    double[] ways = new double[keys.length];
    for (int i = 1; i < keys.length; i++) {
      ways[i] = ways[i - 1] + distance(keys[i - 1], keys[i]);
    }
    double[][] slopes = {
      smoothSlopes(keys, ways, 0), smoothSlopes(keys, ways, 1), levelSlopes(keys, ways)
    };
    double length = ways[keys.length - 1];
    for (double way = 0; way < length; ) {
      double[] here = at(keys, ways, slopes, way);
      report(samples, here[0], here[1], here[2]);
      double[] behind = at(keys, ways, slopes, Math.max(0, way - 12));
      double[] ahead = at(keys, ways, slopes, Math.min(length, way + 12));
      double turning =
          Math.max(
              0, 1 - distance(behind, ahead) / (distance(behind, here) + distance(here, ahead)));
      double room = Math.min(way, flick ? length : length - way) + 3;
      double pace =
          Math.sqrt(room / (room + 70)) * (1.25 - 0.7 * here[2]) / (1 + 4 * Math.sqrt(turning));
      way += speed * pace * INTERVAL_MS;
    }
  }

  private void report(Samples.Builder samples, double x, double y, double pressure) {
    samples.add(
        Math.rint(x * 20) / 20, Math.rint(y * 20) / 20, clockMs, Math.rint(pressure * 1000) / 1000);
    clockMs += INTERVAL_MS;
  }

  private static double[] at(double[][] keys, double[] ways, double[][] slopes, double way) {
    int i = 0;
    while (ways[i + 1] < way) {
      i++;
    }
    double span = ways[i + 1] - ways[i];
    double t = (way - ways[i]) / span;
    double[] point = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double rise = keys[i + 1][axis] - keys[i][axis];
      double bow =
          (1 - t) * (slopes[axis][i] * span - rise) - t * (slopes[axis][i + 1] * span - rise);
      point[axis] = keys[i][axis] + t * rise + t * (1 - t) * bow;
    }
    return point;
  }

  /** The slopes of the natural spline by chord length, found by relaxation. */
  private static double[] smoothSlopes(double[][] keys, double[] ways, int axis) {
    double[] slopes = new double[keys.length];
    for (int round = 0; round < 40; round++) {
      for (int i = 0; i < keys.length; i++) {
        double sum = 0;
        double weight = 0;
        for (int other = Math.abs(i - 1); other <= i + 1 && other < keys.length; other += 2) {
          double span = ways[other] - ways[i];
          sum += (3 * (keys[other][axis] - keys[i][axis]) / span - slopes[other]) / Math.abs(span);
          weight += 2 / Math.abs(span);
        }
        slopes[i] = sum / weight;
      }
    }
    return slopes;
  }

  /** Slopes with which the pressure never overshoots a key. */
  private static double[] levelSlopes(double[][] keys, double[] ways) {
    double[] slopes = new double[keys.length];
    for (int i = 0; i < keys.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(keys.length - 2, i);
      double in = (keys[before + 1][2] - keys[before][2]) / (ways[before + 1] - ways[before]);
      double out = (keys[after + 1][2] - keys[after][2]) / (ways[after + 1] - ways[after]);
      slopes[i] = in * out > 0 ? 2 * in * out / (in + out) : 0;
    }
    return slopes;
  }

  private static double distance(double[] from, double[] to) {
    return StrictMath.hypot(to[0] - from[0], to[1] - from[1]);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }
}
