package inkspline.format.tldraw;

import inkspline.format.reading.LimitCounter;
import inkspline.format.syntax.JsonValue;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Decodes the points of a freehand shape, in each of the ways that tldraw has stored them. */
final class Segments {
  /** x, y and pressure. */
  private static final int VALUES = 3;

  static final double MOUSE_PRESSURE = 0.5;

  private Segments() {}

  /** Each point as x, y and pressure. */
  static List<double[]> pointsOf(JsonValue segment) {
    JsonValue points = segment.get("points");
    if (segment.get("path").isText()) {
      return unpack(
          segment.get("path").text(""), segment.get("dim").number(VALUES) == 2 ? 2 : VALUES, true);
    } else if (points.isText()) {
      return unpack(points.text(""), VALUES, false);
    }
    return points.list().stream()
        .map(
            point ->
                new double[] {
                  point.get(0).or(point.get("x")).number(),
                  point.get(1).or(point.get("y")).number(),
                  point.get(2).or(point.get("z")).number(MOUSE_PRESSURE)
                })
        .toList();
  }

  /** Half-precision numbers; with {@code differences}, from a first point in single precision. */
  private static List<double[]> unpack(String base64, int values, boolean differences) {
    ByteBuffer bytes =
        ByteBuffer.wrap(Base64.getDecoder().decode(base64)).order(ByteOrder.LITTLE_ENDIAN);
    List<double[]> points = new ArrayList<>();
    double[] point = {0, 0, MOUSE_PRESSURE};
    while (bytes.hasRemaining()) {
      boolean single = differences && points.isEmpty();
      if (bytes.remaining() < values * (single ? Float.BYTES : Short.BYTES)) {
        throw new IllegalArgumentException("a segment ends within a point");
      }
      point = point.clone();
      for (int i = 0; i < values; i++) {
        point[i] =
            single ? bytes.getFloat() : (differences ? point[i] : 0) + half(bytes.getShort());
      }
      points.add(point);
      LimitCounter.requireStrokeSize(points.size());
    }
    return points;
  }

  /** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double size =
        exponent == 31
            ? Double.NaN
            : Math.scalb(exponent == 0 ? fraction : fraction + 1024.0, Math.max(1, exponent) - 25);
    return bits < 0 ? -size : size;
  }
}
