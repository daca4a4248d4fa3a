package inkspline.format.io;

import org.jspecify.annotations.Nullable;

/**
 * How a picture is made. Null leaves a choice to the format.
 *
 * @param sizePx the longer side of a PNG or GIF, and of an SVG that has no size in millimetres
 * @param sizeMm the longer side of an SVG or of a PDF's page; by default the page's real size, if
 *     it has one
 * @param backgroundArgb the paper; by default the page's own, else white in PNG and GIF, and none
 *     in SVG and PDF
 * @param speed of an animation, as a multiple of the recorded pace
 */
public record PictureOptions(
    @Nullable Integer sizePx,
    @Nullable Double sizeMm,
    @Nullable Integer backgroundArgb,
    Svg svg,
    double speed) {
  public static final int MAX_SIZE_PX = 32_768;
  public static final double MIN_SIZE_MM = 0.1;
  public static final double MAX_SIZE_MM = 5000;
  public static final PictureOptions DEFAULT =
      new PictureOptions(null, null, null, Svg.OUTLINES, 1);

  /** What an SVG file holds. */
  public enum Svg {
    OUTLINES,
    /** For a plotter. */
    CENTRE_LINES,
    ANIMATED,
    /** A hand as a single-line font, for a plotter. */
    FONT
  }

  public PictureOptions {
    if (sizePx != null && (sizePx < 1 || sizePx > MAX_SIZE_PX)) {
      throw new IllegalArgumentException(
          "a picture's size must be 1 to " + MAX_SIZE_PX + " pixels");
    }
    if (sizeMm != null && !(sizeMm >= MIN_SIZE_MM && sizeMm <= MAX_SIZE_MM)) {
      throw new IllegalArgumentException("a picture's size must be 0.1 to 5000 mm");
    }
    if (!(speed >= 0.01 && speed <= 1000)) {
      throw new IllegalArgumentException("the speed must be 0.01 to 1000");
    }
  }

  public PictureOptions withSizePx(@Nullable Integer chosen) {
    return new PictureOptions(chosen, sizeMm, backgroundArgb, svg, speed);
  }

  public PictureOptions withSizeMm(@Nullable Double chosen) {
    return new PictureOptions(sizePx, chosen, backgroundArgb, svg, speed);
  }

  public PictureOptions withBackgroundArgb(@Nullable Integer chosen) {
    return new PictureOptions(sizePx, sizeMm, chosen, svg, speed);
  }

  public PictureOptions withSvg(Svg chosen) {
    return new PictureOptions(sizePx, sizeMm, backgroundArgb, chosen, speed);
  }

  public PictureOptions withSpeed(double chosen) {
    return new PictureOptions(sizePx, sizeMm, backgroundArgb, svg, chosen);
  }
}
