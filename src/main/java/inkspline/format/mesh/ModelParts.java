package inkspline.format.mesh;

import inkspline.format.io.Export;
import inkspline.format.io.FormatException;
import inkspline.geometry.Box3;
import inkspline.geometry.Vector3;
import inkspline.ink.ContactSheet;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.solid.Detail;
import inkspline.solid.Material;
import inkspline.solid.Mesh;
import inkspline.solid.Part;
import inkspline.solid.Solids;
import inkspline.solid.print.PrintOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An export's strokes as separate, named parts for a 3D modeller, with its pages side by side.
 *
 * @param parts in millimetres with y up, lying on y = 0 about the origin; a page's top is to -z
 */
public record ModelParts(List<Part> parts, Material material) {
  /** A file cannot tell points apart that are closer than this fraction of the size. */
  private static final double FINEST_FRACTION = 2e-6;

  public static ModelParts of(Export export) throws FormatException {
    Document document = export.fitForDisplay();
    PrintOptions options = export.options().print();
    List<Part> parts =
        export.contents().surfaces().isEmpty()
            ? strokes(document)
            : Solids.parts(export.contents().surfaces(), document.solidStyle());
    Box3 bounds =
        parts.stream()
            .flatMap(part -> part.mesh().bounds().stream())
            .reduce(Box3::union)
            .filter(box -> box.size().x() > 0 || box.size().y() > 0)
            .orElseThrow(() -> new FormatException("there is no ink to export"));
    if (options.seal() != null) {
      export.note("this is no seal, only its strokes: STL and 3MF hold seals");
    } else if (!options.equals(PrintOptions.DEFAULT.withSizeMm(options.sizeMm()))) {
      export.note("the plate, relief and mirroring are left out: only STL and 3MF have them");
    }
    Vector3 origin = new Vector3(bounds.centre().x(), bounds.centre().y(), bounds.min().z());
    double size = Math.max(bounds.size().x(), bounds.size().y());
    return new ModelParts(
        parts.stream()
            .map(
                part ->
                    new Part(
                        part.name(),
                        part.argb(),
                        upright(part.mesh(), origin, size, options.sizeMm())))
            .toList(),
        Material.namedOrDefault(document.solidStyle().material()));
  }

  /** The triangles, less those at a stroke's tips that saving would round to a line. */
  private static int[] withArea(Mesh mesh, double finest) {
    int[] corners = mesh.triangles();
    int[] kept = new int[corners.length];
    int count = 0;
    for (int i = 0; i < corners.length; i += 3) {
      Vector3 a = mesh.position(corners[i]);
      Vector3 b = mesh.position(corners[i + 1]);
      Vector3 c = mesh.position(corners[i + 2]);
      if (Math.min(a.distanceTo(b), Math.min(b.distanceTo(c), c.distanceTo(a))) > finest) {
        System.arraycopy(corners, i, kept, count, 3);
        count += 3;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static List<Part> strokes(Document document) {
    Page sheet = ContactSheet.of(document);
    List<Part> parts = Solids.parts(sheet, document.solidStyle(), Detail.suitedTo(sheet));
    List<Part> named = new ArrayList<>();
    for (int page = 0; page < document.pages().size(); page++) {
      String prefix = document.pages().size() == 1 ? "" : "page-" + (page + 1) + "-";
      for (int stroke = 0; stroke < document.pages().get(page).strokes().size(); stroke++) {
        Part part = parts.get(named.size());
        named.add(new Part(prefix + "stroke-" + (stroke + 1), part.argb(), part.mesh()));
      }
    }
    return named;
  }

  private static Mesh upright(Mesh mesh, Vector3 origin, double size, double sizeMm) {
    double[] positions = new double[mesh.positions().length];
    float[] normals = new float[positions.length];
    for (int at = 0; at < positions.length; at += 3) {
      Vector3 point = mesh.position(at / 3).minus(origin).times(sizeMm / size);
      positions[at] = point.x();
      positions[at + 1] = point.z();
      positions[at + 2] = -point.y();
      normals[at] = mesh.normals()[at];
      normals[at + 1] = mesh.normals()[at + 2];
      normals[at + 2] = -mesh.normals()[at + 1];
    }
    return new Mesh(positions, normals, withArea(mesh, FINEST_FRACTION * size));
  }
}
