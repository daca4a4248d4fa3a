package inkspline.ink;

/** The guide lines printed on a page. */
public enum Paper {
  PLAIN,
  /** 田: a cross. */
  TIAN,
  /** 米: a cross and both diagonals. */
  MI,
  /** 九宫: three by three. */
  NINE_SQUARES,
  RULED,
  /** For a font: the four lines of {@link LatinGuides}, or 田 if the label is a CJK character. */
  LATIN
}
