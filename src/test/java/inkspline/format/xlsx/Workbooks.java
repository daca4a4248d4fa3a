package inkspline.format.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.format.text.Decimals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds the smallest workbooks that are valid. */
public final class Workbooks {
  private Workbooks() {}

  /** Sheets named S1, S2 and so on, from the XML of their rows. */
  public static byte[] of(String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 1; i <= sheets.length; i++) {
        names.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
        links.append("<Relationship Id='r%d' Target='worksheets/%<d.xml'/>".formatted(i));
        add(
            zip,
            "xl/worksheets/" + i + ".xml",
            "worksheet",
            "<sheetData>" + sheets[i - 1] + "</sheetData>");
      }
      add(zip, "[Content_Types].xml", "Types", "");
      add(zip, "xl/workbook.xml", "workbook", "<sheets>" + names + "</sheets>");
      add(zip, "xl/_rels/workbook.xml.rels", "Relationships", links.toString());
    }
    return bytes.toByteArray();
  }

  /** The XML of rows whose cells are separated by bars. */
  public static String rows(String... rows) {
    StringBuilder xml = new StringBuilder();
    for (String row : rows) {
      xml.append("<row>");
      for (String cell : row.split("\\|", -1)) {
        boolean text = Double.isNaN(Decimals.parse(cell));
        xml.append(
            (text ? "<c t='inlineStr'><is><t>%s</t></is></c>" : "<c><v>%s</v></c>")
                .formatted(cell));
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static void add(ZipOutputStream zip, String name, String root, String content)
      throws IOException {
    String namespace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    ZipEntry entry = new ZipEntry(name);
    entry.setTime(0);
    zip.putNextEntry(entry);
    zip.write("<%s xmlns:r='%s'>%s</%1$s>".formatted(root, namespace, content).getBytes(UTF_8));
  }
}
