package inkspline.format.quickdraw;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import inkspline.format.io.Contents;
import inkspline.format.io.Source;
import inkspline.format.reading.InkCollector;
import inkspline.format.reading.SuitedStyle;
import inkspline.format.syntax.JsonInput;
import inkspline.format.syntax.JsonValue;
import inkspline.ink.Style;
import java.io.IOException;

/**
 * Reads a page for each drawing, labelled with its word. A stroke is a list of x, one of y and, in
 * raw files, one of times.
 */
public final class QuickDrawReader {
  private final InkCollector ink;

  private QuickDrawReader(Source source) {
    ink = new InkCollector(source);
  }

  public static boolean recognises(Source source) {
    return JsonInput.has(source, "\"drawing\"\\s*:\\s*\\[\\s*\\[\\s*\\[");
  }

  public static Contents read(Source source) throws IOException {
    QuickDrawReader reader = new QuickDrawReader(source);
    JsonInput.readPastDamage(source, reader.ink.omissions(), reader::value);
    return Contents.of(SuitedStyle.resolve(reader.ink.finish()));
  }

  private void value(JsonReader json) throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      JsonInput.forEach(json, this::value);
      return;
    }
    JsonValue record = JsonValue.read(json);
    for (JsonValue stroke : record.get("drawing").list()) {
      ink.attempt(() -> JsonInput.placeOf(json), () -> stroke(stroke));
    }
    // A file repeats its word on every line.
    ink.endPage(page -> page.withLabel(record.get("word").text("").intern()));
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
