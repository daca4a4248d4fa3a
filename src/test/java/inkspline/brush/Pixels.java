package inkspline.brush;

import inkspline.geometry.Box;
import inkspline.ink.Stroke;
import java.awt.image.BufferedImage;
import java.util.List;

/** Ink as pixels, for comparing two renderings. */
public final class Pixels {
  private Pixels() {}

  public static BufferedImage paper(int width, int height) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    new Painter(image, new Box(0, 0, 1, 1)).background(0xffffffff);
    return image;
  }

  public static BufferedImage of(List<Stroke> strokes, Box view, int width) {
    BufferedImage image = paper(width, (int) Math.round(width * view.height() / view.width()));
    new Painter(image, view).strokes(strokes);
    return image;
  }

  /** From 0 for white to 1 for black. */
  public static double darkness(BufferedImage image, int x, int y) {
    return 1 - ((image.getRGB(x, y) >> 8) & 255) / 255.0;
  }

  /** The intersection over union of two images' darkness. */
  public static double overlap(BufferedImage one, BufferedImage other) {
    double shared = 0;
    double either = 0;
    for (int y = 0; y < one.getHeight(); y++) {
      for (int x = 0; x < one.getWidth(); x++) {
        shared += Math.min(darkness(one, x, y), darkness(other, x, y));
        either += Math.max(darkness(one, x, y), darkness(other, x, y));
      }
    }
    return shared / either;
  }
}
