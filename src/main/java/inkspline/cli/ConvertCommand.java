package inkspline.cli;

import inkspline.format.FileException;
import inkspline.format.Formats;
import inkspline.format.io.FormatException;
import inkspline.format.io.OutputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** {@code convert}: one file to another, or many into a folder. */
final class ConvertCommand implements Command {
  private static final Flag<String> TO =
      Flag.text("--to", "EXT", "Convert files and folders into DIR: ${COMPLETION-CANDIDATES}.");

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis(
            "inkspline convert IN OUT [OPTIONS]",
            "       inkspline convert IN... DIR --to EXT [OPTIONS]")
        .description(
            "Convert ink to another format, a picture or a solid.",
            "An input is known by its content, an output by its extension.")
        .footer(
            "  inkspline convert notes.xopp notes.knots --tolerance 0.3",
            "  inkspline convert notes.knots knots.csv --points knots --page 2",
            "  inkspline convert yong.ink yong.png --view solid --material jade",
            "  inkspline convert name.ink seal.3mf --size-mm 25 --base-mm 4 --mirror",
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
    if (to != null) {
      String extension = writable(to.startsWith(".") ? to.substring(1) : to, "--to " + to);
      List<Path> inputs = paths.subList(0, paths.size() - 1);
      return new Batch(inputs, output, new Conversion(arguments, extension), terminal).run();
    }
    Path input = paths.get(0);
    if (Files.isDirectory(input) || (Files.isDirectory(output) && !isWritable(output))) {
      throw new UsageException("to convert from or into a folder, name the format with --to");
    }
    Conversion conversion =
        new Conversion(arguments, writable(Formats.extensionOf(output), output.toString()));
    if (isSameFile(input, output)) {
      throw new UsageException(output + " is the input itself; name another file");
    }
    List<String> notes =
        conversion.run(
            input,
            output,
            share -> {
              if (terminal.wantsStatus()) {
                terminal.status("Converting: " + (int) (100 * share) + "%");
              }
            });
    terminal.notes(input, notes);
    return Cli.OK;
  }

  private static boolean isWritable(Path output) {
    String extension = Formats.extensionOf(output);
    return Formats.outputs().stream().anyMatch(format -> format.extension().equals(extension));
  }

  private static String writable(String extension, String typed) {
    try {
      return Formats.output(extension).extension();
    } catch (FormatException e) {
      throw new UsageException(typed + ": " + e.getMessage());
    }
  }

  private static boolean isSameFile(Path input, Path output) throws FileException {
    try {
      return Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output);
    } catch (IOException e) {
      throw new FileException(output, e);
    }
  }
}
