package inkspline.format.svg;

import inkspline.format.svg.css.Lengths;
import inkspline.format.svg.css.Node;
import inkspline.geometry.Box;
import java.awt.geom.AffineTransform;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * What the root element says of the page. A page unit is a user unit of the view box.
 *
 * @param sheet what the viewport shows, or null if the file gives no size
 * @param lengths for the root's content
 * @param stretch how much taller than wide a user unit is shown; 1 unless the aspect is not kept
 * @param pixelsPerUnit the size of a page unit in CSS pixels
 * @param isPhysical whether the size is given in a unit such as millimetres
 */
record Canvas(
    @Nullable Box sheet,
    Lengths lengths,
    double stretch,
    double pixelsPerUnit,
    boolean isPhysical) {
  /** What percentages refer to in a file that gives no size. */
  private static final double DEFAULT_SIZE = 100;

  /** Proportions that differ by less than this were meant to be the same, and only rounded. */
  private static final double SAME_ASPECT = 1e-3;

  static Canvas of(Node root) {
    Lengths initial = new Lengths(Double.NaN, Double.NaN, Lengths.FONT_SIZE);
    // A percentage is of a window that we do not have, and so comes out as NaN.
    double width = initial.parse(root.attribute("width"), Double.NaN);
    double height = initial.parse(root.attribute("height"), Double.NaN);
    boolean physical = Lengths.isPhysical(root.attribute(width > 0 ? "width" : "height"));
    boolean sized = width > 0 && height > 0;
    Box view = Viewport.viewBoxOf(root);
    if (view == null) {
      return new Canvas(
          sized ? new Box(0, 0, width, height) : null,
          initial.withViewport(
              width > 0 ? width : DEFAULT_SIZE, height > 0 ? height : DEFAULT_SIZE),
          1,
          1,
          physical);
    }
    Lengths lengths = initial.withViewport(view.width(), view.height());
    double scale = width > 0 ? width / view.width() : height > 0 ? height / view.height() : 1;
    if (!sized || Math.abs(scale * view.height() / height - 1) < SAME_ASPECT) {
      return new Canvas(view, lengths, 1, scale, physical);
    }
    AffineTransform fit = Viewport.fit(root, view, width, height);
    scale = fit.getScaleX();
    double left = -fit.getTranslateX() / scale + 0.0;
    double top = -fit.getTranslateY() / scale + 0.0;
    Box sheet = new Box(left, top, left + width / scale, top + height / scale);
    return new Canvas(sheet, lengths, fit.getScaleY() / scale, scale, physical);
  }

  /** The sheet or, without one, the square that percentages refer to. */
  Box frame() {
    return sheet != null ? sheet : new Box(0, 0, lengths.width(), lengths.height());
  }

  @Nullable Double mmPerUnit() {
    // Twelve digits take off the error of going through pixels: 1 rather than 0.9999999999999999.
    return isPhysical
        ? BigDecimal.valueOf(pixelsPerUnit * Lengths.MM_PER_PIXEL)
            .round(new MathContext(12))
            .doubleValue()
        : null;
  }
}
