package inkspline.edit.compose;

/**
 * A glyph's space, in font units. The origin is on the baseline at the glyph's left. y points down,
 * as on a page, and heights are measured up from the baseline.
 */
public final class Em {
  public static final int SIZE = 1000;

  /** The height of the top of a CJK character's square, as in most CJK fonts. */
  public static final int SQUARE_TOP = 880;

  /** These two are where {@link inkspline.ink.LatinGuides} has them. */
  public static final int X_HEIGHT = 450;

  public static final int CAP_HEIGHT = 700;

  /** The room that a line of letters has above and below its baseline, accents included. */
  public static final int ASCENT = 1000;

  public static final int DESCENT = 400;

  /** The advance of a space between words. */
  public static final int SPACE = 350;

  static final double SQUARE_MIDDLE_X = SIZE / 2.0;
  static final double SQUARE_MIDDLE_Y = SIZE / 2.0 - SQUARE_TOP;

  private Em() {}
}
