package inkspline.solid.render;

import inkspline.solid.Material;
import inkspline.solid.Reflectance;
import inkspline.solid.SolidView;

/**
 * How a surface reflects light, as both renderers take it.
 *
 * @param diffuseArgb its colour times Kd
 * @param specularArgb its highlight's colour times Ks
 * @param power Phong's exponent
 */
public record Finish(int diffuseArgb, int specularArgb, double power) {
  private static final int BLACK = 0xff000000;
  private static final int SATIN = 0xff222222;
  private static final double SATIN_KD = 0.8;
  private static final double SATIN_POWER = 14;

  /** The finish of a stroke that was written in some ink. */
  public static Finish of(Material material, int inkArgb, SolidView view) {
    Reflectance reflectance = view.reflectanceOf(material);
    return new Finish(
        Argb.mix(BLACK, material.colourFor(inkArgb), reflectance.kd()),
        Argb.mix(BLACK, material.highlight(), reflectance.ks()),
        reflectance.n());
  }

  /** The finish of anything else in the scene, such as the slab's sides. */
  public static Finish satin(int argb) {
    return new Finish(Argb.mix(BLACK, argb, SATIN_KD), SATIN, SATIN_POWER);
  }
}
