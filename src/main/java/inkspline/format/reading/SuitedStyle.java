package inkspline.format.reading;

import inkspline.ink.Document;
import inkspline.ink.Limits;
import inkspline.ink.Style;

/**
 * The default style for strokes whose file gives no width. That width depends on the size of all
 * the ink, so a reader gives such strokes a placeholder, and replaces it when the document is
 * complete.
 */
public final class SuitedStyle {
  private static final Style PLACEHOLDER = Style.DEFAULT.withWidth(Limits.COORDINATE);

  private SuitedStyle() {}

  /** A placeholder in this colour, for {@link #resolve}. */
  public static Style placeholder(int argb) {
    return argb == PLACEHOLDER.argb() ? PLACEHOLDER : PLACEHOLDER.withArgb(argb);
  }

  public static boolean isPlaceholder(Style style) {
    return style.width() == PLACEHOLDER.width();
  }

  /** Replaces each placeholder by {@link Style#suitedTo} in its colour. */
  public static Document resolve(Document document) {
    Style suited = Style.suitedTo(document);
    return document.mapStrokes(
        stroke -> {
          Style own = stroke.style();
          if (!isPlaceholder(own)) {
            return stroke;
          }
          return stroke.withStyle(
              own.argb() == suited.argb() ? suited : suited.withArgb(own.argb()));
        });
  }
}
