package inkspline.app.canvas;

import inkspline.app.model.Workers;
import inkspline.app.text.Messages;
import inkspline.format.io.FormatException;
import inkspline.format.tracing.TracingPictures;
import inkspline.geometry.Box;
import inkspline.ink.Tracing;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextBoundsType;
import org.jspecify.annotations.Nullable;

/**
 * Draws a page's tracing faintly: typed characters, or a picture that is decoded in the background.
 */
final class TracingPainter {
  private static final Executor DECODER = Workers.serial("tracing");
  private static final int PICTURE_SIDE = 3000;
  private static final double PICTURE_OPACITY = 0.35;
  private static final double TEXT_OPACITY = 0.5;

  /** The fraction of the sheet that a full-size character takes. */
  private static final double TEXT_FRACTION = 0.84;

  /** Large enough that glyphs are drawn from their outlines. */
  private static final double FONT_SIZE = 200;

  /** Regular-script faces, which learners copy, then the nearest in common use. */
  private static final List<String> FAMILIES =
      List.of("KaiTi", "Kaiti SC", "STKaiti", "LXGW WenKai", "AR PL UKai CN", "Noto Serif CJK SC");

  private final Runnable onDecoded;
  private volatile Tracing.@Nullable Picture picture;
  private @Nullable Image image;
  private boolean unreadable;

  TracingPainter(Runnable onDecoded) {
    this.onDecoded = onDecoded;
  }

  /** {@code frame} is in pixels. */
  void paint(GraphicsContext graphics, @Nullable Tracing tracing, Box frame, Palette palette) {
    decodeInBackground(tracing instanceof Tracing.Picture wanted ? wanted : null);
    graphics.save();
    graphics.setFill(Palette.faint(palette.guide(), TEXT_OPACITY));
    if (tracing instanceof Tracing.Text text) {
      write(graphics, text.text().strip(), frame);
    } else if (unreadable) {
      write(graphics, Messages.PAGE.get("tracing.unreadable"), frame);
    } else if (image != null) {
      graphics.setGlobalAlpha(PICTURE_OPACITY);
      graphics.drawImage(image, frame.minX(), frame.minY(), frame.width(), frame.height());
    }
    graphics.restore();
  }

  private static void write(GraphicsContext graphics, String characters, Box frame) {
    List<String> installed = Font.getFamilies();
    String family = FAMILIES.stream().filter(installed::contains).findFirst().orElse("Serif");
    Text text = new Text(characters);
    text.setFont(Font.font(family, FONT_SIZE));
    text.setBoundsType(TextBoundsType.VISUAL);
    Bounds glyphs = text.getLayoutBounds();
    if (glyphs.isEmpty()) {
      return;
    }
    // Measured against the em, so that 一 and 口 keep their size beside 國.
    double scale =
        TEXT_FRACTION
            * Math.min(
                frame.width() / Math.max(FONT_SIZE, glyphs.getWidth()),
                frame.height() / Math.max(FONT_SIZE, glyphs.getHeight()));
    graphics.translate(frame.centre().x(), frame.centre().y());
    graphics.scale(scale, scale);
    graphics.setFont(text.getFont());
    graphics.setTextAlign(TextAlignment.LEFT);
    graphics.setTextBaseline(VPos.BASELINE);
    graphics.fillText(characters, -glyphs.getCenterX(), -glyphs.getCenterY());
  }

  @SuppressWarnings("ReferenceEquality")
  private void decodeInBackground(Tracing.@Nullable Picture wanted) {
    if (wanted == picture) {
      return;
    }
    picture = wanted;
    image = null;
    unreadable = false;
    if (wanted != null) {
      DECODER.execute(
          () -> {
            Image decoded = wanted == picture ? decode(wanted) : null;
            Platform.runLater(
                () -> {
                  if (wanted == picture && image == null) {
                    image = decoded;
                    unreadable = decoded == null;
                    onDecoded.run();
                  }
                });
          });
    }
  }

  private @Nullable Image decode(Tracing.Picture encoded) {
    BufferedImage pixels;
    try {
      pixels = TracingPictures.decode(encoded, PICTURE_SIDE);
    } catch (FormatException damaged) {
      return null;
    }
    int width = pixels.getWidth();
    int height = pixels.getHeight();
    int[] argb = pixels.getRGB(0, 0, width, height, null, 0, width);
    WritableImage decoded = new WritableImage(width, height);
    decoded
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
    return decoded;
  }
}
