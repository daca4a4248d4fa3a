package inkspline.app.canvas;

import inkspline.geometry.Box;
import inkspline.geometry.Point;

/**
 * Which part of a page a pane shows. Points are mapped here, in doubles, because a canvas computes
 * in floats and would shatter ink that lies far from its origin.
 *
 * @param left the page's x at the pane's left edge
 * @param top the page's y at the pane's top edge
 * @param scale pixels per page unit
 * @param width the pane's, in pixels
 * @param height the pane's, in pixels
 */
public record Viewport(double left, double top, double scale, double width, double height) {
  static final Viewport EMPTY = new Viewport(0, 0, 1, 0, 0);
  private static final double ACCURACY_PX = 0.1;

  /** Shows a box as large as it fits, centred, with a margin in pixels. */
  static Viewport fitting(Box box, double width, double height, double margin) {
    double scale =
        Math.min(
            Math.max(1, width - 2 * margin) / box.width(),
            Math.max(1, height - 2 * margin) / box.height());
    return centredOn(box.centre(), scale, width, height);
  }

  static Viewport centredOn(Point centre, double scale, double width, double height) {
    return new Viewport(
        centre.x() - width / 2 / scale, centre.y() - height / 2 / scale, scale, width, height);
  }

  public double x(double pageX) {
    return (pageX - left) * scale;
  }

  public double y(double pageY) {
    return (pageY - top) * scale;
  }

  public Point toPane(Point onPage) {
    return new Point(x(onPage.x()), y(onPage.y()));
  }

  Box toPane(Box onPage) {
    return new Box(x(onPage.minX()), y(onPage.minY()), x(onPage.maxX()), y(onPage.maxY()));
  }

  public Point toPage(double x, double y) {
    return new Point(left + x / scale, top + y / scale);
  }

  /** A length in pixels, in page units. */
  public double units(double pixels) {
    return pixels / scale;
  }

  /** The flattening error that cannot be seen at this zoom, in page units. */
  public double accuracy() {
    return units(ACCURACY_PX);
  }

  /** The part of the page that is in view. */
  public Box visible() {
    return new Box(left, top, left + units(width), top + units(height));
  }

  Viewport movedBy(double dx, double dy) {
    return new Viewport(left - units(dx), top - units(dy), scale, width, height);
  }

  /** Another scale, with the same point of the page at (x, y). */
  Viewport scaledAbout(double x, double y, double newScale) {
    Point fixed = toPage(x, y);
    return new Viewport(
        fixed.x() - x / newScale, fixed.y() - y / newScale, newScale, width, height);
  }
}
