package inkspline.format.ink;

import com.google.gson.stream.JsonReader;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.syntax.JsonInput;
import inkspline.format.text.Phrases;
import inkspline.ink.Bristles;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.ink.Tracing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Reads a document a stroke at a time. Members may come in any order. */
final class InkReader {
  private static final int MAX_UNKNOWN_NAMED = 8;

  private final Source source;
  private final LimitCounter limits = new LimitCounter();
  private final Set<String> unknown = new TreeSet<>();
  private Style lastStyle = Style.DEFAULT;

  InkReader(Source source) {
    this.source = source;
  }

  Document read() throws IOException {
    // First and on its own: a newer file must be refused as newer, not for what is new in it.
    int version = JsonInput.readStart(source.text(), InkReader::version);
    if (version > InkFormat.VERSION) {
      throw new FormatException(
          "it was saved by a newer version of Inkspline (.ink version "
              + version
              + "; this one reads up to "
              + InkFormat.VERSION
              + ")");
    }
    Document document = JsonInput.read(source.text(), this::document);
    if (!unknown.isEmpty()) {
      source.note("left out what .ink does not define: " + String.join(", ", unknown));
    }
    return document;
  }

  private static int version(JsonReader json) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals("version")) {
        double version = JsonInput.number(json);
        if (version < 1 || version != (int) version) {
          throw new IllegalArgumentException("the version is not a whole number from 1");
        }
        return (int) version;
      }
      json.skipValue();
    }
    throw new IllegalArgumentException("\"version\" is missing");
  }

  private Document document(JsonReader json) throws IOException {
    List<Page> pages = new ArrayList<>();
    FitSettings settings = null;
    SolidStyle solid = SolidStyle.DEFAULT;
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      switch (name) {
        case "format", "version" -> json.skipValue();
        case "fit" -> settings = part(json, StoredValues::settings);
        case "solid" -> solid = part(json, StoredValues::solid);
        case "pages" -> JsonInput.forEach(json, element -> pages.add(page(element)));
        default -> skipUnknown(json, name);
      }
    }
    json.endObject();
    return new Document(pages, settings, solid);
  }

  private Page page(JsonReader json) throws IOException {
    limits.addPage();
    List<Stroke> strokes = new ArrayList<>();
    Page page = Page.of(List.of());
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      switch (name) {
        case "label" -> page = page.withLabel(json.nextString());
        case "paper" ->
            page =
                page.withPaper(
                    StoredNames.find(json.nextString(), Paper.values(), StoredNames::of));
        case "sheet" -> page = page.withSheet(part(json, StoredValues::sheet));
        case "mmPerUnit" -> page = page.withMmPerUnit(JsonInput.number(json));
        case "lineSpacing" -> page = page.withLineSpacing(JsonInput.number(json));
        case "paperColour" -> page = page.withPaperArgb(StoredValues.colour(json.nextString()));
        case "tracingText" -> page = page.withTracing(new Tracing.Text(json.nextString()));
        case "tracingPicture" -> page = page.withTracing(picture(json.nextString()));
        case "strokes" -> JsonInput.forEach(json, element -> strokes.add(stroke(element)));
        default -> skipUnknown(json, name);
      }
    }
    json.endObject();
    return page.withStrokes(strokes);
  }

  private static Tracing picture(String base64) {
    try {
      return new Tracing.Picture(Base64.getDecoder().decode(base64));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the tracing picture is not Base64", e);
    }
  }

  private Stroke stroke(JsonReader json) throws IOException {
    limits.addStroke();
    Style style = Style.DEFAULT;
    Samples samples = null;
    Skeleton skeleton = null;
    Fit fit = null;
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      switch (name) {
        case "style" -> style = shared(part(json, StoredValues::style));
        case "samples" -> samples = part(json, StoredValues::samples);
        case "skeleton" -> skeleton = part(json, StoredValues::skeleton);
        case "fit" -> fit = part(json, StoredValues::fit);
        default -> skipUnknown(json, name);
      }
    }
    json.endObject();
    Bristles bristles = skeleton == null ? null : skeleton.bristles();
    if (bristles != null) {
      limits.addSamples(bristles.greys().weight());
    }
    Stroke stroke;
    if (samples != null) {
      limits.addSamples(samples.size());
      stroke = Stroke.recorded(samples, style);
    } else if (skeleton != null) {
      limits.addSamples(skeleton.curve().knotCount());
      stroke = Stroke.drawn(skeleton, style);
    } else {
      throw new IllegalArgumentException("a stroke has neither samples nor a skeleton");
    }
    if (skeleton == null) {
      return stroke;
    }
    return fit == null ? stroke.edited(skeleton) : stroke.fitted(skeleton, fit);
  }

  private Style shared(Style style) {
    if (!style.equals(lastStyle)) {
      lastStyle = style;
    }
    return lastStyle;
  }

  private <T> T part(JsonReader json, Function<Fields, T> maker) throws IOException {
    Fields fields = Fields.read(json);
    T part = maker.apply(fields);
    fields.forEachUnread(this::addUnknown);
    return part;
  }

  private void skipUnknown(JsonReader json, String name) throws IOException {
    addUnknown(name);
    json.skipValue();
  }

  private void addUnknown(String name) {
    if (unknown.size() < MAX_UNKNOWN_NAMED) {
      unknown.add(Phrases.quoted(name));
    }
  }
}
