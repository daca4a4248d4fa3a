package inkspline.brush.kai;

import inkspline.brush.Widths;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.Similarity;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Synthetic strokes for a character about 450 in size. */
final class Writing {
  static final Style KAI = Style.DEFAULT.withTip(Style.Tip.KAI).withWidth(44);
  static final String HORIZONTAL = "100 300, 500 280";
  static final String LEFT_SWEEP = "300 100, 270 220, 200 330, 100 420";
  static final String RIGHT_SWEEP = "200 200, 290 310, 370 380, 480 440";
  static final String HOOKED = "200 180, 300 170, 300 520, 245 495";

  private Writing() {}

  static Stroke plain(String points) {
    return Stroke.recorded(Ink.samples(points), KAI);
  }

  static Page page(String... strokes) {
    return Page.of(Arrays.stream(strokes).map(Writing::plain).toList());
  }

  /** The polyline as a mouse gives it: dense, timed, on whole pixels, and wobbling by about 4. */
  static Stroke withMouse(String points, long seed) {
    CentreLine line = new CentreLine(plain(points).skeleton().curve());
    double phase = 7 * new Random(seed).nextDouble();
    Samples.Builder samples = new Samples.Builder(true, false);
    int steps = (int) (line.length() / 2);
    for (int i = 0; i <= steps; i++) {
      Point point = line.point((double) i / steps);
      samples.add(
          Math.rint(point.x() + 3 * Math.sin(i / 7.0 + phase) + Math.sin(i / 2.3)),
          Math.rint(point.y() + 3 * Math.sin(i / 9.0 + 2 * phase) + Math.cos(i / 2.9)),
          1000 + 8.0 * i,
          0);
    }
    return Stroke.recorded(samples.build(), KAI);
  }

  /** Eight horizontals under five verticals, in a square of 400 at an x. */
  static Page crowded(double x) {
    String[] strokes =
        IntStream.range(0, 13)
            .mapToObj(
                i ->
                    i < 8
                        ? "0 %1$d, 400 %1$d".formatted(25 + 50 * i)
                        : "%1$d 0, %1$d 400".formatted(40 + 80 * (i - 8)))
            .toArray(String[]::new);
    return page(strokes).mapStrokes(stroke -> stroke.transformed(Similarity.moving(x, 0)));
  }

  /** The width of a shaped stroke where it passes nearest to a point. */
  static double widthNear(Stroke shaped, double x, double y) {
    Polyline line = shaped.skeleton().curve().flatten(0.1);
    return Widths.of(shaped).at(line.nearestPosition(x, y));
  }
}
