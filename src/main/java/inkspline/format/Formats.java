package inkspline.format;

import inkspline.format.io.FormatException;
import inkspline.format.io.InputFormat;
import inkspline.format.io.OutputFormat;
import inkspline.format.io.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The registry of every format that is read or written. */
public final class Formats {
  private Formats() {}

  /** The formats that open, in the order in which they are tried on a file. */
  public static List<InputFormat> inputs() {
    return InputFormats.ALL;
  }

  /** The formats that are written: ink, then pictures, then solids. */
  public static List<OutputFormat> outputs() {
    return OutputFormats.ALL;
  }

  /** The format that an extension, without its dot and in any case, chooses. */
  public static OutputFormat output(String extension) throws FormatException {
    List<String> known = new ArrayList<>();
    for (OutputFormat format : outputs()) {
      if (format.extension().equals(extension.toLowerCase(Locale.ROOT))) {
        return format;
      }
      known.add(format.extension());
    }
    String cause = extension.isEmpty() ? "the name has no extension" : "cannot write ." + extension;
    throw new FormatException(cause + "; use one of " + String.join(", ", known));
  }

  /** What follows the last dot of a file's name, in lower case; empty without a dot. */
  public static String extensionOf(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  static InputFormat recognise(Source source) throws FormatException {
    for (InputFormat format : inputs()) {
      if (format.recogniser().test(source)) {
        return format;
      }
    }
    throw UnrecognisedFile.refusal(source);
  }
}
