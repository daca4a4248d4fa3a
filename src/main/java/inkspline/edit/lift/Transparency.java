package inkspline.edit.lift;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** Lays a picture on white. Writing that would vanish there is made as dark as it was light. */
final class Transparency {
  /** A piece of the picture with no luma under this would be white or nearly so. */
  private static final int LIGHT = 200;

  /** A piece is judged by its pixels of this alpha or more; fainter ones have unsure colours. */
  private static final int VISIBLE = 32;

  /** A piece may have this fraction of darker pixels, such as a fringe that an eraser left. */
  private static final double STRAY = 0.001;

  /** A piece over this fraction of the picture is a sheet that was cut out. */
  private static final double SHEET = 0.5;

  private Transparency() {}

  /** The RGB of each pixel, row after row. */
  static int[] onWhite(BufferedImage picture) {
    BufferedImage shown = picture.getColorModel().hasAlpha() ? darkened(picture) : picture;
    BufferedImage opaque =
        new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = opaque.createGraphics();
    graphics.drawImage(shown, 0, 0, Color.WHITE, null);
    graphics.dispose();
    return pixels(opaque);
  }

  /** A light piece with anything dark in it is paper, and stays. */
  private static BufferedImage darkened(BufferedImage picture) {
    BufferedImage copy =
        new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = copy.createGraphics();
    graphics.drawImage(picture, 0, 0, null);
    graphics.dispose();
    int[] argbs = pixels(copy);
    Plane alpha = Plane.of(copy.getWidth(), copy.getHeight(), pixel -> argbs[pixel] >>> 24);
    if (alpha.histogram().countFrom(VISIBLE) < alpha.size()) {
      Patch.forEach(
          alpha,
          pixel -> alpha.at(pixel) >= VISIBLE,
          piece -> {
            long dark = piece.pixels().filter(pixel -> Rgb.luma(argbs[pixel]) < LIGHT).count();
            if (dark <= STRAY * piece.area() && piece.area() < SHEET * alpha.size()) {
              piece.pixels().forEach(pixel -> argbs[pixel] = darkened(argbs[pixel]));
            }
          });
    }
    return copy;
  }

  private static int darkened(int argb) {
    int shift = Plane.FULL - 2 * Rgb.luma(argb);
    int darkened = argb & 0xff000000;
    for (int channel = 0; channel < Rgb.CHANNELS; channel++) {
      darkened |= Rgb.packed(Rgb.channel(argb, channel) + shift, channel);
    }
    return darkened;
  }

  private static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
