package inkspline.cli;

import inkspline.format.io.OutputFormat;
import inkspline.solid.print.PrintOptions;
import inkspline.solid.print.SealOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that become {@link PrintOptions}. */
final class PrintFlags {
  static final Flag<Double> SIZE_MM =
      Flag.number(
          "--size-mm",
          "MM",
          "The longer side of a print (60 by default), seal (25), toolpath (100), SVG or PDF.");
  private static final Flag<SealOptions.Shape> SEAL =
      Flag.choice(
          "--seal",
          List.of(SealOptions.Shape.values()),
          "A finished seal: mirrored, laid out to fill its face, with a border and a grip.");
  private static final Flag<SealOptions.Layout> SEAL_LAYOUT =
      Flag.choice(
          "--seal-layout",
          List.of(SealOptions.Layout.values()),
          "Characters in columns from the right, or pages as written; auto goes by the script,"
              + " and breaks a phrase into rows.");
  private static final Flag<Double> RELIEF_MM =
      Flag.number(
          "--relief-mm", "MM", "The strokes' height or depth; 1 by default for --seal and --flat.");
  private static final Flag<Double> BASE_MM =
      Flag.number(
          "--base-mm", "MM", "A plate that joins the strokes, or a seal's grip (20 by default).");
  private static final Flag<Boolean> ENGRAVED =
      Flag.toggle("--engraved", "Cut the strokes in; such a seal prints white on red.");
  private static final Flag<Boolean> FLAT =
      Flag.toggle("--flat", "Raise all the strokes to one level face, for a stamp.");
  private static final Flag<Boolean> MIRROR =
      Flag.toggle("--mirror", "Swap left and right, for a stamp or a mould.");

  private PrintFlags() {}

  static void addTo(CommandSpec command) {
    Flag.addGroup(
        command,
        "Prints",
        List.of(SEAL, SEAL_LAYOUT, SIZE_MM, RELIEF_MM, BASE_MM, ENGRAVED, FLAT, MIRROR));
  }

  static PrintOptions options(Arguments arguments, OutputFormat format) {
    if (arguments.has(FLAT) && arguments.has(ENGRAVED)) {
      throw new UsageException("--flat and --engraved exclude each other");
    }
    SealOptions.Shape shape = arguments.get(SEAL);
    SealOptions.Layout layout = arguments.get(SEAL_LAYOUT);
    if (shape == null && layout != null) {
      throw new UsageException("--seal-layout needs --seal square or --seal round");
    }
    PrintOptions print =
        shape == null || !isSolid(format)
            ? PrintOptions.DEFAULT.withMirrored(arguments.has(MIRROR))
            : PrintOptions.of(
                layout == null ? SealOptions.of(shape) : new SealOptions(shape, layout));
    print = arguments.has(ENGRAVED) ? print.withRelief(PrintOptions.Relief.ENGRAVED) : print;
    print = arguments.has(FLAT) ? print.withRelief(PrintOptions.Relief.FLAT) : print;
    print = arguments.apply(BASE_MM, print, PrintOptions::withBaseMm);
    print = arguments.apply(RELIEF_MM, print, PrintOptions::withReliefMm);
    return format.has(OutputFormat.Feature.PAPER_SIZE)
        ? print
        : arguments.apply(SIZE_MM, print, PrintOptions::withSizeMm);
  }

  /** The flags that had no effect. A writer of solids says so itself. */
  static List<String> notes(Arguments arguments, OutputFormat format) {
    List<String> notes = new ArrayList<>();
    if (!isSolid(format) && arguments.has(SEAL)) {
      notes.add("this is no seal: --seal is for STL and 3MF");
    }
    if (!isSolid(format) && arguments.has(RELIEF_MM)) {
      notes.add("this has no relief: --relief-mm is for STL and 3MF");
    }
    if (format.kind() != OutputFormat.Kind.TOOLPATH && !isSolid(format) && arguments.has(MIRROR)) {
      notes.add("this is not mirrored: --mirror is for STL, 3MF and G-code");
    }
    for (Flag<?> flag : List.of(BASE_MM, ENGRAVED, FLAT)) {
      if (!isSolid(format) && arguments.has(flag)) {
        notes.add("this is not a print: " + flag.name() + " is for STL and 3MF");
      }
    }
    if (!isSolid(format)
        && !format.has(OutputFormat.Feature.PAPER_SIZE)
        && arguments.has(SIZE_MM)) {
      notes.add("this is not scaled: --size-mm is for meshes, G-code, SVG and PDF");
    }
    return notes;
  }

  private static boolean isSolid(OutputFormat format) {
    return format.has(OutputFormat.Feature.PRINT_SIZE);
  }
}
