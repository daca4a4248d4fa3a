package inkspline.format.uim;

import com.google.protobuf.ByteString;
import inkspline.ink.Style;
import java.util.List;

/**
 * A stroke's Catmull-Rom control points, whichever version stored them. The first and last only
 * steer the ends. Field numbers are those of Wacom's schema.
 *
 * @param sizes the width at each point, or one for all
 * @param mapping for each point the index of its sensor values, or empty if those run on from
 *     {@code sensorOffset}
 */
record Spline(
    double[] xs,
    double[] ys,
    double[] sizes,
    int argb,
    boolean erases,
    ByteString sensorId,
    long sensorOffset,
    double[] mapping) {
  static Spline ofVersion30(Message stroke) {
    Message style = stroke.message(22);
    Message properties = style.message(1);
    int argb = properties.has(5) ? level(properties.message(5)) : 255;
    for (int primary = 2; primary <= 4; primary++) {
      argb = (argb << 8) | level(properties.message(primary));
    }
    return new Spline(
        stroke.singles(4),
        stroke.singles(5),
        stroke.has(11) ? stroke.singles(11) : new double[] {properties.message(1).single(1)},
        argb,
        isEraser(style.bytes(4).toStringUtf8()),
        stroke.bytes(20),
        stroke.unsigned(19),
        stroke.unsigneds(21));
  }

  /** A stroke may refer, from 1, to the properties and render modes that the file lists once. */
  static Spline ofVersion31(
      Message stroke, List<Message> sharedProperties, List<String> renderModes) {
    Message properties = listed(sharedProperties, stroke.unsigned(7), stroke.message(8));
    boolean compressed = stroke.has(6);
    Message data = stroke.message(compressed ? 6 : 5);
    // Four bits of decimal places for positions, then four for sizes.
    int places = stroke.signed(2);
    double[] sizes = compressed ? data.sums(8, (places >> 4) & 15) : data.singles(8);
    return new Spline(
        compressed ? data.sums(1, places & 15) : data.singles(1),
        compressed ? data.sums(2, places & 15) : data.singles(2),
        sizes.length > 0 ? sizes : new double[] {properties.single(2)},
        colour(properties, data),
        isEraser(listed(renderModes, stroke.unsigned(11), stroke.bytes(12).toStringUtf8())),
        stroke.bytes(15),
        stroke.unsigned(14),
        stroke.unsigneds(16));
  }

  /**
   * The index of a point's values among so many. The first point is usually doubled, and theirs is
   * not.
   */
  int sensorIndex(int point, int count) {
    int index = sensorOffset == 0 ? Math.max(0, point - 1) : point;
    double found =
        mapping.length > 0
            ? mapping[Math.min(index, mapping.length - 1)]
            : (double) sensorOffset + index;
    return (int) Math.max(0, Math.min(count - 1, found));
  }

  private static <T> T listed(List<T> shared, long number, T own) {
    return number >= 1 && number <= shared.size() ? shared.get((int) number - 1) : own;
  }

  private static boolean isEraser(String renderMode) {
    return renderMode.endsWith("DestinationOut");
  }

  private static int level(Message fraction) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, fraction.single(1))));
  }

  /** A stroke has one colour: where its file varies that from point to point, the first. */
  private static int colour(Message properties, Message data) {
    int argb = properties.has(1) ? Integer.rotateRight(properties.signed(1), 8) : Style.INK_BLACK;
    for (int field = 4; field <= 6; field++) {
      int shift = 8 * (6 - field);
      double[] levels = data.unsigneds(field);
      argb =
          levels.length == 0 ? argb : (argb & ~(255 << shift)) | (((int) levels[0] & 255) << shift);
    }
    // An alpha for each point is that of a brush's particles, which pile up to solid ink.
    return data.has(7) ? argb | 0xff000000 : argb;
  }
}
