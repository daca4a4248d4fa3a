package inkspline.solid.render;

import inkspline.geometry.Angles;
import inkspline.geometry.Box3;
import inkspline.geometry.Camera;
import inkspline.geometry.Vector3;
import inkspline.solid.Mesh;
import inkspline.solid.Part;
import inkspline.solid.SolidView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plate that a solid is shown on; no part of any exported mesh. JavaFX casts no shadows, so
 * they are painted on its top, for both renderers alike.
 */
public final class Slab {
  private static final double MARGIN = 0.045;
  private static final double DEPTH = 0.035;
  private static final int LIT = 0xfffaf4e6;
  private static final int SHADED = 0xff6e6155;
  private static final int SIDE = 0xfffaecd2;
  private static final int BLACK = 0xff000000;

  /** A shadow darkens coloured paper about as much as it does the usual top. */
  private static final double PAPER_SHADE = 0.6;

  private static final double SIDE_SLOPE = 1.3;
  private static final int TEXELS = 400 * 400;
  private static final int MAX_SIDE_TEXELS = 2048;

  /** Lower lamps throw shadows no longer than this one does. */
  private static final double LOWEST_LAMP_DEGREES = 20;

  /**
   * The lamp's shadow and the contact shadow: blur in heights of a stroke, and darkness. By eye.
   */
  private static final double CAST_BLUR = 0.3;

  private static final double CONTACT_BLUR = 0.7;
  private static final double CAST_DARKNESS = 0.55;
  private static final double CONTACT_DARKNESS = 0.42;

  private final Box3 bounds;
  private final int litArgb;
  private final int shadedArgb;
  private final int sideArgb;
  private final double topZ;
  private final int width;
  private final int height;
  private final int[] pixels;
  private final boolean seen;

  /** It has the paper's colour, where the page has one. */
  Slab(Box3 extent, List<Model> shadowed, Angles light, @Nullable Integer paperArgb) {
    this(extent, shadowed, light, paperArgb, true);
  }

  private Slab(
      Box3 extent, List<Model> shadowed, Angles light, @Nullable Integer paperArgb, boolean seen) {
    this.seen = seen;
    litArgb =
        paperArgb == null ? LIT : Argb.mix(LIT, paperArgb, (paperArgb >>> 24) / 255.0) | BLACK;
    shadedArgb = paperArgb == null ? SHADED : Argb.mix(litArgb, BLACK, PAPER_SHADE);
    sideArgb = paperArgb == null ? SIDE : litArgb;
    topZ = extent.min().z();
    bounds = boundsAround(extent);
    double aspect = Math.sqrt(bounds.size().x() / bounds.size().y());
    width = shadowed.isEmpty() ? 2 : texelsFor(aspect);
    height = shadowed.isEmpty() ? 2 : texelsFor(1 / aspect);
    pixels = paint(shadowed, light);
  }

  /** One that only frames its scene. */
  static Slab unseen(Box3 extent) {
    return new Slab(extent, List.of(), SolidView.DEFAULT.light(), null, false);
  }

  static Box3 boundsAround(Box3 extent) {
    Vector3 size = extent.size();
    double longest = Math.max(size.x(), Math.max(size.y(), size.z()));
    // Around a point, or a speck far from the origin, the margin must not round away.
    longest = Math.max(longest > 0 ? longest : 1, 1e4 * Math.ulp(extent.centre().length()));
    // A line of writing gets a margin that suits its height rather than its length.
    double scale = Math.min(longest, Math.max(longest / 4, 2 * Math.min(size.x(), size.y())));
    Vector3 margin = new Vector3(MARGIN * scale, MARGIN * scale, 0);
    return new Box3(
        extent.min().minus(margin).minus(Vector3.UP.times(DEPTH * scale)),
        extent.max().plus(margin));
  }

  /** The slab together with the space above it. */
  Box3 bounds() {
    return bounds;
  }

