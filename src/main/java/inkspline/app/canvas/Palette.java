package inkspline.app.canvas;

import inkspline.app.controls.Argb;
import inkspline.app.model.InkContrast;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** The theme's colours, for what is drawn on a canvas. */
public record Palette(Color paper, Color guide, Color accent) {
  private static final Color ACCENT_ON_DARK = Color.web("#ffc27a");
  private static final double GUIDE_STRENGTH = 0.3;
  private static final double MAX_PALE_SATURATION = 0.3;

  /** The colours for a page whose paper has this colour, or null for the theme's. */
  public Palette onPaper(@Nullable Integer argb) {
    if (argb == null) {
      return this;
    }
    Color own = Color.WHITE.interpolate(Argb.toColour(argb | 0xff000000), (argb >>> 24) / 255.0);
    boolean dark = InkContrast.isDark(argb);
    // Red lines and handles would be lost on red paper too.
    if (dark || own.getSaturation() > MAX_PALE_SATURATION) {
      Color mark = dark ? ACCENT_ON_DARK : Color.BLACK;
      return new Palette(own, own.interpolate(dark ? Color.WHITE : mark, GUIDE_STRENGTH), mark);
    }
    return new Palette(own, guide, accent);
  }

  /** A colour with its opacity multiplied. */
  public static Color faint(Color colour, double opacity) {
    return colour.deriveColor(0, 1, 1, opacity);
  }
}
