package inkspline.app.controls;

import javafx.scene.paint.Color;

/** JavaFX's colours for those of the ink. */
public final class Argb {
  private Argb() {}

  public static Color toColour(int argb) {
    return Color.rgb(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff, (argb >>> 24) / 255.0);
  }
}
