package inkspline.format.style;

import inkspline.ink.Document;
import inkspline.ink.Page;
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
    Style sized =
        ownPages
            ? style
            : style.withWidth(WritingSize.fraction(document, style.width() / writingHeight));
    return document.mapStrokes(stroke -> restyled(stroke, sized));
  }

  /** Under a brush, a stroke whose file gave its widths keeps them; other tips replace them. */
  private static Stroke restyled(Stroke stroke, Style style) {
    Style old = stroke.style();
    boolean givenWidths =
        !stroke.isRecordedOnly()
            && stroke.skeleton().widthFactor() != null
            && old.thinning() == 0
            && old.taper() == 0;
    boolean broad = style.tip() == Style.Tip.BRUSH || style.tip() == Style.Tip.HAIRY;
    return stroke.withStyle(
        givenWidths && broad
            ? Style.uniform(style.tip(), style.argb(), old.width()).withInkLoad(style.inkLoad())
            : style);
  }
}
