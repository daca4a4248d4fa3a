package inkspline.format.hanzi;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import inkspline.format.io.Contents;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.syntax.JsonInput;
import inkspline.format.text.Phrases;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Limits;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Stroke;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads one character, a character a line, or an object that has the characters as its names. */
public final class HanziReader {
  /** The data's y points up, from a baseline this far below the top of the square. */
  static final double TOP = 900;

  private static final Box EM_SQUARE = new Box(0, 0, 1024, 1024);

  private final LimitCounter limits = new LimitCounter();
  private final List<Page> pages = new ArrayList<>();

  private HanziReader() {}

  public static boolean recognises(Source source) {
    return (source.startsWith("{") || source.startsWith("["))
        && Pattern.compile("\"medians\"\\s*:|\"strokes\"\\s*:\\s*\\[\\s*\"M")
            .matcher(source.head())
            .find();
  }

  public static Contents read(Source source) throws IOException {
    HanziReader reader = new HanziReader();
    String label = characterInFileName(source);
    JsonInput.readEach(source.text(), json -> reader.value(json, label));
    return Contents.of(Document.of(reader.pages));
  }

  /** Hanzi Writer's files say which character they hold only by their names. */
  private static String characterInFileName(Source source) {
    Path path = source.path();
    String name = path == null ? "" : String.valueOf(path.getFileName());
    int end = name.indexOf('.');
    return end > 0 && name.codePointCount(0, end) == 1 && name.charAt(0) > 127
        ? name.substring(0, end)
        : "";
  }

  private void value(JsonReader json, String label) throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      JsonInput.forEach(json, element -> character(element, ""));
    } else {
      character(json, label);
    }
  }

  private void character(JsonReader json, String givenLabel) throws IOException {
    String label = givenLabel;
    List<String> outlines = new ArrayList<>();
    List<double[]> medians = new ArrayList<>();
    int pagesBefore = pages.size();
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (name.equals("character")) {
        label = json.nextString();
      } else if (name.equals("strokes")) {
        JsonInput.forEach(json, element -> outlines.add(outline(element)));
      } else if (name.equals("medians")) {
        JsonInput.forEach(json, element -> medians.add(median(element)));
      } else if (json.peek() == JsonToken.BEGIN_OBJECT && name.codePoints().count() == 1) {
        character(json, name);
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    if (pages.size() == pagesBefore) {
      addPage(label, outlines, medians);
    }
  }

  private String outline(JsonReader json) throws IOException {
    limits.addStroke();
    return json.nextString();
  }

  private double[] median(JsonReader json) throws IOException {
    DoubleStream.Builder points = DoubleStream.builder();
    json.beginArray();
    for (int count = 1; json.hasNext(); count++) {
      LimitCounter.requireStrokeSize(count);
      limits.addSamples(1);
      double[] point = JsonInput.numbers(json);
      if (point.length != 2 || Math.abs(point[0]) + Math.abs(point[1]) > Limits.COORDINATE) {
        throw new IllegalArgumentException("a median's point must be an x and a y within 1e12");
      }
      points.add(point[0]).add(TOP - point[1]);
    }
    json.endArray();
    double[] median = points.build().toArray();
    if (median.length == 0) {
      throw new IllegalArgumentException("a median has no points");
    }
    return median;
  }

  private void addPage(String label, List<String> outlines, List<double[]> medians) {
    if (medians.isEmpty() || outlines.size() != medians.size()) {
      throw new IllegalArgumentException(
          "a character has "
              + Phrases.count(outlines.size(), "outline")
              + " and "
              + Phrases.count(medians.size(), "median")
              + "; each stroke needs one of both");
    }
    limits.addPage();
    medians.forEach(median -> limits.addSamples(BrushStroke.knotCount(median)));
    List<Contour> contours = outlines.stream().map(Contour::new).toList();
    List<Stroke> strokes =
        IntStream.range(0, medians.size())
            .parallel()
            .mapToObj(i -> BrushStroke.of(medians.get(i), contours.get(i)))
            .toList();
    pages.add(Page.of(strokes).withLabel(label).withSheet(EM_SQUARE).withPaper(Paper.MI));
  }
}
