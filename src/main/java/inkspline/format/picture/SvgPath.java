package inkspline.format.picture;

import inkspline.format.text.Decimals;
import inkspline.geometry.SplineCurve;

/** The text of an SVG path, in the page's coordinates less an origin. */
final class SvgPath implements CurveSink {
  private final StringBuilder text = new StringBuilder();
  private final double originX;
  private final double originY;
  private final int places;

  /** Numbers are rounded to well within {@code accuracy}. */
  SvgPath(double originX, double originY, double accuracy) {
    this.originX = originX;
    this.originY = originY;
    places = (int) Math.max(0, Math.ceil(-Math.log10(accuracy / 2)));
  }

  /** Adds a curve exactly. A dot is a line of no length, which a round cap shows. */
  SvgPath along(SplineCurve curve) {
    moveTo(curve.x(0), curve.y(0));
    if (curve.end() == 0) {
      lineTo(curve.x(0), curve.y(0));
    }
    for (int span = 0; span < curve.end(); span++) {
      double[] bezier = curve.bezier(span);
      curveTo(bezier[2], bezier[3], bezier[4], bezier[5], bezier[6], bezier[7]);
    }
    return this;
  }

  @Override
  public void moveTo(double x, double y) {
    point('M', x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    point('L', x, y);
  }

  @Override
  public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
    point('C', x1, y1);
    point(' ', x2, y2);
    point(' ', x, y);
  }

  @Override
  public void close() {
    text.append('Z');
  }

  String number(double value) {
    return Decimals.rounded(value, places);
  }

  private void point(char lead, double x, double y) {
    text.append(lead).append(number(x - originX)).append(',').append(number(y - originY));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
