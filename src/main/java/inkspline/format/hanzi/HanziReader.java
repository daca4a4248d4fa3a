package inkspline.format.hanzi;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import inkspline.format.io.Contents;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.LimitException;
import inkspline.format.reading.Omissions;
import inkspline.format.syntax.JsonInput;
import inkspline.ink.Document;
import inkspline.ink.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one character, a character a line, or an object that has the characters as its names. */
public final class HanziReader {
  private final Omissions omissions = new Omissions();

  private final LimitCounter limits = new LimitCounter();
  private final List<Page> pages = new ArrayList<>();

  private @Nullable HanziCharacter unfinished;

  private HanziReader() {}

  public static boolean recognises(Source source) {
    return JsonInput.has(source, "\"medians\"\\s*:|\"strokes\"\\s*:\\s*\\[\\s*\"M");
  }

  public static Contents read(Source source) throws IOException {
    HanziReader reader = new HanziReader();
    String label = characterInFileName(source);
    JsonInput.readPastDamage(source, reader.omissions, json -> reader.value(json, label));
    try {
      reader.keepUnfinished();
    } catch (LimitException e) {
      throw new FormatException("the last character", String.valueOf(e.getMessage()));
    }
    reader.omissions.requireInk(!reader.pages.isEmpty());
    reader.omissions.noteIn(source);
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
    keepUnfinished();
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      JsonInput.forEach(json, element -> character(element, ""));
    } else {
      character(json, label);
    }
  }

  private void character(JsonReader json, String label) throws IOException {
    HanziCharacter character = new HanziCharacter(label, limits, omissions);
    unfinished = character;
    boolean holdsCharacters = false;
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (json.peek() == JsonToken.BEGIN_OBJECT && name.codePoints().count() == 1) {
        holdsCharacters = true;
        character(json, name);
      } else {
        character.readMember(name, json);
      }
    }
    json.endObject();
    unfinished = null;
    if (!holdsCharacters && character.isComplete(JsonInput.placeOf(json))) {
      add(character.toPage());
    }
  }

  /** Keeps the whole strokes of a character whose reading was broken off by damage. */
  private void keepUnfinished() {
    if (unfinished != null) {
      add(unfinished.toPage());
      unfinished = null;
    }
  }

  private void add(Page page) {
    if (!page.strokes().isEmpty()) {
      limits.addPage();
      pages.add(page);
    }
  }
}
