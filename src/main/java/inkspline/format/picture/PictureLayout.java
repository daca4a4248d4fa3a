package inkspline.format.picture;

import inkspline.format.io.Export;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.FormatException;
import inkspline.format.io.PictureOptions;
import inkspline.geometry.Box;
import inkspline.ink.Stroke;
import java.awt.Dimension;
import java.util.List;
import java.util.Locale;

/** The choices that the picture formats share. */
final class PictureLayout {
  /** How long an animation shows the finished ink before it starts again. */
  static final int FINAL_HOLD_MS = 1500;

  private static final double LEGIBLE_WIDTH_PX = 2;
  private static final int MAX_GROWTH = 5;

  private PictureLayout() {}

  static void requireInkView(Export export, String format) throws FormatException {
    ExportOptions.View view = export.options().view();
    if (view != ExportOptions.View.INK) {
      String name = view.name().toLowerCase(Locale.ROOT);
      throw new FormatException(format + " shows ink only; write the " + name + " view as .png");
    }

    if (export.contents().document().strokes().findAny().isEmpty()) {
      export.note("there are no strokes, so the picture is blank");
    }
  }

  /** The usual size, or a larger one where that would make the lines too thin to see. */
  static int legibleSizePx(List<Stroke> strokes, Box view, int usualPx) {
    double width =
        strokes.stream().mapToDouble(s -> s.style().width()).average().orElse(view.longerSide());
    double needed = LEGIBLE_WIDTH_PX * view.longerSide() / width;
    return (int) Math.max(usualPx, Math.min(MAX_GROWTH * usualPx, needed));
  }

  /** The pixels of a view whose longer side has the given number. */
  static Dimension pixels(Box view, int sizePx) {
    double scale = sizePx / view.longerSide();
    return new Dimension(
        (int) Math.max(1, Math.round(view.width() * scale)),
        (int) Math.max(1, Math.round(view.height() * scale)));
  }

  /** The view, grown or cut about its centre by less than a pixel so that pixels are square. */
  static Box squared(Box view, Dimension pixels) {
    double unit = view.longerSide() / Math.max(pixels.width, pixels.height);
    double left = view.centre().x() - pixels.width * unit / 2;
    double top = view.centre().y() - pixels.height * unit / 2;
    return new Box(left, top, left + pixels.width * unit, top + pixels.height * unit);
  }

  static int paper(PictureOptions options) {
    Integer argb = options.backgroundArgb();
    return argb == null ? 0xffffffff : argb;
  }
}
