package inkspline.app.canvas;

import javafx.scene.paint.Color;

/** The theme's colours, for what is drawn on a canvas. */
public record Palette(Color paper, Color guide, Color accent) {
  /** A colour with its opacity multiplied. */
  public static Color faint(Color colour, double opacity) {
    return colour.deriveColor(0, 1, 1, opacity);
  }
}
