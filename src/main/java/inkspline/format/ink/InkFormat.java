package inkspline.format.ink;

import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;

/** The {@code .ink} file: JSON that holds every field of a document, and gives it back equal. */
public final class InkFormat {
  static final String SIGNATURE = "inkspline";
  static final int VERSION = 1;

  private InkFormat() {}

  public static boolean recognises(Source source) {
    return source.startsWith("{")
        && Pattern.compile("\"format\"\\s*:\\s*\"" + SIGNATURE + '"').matcher(source.head()).find();
  }

  public static Contents read(Source source) throws IOException {
    source.requireWhole();
    return Contents.of(new InkReader(source).read());
  }

  /** Writes the document as it is: a stroke that is not fitted stays so. */
  public static void write(Export export, OutputStream out) throws IOException {
    new InkWriter(out).write(export.contents().document(), export.progress());
  }
}
