package inkspline.cli;

import inkspline.format.FileException;
import inkspline.format.Formats;
import inkspline.format.io.OutputFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code convert}: one file to another, or many into a folder. */
final class ConvertCommand implements Command {
  private static final Flag<String> TO =
      Flag.text(
          Output.TO.name(),
          "EXT",
          "The format in DIR, or on standard output: ${COMPLETION-CANDIDATES}.");

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis(
            "inkspline convert IN OUT [OPTIONS]",
            "       inkspline convert IN... DIR --to EXT [OPTIONS]")
        .description(
            "Convert ink to another format, a picture or a solid.",
            "An input is known by its content, an output by its extension.",
            "IN may be - for standard input, and OUT - for standard output, with --to.")
        .footer(
            "  inkspline convert notes.xopp notes.knots --tolerance 0.3",
            "  inkspline convert notes.knots knots.csv --points knots --page 2",
            "  inkspline convert yong.ink yong.png --view solid --material jade",
            "  inkspline convert name.ink seal.3mf --seal square",
            "  inkspline convert dataset/ small/ --to knots");
    Arguments.addPaths(spec);
    List<String> extensions = new ArrayList<>();
    for (OutputFormat format : Formats.outputs()) {
      extensions.add(format.extension());
    }
    spec.addOption(TO.spec().toBuilder().completionCandidates(extensions).build());
    Conversion.addFlagsTo(spec);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws FileException {
    List<Path> paths = arguments.paths();
    String to = arguments.get(TO);
    if (paths.size() < 2 || (paths.size() > 2 && to == null)) {
      throw new UsageException("convert takes IN OUT, or IN... DIR --to EXT");
    }
    Path output = paths.get(paths.size() - 1);
    List<Path> inputs = paths.subList(0, paths.size() - 1);
    if (paths.contains(Input.STANDARD) && inputs.size() > 1) {
      throw new UsageException("with - for standard input or output, convert takes one IN");
    } else if (to != null && !paths.contains(Input.STANDARD)) {
      return new Batch(
              inputs,
              output,
              new Conversion(arguments, Output.named(arguments, terminal)),
              terminal)
          .run();
    }
    Path input = paths.get(0);
    if (isFolder(input) || (isFolder(output) && Formats.extensionOf(output).isEmpty())) {
      throw new UsageException(
          paths.contains(Input.STANDARD)
              ? "- stands for one file, and cannot go with a folder"
              : "to convert from or into a folder, name the format with --to");
    }
    Conversion conversion =
        new Conversion(arguments, Output.to(output, inputs, arguments, terminal));
    terminal.notes(input, conversion.run(input, output, terminal.progress("Converting")));
    return Cli.OK;
  }

  private static boolean isFolder(Path path) {
    return !path.equals(Input.STANDARD) && Files.isDirectory(path);
  }
}
