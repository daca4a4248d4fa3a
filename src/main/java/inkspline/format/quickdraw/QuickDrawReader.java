package inkspline.format.quickdraw;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import inkspline.format.io.Contents;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.InkCollector;
import inkspline.format.reading.SuitedStyle;
import inkspline.format.syntax.JsonInput;
import inkspline.format.syntax.JsonValue;
import inkspline.ink.Style;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Reads a page for each drawing, labelled with its word. A stroke is a list of x, one of y and, in
 * raw files, one of times.
 */
public final class QuickDrawReader {
  private static final Pattern TABLE =
      Pattern.compile("(?=.*\\bdrawing\\b)[\\w\" ,:]++\\R[^\\[\\r\\n]*+(?<=\")\\[\\[\\[");

  private final InkCollector ink;

  private QuickDrawReader(Source source) {
    ink = new InkCollector(source);
  }

  public static boolean recognises(Source source) {
    return isTable(source) || JsonInput.has(source, "\"drawing\"\\s*:\\s*\\[\\s*\\[\\s*\\[");
  }

  public static Contents read(Source source) throws IOException {
    QuickDrawReader reader = new QuickDrawReader(source);
    if (isTable(source)) {
      reader.table(new BufferedReader(source.text()));
    } else {
      JsonInput.readPastDamage(source, reader.ink.omissions(), reader::value);
    }
    return Contents.of(SuitedStyle.resolve(reader.ink.finish()));
  }

  private void value(JsonReader json) throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      JsonInput.forEach(json, this::value);
      return;
    }
    JsonValue record = JsonValue.read(json);
    page(record.get("drawing"), record.get("word").text(""), () -> JsonInput.placeOf(json));
  }

  private static boolean isTable(Source source) {
    return TABLE.matcher(source.head()).lookingAt();
  }

  /** The CSV of Kaggle's competition, in which only the drawing's cell holds commas. */
  private void table(BufferedReader lines) throws IOException {
    int wordColumn = cellsOf(String.valueOf(lines.readLine())).indexOf("word");
    int number = 2;
    for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
      String place = "line " + number;
      try {
        if (!line.isBlank()) {
          row(line, wordColumn, place);
        }
      } catch (FormatException e) {
        ink.omissions().skip("row", place, "its drawing is cut off or garbled");
      } catch (IllegalArgumentException e) {
        ink.omissions().skip("row", place, e);
      }
    }
  }

  private void row(String line, int wordColumn, String place) throws IOException {
    int start = Math.max(0, line.indexOf('['));
    int end = Math.max(start, line.lastIndexOf(']') + 1);
    List<String> cells = cellsOf(line.substring(0, start) + line.substring(end));
    page(
        JsonInput.read(new StringReader(line.substring(start, end)), JsonValue::read),
        wordColumn >= 0 && wordColumn < cells.size() ? cells.get(wordColumn) : "",
        () -> place);
  }

  private static List<String> cellsOf(String line) {
    return List.of(line.replace("\"", "").strip().split(",", -1));
  }

  private void page(JsonValue drawing, String word, Supplier<String> place) {
    for (JsonValue stroke : drawing.list()) {
      ink.attempt(place, () -> stroke(stroke));
    }
    // A file repeats its word on every line.
    ink.endPage(page -> page.withLabel(word.intern()));
  }

  private void stroke(JsonValue stroke) {
    int size = stroke.get(0).list().size();
    if (stroke.list().stream().anyMatch(values -> values.list().size() != size)) {
      throw new IllegalArgumentException("a stroke's lists differ in length");
    }
    for (int i = 0; i < size; i++) {
      ink.points()
          .add(
              stroke.get(0).get(i).number(),
              stroke.get(1).get(i).number(),
              stroke.get(2).get(i).number(Double.NaN),
              Double.NaN);
    }
    ink.endStroke(SuitedStyle.placeholder(Style.INK_BLACK)).ifPresent(ink::add);
  }
}
