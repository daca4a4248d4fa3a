package inkspline.ink;

import inkspline.geometry.Box;
import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import java.util.Arrays;

/** Mirrors ink top to bottom, for files whose y axis points up. */
public final class Flip {
  private Flip() {}

  /**
   * The page with its strokes mirrored within its sheet or, without one, within their own bounds.
   */
  public static Page vertically(Page page) {
    Box box = page.sheet() != null ? page.sheet() : page.inkBounds().orElse(Page.DEFAULT_SHEET);
    return page.mapStrokes(stroke -> mirrored(stroke, box.minY() + box.maxY()));
  }

  /** Each y becomes {@code sum} − y. */
  private static Stroke mirrored(Stroke stroke, double sum) {
    Samples samples = stroke.samples();
    Stroke recorded =
        samples == null ? null : Stroke.recorded(mirrored(samples, sum), stroke.style());
    if (recorded != null && stroke.isRecordedOnly()) {
      return recorded;
    }
    Skeleton skeleton = mirrored(stroke.skeleton(), sum);
    Stroke drawn =
        recorded == null ? Stroke.drawn(skeleton, stroke.style()) : recorded.edited(skeleton);
    Fit fit = stroke.fit();
    return fit == null ? drawn : drawn.fitted(skeleton, fit);
  }

  private static Samples mirrored(Samples samples, double sum) {
    double[] xs = new double[samples.size()];
    double[] ys = new double[samples.size()];
    Arrays.setAll(xs, samples::x);
    Arrays.setAll(ys, i -> difference(sum, samples.y(i)));
    return samples.withPositions(xs, ys).map(Channel.AZIMUTH, azimuth -> 0 - azimuth);
  }

  private static Skeleton mirrored(Skeleton skeleton, double sum) {
    SplineCurve curve = skeleton.curve();
    double[] ys = Arrays.stream(curve.knotYs()).map(y -> difference(sum, y)).toArray();
    Bristles bristles = skeleton.bristles();
    return skeleton
        .withCurve(new SplineCurve(curve.knotXs(), ys, curve.corners()))
        .map(Channel.AZIMUTH, azimuth -> 0 - azimuth)
        .withBristles(bristles == null ? null : mirrored(bristles));
  }

  /** A mirror turns the normal round, so the scan lines change sides. */
  private static Bristles mirrored(Bristles bristles) {
    int lines = bristles.greys().lines();
    byte[] points = new byte[lines * (bristles.greys().spans() + 3)];
    for (int i = 0; i < points.length; i++) {
      points[i] = (byte) bristles.greys().at(i / lines, lines - 1 - i % lines);
    }
    return new Bristles(
        new Bristles.Greys(lines, points),
        bristles.lineGap(),
        1 - lines - bristles.firstLine(),
        bristles.spanLength(),
        bristles.anchors(),
        bristles.liftedFactor());
  }

  /** Rounded to a dozen digits, so that 0.3 − 0.1 is 0.2 and files stay short. */
  private static double difference(double sum, double y) {
    double size = Math.max(Math.abs(sum), Math.abs(y));
    return new Grid(1, Grid.atMost(size * 1e-11).exponent()).round(sum - y);
  }
}
