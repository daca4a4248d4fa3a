package inkspline.format.style;

import com.google.gson.stream.JsonReader;
import inkspline.format.FileException;
import inkspline.format.io.Source;
import inkspline.format.syntax.JsonInput;
import inkspline.format.text.Phrases;
import inkspline.ink.SolidStyle;
import inkspline.solid.Material;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Solid styles as JSON: the presets in {@code styles/solids}, and files like them. */
public final class SolidPresets {
  private static final List<String> NAMES =
      List.of("flowing", "soft", "chiselled", "block", "block-chiselled");
  private static final Pattern ANY_MEMBER =
      Pattern.compile("\"(modelling|beta1|beta2|thickness|material)\"\\s*:");

  private SolidPresets() {}

  /** The presets that ship; the first is the default. */
  public static List<String> names() {
    return NAMES;
  }

  /** The preset with one of {@link #names}. */
  public static SolidStyle builtIn(String name) {
    String resource = "/inkspline/styles/solids/" + name + ".json";
    try (InputStream in = SolidPresets.class.getResourceAsStream(resource)) {
      Source source = Source.of(Objects.requireNonNull(in, resource).readAllBytes());
      return JsonInput.read(source.text(), SolidPresets::parse);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The preset of this name, or the solid style in the file at this path; empty if it is neither.
   * Members that a file leaves out have their defaults.
   */
  public static Optional<SolidStyle> find(String nameOrFile) throws FileException {
    String name = nameOrFile.toLowerCase(Locale.ROOT);
    if (NAMES.contains(name)) {
      return Optional.of(builtIn(name));
    }
    Path file = Path.of(nameOrFile);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      Source source = Source.of(file);
      return ANY_MEMBER.matcher(source.head()).find()
          ? Optional.of(JsonInput.read(source.text(), SolidPresets::parse))
          : Optional.empty();
    } catch (IOException e) {
      throw new FileException(file, e);
    }
  }

  private static SolidStyle parse(JsonReader json) throws IOException {
    SolidStyle style = SolidStyle.DEFAULT;
    json.beginObject();
    while (json.hasNext()) {
      String member = json.nextName();
      style =
          switch (member) {
            case "modelling" -> style.withModelling(modelling(json.nextString()));
            case "beta1" -> style.withBetas(JsonInput.number(json), style.beta2());
            case "beta2" -> style.withBetas(style.beta1(), JsonInput.number(json));
            case "thickness" -> style.withThickness(JsonInput.number(json));
            case "material" -> style.withMaterial(material(json.nextString()));
            default ->
                throw new IllegalArgumentException(
                    Phrases.quoted(member) + " is no part of a solid style");
          };
    }
    json.endObject();
    return style;
  }

  private static SolidStyle.Modelling modelling(String name) {
    return switch (name) {
      case "flowing" -> SolidStyle.Modelling.FLOWING;
      case "block" -> SolidStyle.Modelling.BLOCK;
      default ->
          throw new IllegalArgumentException(Phrases.quoted(name) + " is not flowing or block");
    };
  }

  private static String material(String name) {
    if (Material.named(name).isEmpty()) {
      String known =
          Arrays.stream(Material.values())
              .map(Material::storedName)
              .collect(Collectors.joining(", "));
      throw new IllegalArgumentException(Phrases.quoted(name) + " is not one of " + known);
    }
    return name;
  }
}
