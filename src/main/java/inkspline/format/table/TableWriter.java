package inkspline.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions.Points;
import inkspline.format.io.Losses;
import inkspline.format.io.StrokePoints;
import inkspline.format.text.Decimals;
import inkspline.format.text.Phrases;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes CSV: page, stroke, x and y, then the channels, corner, label and the real size of a unit
 * where they apply.
 */
final class TableWriter {
  /** A spreadsheet runs a cell that begins with one of these, unless an apostrophe precedes it. */
  private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

  /**
   * The default width is the writing's size rounded down to two digits. Knots have slightly other
   * bounds than their samples had, which can move it a step of up to a tenth.
   */
  private static final double SAME_WIDTH = 0.15;

  private final Export export;
  private final StrokePoints points;
  private final List<Channel> channels;
  private final boolean withCorner;
  private final boolean withLabel;
  private final boolean withSize;

  TableWriter(Export export) throws IOException {
    this.export = export;
    points = new StrokePoints(export, export.options().points());
    Document document = points.document();
    channels =
        document
            .strokes()
            .flatMap(stroke -> points.channels(stroke).stream())
            .distinct()
            .sorted()
            .toList();
    withCorner = export.options().points() == Points.KNOTS;
    withLabel = document.pages().stream().anyMatch(page -> !page.label().isEmpty());
    withSize = document.pages().stream().anyMatch(page -> page.mmPerUnit() != null);
  }

  void write(OutputStream out) throws IOException {
    String header =
        "page,stroke,x,y"
            + channels.stream()
                .map(channel -> "," + channel.shortName())
                .collect(Collectors.joining())
            + (withCorner ? ",corner" : "")
            + (withLabel ? ",label" : "")
            + (withSize ? ",mm_per_unit\n" : "\n");
    out.write(header.getBytes(UTF_8));
    List<Page> pages = points.document().pages();
    long blank = pages.stream().filter(page -> page.strokes().isEmpty()).count();
    if (blank > 0) {
      export.note("left out " + Phrases.count(blank, "page") + " with no ink");
    }
    noteLosses(points.document());
    for (int page = 0; page < pages.size(); page++) {
      export.progress().report((double) page / pages.size());
      String ending = pageCells(pages.get(page)) + "\n";
      List<Stroke> strokes = pages.get(page).strokes();
      for (int stroke = 0; stroke < strokes.size(); stroke++) {
        writeRows((page + 1) + "," + (stroke + 1) + ",", strokes.get(stroke), ending, out);
      }
    }
  }

  /** The colour and the pen that reading gives back are no loss. */
  private void noteLosses(Document document) {
    Style suited = Style.suitedTo(document);
    new Losses(document)
        .ofStrokes("colours", stroke -> stroke.style().argb() != suited.argb())
        .ofStrokes(
            "widths and brushes",
            stroke ->
                !stroke.style().withArgb(suited.argb()).withWidth(suited.width()).equals(suited)
                    || Math.abs(stroke.style().width() / suited.width() - 1) > SAME_WIDTH
                    || stroke.has(Channel.WIDTH_FACTOR))
        .liftedStreaks()
        .paper()
        .tracings()
        .noteIn(export);
  }

  private String pageCells(Page page) {
    String size = page.mmPerUnit() == null ? "" : Decimals.exact(page.mmPerUnit());
    return (withLabel ? "," + cell(page.label()) : "") + (withSize ? "," + size : "");
  }

  private void writeRows(String ids, Stroke stroke, String ending, OutputStream out)
      throws IOException {
    Samples samples = points.of(stroke);
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < samples.size(); i++) {
      row.setLength(0);
      row.append(ids).append(Decimals.exact(samples.x(i)));
      row.append(',').append(Decimals.exact(samples.y(i)));
      for (Channel channel : channels) {
        row.append(',')
            .append(samples.has(channel) ? Decimals.exact(samples.value(channel, i)) : "");
      }
      if (withCorner) {
        row.append(stroke.skeleton().curve().isCorner(i) ? ",1" : ",0");
      }
      out.write(row.append(ending).toString().getBytes(UTF_8));
    }
  }

  /** Quoted always: a spreadsheet that splits at semicolons must not find a formula inside. */
  private static String cell(String label) {
    String text = needsEscape(label) ? "'" + label : label;
    return label.isEmpty() ? "" : '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Removes the apostrophe that keeps a spreadsheet from running a label as a formula. */
  static String unescaped(String cell) {
    return cell.startsWith("'") && needsEscape(cell) ? cell.substring(1) : cell;
  }

  /** Skips apostrophes, so that a label which itself begins with '= also survives a round trip. */
  private static boolean needsEscape(String label) {
    int first = 0;
    while (first < label.length() && (label.charAt(first) == '\'' || label.charAt(first) == ' ')) {
      first++;
    }
    return first < label.length() && FORMULA_STARTS.indexOf(label.charAt(first)) >= 0;
  }
}
