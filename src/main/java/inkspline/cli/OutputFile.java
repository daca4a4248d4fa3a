package inkspline.cli;

import inkspline.format.FileException;
import inkspline.format.Formats;
import inkspline.format.io.FormatException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Checks on an output's name, made before any work is done. */
final class OutputFile {
  private OutputFile() {}

  /** The extension of an output that can be written and that is none of the inputs. */
  static String check(Path output, List<Path> inputs) throws FileException {
    String extension = writable(Formats.extensionOf(output), output.toString());
    try {
      for (Path input : inputs) {
        if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
          throw new UsageException(output + " is the input itself; name another file");
        }
      }
    } catch (IOException e) {
      throw new FileException(output, e);
    }
    return extension;
  }

  /** The extension in lower case; {@code typed} is what a refusal quotes. */
  static String writable(String extension, String typed) {
    try {
      return Formats.output(extension).extension();
    } catch (FormatException e) {
      throw new UsageException(typed + ": " + e.getMessage());
    }
  }
}
