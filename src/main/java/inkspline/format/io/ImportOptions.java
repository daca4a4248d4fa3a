package inkspline.format.io;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a file leaves open. Whatever is null or empty is worked out from the content.
 *
 * @param encoding of a text file that has no byte-order mark
 * @param delimiter between a table's cells; a space stands for any run of blanks
 * @param decimalMark in a table's numbers: a point or a comma
 * @param columns names for a table's columns, in place of its header's
 * @param strokeMark what parts a table's strokes
 * @param timeUnitMs the milliseconds in one unit of a table's time column
 * @param maxPressure the value of full pressure in a table
 * @param yUp whether a table's y axis points up
 */
public record ImportOptions(
    @Nullable Charset encoding,
    @Nullable Character delimiter,
    @Nullable Character decimalMark,
    List<String> columns,
    @Nullable StrokeMark strokeMark,
    @Nullable Double timeUnitMs,
    @Nullable Double maxPressure,
    boolean yUp) {
  public static final ImportOptions DEFAULT =
      new ImportOptions(null, null, null, List.of(), null, null, null, false);

  /** What ends a stroke in a table that has no column for it. */
  public enum StrokeMark {
    PRESSURE,
    BLANK
  }

  public ImportOptions {
    columns = List.copyOf(columns);
  }
}
