package inkspline.format.xlsx;

import inkspline.format.io.Contents;
import inkspline.format.io.FormatException;
import inkspline.format.io.ImportOptions;
import inkspline.format.io.Source;
import inkspline.format.reading.LimitCounter;
import inkspline.format.reading.LimitException;
import inkspline.format.table.TableFormat;
import inkspline.format.text.Phrases;
import inkspline.ink.Document;
import inkspline.ink.Limits;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads each sheet that holds a table of points, as a CSV file is read, onto pages of its own. */
public final class XlsxReader {
  private static final int MAX_SHEETS = 1000;

  private final Source source;
  private final SheetText sheetText = new SheetText();
  private final LimitCounter limits = new LimitCounter();
  private final List<Page> pages = new ArrayList<>();
  private @Nullable FormatException firstRefusal;

  private XlsxReader(Source source) {
    this.source = source;
  }

  /** A zip's entry names are not compressed. */
  public static boolean recognises(Source source) {
    return source.isZip() && source.countAscii("xl/worksheets/") > 0;
  }

  public static Contents read(Source source) throws IOException {
    XlsxReader reader = new XlsxReader(source);
    try (ReadableWorkbook workbook = open(source.bytes())) {
      List<Sheet> sheets = workbook.getSheets().toList();
      if (sheets.size() > MAX_SHEETS) {
        throw new FormatException("the workbook is over the limit of 1,000 sheets");
      }
      for (Sheet sheet : sheets) {
        reader.readSheet(sheet);
      }
    }
    if (reader.pages.isEmpty()) {
      throw reader.firstRefusal != null
          ? reader.firstRefusal
          : new FormatException("line 1", "the workbook's sheets are empty");
    }
    return Contents.of(Document.of(reader.pages));
  }

  private static ReadableWorkbook open(byte[] bytes) throws IOException {
    try {
      requireUnpackedSize(bytes);
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
    } catch (LimitException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage by many kinds of unchecked exception.
      throw new FormatException("byte 0", "the workbook is cut off or damaged");
    }
  }

  /** Measures the entries with the zip reader that the library uses, trusting no stated size. */
  private static void requireUnpackedSize(byte[] bytes) throws IOException {
    long unpacked = 0;
    byte[] chunk = new byte[1 << 16];
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(chunk); read > 0; read = in.read(chunk)) {
            unpacked += read;
            if (unpacked > Limits.FILE_BYTES) {
              throw new LimitException("the file unpacks to more than the limit of 256 MB");
            }
          }
        }
      }
    }
  }

  private void readSheet(Sheet sheet) throws IOException {
    String place = "sheet " + Phrases.quoted(String.valueOf(sheet.getName()));
    Source table = Source.of(sheetText.toCsv(sheet), asCsv(source.options()));
    if (sheetText.damagedRow() > 0) {
      refuse(place, "line " + sheetText.damagedRow() + ": the sheet is damaged from here on");
    }
    if (table.head().replace(",", "").isBlank()) {
      return;
    } else if (!TableFormat.recognises(table)) {
      refuse(place, "line 1: no row has the headings x and y; --columns can name the columns");
      return;
    }
    try {
      add(TableFormat.read(table).document());
      table.notes().forEach(note -> source.note(place + ": " + note));
    } catch (FormatException e) {
      refuse(place, String.valueOf(e.getMessage()));
    }
  }

  /** Notes why a sheet or its rest is left out. If no sheet has ink, that refuses the workbook. */
  private void refuse(String place, String cause) {
    source.note("left out from " + place + ": " + cause);
    firstRefusal = firstRefusal != null ? firstRefusal : new FormatException(place, cause);
  }

  private void add(Document sheet) {
    for (Page page : sheet.pages()) {
      limits.addPage();
      for (Stroke stroke : page.strokes()) {
        Samples samples = stroke.samples();
        limits.addStroke();
        limits.addSamples(samples != null ? samples.size() : stroke.skeleton().curve().knotCount());
      }
      pages.add(page);
    }
  }

  private static ImportOptions asCsv(ImportOptions given) {
    return new ImportOptions(
        StandardCharsets.UTF_8,
        ',',
        given.decimalMark(),
        given.columns(),
        given.strokeMark(),
        given.timeUnitMs(),
        given.maxPressure(),
        given.yUp());
  }
}
