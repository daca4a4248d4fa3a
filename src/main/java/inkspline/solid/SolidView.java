package inkspline.solid;

import inkspline.geometry.Angles;
import inkspline.geometry.Box3;
import inkspline.geometry.Camera;
import inkspline.geometry.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * How a solid is looked at, whatever its size and place.
 *
 * @param zoom 1 fits the solid into the picture
 * @param pan from the solid's centre to the point looked at, in diagonals of its box
 * @param light where the main lamp stands; it turns with the solid
 * @param reflectance replaces the material's own, unless null
 */
public record SolidView(
    Mode mode,
    Angles eye,
    boolean perspective,
    double zoom,
    Vector3 pan,
    Angles light,
    @Nullable Reflectance reflectance) {
  public static final SolidView DEFAULT =
      new SolidView(
          Mode.SHADED, new Angles(83, 57), true, 1, Vector3.ZERO, new Angles(210, 42), null);

  /** The eye of most of Gao and Jiang's figures. */
  public static final Angles PAPER_EYE = new Angles(90, 60);

  public static final double MIN_ZOOM = 0.05;
  public static final double MAX_ZOOM = 200;

  private static final double MARGIN = 1.04;

  /** What is drawn of the surfaces. */
  public enum Mode {
    SHADED,
    /** Their quadrilaterals, with hidden lines removed. */
    WIREFRAME,
    /** Their control nets, over the shaded solid. */
    CONTROL_NET
  }

  public SolidView {
    if (!(zoom >= MIN_ZOOM && zoom <= MAX_ZOOM)) {
      throw new IllegalArgumentException("the zoom must be from 0.05 to 200");
    }
  }

  /** The camera for a solid within a box, in a picture of some width over height. */
  public Camera camera(Box3 bounds, double aspect) {
    Camera fitting = Camera.fitting(bounds, eye, aspect, perspective);
    Vector3 target = fitting.target().plus(pan.times(bounds.size().length()));
    return new Camera(target, eye, fitting.halfHeight() * MARGIN / zoom, perspective);
  }

  /** The width over the height of the picture that a box fills best. */
  public double aspect(Box3 bounds) {
    Vector3 size = Camera.fitting(bounds, eye, 1, perspective).pictureOf(bounds).size();
    return size.x() / size.y();
  }

  public Reflectance reflectanceOf(Material material) {
    return reflectance == null ? material.reflectance() : reflectance;
  }

  public SolidView withMode(Mode chosen) {
    return new SolidView(chosen, eye, perspective, zoom, pan, light, reflectance);
  }

  public SolidView withEye(Angles chosen) {
    return new SolidView(mode, chosen, perspective, zoom, pan, light, reflectance);
  }

  public SolidView withPerspective(boolean chosen) {
    return new SolidView(mode, eye, chosen, zoom, pan, light, reflectance);
  }

  public SolidView withZoom(double chosen) {
    return new SolidView(mode, eye, perspective, chosen, pan, light, reflectance);
  }

  public SolidView withPan(Vector3 chosen) {
    return new SolidView(mode, eye, perspective, zoom, chosen, light, reflectance);
  }

  public SolidView withLight(Angles chosen) {
    return new SolidView(mode, eye, perspective, zoom, pan, chosen, reflectance);
  }

  public SolidView withReflectance(@Nullable Reflectance chosen) {
    return new SolidView(mode, eye, perspective, zoom, pan, light, chosen);
  }
}
