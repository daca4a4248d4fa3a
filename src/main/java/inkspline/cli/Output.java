package inkspline.cli;

import inkspline.format.AtomicSave;
import inkspline.format.FileException;
import inkspline.format.Formats;
import inkspline.format.InkFiles;
import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.io.OutputFormat;
import inkspline.ink.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes a command's result in one format, to a file or to standard output. */
record Output(OutputFormat format, Terminal terminal) {
  static final Flag<String> TO =
      Flag.text("--to", "EXT", "The format, where OUT is - for standard output.");

  /**
   * The output that a name asks for, checked before any work is done: it can be written, and is
   * none of the inputs.
   */
  static Output to(Path output, List<Path> inputs, Arguments arguments, Terminal terminal)
      throws FileException {
    if (output.equals(Input.STANDARD)) {
      return named(arguments, terminal);
    }
    OutputFormat format = writable(Formats.extensionOf(output), output.toString());
    if (arguments.has(TO) && !named(arguments, terminal).format().equals(format)) {
      throw new UsageException(output + " has another extension than --to names");
    }
    try {
      for (Path input : inputs) {
        if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
          throw new UsageException(output + " is the input itself; name another file");
        }
      }
    } catch (IOException e) {
      throw new FileException(output, e);
    }
    return new Output(format, terminal);
  }

  /** The output whose format {@code --to} names. */
  static Output named(Arguments arguments, Terminal terminal) {
    String to = arguments.get(TO);
    if (to == null) {
      throw new UsageException("to write to standard output, name the format with --to");
    }
    return new Output(writable(to.startsWith(".") ? to.substring(1) : to, "--to " + to), terminal);
  }

  /** Writes, and returns the notes for the user. */
  List<String> write(Contents contents, Path file, ExportOptions options, Progress progress)
      throws FileException {
    if (!file.equals(Input.STANDARD)) {
      return InkFiles.save(contents, file, options, progress);
    }

    try {
      Export export = new Export(contents, options, progress);
      AtomicSave.writeThrough(terminal.bytes(), out -> format.write(export, out));
      return export.notes();
    } catch (IOException | UncheckedIOException | IllegalArgumentException | OutOfMemoryError e) {
      throw new FileException(file, e);
    }
  }

  /** The format that an extension chooses; {@code typed} is what a refusal quotes. */
  private static OutputFormat writable(String extension, String typed) {
    try {
      return Formats.output(extension);
    } catch (FormatException e) {
      throw new UsageException(typed + ": " + e.getMessage());
    }
  }
}
