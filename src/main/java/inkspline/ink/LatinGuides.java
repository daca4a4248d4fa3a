package inkspline.ink;

import inkspline.geometry.Box;

/**
 * The lines of {@link Paper#LATIN}. Each lies at a fixed fraction of the sheet's height, so a page
 * states its baseline and the size of its letters by that paper and a sheet.
 */
public enum LatinGuides {
  CAPITAL(0.16),
  X_HEIGHT(0.36),
  BASELINE(0.72),
  DESCENDER(0.9);

  /** A font's em, in heights of the sheet: capitals are 0.7 em high, and an x is 0.45. */
  public static final double EM = 0.8;

  private final double fromTop;

  LatinGuides(double fromTop) {
    this.fromTop = fromTop;
  }

  /** The sheet that has a given baseline and x-height, in page units. */
  public static Box sheet(double left, double width, double baselineY, double xHeight) {
    double height = xHeight / (BASELINE.fromTop - X_HEIGHT.fromTop);
    double top = baselineY - BASELINE.fromTop * height;
    return new Box(left, top, left + width, top + height);
  }

  /** This line's y on a sheet. */
  public double y(Box sheet) {
    return sheet.minY() + fromTop * sheet.height();
  }
}
