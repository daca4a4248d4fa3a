package inkspline.format.sms;

import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.Source;
import inkspline.ink.Document;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The {@code .sms} file of Gao and Jiang's Fig. 6: the number of surfaces, then for each a line of
 * eight control numbers and the blocks of its x, y and z.
 */
public final class SmsFormat {
  /** The code for a border of triple vertices, the only one that the papers define. */
  static final int TRIPLE_VERTICES = 3;

  /** A few lines can ask for any number of quadrilaterals; this many still fit a 1 GB heap. */
  static final long MAX_QUADRILATERALS = 2_000_000;

  static final String OVER_LIMIT = "the surfaces are over the limit of 2 million quadrilaterals";

  private SmsFormat() {}

  /** The extension counts too, so that a damaged file is refused in this format's terms. */
  public static boolean recognises(Source source) {
    List<String> lines =
        source.head().lines().map(String::strip).filter(SmsFormat::holdsData).limit(2).toList();
    if (lines.isEmpty() || !lines.get(0).matches("[-+]?\\d+")) {
      return false;
    }
    Path path = source.path();
    if (path != null && path.toString().toLowerCase(Locale.ROOT).endsWith(".sms")) {
      return true;
    }
    String control = lines.get(lines.size() - 1);
    return control.matches("\\d(\\s+\\d){3}(\\s+\\d+){4}")
        && control.matches("(\\d\\s+){0,3}3\\s.*");
  }

  public static Contents read(Source source) throws IOException {
    return new Contents(Document.blank(), new SmsReader(source.text()).read());
  }

  /** Writes the surfaces that were opened, or else the control nets of the ink. */
  public static void write(Export export, OutputStream out) throws IOException {
    SmsWriter.write(export, out);
  }

  private static boolean holdsData(String line) {
    return !line.isEmpty() && !line.startsWith("#");
  }
}
