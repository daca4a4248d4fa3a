package inkspline.format.table;

import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;

/**
 * Tables with one point in each row. With a {@code corner} column the points are knots, else
 * samples.
 */
public final class TableFormat {
  /**
   * An object or an array, perhaps below a comment or a Markdown fence, as opposed to a title or a
   * heading in square brackets.
   */
  private static final Pattern JSON_START =
      Pattern.compile(
          "(?:(?://|```).*+)?\\s*+(?:\\{|\\[\\s*+(?:[\\[\\]{\"]|(?:[-+.\\deE]++|null|true|false)\\s*+(?:,|$)))");

  private TableFormat() {}

  public static boolean recognises(Source source) {
    return !source.startsWith("<")
        && !JSON_START.matcher(source.head()).lookingAt()
        && new LayoutDetector(source).findsTable();
  }

  public static Contents read(Source source) throws IOException {
    return Contents.of(new TableReader(source).read());
  }

  public static void write(Export export, OutputStream out) throws IOException {
    new TableWriter(export).write(out);
  }
}
