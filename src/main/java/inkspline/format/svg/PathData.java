package inkspline.format.svg;

import java.awt.Shape;
import java.util.function.Consumer;

/** SVG's path data, for other formats that borrow it. */
public final class PathData {
  private PathData() {}

  /**
   * The shape that a {@code d} attribute describes.
   *
   * @throws IllegalArgumentException if any of it is not valid
   */
  public static Shape parse(String data) {
    return PathParser.parse(
        data,
        (part, cause) -> {
          throw new IllegalArgumentException(cause);
        });
  }

  /**
   * Gives each subpath that draws anything as x, y, x, y and so on.
   *
   * @param accuracy how far a polyline may stray, as a fraction of its subpath's longer side
   */
  public static void flatten(Shape shape, double accuracy, Consumer<double[]> subpaths) {
    for (Subpath subpath : Subpath.of(shape)) {
      subpaths.accept(subpath.flatten(accuracy * subpath.size(), Double.POSITIVE_INFINITY));
    }
  }
}
