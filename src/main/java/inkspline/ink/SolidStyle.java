package inkspline.ink;

import inkspline.geometry.BetaBasis;

/**
 * How a document's skeletons become solids.
 *
 * @param beta1 the Beta-spline's bias; 1 is even
 * @param beta2 its tension; 0 is soft, 100 chiselled
 * @param thickness scales a stroke's height; at 1 it is about the stroke's half-width
 * @param material the name of a material preset
 */
public record SolidStyle(
    Modelling modelling, double beta1, double beta2, double thickness, String material) {
  public static final SolidStyle DEFAULT = new SolidStyle(Modelling.FLOWING, 1, 0, 1, "ink-stone");

  /** Whether a solid follows its curve, or is built from straight basic strokes. */
  public enum Modelling {
    FLOWING,
    BLOCK
  }

  public SolidStyle {
    Ranges.require("beta1", beta1, 0.01, 100);
    Ranges.require("beta2", beta2, 0, 10_000);
    Ranges.require("thickness", thickness, 0.01, 100);
  }

  public BetaBasis basis() {
    return new BetaBasis(beta1, beta2);
  }

  public SolidStyle withBetas(double newBeta1, double newBeta2) {
    return new SolidStyle(modelling, newBeta1, newBeta2, thickness, material);
  }

  public SolidStyle withModelling(Modelling chosen) {
    return new SolidStyle(chosen, beta1, beta2, thickness, material);
  }

  public SolidStyle withThickness(double chosen) {
    return new SolidStyle(modelling, beta1, beta2, chosen, material);
  }

  public SolidStyle withMaterial(String chosen) {
    return new SolidStyle(modelling, beta1, beta2, thickness, chosen);
  }
}
