package inkspline.format.threemf;

import static java.nio.charset.StandardCharsets.UTF_8;

import inkspline.format.io.Export;
import inkspline.format.mesh.PrintExport;
import inkspline.format.text.Colours;
import inkspline.format.text.Decimals;
import inkspline.ink.Style;
import inkspline.solid.Material;
import inkspline.solid.Mesh;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.LocalDateTime;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the union of the strokes as a 3MF package of one object, in millimetres. */
public final class ThreeMfWriter {
  private static final String TYPES =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
      <Default Extension="rels" \
      ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      <Default Extension="model" \
      ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
      </Types>
      """;
  private static final String RELATIONSHIPS =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
      <Relationship Id="model" Target="/3D/3dmodel.model" \
      Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
      </Relationships>
      """;
  private static final String MODEL_START =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <model unit="millimeter" xml:lang="en-US" \
      xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">
      <metadata name="Application">Inkspline</metadata>
      <resources>
      <basematerials id="1"><base name="%s" displaycolor="%s"/></basematerials>
      <object id="2" name="ink" type="model" pid="1" pindex="0">
      <mesh>
      """;
  private static final String MODEL_END =
      """
      </mesh>
      </object>
      </resources>
      <build><item objectid="2"/></build>
      </model>
      """;

  /** A fixed date keeps the bytes the same from run to run. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private ThreeMfWriter() {}

  public static void write(Export export, OutputStream out) throws IOException {
    Mesh mesh = PrintExport.of(export).mesh();
    Material material =
        Material.namedOrDefault(export.contents().document().solidStyle().material());
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    try (Writer text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8))) {
      begin("[Content_Types].xml", zip, text);
      text.write(TYPES);
      begin("_rels/.rels", zip, text);
      text.write(RELATIONSHIPS);
      begin("3D/3dmodel.model", zip, text);
      text.write(
          MODEL_START.formatted(
              material.storedName(), Colours.rgb(material.colourFor(Style.INK_BLACK))));
      writeMesh(mesh, text);
      text.write(MODEL_END);
    }
  }

  private static void begin(String name, ZipOutputStream zip, Writer text) throws IOException {
    text.flush();
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
  }

  /** Every digit is written, so that readers of floats and of doubles get the same sound mesh. */
  private static void writeMesh(Mesh mesh, Writer text) throws IOException {
    double[] xyz = mesh.positions();
    text.write("<vertices>\n");
    for (int i = 0; i < xyz.length; i += 3) {
      text.write("<vertex x=\"" + Decimals.exact(xyz[i]));
      text.write("\" y=\"" + Decimals.exact(xyz[i + 1]));
      text.write("\" z=\"" + Decimals.exact(xyz[i + 2]) + "\"/>\n");
    }
    text.write("</vertices>\n<triangles>\n");
    int[] corners = mesh.triangles();
    for (int i = 0; i < corners.length; i += 3) {
      text.write("<triangle v1=\"" + corners[i] + "\" v2=\"" + corners[i + 1]);
      text.write("\" v3=\"" + corners[i + 2] + "\"/>\n");
    }
    text.write("</triangles>\n");
  }
}
