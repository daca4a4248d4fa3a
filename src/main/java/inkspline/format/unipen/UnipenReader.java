package inkspline.format.unipen;

import inkspline.format.io.Contents;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.Recorder;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;

/** Reads the statements of a file and of those it includes. y is turned to point down. */
public final class UnipenReader {
  private static final List<String> IDENTIFYING_KEYWORDS =
      List.of(".PEN_DOWN", ".PEN_UP", ".VERSION", ".INCLUDE", ".COORD", ".SEGMENT", ".DATA_SOURCE");
  private static final int MAX_LINE_VALUES = 4_000_000;
  private static final int LINES_EXAMINED = 2000;
  private static final int MAX_CHANNELS_NAMED = 10;
  private static final int MAX_WORDS = 100;
  private static final double MM_PER_INCH = 25.4;

  private final Includes includes;
  private final Recorder recorder = new Recorder();
  private final Segments segments = new Segments(recorder);
  private final Set<String> unusedChannels = new TreeSet<>();
  private List<String> coordinates = List.of();
  private double[] values = new double[16];
  private double xPerMm;
  private double yPerMm;
  private double stepMs = Double.NaN;
  private double clockMs;

  private UnipenReader(Source source) {
    includes = new Includes(source);
  }

  public static boolean recognises(Source source) {
    return source.head().contains(".")
        && source
            .head()
            .lines()
            .limit(LINES_EXAMINED)
            .anyMatch(line -> IDENTIFYING_KEYWORDS.contains(keywordOf(line)));
  }

  public static Contents read(Source source) throws IOException {
    UnipenReader reader = new UnipenReader(source);
    reader.statements(source);
    if (!reader.unusedChannels.isEmpty()) {
      source.note("left out these channels: " + String.join(", ", reader.unusedChannels));
    }
    return Contents.of(reader.segments.toDocument(source));
  }

  /** A statement runs from a keyword in the first column to the next one. */
  private void statements(Source source) throws IOException {
    BufferedReader lines = new BufferedReader(source.text());
    String keyword = "";
    StringBuilder arguments = new StringBuilder();
    int start = 0;
    int number = 0;
    int errorLine = 0;
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        number++;
        String next = keywordOf(line);
        if (!next.isEmpty()) {
          errorLine = start;
          finish(keyword, arguments.toString().strip(), start);
          keyword = next;
          arguments.setLength(0);
          start = number;
        }
        errorLine = number;
        if (keyword.equals(".PEN_DOWN") || keyword.equals(".PEN_UP")) {
          points(line.substring(next.length()));
        } else {
          arguments.append(line, next.length(), line.length()).append(' ');
        }
      }
      errorLine = start;
      finish(keyword, arguments.toString().strip(), start);
    } catch (IllegalArgumentException e) {
      throw new FormatException("line " + errorLine, String.valueOf(e.getMessage()));
    }
  }

  private void finish(String keyword, String arguments, int line) throws IOException {
    switch (keyword) {
      case ".PEN_DOWN", ".PEN_UP" -> segments.endComponent(keyword.equals(".PEN_DOWN"));
      case ".INCLUDE" -> includes.read(arguments, line, this::statements);
      case ".COORD" -> coordinates(words(arguments.toUpperCase(Locale.ROOT)));
      case ".HIERARCHY" -> segments.setHierarchy(words(arguments));
      case ".SEGMENT" -> segments.add(Segment.parse(arguments, includes.placeOf(line)));
      case ".START_SET" -> segments.startSet();
      case ".START_BOX" -> segments.startBox();
      case ".X_POINTS_PER_INCH" -> xPerMm = declared(arguments) / MM_PER_INCH;
      case ".Y_POINTS_PER_INCH" -> yPerMm = declared(arguments) / MM_PER_INCH;
      case ".X_POINTS_PER_MM" -> xPerMm = declared(arguments);
      case ".Y_POINTS_PER_MM" -> yPerMm = declared(arguments);
      case ".POINTS_PER_SECOND" ->
          stepMs = declared(arguments) > 0 ? 1000 / declared(arguments) : Double.NaN;
      case ".DT" -> clockMs += declared(arguments);
      default -> {
        // Documentation, and the keywords that a data set defines for itself.
      }
    }
  }

  private void coordinates(List<String> names) {
    if (!names.contains("X") || !names.contains("Y")) {
      throw new IllegalArgumentException(".COORD lacks X or Y");
    }
    coordinates = names;
    for (String name : names) {
      if (!List.of("X", "Y", "T", "P").contains(name)
          && unusedChannels.size() < MAX_CHANNELS_NAMED) {
        unusedChannels.add(Phrases.quoted(name));
      }
    }
  }

  private void points(String line) {
    int count = parseValues(line);
    if (count == 0) {
      return;
    }
    int valuesPerPoint = coordinates.isEmpty() ? Math.max(2, count) : coordinates.size();
    if (count % valuesPerPoint != 0) {
      throw new IllegalArgumentException(
          "a point has " + Phrases.count(count, "value") + ", not " + valuesPerPoint);
    } else if (coordinates.isEmpty() && count > 2) {
      unusedChannels.add("those after X and Y, which no .COORD names");
    }
    double yScale = xPerMm > 0 && yPerMm > 0 ? xPerMm / yPerMm : 1;
    int time = coordinates.indexOf("T");
    int pressure = coordinates.indexOf("P");
    for (int at = 0; at < count; at += valuesPerPoint) {
      double x = values[at + Math.max(0, coordinates.indexOf("X"))];
      double y = values[at + (coordinates.isEmpty() ? 1 : coordinates.indexOf("Y"))];
      double byRate = Double.isNaN(stepMs) ? Double.NaN : Recorder.roundToMicrosecond(clockMs);
      clockMs += Double.isNaN(stepMs) ? 0 : stepMs;
      recorder.add(
          x,
          yScale == 1 ? -y : -Math.rint(y * yScale * 1e6) / 1e6,
          time >= 0 ? values[at + time] : byRate,
          // The format allows pressures below zero, for a sensor's hysteresis.
          pressure >= 0 ? Math.max(0, values[at + pressure]) : Double.NaN);
    }
  }

  private int parseValues(String line) {
    char[] chars = line.toCharArray();
    int count = 0;
    int start = 0;
    for (int end = 0; end <= chars.length; end++) {
      if (end < chars.length && chars[end] > ' ') {
        continue;
      } else if (end > start) {
        if (count == MAX_LINE_VALUES) {
          throw new IllegalArgumentException("a line is over the limit of 4 million values");
        } else if (count == values.length) {
          values = Arrays.copyOf(values, 2 * count);
        }
        values[count] = Decimals.parse(chars, start, end, '.');
        if (Double.isNaN(values[count++])) {
          throw new IllegalArgumentException(
              Phrases.notANumber("a point's value", line.substring(start, end)));
        }
      }
      start = end + 1;
    }
    return count;
  }

  /** A declaration's number; 0 where a data set has put a question mark or nothing. */
  private static double declared(String arguments) {
    List<String> words = words(arguments);
    return words.isEmpty() || words.get(0).equals("?")
        ? 0
        : Decimals.require("the declared value", words.get(0));
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
      if (words.size() == MAX_WORDS) {
        break;
      }
      words.add(tokens.nextToken());
    }
    return words;
  }

  private static String keywordOf(String line) {
    if (line.length() < 2 || line.charAt(0) != '.' || !Character.isLetter(line.charAt(1))) {
      return "";
    }
    int end = 1;
    while (end < line.length() && line.charAt(end) > ' ') {
      end++;
    }
    return line.substring(0, end);
  }
}
