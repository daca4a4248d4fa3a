package inkspline.format.table;

import inkspline.format.io.Contents;
import inkspline.format.io.Export;
import inkspline.format.io.Source;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Tables with one point in each row. With a {@code corner} column the points are knots, else
 * samples.
 */
public final class TableFormat {
  private TableFormat() {}

  public static boolean recognises(Source source) {
    return !source.startsWith("<") && !source.startsWith("{") && Layout.isTable(source);
  }

  public static Contents read(Source source) throws IOException {
    return Contents.of(new TableReader(source).read());
  }

  public static void write(Export export, OutputStream out) throws IOException {
    new TableWriter(export).write(out);
  }
}
