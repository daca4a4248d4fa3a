package inkspline.app.controls;

import java.awt.image.BufferedImage;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Brings Java2D's pictures to JavaFX. */
public final class Images {
  private Images() {}

  public static Image of(BufferedImage pixels) {
    int width = pixels.getWidth();
    int height = pixels.getHeight();
    int[] argb = pixels.getRGB(0, 0, width, height, null, 0, width);
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
    return image;
  }
}
