package inkspline.edit.compose;

import inkspline.brush.Widths;
import inkspline.geometry.Box;
import inkspline.geometry.Polyline;
import inkspline.ink.Stroke;
import java.util.Arrays;
import java.util.List;

/**
 * How far a glyph's ink reaches to the left and the right, in each horizontal band of the em. A
 * band without ink has infinite values. Ink above or below all bands counts in the outermost.
 */
final class SideProfile {
  static final int BAND = 25;
  static final int BANDS = (Em.ASCENT + Em.DESCENT) / BAND;

  private static final double ACCURACY = 2;

  private final double[] left = new double[BANDS];
  private final double[] right = new double[BANDS];

  private SideProfile() {
    Arrays.fill(left, Double.POSITIVE_INFINITY);
    Arrays.fill(right, Double.NEGATIVE_INFINITY);
  }

  /** Of strokes in the em. */
  static SideProfile of(List<Stroke> strokes) {
    SideProfile profile = new SideProfile();
    for (Stroke stroke : strokes) {
      Widths widths = Widths.of(stroke);
      Polyline line = stroke.skeleton().curve().flatten(ACCURACY);
      for (int i = 0; i < line.size(); i++) {
        int before = Math.max(0, i - 1);
        double radius = widths.at(line.position(i)) / 2;
        int steps = 1 + 2 * Math.abs(bandAt(line.y(i)) - bandAt(line.y(before)));
        for (int step = 0; step < steps; step++) {
          double back = (double) step / steps;
          profile.addDisc(
              line.x(i) + back * (line.x(before) - line.x(i)),
              line.y(i) + back * (line.y(before) - line.y(i)),
              radius);
        }
      }
    }
    return profile;
  }

  static int bandAt(double y) {
    return (int) Math.max(0, Math.min(BANDS - 1, (y + Em.ASCENT) / BAND));
  }

  /** The white in each band between an upright line and the ink to its right. */
  double[] whiteFrom(double x) {
    return Arrays.stream(left).map(edge -> edge - x).toArray();
  }

  /** The white in each band between the ink and an upright line to its right. */
  double[] whiteTo(double x) {
    return Arrays.stream(right).map(edge -> x - edge).toArray();
  }

  /** The box of the ink between two heights, where there must be some. */
  Box between(double minY, double maxY) {
    int from = bandAt(minY);
    int to = bandAt(maxY) + 1;
    return new Box(
        Arrays.stream(left, from, to).min().orElseThrow(),
        minY,
        Arrays.stream(right, from, to).max().orElseThrow(),
        maxY);
  }

  private void addDisc(double x, double y, double radius) {
    // A little more than the radius, so that an extreme between two vertices is covered.
    for (int band = bandAt(y - radius - ACCURACY); band <= bandAt(y + radius + ACCURACY); band++) {
      left[band] = Math.min(left[band], x - radius);
      right[band] = Math.max(right[band], x + radius);
    }
  }
}
