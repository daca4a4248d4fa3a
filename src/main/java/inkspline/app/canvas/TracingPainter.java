package inkspline.app.canvas;

import inkspline.app.controls.Images;
import inkspline.app.model.Workers;
import inkspline.app.text.Messages;
import inkspline.format.io.FormatException;
import inkspline.format.tracing.TracingPictures;
import inkspline.geometry.Box;
import inkspline.ink.LatinGuides;
import inkspline.ink.Paper;
import inkspline.ink.Tracing;
import java.util.List;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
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
  void paint(
      GraphicsContext graphics,
      @Nullable Tracing tracing,
      Paper paper,
      Box frame,
      Palette palette) {
    decodeInBackground(tracing instanceof Tracing.Picture wanted ? wanted : null);
    graphics.save();
    graphics.setFill(Palette.faint(palette.guide(), TEXT_OPACITY));
    if (tracing instanceof Tracing.Text text && paper == Paper.LATIN) {
      writeOnBaseline(graphics, text.text().strip(), frame);
    } else if (tracing instanceof Tracing.Text text) {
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
    Font font = Font.font(family, FONT_SIZE);
    Bounds glyphs = inkOf(characters, font);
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
    fill(graphics, characters, font, -glyphs.getCenterX(), -glyphs.getCenterY());
  }

  /** No face has the guides' proportions, so small letters and the rest are scaled apart. */
  private static void writeOnBaseline(GraphicsContext graphics, String characters, Box frame) {
    Font font = Font.font("SansSerif", FONT_SIZE);
    Bounds glyphs = inkOf(characters, font);
    if (glyphs.isEmpty()) {
      return;
    }
    boolean small = characters.codePoints().allMatch(Character::isLowerCase);
    double baseline = LatinGuides.BASELINE.y(frame);
    double height = baseline - (small ? LatinGuides.X_HEIGHT : LatinGuides.CAPITAL).y(frame);
    double scale = height / inkOf(small ? "x" : "H", font).getHeight();
    graphics.translate(frame.centre().x(), baseline);
    graphics.scale(Math.min(scale, TEXT_FRACTION * frame.width() / glyphs.getWidth()), scale);
    fill(graphics, characters, font, -glyphs.getCenterX(), 0);
  }

  /** From the start of the baseline. */
  private static Bounds inkOf(String characters, Font font) {
    Text text = new Text(characters);
    text.setFont(font);
    text.setBoundsType(TextBoundsType.VISUAL);
    return text.getLayoutBounds();
  }

  private static void fill(GraphicsContext graphics, String text, Font font, double x, double y) {
    graphics.setFont(font);
    graphics.setTextAlign(TextAlignment.LEFT);
    graphics.setTextBaseline(VPos.BASELINE);
    graphics.fillText(text, x, y);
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
    try {
      return Images.of(TracingPictures.decode(encoded, PICTURE_SIDE));
    } catch (FormatException damaged) {
      return null;
    }
  }
}
