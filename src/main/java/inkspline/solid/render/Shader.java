package inkspline.solid.render;

import inkspline.geometry.Vector3;
import java.util.List;

/** Phong's model for one finish under some lamps, with the same terms as JavaFX uses. */
final class Shader {
  private static final int POWER_STEPS = 2048;

  private final double[] directions;
  private final double[] diffuse;
  private final double[] specular;
  private final double[] ambient = new double[3];
  private final float[] powers = new float[POWER_STEPS + 2];

  Shader(Finish finish, List<DirectionalLight> lamps) {
    directions = new double[3 * lamps.size()];
    diffuse = new double[directions.length];
    specular = new double[directions.length];
    for (int channel = 0; channel < 3; channel++) {
      double body = 255 * Argb.channel(finish.diffuseArgb(), channel);
      double highlight = 255 * Argb.channel(finish.specularArgb(), channel);
      ambient[channel] = body * Argb.channel(DirectionalLight.AMBIENT, channel);
      for (int i = 0; i < lamps.size(); i++) {
        diffuse[3 * i + channel] = body * Argb.channel(lamps.get(i).argb(), channel);
        specular[3 * i + channel] = highlight * Argb.channel(lamps.get(i).argb(), channel);
      }
    }
    for (int i = 0; i < lamps.size(); i++) {
      Vector3 direction = lamps.get(i).direction();
      directions[3 * i] = direction.x();
      directions[3 * i + 1] = direction.y();
      directions[3 * i + 2] = direction.z();
    }
    for (int i = 0; i < powers.length; i++) {
      powers[i] = (float) Math.pow(Math.min(1, (double) i / POWER_STEPS), finish.power());
    }
  }

  /** The colour seen from the direction e, of length 1, where the normal is along n. */
  int colour(double nx, double ny, double nz, double ex, double ey, double ez) {
    double scale = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz + Double.MIN_NORMAL);
    double facing = (nx * ex + ny * ey + nz * ez) * scale;
    double blue = ambient[0];
    double green = ambient[1];
    double red = ambient[2];
    for (int at = 0; at < directions.length; at += 3) {
      double lit =
          (nx * directions[at] + ny * directions[at + 1] + nz * directions[at + 2]) * scale;
      double mirrored =
          2 * lit * facing
              - (ex * directions[at] + ey * directions[at + 1] + ez * directions[at + 2]);
      double body = lit > 0 ? lit : 0;
      double shine = mirrored > 0 ? power(mirrored) : 0;
      blue += body * diffuse[at] + shine * specular[at];
      green += body * diffuse[at + 1] + shine * specular[at + 1];
      red += body * diffuse[at + 2] + shine * specular[at + 2];
    }
    return 0xff000000 | level(red) << 16 | level(green) << 8 | level(blue);
  }

  private double power(double cosine) {
    int step = (int) (cosine * POWER_STEPS);
    return powers[step] + (cosine * POWER_STEPS - step) * (powers[step + 1] - powers[step]);
  }

  private static int level(double value) {
    return Math.min(255, (int) (value + 0.5));
  }
}
