package inkspline.edit.lift;

import inkspline.geometry.Point;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * One value from 0 to 255 for each pixel, row after row. Its filters use square windows, and cost
 * the same for any size of window.
 */
final class Plane {
  static final int FULL = 255;

  final int width;
  final int height;
  private final byte[] values;

  Plane(int width, int height) {
    this(width, height, new byte[width * height]);
  }

  private Plane(int width, int height, byte[] values) {
    this.width = width;
    this.height = height;
    this.values = values;
  }

  /** The values of a function of the pixel's index, clamped. */
  static Plane of(int width, int height, IntUnaryOperator value) {
    Plane plane = new Plane(width, height);
    for (int pixel = 0; pixel < plane.size(); pixel++) {
      plane.set(pixel, value.applyAsInt(pixel));
    }
    return plane;
  }

  /** A plane of this size that is full where a test holds, and zero elsewhere. */
  Plane mask(IntPredicate test) {
    return of(width, height, pixel -> test.test(pixel) ? FULL : 0);
  }

  int size() {
    return values.length;
  }

  int longerSide() {
    return Math.max(width, height);
  }

  int at(int pixel) {
    return values[pixel] & FULL;
  }

  /** Beyond the border, the nearest pixel's value. */
  int at(int x, int y) {
    return at(Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x)));
  }

  /** Bilinear between the pixels' centres. */
  double between(double x, double y) {
    int left = (int) Math.floor(x - 0.5);
    int top = (int) Math.floor(y - 0.5);
    double across = x - 0.5 - left;
    double upper = (1 - across) * at(left, top) + across * at(left + 1, top);
    double lower = (1 - across) * at(left, top + 1) + across * at(left + 1, top + 1);
    return upper + (y - 0.5 - top) * (lower - upper);
  }

  void set(int pixel, int value) {
    values[pixel] = (byte) Math.max(0, Math.min(FULL, value));
  }

  /** The index of the pixel that holds a point, or −1 outside the plane. */
  int pixelAt(double x, double y) {
    return x >= 0 && y >= 0 && x < width && y < height ? ((int) y) * width + (int) x : -1;
  }

  /** Hears the pixels from one index up to another, which is left out. */
  @FunctionalInterface
  interface Span {
    void accept(int from, int to);
  }

  /** Visits each row of the pixels whose centres lie within a disc. */
  void forEachSpan(Point centre, double radius, Span visitor) {
    int top = (int) Math.max(0, Math.round(centre.y() - radius));
    for (int y = top; y < height && y + 0.5 < centre.y() + radius; y++) {
      double dy = y + 0.5 - centre.y();
      double half = Math.sqrt(Math.max(0, radius * radius - dy * dy));
      int left = (int) Math.max(0, Math.round(centre.x() - half));
      int right = (int) Math.min(width, Math.round(centre.x() + half));
      if (left < right) {
        visitor.accept(y * width + left, y * width + right);
      }
    }
  }

  Histogram histogram() {
    Histogram histogram = new Histogram();
    for (byte value : values) {
      histogram.add(value & FULL);
    }
    return histogram;
  }

  Histogram borderHistogram() {
    Histogram histogram = new Histogram();
    for (int x = 0; x < width; x++) {
      histogram.add(at(x, 0));
      histogram.add(at(x, height));
    }
    for (int y = 0; y < height; y++) {
      histogram.add(at(0, y));
      histogram.add(at(width, y));
    }
    return histogram;
  }

  /** Of the middle half each way, where a picture's subject is. */
  Histogram centreHistogram() {
    Histogram histogram = new Histogram();
    for (int y = height / 4; y < height - height / 4; y++) {
      for (int x = width / 4; x < width - width / 4; x++) {
        histogram.add(at(y * width + x));
      }
    }
    return histogram;
  }

  /**
   * The steepest fall from a pixel over a distance, per pixel. One-sided, so that a hairline has
   * one too.
   */
  double fall(int x, int y, int distance) {
    int across = Math.max(0, at(x, y) - Math.min(at(x - distance, y), at(x + distance, y)));
    int down = Math.max(0, at(x, y) - Math.min(at(x, y - distance), at(x, y + distance)));
    return Math.sqrt(across * across + down * down) / distance;
  }

  /** Through the binomial filter of three by three. */
  Plane smoothed() {
    Plane smooth = new Plane(width, height);
    for (int y = 0; y < height; y++) {
      int left = columnSum(-1, y);
      int middle = left;
      for (int x = 0; x < width; x++) {
        int right = columnSum(x + 1, y);
        smooth.set(y * width + x, (left + 2 * middle + right + 8) / 16);
        left = middle;
        middle = right;
      }
    }
    return smooth;
  }

  private int columnSum(int x, int y) {
    return at(x, y - 1) + 2 * at(x, y) + at(x, y + 1);
  }

  /** The greatest value within a radius. */
  Plane dilated(int radius) {
    return filtered(radius, 0);
  }

  /** The least value within a radius. */
  Plane eroded(int radius) {
    return filtered(radius, FULL);
  }

  private Plane filtered(int radius, int flip) {
    Plane result = new Plane(width, height);
    Line line = new Line(longerSide(), radius);
    for (int y = 0; y < height; y++) {
      line.read(values, y * width, 1, width, radius, flip);
      line.filter(flip).write(result.values, y * width, 1);
    }
    for (int x = 0; x < width; x++) {
      line.read(result.values, x, width, height, radius, flip);
      line.filter(flip).write(result.values, x, width);
    }
    return result;
  }

  /**
   * The closing: every hollow into which the window does not fit is filled, and steps stay sharp.
   *
   * @param outside the value beyond the border; with 0, a hollow along the border is kept
   */
  Plane closed(int radius, int outside) {
    int wide = width + 2 * radius;
    byte[] between = new byte[wide * height];
    Line line = new Line(longerSide(), radius);
    for (int y = 0; y < height; y++) {
      line.read(values, y * width, 1, width, 2 * radius, outside);
      line.filter(0).write(between, y * wide, 1);
    }
    for (int x = 0; x < wide; x++) {
      line.read(between, x, wide, height, 2 * radius, outside);
      line.filter(0).filter(FULL).write(between, x, wide);
    }
    Plane result = new Plane(width, height);
    for (int y = 0; y < height; y++) {
      line.read(between, y * wide, 1, wide, 0, 0);
      line.filter(FULL).write(result.values, y * width, 1);
    }
    return result;
  }

  /** A row or a column under van Herk's running maximum. */
  private static final class Line {
    private final int window;
    private final int[] line;
    private final int[] fromLeft;
    private int length;

    Line(int longest, int radius) {
      window = 2 * radius + 1;
      line = new int[longest + 4 * radius];
      fromLeft = new int[line.length];
    }

    void read(byte[] from, int start, int step, int count, int padding, int outside) {
      length = count + 2 * padding;
      Arrays.fill(line, 0, padding, outside);
      Arrays.fill(line, padding + count, length, outside);
      for (int i = 0; i < count; i++) {
        line[padding + i] = from[start + i * step] & FULL;
      }
    }

    /** Leaves the maximum of each whole window; flipping all bits makes that the minimum. */
    Line filter(int flip) {
      for (int start = 0; start < length; start += window) {
        int end = Math.min(length, start + window);
        int most = 0;
        for (int i = start; i < end; i++) {
          most = Math.max(most, line[i] ^ flip);
          fromLeft[i] = most;
        }
        most = 0;
        for (int i = end - 1; i >= start; i--) {
          most = Math.max(most, line[i] ^ flip);
          line[i] = most;
        }
      }
      length -= window - 1;
      for (int i = 0; i < length; i++) {
        line[i] = Math.max(line[i], fromLeft[i + window - 1]) ^ flip;
      }
      return this;
    }

    void write(byte[] to, int start, int step) {
      for (int i = 0; i < length; i++) {
        to[start + i * step] = (byte) line[i];
      }
    }
  }
}
