package inkspline.cli;

import inkspline.format.FileException;
import inkspline.format.Formats;
import inkspline.format.io.FormatException;
import inkspline.format.io.OutputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Checks on an output's name, made before any work is done. */
final class OutputFile {
  private OutputFile() {}

  /** The format of an output that can be written and that is none of the inputs. */
  static OutputFormat check(Path output, List<Path> inputs) throws FileException {
    OutputFormat format = writable(Formats.extensionOf(output), output.toString());
    try {
      for (Path input : inputs) {
        if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
          throw new UsageException(output + " is the input itself; name another file");
        }
      }
    } catch (IOException e) {
      throw new FileException(output, e);
    }
    return format;
  }

  /** The format that an extension chooses; {@code typed} is what a refusal quotes. */
  static OutputFormat writable(String extension, String typed) {
    try {
      return Formats.output(extension);
    } catch (FormatException e) {
      throw new UsageException(typed + ": " + e.getMessage());
    }
  }
}
