package inkspline.solid.seal;

import inkspline.solid.print.PrintOptions;
import inkspline.solid.print.SealOptions;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;

/**
 * The proportions of a seal's face. Places on it are in millimetres from the top left of its
 * impression, with y down, as on a page. The fractions of its size were chosen by eye.
 *
 * @param engraved whether the writing is cut in (白文) or stands within a border (朱文)
 */
record Face(double sizeMm, boolean round, boolean engraved) {
  /** A raised line has a little more than one pass of a 0.4 mm nozzle. */
  private static final double THINNEST_RIDGE_MM = 0.5;

  /** A groove is wider, since its walls slope inwards and plastic spreads into it. */
  private static final double THINNEST_GROOVE_MM = 0.6;

  /** Two passes of a nozzle. */
  private static final double THINNEST_BORDER_MM = 0.8;

  private static final double BORDER_FRACTION = 0.036;
  private static final double NARROWEST_CLEARANCE_MM = 0.5;
  private static final double CLEARANCE_FRACTION = 0.032;

  /** Pixels across the raster, and the largest that still shows a gap of a nozzle's width. */
  private static final int PIXELS = 400;

  private static final double LARGEST_PIXEL_MM = 0.08;

  static Face of(PrintOptions options) {
    return new Face(
        options.sizeMm(),
        Objects.requireNonNull(options.seal()).shape() == SealOptions.Shape.ROUND,
        options.relief() == PrintOptions.Relief.ENGRAVED);
  }

  /** The width to which thinner strokes are thickened. */
  double thinnestMm() {
    return engraved ? THINNEST_GROOVE_MM : THINNEST_RIDGE_MM;
  }

  /** The rim that is never cut. */
  double borderMm() {
    return Math.max(THINNEST_BORDER_MM, BORDER_FRACTION * sizeMm);
  }

  /** Between two characters, and between one and the border. */
  double clearanceMm() {
    return Math.max(NARROWEST_CLEARANCE_MM, CLEARANCE_FRACTION * sizeMm);
  }

  /** From the middle to the edge of the writing. An engraving's border is one with its ground. */
  double writingRadiusMm() {
    return sizeMm / 2 - borderMm() - (engraved ? clearanceMm() / 2 : clearanceMm());
  }

  /** What lies within the border. */
  Shape field() {
    double border = borderMm();
    double side = sizeMm - 2 * border;
    return round
        ? new Ellipse2D.Double(border, border, side, side)
        : new Rectangle2D.Double(border, border, side, side);
  }

  int pixels() {
    return Math.max(PIXELS, (int) Math.ceil(sizeMm / LARGEST_PIXEL_MM));
  }

  double pixelMm() {
    return sizeMm / pixels();
  }
}
