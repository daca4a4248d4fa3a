package inkspline.format.svg;

import inkspline.format.reading.LimitCounter;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.batik.parser.AWTPathProducer;
import org.apache.batik.parser.AWTTransformProducer;
import org.apache.batik.parser.ParseException;
import org.apache.batik.parser.PathParser;

/** SVG's path data and transforms, parsed by Batik, which works to seven digits. */
public final class PathData {
  /** The significant digits of a float. */
  private static final int DIGITS = 7;

  private PathData() {}

  /** The shape that a {@code d} attribute describes. */
  public static Shape parse(String data) {
    AWTPathProducer producer = new PathProducer();
    PathParser parser = new PathParser();
    parser.setPathHandler(producer);
    try {
      parser.parse(data.isBlank() ? "M0 0" : data);
      return producer.getShape();
    } catch (ParseException e) {
      throw new IllegalArgumentException(
          "a path's data is not valid at its character " + Math.max(1, e.getColumnNumber() - 1), e);
    } catch (RuntimeException e) {
      throw new IllegalArgumentException("a path's data is not valid", e);
    }
  }

  static AffineTransform transform(String text) {
    try {
      return text.isBlank() || text.strip().equals("none")
          ? new AffineTransform()
          : AWTTransformProducer.createAffineTransform(text);
    } catch (RuntimeException e) {
      throw new IllegalArgumentException("a transform is not valid", e);
    }
  }

  /**
   * Gives each subpath that draws anything as x, y, x, y and so on.
   *
   * @param accuracy how far a polyline may stray, as a fraction of the shape's longer side
   */
  public static void flatten(Shape shape, double accuracy, Consumer<double[]> subpaths) {
    Rectangle2D box = shape.getBounds2D();
    double magnitude =
        Math.max(
            Math.max(Math.abs(box.getMinX()), Math.abs(box.getMaxX())),
            Math.max(Math.abs(box.getMinY()), Math.abs(box.getMaxY())));
    if (!Double.isFinite(magnitude)) {
      throw new IllegalArgumentException("a path has a coordinate that is not finite");
    }
    // Rounding to the parser's precision turns its 19.889999 back into 19.89.
    double scale = Math.pow(10, DIGITS - Math.ceil(Math.log10(Math.max(1e-9, magnitude))));
    double flatness = Math.max(1 / scale, accuracy * Math.max(box.getWidth(), box.getHeight()));
    double[] points = new double[64];
    double[] next = new double[6];
    int length = 0;
    for (PathIterator path = shape.getPathIterator(null, flatness); !path.isDone(); path.next()) {
      int kind = path.currentSegment(next);
      if (kind == PathIterator.SEG_MOVETO) {
        emit(points, length, subpaths);
        length = 0;
      } else if (length == points.length) {
        points = Arrays.copyOf(points, 2 * length);
      }
      LimitCounter.requireStrokeSize(length / 2 + 1);
      boolean closes = kind == PathIterator.SEG_CLOSE;
      points[length++] = closes ? points[0] : Math.rint(next[0] * scale) / scale;
      points[length++] = closes ? points[1] : Math.rint(next[1] * scale) / scale;
    }
    emit(points, length, subpaths);
  }

  private static void emit(double[] points, int length, Consumer<double[]> subpaths) {
    if (length > 2) {
      subpaths.accept(Arrays.copyOf(points, length));
    }
  }
}
