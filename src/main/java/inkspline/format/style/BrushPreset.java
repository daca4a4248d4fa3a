package inkspline.format.style;

import inkspline.brush.kai.Kai;
import inkspline.geometry.Grid;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.Page;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.ink.WritingSize;

/**
 * A style with a name.
 *
 * @param writingHeight the height of the writing that the style's width suits
 */
public record BrushPreset(String name, Style style, double writingHeight) {
  /** The height of a character that fills a new page. */
  static final double CHARACTER_HEIGHT = 360;

  private static final double LEAST_WIDTH = 1e-9;

  public BrushPreset {
    if (!(writingHeight > 0 && Double.isFinite(writingHeight))) {
      throw new IllegalArgumentException("the writing's height must be above 0");
    }
  }

  /** A style whose width suits a character that fills a new page. */
  public BrushPreset(String name, Style style) {
    this(name, style, CHARACTER_HEIGHT);
  }

  /**
   * Every stroke in this style. On ink that was not written on such a page, the width is scaled to
   * the size of the writing.
   */
  public Document applyTo(Document document) {
    boolean ownPages =
        document.pages().stream().allMatch(page -> Page.DEFAULT_SHEET.equals(page.sheet()));
    Style sized = ownPages ? style : style.withWidth(widthFor(document));
    return document.mapStrokes(stroke -> restyled(stroke, sized));
  }

  private double widthFor(Document document) {
    double fraction = style.width() / writingHeight;
    return style.tip() == Style.Tip.KAI
        ? Grid.atMost(Math.max(LEAST_WIDTH, fraction * Kai.characterSize(document))).step()
        : WritingSize.fraction(document, fraction);
  }

  /** A file's own widths stay under a brush, scale a pen's, and give way to kai's and a nib's. */
  private static Stroke restyled(Stroke stroke, Style style) {
    Style old = stroke.style();
    boolean givenWidths =
        !stroke.isRecordedOnly()
            && stroke.skeleton().widthFactor() != null
            && old.thinning() == 0
            && old.taper() == 0;
    if (!givenWidths) {
      return stroke.withStyle(style);
    }
    return switch (style.tip()) {
      case BRUSH, HAIRY ->
          stroke.withStyle(
              Style.uniform(style.tip(), style.argb(), old.width()).withInkLoad(style.inkLoad()));
      case PEN, MARKER -> stroke.withStyle(style);
      case KAI, NIB -> withoutWidths(stroke).withStyle(style);
    };
  }

  private static Stroke withoutWidths(Stroke stroke) {
    Skeleton plain = stroke.skeleton().withWidthFactor(null);
    Fit fit = stroke.fit();
    return fit == null ? stroke.edited(plain) : stroke.fitted(plain, fit);
  }
}
