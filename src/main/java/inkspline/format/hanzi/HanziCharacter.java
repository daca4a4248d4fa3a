package inkspline.format.hanzi;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import inkspline.edit.trace.OutlinedMedian;
import inkspline.edit.trace.Region;
import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.Omissions;
import inkspline.format.svg.PathData;
import inkspline.format.syntax.JsonInput;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.geometry.Box;
import inkspline.ink.Limits;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** One character's outlines and medians, as far as they have been read. y points down. */
final class HanziCharacter {
  /** The data's y points up, from a baseline this far below the top of the square. */
  private static final double TOP = 900;

  private static final Box EM_SQUARE = new Box(0, 0, 1024, 1024);

  /** The mean width of the data's strokes. */
  private static final double PEN_WIDTH = 40;

  private static final double RELATIVE_FLATNESS = 2e-4;
  private static final int MAX_VERTICES = 5000;

  /** A damaged outline or median is empty, so that the rest keep their places. */
  private final List<List<Region>> outlines = new ArrayList<>();

  private final List<double[]> medians = new ArrayList<>();
  private final LimitCounter limits;
  private final Omissions omissions;
  private String label;

  HanziCharacter(String label, LimitCounter limits, Omissions omissions) {
    this.label = label;
    this.limits = limits;
    this.omissions = omissions;
  }

  void readMember(String name, JsonReader json) throws IOException {
    switch (name) {
      case "character" -> label = json.nextString();
      case "strokes" -> JsonInput.forEach(json, element -> outlines.add(outline(element)));
      case "medians" -> JsonInput.forEach(json, element -> medians.add(median(element)));
      default -> json.skipValue();
    }
  }

  /** Whether outlines and medians can be paired; if not, the character counts as damaged. */
  boolean isComplete(String place) {
    boolean complete = !medians.isEmpty() && outlines.size() == medians.size();
    if (!complete) {
      omissions.skip(
          "character",
          place,
          "a character has "
              + Phrases.count(outlines.size(), "outline")
              + " and "
              + Phrases.count(medians.size(), "median")
              + "; each stroke needs one of both");
    }
    return complete;
  }

  /** The strokes that have both a sound outline and a sound median. */
  Page toPage() {
    List<OutlinedMedian> whole = new ArrayList<>();
    for (int i = 0; i < Math.min(outlines.size(), medians.size()); i++) {
      if (!outlines.get(i).isEmpty() && medians.get(i).length > 0) {
        new OutlinedMedian(medians.get(i), outlines.get(i)).addTo(whole);
      }
    }
    whole.forEach(stroke -> limits.addSamples(stroke.knotCount(PEN_WIDTH)));
    List<Stroke> strokes =
        whole.parallelStream().map(stroke -> stroke.toStroke(PEN_WIDTH, Style.INK_BLACK)).toList();
    return Page.of(strokes).withLabel(label).withSheet(EM_SQUARE).withPaper(Paper.MI);
  }

  private List<Region> outline(JsonReader json) throws IOException {
    limits.addStroke();
    String data = textOf(json);
    List<double[]> rings = new ArrayList<>();
    try {
      PathData.flatten(PathData.parse(data), RELATIVE_FLATNESS, rings::add);
      int vertices = rings.stream().mapToInt(ring -> ring.length / 2).sum();
      if (vertices == 0 || vertices > MAX_VERTICES) {
        throw new IllegalArgumentException(
            "a stroke's outline is "
                + (vertices == 0 ? "empty" : "over the limit of 5,000 points"));
      }
    } catch (IllegalArgumentException e) {
      omissions.skip("stroke", JsonInput.placeOf(json), e);
      return List.of();
    }
    for (double[] ring : rings) {
      for (int i = 1; i < ring.length; i += 2) {
        ring[i] = TOP - ring[i];
      }
    }
    return List.of(new Region(rings, true));
  }

  private double[] median(JsonReader json) throws IOException {
    DoubleStream.Builder points = DoubleStream.builder();
    json.beginArray();
    boolean sound = json.hasNext();
    for (int count = 1; json.hasNext(); count++) {
      LimitCounter.requireStrokeSize(count);
      limits.addSamples(1);
      json.beginArray();
      double x = json.hasNext() ? Decimals.parse(textOf(json)) : Double.NaN;
      double y = json.hasNext() ? Decimals.parse(textOf(json)) : Double.NaN;
      json.endArray();
      sound &= Math.abs(x) + Math.abs(y) <= Limits.COORDINATE;
      points.add(x).add(TOP - y);
    }
    json.endArray();
    if (!sound) {
      omissions.skip(
          "stroke",
          JsonInput.placeOf(json),
          "a median must have points, each an x and a y within 1e12");
    }
    return sound ? points.build().toArray() : new double[0];
  }

  /** The next text or number; empty for anything else, such as the null that stands for NaN. */
  private static String textOf(JsonReader json) throws IOException {
    if (json.peek() == JsonToken.STRING || json.peek() == JsonToken.NUMBER) {
      return json.nextString();
    }
    json.skipValue();
    return "";
  }
}
