package inkspline.format.style;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.format.syntax.JsonInput;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.ink.Nib;
import inkspline.ink.Style;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** One preset as a flat JSON object. Only the tip is required; an unknown key is refused. */
final class StyleFile {
  private static final String KEYS =
      "name, tip, colour, width, writingHeight, thinning, pressureGamma, taper, inkLoad, nibAngle,"
          + " nibFollowsPen";
  private static final String TIP_NAMES = "pen, brush, marker, hairy, kai or nib";
  private static final Map<String, Style.Tip> TIPS =
      Map.of(
          "pen",
          Style.Tip.PEN,
          "brush",
          Style.Tip.BRUSH,
          "marker",
          Style.Tip.MARKER,
          "hairy",
          Style.Tip.HAIRY,
          "kai",
          Style.Tip.KAI,
          "nib",
          Style.Tip.NIB);

  private StyleFile() {}

  static BrushPreset read(Source source, String defaultName) throws IOException {
    return JsonInput.read(source.text(), json -> preset(json, defaultName));
  }

  static String write(BrushPreset preset) throws IOException {
    Style style = preset.style();
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      json.beginObject().name("name").value(preset.name());
      for (Map.Entry<String, Style.Tip> tip : TIPS.entrySet()) {
        if (tip.getValue() == style.tip()) {
          json.name("tip").value(tip.getKey());
        }
      }
      json.name("colour").value(Colours.rgba(style.argb()));
      json.name("width").jsonValue(Decimals.exact(style.width()));
      json.name("thinning").jsonValue(Decimals.exact(style.thinning()));
      json.name("pressureGamma").jsonValue(Decimals.exact(style.pressureGamma()));
      json.name("taper").jsonValue(Decimals.exact(style.taper()));
      json.name("inkLoad").jsonValue(Decimals.exact(style.inkLoad()));
      if (style.tip() == Style.Tip.NIB) {
        json.name("nibAngle").jsonValue(Decimals.exact(style.nib().angleDegrees()));
        json.name("nibFollowsPen").value(style.nib().followsPen());
      }
      json.endObject();
    }
    return text + "\n";
  }

  private static BrushPreset preset(JsonReader json, String defaultName) throws IOException {
    String name = defaultName;
    Style.Tip tip = null;
    Style usual = Style.DEFAULT;
    int argb = usual.argb();
    boolean followsPen = usual.nib().followsPen();
    Map<String, Double> numbers = new HashMap<>();
    Set<String> seen = new HashSet<>();
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      if (!seen.add(key)) {
        throw new IllegalArgumentException(Phrases.quoted(key) + " is given twice");
      }
      switch (key) {
        case "name" -> name = json.nextString();
        case "tip" -> tip = tip(json.nextString());
        case "nibFollowsPen" -> followsPen = json.nextBoolean();
        case "colour", "color" -> argb = colour(json.nextString());
        case "width",
            "writingHeight",
            "thinning",
            "pressureGamma",
            "taper",
            "inkLoad",
            "nibAngle" ->
            numbers.put(key, JsonInput.number(json));
        default ->
            throw new IllegalArgumentException(Phrases.quoted(key) + " is not one of " + KEYS);
      }
    }
    json.endObject();
    if (tip == null) {
      throw new FormatException("a brush style needs a \"tip\": " + TIP_NAMES);
    }
    return new BrushPreset(
        name,
        new Style(
            tip,
            argb,
            numbers.getOrDefault("width", usual.width()),
            numbers.getOrDefault("thinning", usual.thinning()),
            numbers.getOrDefault("pressureGamma", usual.pressureGamma()),
            numbers.getOrDefault("taper", usual.taper()),
            numbers.getOrDefault("inkLoad", usual.inkLoad()),
            new Nib(numbers.getOrDefault("nibAngle", usual.nib().angleDegrees()), followsPen)),
        numbers.getOrDefault("writingHeight", BrushPreset.CHARACTER_HEIGHT));
  }

  private static Style.Tip tip(String name) {
    Style.Tip tip = TIPS.get(name.strip().toLowerCase(Locale.ROOT));
    if (tip == null) {
      throw new IllegalArgumentException(Phrases.quoted(name) + " is not " + TIP_NAMES);
    }
    return tip;
  }

  private static int colour(String text) {
    Integer argb = Colours.parse(text);
    if (argb == null) {
      throw new IllegalArgumentException(Phrases.quoted(text) + " is not a colour");
    }
    return argb;
  }
}
