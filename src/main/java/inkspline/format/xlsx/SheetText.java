package inkspline.format.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.format.reading.LimitException;
import inkspline.ink.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Writes a sheet's values as CSV, in which each line has the number of its row. */
final class SheetText {
  /** The most that Excel itself allows. */
  private static final int MAX_ROWS = 1 << 20;

  private static final int MAX_COLUMNS = 1 << 14;

  /** Counts the cells and characters of all sheets: shared strings and sparse rows multiply. */
  private long size;

  private boolean damaged;
  private int lines;

  /** The rows of a sheet, up to any damage. */
  byte[] toCsv(Sheet sheet) throws IOException {
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    damaged = false;
    lines = 0;
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        csv.write(line(rows.next()).getBytes(UTF_8));
      }
    } catch (LimitException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage by many kinds of unchecked exception.
      damaged = true;
    }
    return csv.toByteArray();
  }

  /** The row at which the last sheet's reading broke off, or 0 if the sheet was whole. */
  int damagedRow() {
    return damaged ? lines + 1 : 0;
  }

  private String line(Row row) {
    if (row.getRowNum() > MAX_ROWS || row.getCellCount() > MAX_COLUMNS) {
      throw new IllegalArgumentException("a cell lies outside the sheet");
    }
    StringBuilder line = new StringBuilder("\n".repeat(Math.max(0, row.getRowNum() - lines - 1)));
    int before = line.length();
    for (int column = 0; column < row.getCellCount(); column++) {
      line.append(column == 0 ? "" : ",").append(text(row.getCell(column)));
      if (size + line.length() > Limits.FILE_BYTES) {
        throw new LimitException("the sheets' text is over the limit of 256 MB");
      }
    }
    size += line.length() + 1;
    lines += before + 1;
    return line.append('\n').toString();
  }

  /** A formula gives its last result, and a date its number of days. */
  private static String text(@Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (cell == null || value == null) {
      return "";
    } else if (value instanceof BigDecimal) {
      return cell.getRawValue();
    }
    return '"' + value.toString().strip().replace("\"", "\"\"").replaceAll("\\R", " ") + '"';
  }
}
