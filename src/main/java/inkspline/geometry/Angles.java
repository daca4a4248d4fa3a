package inkspline.geometry;

/**
 * The direction of a camera or a light, in degrees, as in Gao and Jiang's figures.
 *
 * @param theta round the z axis: 0 is to the right of the writing, 90 in front of it. It is brought
 *     into 0 to 360.
 * @param phi above the plane z = 0, from -90 to 90
 */
public record Angles(double theta, double phi) {
  public Angles {
    if (!Double.isFinite(theta)) {
      throw new IllegalArgumentException("theta must be a finite number");
    }
    if (!(Math.abs(phi) <= 90)) {
      throw new IllegalArgumentException("phi must be from -90 to 90");
    }
    theta -= 360 * Math.floor(theta / 360);
  }

  /** The unit vector that points there. */
  public Vector3 direction() {
    double around = Math.toRadians(theta);
    double up = Math.toRadians(phi);
    return new Vector3(
        Math.cos(up) * Math.cos(around), -Math.cos(up) * Math.sin(around), Math.sin(up));
  }

  /** Rotated by these degrees; φ stops at the poles. */
  public Angles turned(double byTheta, double byPhi) {
    return new Angles(theta + byTheta, Math.max(-90, Math.min(90, phi + byPhi)));
  }
}
