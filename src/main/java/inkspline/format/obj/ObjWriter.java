package inkspline.format.obj;

import static java.nio.charset.StandardCharsets.US_ASCII;

import inkspline.format.io.Export;
import inkspline.format.mesh.ModelParts;
import inkspline.format.text.Decimals;
import inkspline.geometry.Vector3;
import inkspline.solid.Mesh;
import inkspline.solid.Part;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/** Writes one named object a stroke. Colours stand beside the vertices, so one file holds all. */
public final class ObjWriter {
  /** Positions keep this many digits of the model's size. */
  private static final int DIGITS = 7;

  private static final int UNIT_PLACES = 4;

  private ObjWriter() {}

  public static void write(Export export, OutputStream out) throws IOException {
    List<Part> parts = ModelParts.of(export).parts();
    int places = DIGITS - (int) Math.ceil(Math.log10(export.options().print().sizeMm()));
    Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII));
    text.write("# Inkspline model, in millimetres, y up\n");
    int first = 1;
    for (int i = 0; i < parts.size(); i++) {
      export.progress().report((double) i / parts.size());
      writePart(parts.get(i), first, places, text);
      first += parts.get(i).mesh().vertexCount();
    }
    text.flush();
  }

  private static void writePart(Part part, int first, int places, Writer text) throws IOException {
    Mesh mesh = part.mesh();
    int argb = part.argb();
    Vector3 channels = new Vector3((argb >> 16) & 0xff, (argb >> 8) & 0xff, argb & 0xff);
    String colour = numbers(channels.times(1 / 255.0), UNIT_PLACES);
    text.write("o " + part.name() + "\n");
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      text.write("v" + numbers(mesh.position(vertex), places) + colour + "\n");
    }
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      text.write("vn" + numbers(mesh.normal(vertex), UNIT_PLACES) + "\n");
    }
    int[] corners = mesh.triangles();
    for (int i = 0; i < corners.length; i++) {
      int number = first + corners[i];
      text.write((i % 3 == 0 ? "f " : " ") + number + "//" + number + (i % 3 == 2 ? "\n" : ""));
    }
  }

  private static String numbers(Vector3 vector, int places) {
    return " "
        + Decimals.rounded(vector.x(), places)
        + " "
        + Decimals.rounded(vector.y(), places)
        + " "
        + Decimals.rounded(vector.z(), places);
  }
}
