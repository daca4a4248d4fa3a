package inkspline.solid;

/**
 * Phong's coefficients, under the names that Gao and Jiang give them.
 *
 * @param kd the diffuse reflection, 0 to 1
 * @param ks the specular reflection, 0 to 1
 * @param n the highlight's exponent, 1 to 200: the higher, the tighter
 */
public record Reflectance(double kd, double ks, double n) {
  /** The values of the paper's figures. */
  public static final Reflectance PAPER = new Reflectance(0.7, 0.5, 1);

  public static final double MAX_N = 200;

  public Reflectance {
    if (!(kd >= 0 && kd <= 1 && ks >= 0 && ks <= 1)) {
      throw new IllegalArgumentException("Kd and Ks must be from 0 to 1");
    }
    if (!(n >= 1 && n <= MAX_N)) {
      throw new IllegalArgumentException("n must be from 1 to 200");
    }
  }
}
