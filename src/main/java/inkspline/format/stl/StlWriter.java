package inkspline.format.stl;

import static java.nio.charset.StandardCharsets.US_ASCII;

import inkspline.format.io.Export;
import inkspline.format.mesh.PrintExport;
import inkspline.geometry.Vector3;
import inkspline.solid.Mesh;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes the union of the strokes as binary STL, in millimetres. */
public final class StlWriter {
  /** It must not begin with "solid", by which readers know the text form. */
  private static final String HEADER = "Inkspline print, in millimetres";

  private static final int HEADER_BYTES = 80;
  private static final int TRIANGLE_BYTES = 50;

  private StlWriter() {}

  public static void write(Export export, OutputStream out) throws IOException {
    Mesh mesh = PrintExport.of(export).mesh();
    ByteBuffer buffer = ByteBuffer.allocate(TRIANGLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    out.write(Arrays.copyOf(HEADER.getBytes(US_ASCII), HEADER_BYTES));
    out.write(buffer.putInt(mesh.triangleCount()).array(), 0, Integer.BYTES);
    // A method of its own is compiled after a few triangles; the body of a loop, after thousands.
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      encode(mesh, triangle, buffer);
      out.write(buffer.array());
    }
  }

  private static void encode(Mesh mesh, int triangle, ByteBuffer buffer) {
    Vector3 a = mesh.position(mesh.triangles()[3 * triangle]);
    Vector3 b = mesh.position(mesh.triangles()[3 * triangle + 1]);
    Vector3 c = mesh.position(mesh.triangles()[3 * triangle + 2]);
    buffer.clear();
    for (Vector3 vector : new Vector3[] {b.minus(a).cross(c.minus(a)).unit(), a, b, c}) {
      buffer.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
    }
  }
}
