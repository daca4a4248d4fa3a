package inkspline.solid.render;

import inkspline.geometry.Box3;
import inkspline.geometry.Vector3;
import inkspline.solid.Mesh;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;

/** What a mesh leaves on paper when its top is inked and it is turned over, with +y up the page. */
public final class Impression {
  /** Cinnabar seal paste. */
  static final int RED = 0xffc8281e;

  private Impression() {}

  /** Red on a clear ground, with so many pixels along the longer side of the mesh. */
  public static BufferedImage of(Mesh mesh, int sizePx) {
    Box3 bounds = mesh.bounds().orElseThrow();
    Vector3 size = bounds.size();
    double scale = sizePx / Math.max(size.x(), size.y());
    // One path, since triangles that are filled one by one show their seams.
    Path2D face = new Path2D.Double(Path2D.WIND_NON_ZERO);
    for (int triangle : topOf(mesh)) {
      Vector3 a = bounds.max().minus(corner(mesh, triangle, 0));
      Vector3 b = bounds.max().minus(corner(mesh, triangle, 1));
      Vector3 c = bounds.max().minus(corner(mesh, triangle, 2));
      face.moveTo(a.x(), a.y());
      face.lineTo(b.x(), b.y());
      face.lineTo(c.x(), c.y());
      face.closePath();
    }
    BufferedImage image =
        new BufferedImage(
            Math.max(1, (int) Math.round(scale * size.x())),
            Math.max(1, (int) Math.round(scale * size.y())),
            BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.scale(scale, scale);
    graphics.setColor(new Color(RED));
    graphics.fill(face);
    graphics.dispose();
    return image;
  }

  /** The triangles that lie level at the very top, in ascending order. */
  static int[] topOf(Mesh mesh) {
    double top = mesh.bounds().orElseThrow().max().z();
    return IntStream.range(0, mesh.triangleCount())
        .filter(t -> IntStream.range(0, 3).allMatch(i -> corner(mesh, t, i).z() == top))
        .toArray();
  }

  private static Vector3 corner(Mesh mesh, int triangle, int index) {
    return mesh.position(mesh.triangles()[3 * triangle + index]);
  }
}
