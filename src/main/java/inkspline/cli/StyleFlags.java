package inkspline.cli;

import inkspline.format.FileException;
import inkspline.format.style.BrushPreset;
import inkspline.format.style.BrushPresets;
import inkspline.format.style.SolidPresets;
import inkspline.ink.Document;
import inkspline.ink.Nib;
import inkspline.ink.SolidStyle;
import inkspline.ink.SolidStyle.Modelling;
import inkspline.ink.Style;
import inkspline.solid.Material;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that change a document's brush and its solid's style. */
final class StyleFlags {
  private static final Flag<String> STYLE =
      Flag.text(
          "--style",
          "NAME|FILE",
          "A brush (kai, brush, hairy, nib, pen, fine, marker) or a solid's preset (such as soft, chiselled or"
              + " block). Give it twice for one of each.");
  private static final Flag<Double> WIDTH =
      Flag.number("--width", "W", "The brush's width, in the input's units.");
  private static final Flag<Double> NIB_ANGLE =
      Flag.number(
          "--nib-angle", "DEG", "Hold the nib at this angle to the line, whatever the pen's tilt.");
  private static final Flag<Double> INK_LOAD =
      Flag.fraction("--ink-load", "How wet the hairy brush starts, 0 to 1.");
  private static final Flag<Double> BETA1 =
      Flag.number("--beta1", "B", "The Beta-spline's bias; 1 is even.");
  private static final Flag<Double> BETA2 =
      Flag.number("--beta2", "B", "Its tension; 0 is soft, 100 chiselled.");
  private static final Flag<Double> THICKNESS =
      Flag.number("--thickness", "X", "A solid's height for its width; 1 is the default.");
  private static final Flag<Modelling> MODELLING =
      Flag.choice(
          "--modelling",
          List.of(Modelling.values()),
          "Follow the curve, or build from straight basic strokes.");
  private static final Flag<Material> MATERIAL =
      Flag.choice("--material", List.of(Material.values()), "One of ${COMPLETION-CANDIDATES}.")
          .withLabel("NAME");

  private final Arguments arguments;

  private @Nullable BrushPreset brush;
  private @Nullable SolidStyle solid;

  StyleFlags(Arguments arguments) throws FileException {
    this.arguments = arguments;
    // A bad value is bad usage, and is found before any file is read.
    adjusted(SolidStyle.DEFAULT);
    adjusted(Style.DEFAULT);
    for (String name : arguments.all(STYLE)) {
      Optional<SolidStyle> preset = SolidPresets.find(name);
      if (preset.isPresent()) {
        solid = preset.get();
      } else {
        brush = brushNamed(name);
      }
    }
  }

  static void addTo(CommandSpec command) {
    Flag.addGroup(
        command,
        "The look",
        List.of(STYLE, WIDTH, NIB_ANGLE, INK_LOAD, BETA1, BETA2, THICKNESS, MODELLING, MATERIAL));
  }

  Document applyTo(Document document) {
    Document inked = brush == null ? document : brush.applyTo(document);
    if (Stream.of(WIDTH, NIB_ANGLE, INK_LOAD).anyMatch(arguments::has)) {
      Map<Style, Style> changed = new HashMap<>();
      inked =
          inked.mapStrokes(
              stroke -> stroke.withStyle(changed.computeIfAbsent(stroke.style(), this::adjusted)));
    }
    return inked.withSolidStyle(adjusted(solid != null ? solid : document.solidStyle()));
  }

  private static BrushPreset brushNamed(String name) throws FileException {
    boolean mayBeFile = name.contains(".") || Files.exists(Arguments.path(name));
    if (!mayBeFile && !BrushPresets.isBuiltIn(name)) {
      List<String> brushes = BrushPresets.builtIn().stream().map(BrushPreset::name).toList();
      throw new UsageException(
          STYLE.name()
              + " "
              + name
              + ": it must be a file, or one of "
              + String.join(", ", brushes)
              + ", "
              + String.join(", ", SolidPresets.names()));
    }
    return BrushPresets.resolve(name);
  }

  private Style adjusted(Style base) {
    Style style = arguments.apply(WIDTH, base, Style::withWidth);
    style = arguments.apply(NIB_ANGLE, style, (s, degrees) -> s.withNib(new Nib(degrees, false)));
    return arguments.apply(INK_LOAD, style, Style::withInkLoad);
  }

  private SolidStyle adjusted(SolidStyle base) {
    SolidStyle style = arguments.apply(BETA1, base, (s, beta) -> s.withBetas(beta, s.beta2()));
    style = arguments.apply(BETA2, style, (s, beta) -> s.withBetas(s.beta1(), beta));
    style = arguments.apply(THICKNESS, style, SolidStyle::withThickness);
    style = arguments.apply(MODELLING, style, SolidStyle::withModelling);
    return arguments.apply(MATERIAL, style, (s, material) -> s.withMaterial(material.storedName()));
  }
}
