package inkspline.format.reading;

import inkspline.ink.Document;
import inkspline.ink.Limits;
import inkspline.ink.Style;

/** The style of a stroke whose file gives at most a colour. Its width needs all the ink first. */
public final class SuitedStyle {
  private static final Style PENDING = Style.DEFAULT.withWidth(Limits.COORDINATE);

  private SuitedStyle() {}

  /** A stand-in, until {@link #settle}. */
  public static Style pending(int argb) {
    return argb == PENDING.argb() ? PENDING : PENDING.withArgb(argb);
  }

  /** Replaces each stand-in by {@link Style#suitedTo} in its colour. */
  public static Document settle(Document document) {
    Style suited = Style.suitedTo(document);
    return document.mapStrokes(
        stroke -> {
          Style own = stroke.style();
          if (own.width() != PENDING.width()) {
            return stroke;
          }
          return stroke.withStyle(
              own.argb() == suited.argb() ? suited : suited.withArgb(own.argb()));
        });
  }
}
