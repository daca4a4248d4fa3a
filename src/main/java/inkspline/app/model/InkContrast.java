package inkspline.app.model;

import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import org.jspecify.annotations.Nullable;

/** Keeps ink visible when the paper's colour changes. Null paper is the theme's, which is light. */
public final class InkContrast {
  /** The ink that stands in for black on dark paper. */
  public static final int CHALK = 0xfff7f4ec;

  /** As WCAG 2 defines the ratio. Indigo on black is under it, and gold on cream is over. */
  private static final double MIN_CONTRAST = 2;

  private static final int WHITE = 0xffffffff;

  private InkContrast() {}

  /** Whether white ink shows better on this paper than black. */
  public static boolean isDark(@Nullable Integer paper) {
    return contrast(CHALK, paper) > contrast(Style.INK_BLACK, paper);
  }

  /**
   * Black or chalk if the new paper would hide this ink, and otherwise the ink itself. A marker's
   * translucent ink is left alone, and so is a colour that was already faint on the old paper.
   */
  public static int visibleInk(int ink, @Nullable Integer oldPaper, @Nullable Integer newPaper) {
    boolean wasVisible = ink == CHALK || contrast(ink, oldPaper) >= MIN_CONTRAST;
    if (ink >>> 24 == 0xff && wasVisible && contrast(ink, newPaper) < MIN_CONTRAST) {
      return isDark(newPaper) ? CHALK : Style.INK_BLACK;
    }
    return ink;
  }

  /** The page on paper of another colour, with each stroke in its {@link #visibleInk}. */
  public static Page recoloured(Page page, @Nullable Integer paper) {
    return page.mapStrokes(stroke -> visible(stroke, page.paperArgb(), paper)).withPaperArgb(paper);
  }

  private static Stroke visible(
      Stroke stroke, @Nullable Integer oldPaper, @Nullable Integer newPaper) {
    int ink = visibleInk(stroke.style().argb(), oldPaper, newPaper);
    return ink == stroke.style().argb() ? stroke : stroke.withStyle(stroke.style().withArgb(ink));
  }

  private static double contrast(int ink, @Nullable Integer paper) {
    double ratio = (luminance(ink) + 0.05) / (luminance(paper == null ? WHITE : paper) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  /** Relative luminance, by the sRGB standard's constants. */
  private static double luminance(int rgb) {
    return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
  }

  private static double linear(int lowByte) {
    double value = (lowByte & 0xff) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