  /** The top: a flat box. */
  public Box3 top() {
    return new Box3(
        new Vector3(bounds.min().x(), bounds.min().y(), topZ),
        new Vector3(bounds.max().x(), bounds.max().y(), topZ));
  }

  /** From below it is left out, so that the solid's underside can be seen. */
  public boolean showsTo(Camera camera) {
    return seen && (camera.perspective() ? camera.eye().z() > topZ : camera.angles().phi() > 0);
  }

  /** The top's picture is this many pixels wide. */
  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The top's picture, in rows from the least y. Shared, not copied. */
  public int[] pixels() {
    return pixels;
  }

  /** The four sides, to be lit as a matt part. */
  public Part sides() {
    int[] ring = {0, 1, 3, 2, 0};
    double[] positions = new double[4 * 4 * 3];
    int[] triangles = new int[4 * 6];
    for (int side = 0; side < 4; side++) {
      for (int i = 0; i < 4; i++) {
        Vector3 corner = bounds.corner(ring[side + (i == 1 || i == 2 ? 1 : 0)]);
        int at = 3 * (4 * side + i);
        positions[at] = corner.x();
        positions[at + 1] = corner.y();
        positions[at + 2] = i < 2 ? corner.z() : topZ;
      }
      int first = 4 * side;
      int[] pair = {first, first + 1, first + 2, first + 2, first + 3, first};
      System.arraycopy(pair, 0, triangles, 6 * side, 6);
    }
    Mesh flat = Mesh.of(positions, triangles);
    // Shaded as if they sloped, the sides catch the light that a table would throw back at them.
    float[] normals = new float[positions.length];
    for (int vertex = 0; vertex < flat.vertexCount(); vertex++) {
      Vector3 normal = flat.normal(vertex).plus(Vector3.UP.times(SIDE_SLOPE)).unit();
      normals[3 * vertex] = (float) normal.x();
      normals[3 * vertex + 1] = (float) normal.y();
      normals[3 * vertex + 2] = (float) normal.z();
    }
    return new Part("slab", sideArgb, new Mesh(positions, normals, triangles));
  }

  /** The top's colour at fractions, 0 to 1, of its width and height. */
  int colourAt(double alongX, double alongY) {
    double x = Math.max(0, Math.min(width - 1.001, alongX * width - 0.5));
    double y = Math.max(0, Math.min(height - 1.001, alongY * height - 0.5));
    int at = ((int) y) * width + (int) x;
    double right = x - (int) x;
    return Argb.mix(
        Argb.mix(pixels[at], pixels[at + 1], right),
        Argb.mix(pixels[at + width], pixels[at + width + 1], right),
        y - (int) y);
  }

  private int[] paint(List<Model> models, Angles light) {
    double tallness =
        models.stream().mapToDouble(model -> model.bounds().max().z() - topZ).average().orElse(0);
    double texels = tallness * width / bounds.size().x();
    Angles lamp = new Angles(light.theta(), Math.max(LOWEST_LAMP_DEGREES, light.phi()));
    float[] cast =
        new ShadowMask(top(), width, height).of(models, lamp.direction(), CAST_BLUR * texels);
    float[] contact =
        new ShadowMask(top(), width, height).of(models, Vector3.UP, CONTACT_BLUR * texels);
    // The shadow of a stroke that is thinner than a texel would only be moiré.
    double strength = Math.max(0, Math.min(1, 2 * texels - 1));
    int[] painted = new int[width * height];
    for (int i = 0; i < painted.length; i++) {
      painted[i] =
          Argb.mix(
              litArgb,
              shadedArgb,
              strength * (CAST_DARKNESS * cast[i] + CONTACT_DARKNESS * contact[i]));
    }
    return painted;
  }

  private static int texelsFor(double stretch) {
    return (int) Math.max(2, Math.min(MAX_SIDE_TEXELS, Math.sqrt(TEXELS) * stretch));
  }
}
