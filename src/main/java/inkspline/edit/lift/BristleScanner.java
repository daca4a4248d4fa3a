package inkspline.edit.lift;

import inkspline.brush.ArcLength;
import inkspline.brush.ScanLines;
import inkspline.geometry.Point;
import inkspline.geometry.SmoothingSpline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Bristles;
import inkspline.ink.Profile;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Scans one stroke's greys along its normals, and fits each scan line with a smoothing spline. */
final class BristleScanner {
  /** In pixels. Hairs run along a stroke, so less detail is needed along it than across. */
  private static final double SPAN = 1.5;

  /** Between scan lines, in pixels. */
  private static final double LINE_GAP = 0.7;

  private static final int SAMPLES_PER_SPAN = 2;

  /** The smoothing weight: light enough to keep the end of a streak sharp. */
  private static final double LAMBDA = 0.008;

  private static final int ANCHORS_PER_KNOT = 4;

  /**
   * How far from the skeleton the stroke's body is scanned, in local radii, where it is straight.
   */
  private static final double BODY_RADII = 1.3;

  /** The same, at most, where it turns. */
  private static final double TURNING_RADII = 2.6;

  private static final double BODY_MARGIN_PX = 4;

  /** Arc length is measured to the width over this, and no finer than the next constant. */
  private static final double WIDTHS_PER_ERROR = 200;

  private static final double FINEST_ACCURACY_PX = 0.05;

  /** The ink at a point; {@code near} tells whether that is within the stroke's body. */
  @FunctionalInterface
  interface InkAt {
    double at(double x, double y, boolean near);
  }

  /**
   * A stroke to scan, in pixels.
   *
   * @param width its style's
   * @param widths its own, by position
   * @param farthest how far from the curve any of its ink lies
   */
  record Subject(
      SplineCurve curve, double width, DoubleUnaryOperator widths, double farthest, InkAt ink) {}

  private BristleScanner() {}

  /** The bristles of a stroke that has this width factor. */
  static Bristles scan(Subject subject, Profile factor) {
    SplineCurve curve = subject.curve();
    double width = subject.width();
    ArcLength arcLength =
        new ArcLength(curve, Math.max(FINEST_ACCURACY_PX, width / WIDTHS_PER_ERROR));
    double overrun = subject.farthest() + 3 * SPAN;
    double halfExtent = Math.max(overrun, TURNING_RADII * width / 2);
    double length = arcLength.length() + 2 * overrun;
    // Only a stroke that winds over the whole picture is scanned more coarsely than its pixels.
    double points = 3 * halfExtent * length / (SPAN * LINE_GAP);
    double lineCount = 3 * halfExtent / LINE_GAP;
    double coarseness =
        Math.max(
            Math.max(1, lineCount / Bristles.Greys.MAX_LINES),
            Math.sqrt(points / Bristles.Greys.MAX_POINTS));
    double gap = LINE_GAP * coarseness;
    int spans = (int) Math.ceil(length / (SPAN * coarseness));
    double spanLength = length / spans;
    Profile anchors = anchors(curve, arcLength, overrun, spanLength, spans);
    ScanLines lines = new ScanLines(curve, arcLength, anchors, spanLength, width);
    int side = (int) Math.ceil(halfExtent / gap);
    int count = SAMPLES_PER_SPAN * spans + 1;
    double[][] scanned = new double[2 * side + 1][count];
    for (int i = 1; i < count - 1; i++) {
      double t = (double) i / SAMPLES_PER_SPAN;
      Point centre = lines.centre(t);
      Point normal = lines.normal(t);
      double widest = 0;
      for (int k = -2; k <= 2; k++) {
        widest =
            Math.max(
                widest,
                subject
                    .widths()
                    .applyAsDouble(arcLength.positionAt(lines.distance(t) + k * width / 4)));
      }
      // Around a turn the normals slant, and meet the edge further out.
      double turn =
          lines.normal(t - width / spanLength).distanceTo(lines.normal(t + width / spanLength));
      double body = Math.min(TURNING_RADII, BODY_RADII + turn) * widest / 2 + BODY_MARGIN_PX;
      int inked = (int) Math.min(side, Math.max(body, overrun) / gap);
      for (int line = -inked; line <= inked; line++) {
        double offset = line * gap;
        double x = centre.x() + offset * normal.x();
        double y = centre.y() + offset * normal.y();
        scanned[line + side][i] = subject.ink().at(x, y, Math.abs(offset) < body);
      }
    }
    int first = IntStream.range(0, side).filter(i -> !isBlank(scanned[i])).findFirst().orElse(side);
    int last =
        IntStream.range(side, scanned.length).filter(i -> !isBlank(scanned[i])).max().orElse(side);
    Bristles.Greys greys = fitted(Arrays.copyOfRange(scanned, first, last + 1), spans);
    return new Bristles(greys, gap / width, first - side, spanLength / width, anchors, factor);
  }

  private static Profile anchors(
      SplineCurve curve, ArcLength arcLength, double overrun, double spanLength, int spans) {
    double[] positions = new double[ANCHORS_PER_KNOT * curve.end() + 3];
    double[] parameters = new double[positions.length];
    for (int key = 1; key < positions.length - 1; key++) {
      positions[key] = (key - 1.0) / ANCHORS_PER_KNOT;
      parameters[key] =
          Math.rint(100 * (overrun + arcLength.distanceAt(positions[key])) / spanLength) / 100;
    }
    positions[positions.length - 1] = curve.end();
    parameters[positions.length - 1] = spans;
    return new Profile(positions, parameters);
  }

  private static Bristles.Greys fitted(double[][] scanned, int spans) {
    SmoothingSpline spline = SmoothingSpline.even(spans, scanned[0].length, LAMBDA);
    byte[] points = new byte[(spans + 3) * scanned.length];
    for (int line = 0; line < scanned.length; line++) {
      double[] values = scanned[line];
      double[] controls = spline.fit(values);
      for (int control = 3; control < spans; control++) {
        // A least-squares spline rings beside an edge; so each point is clamped to the greys around
        // it.
        double low = 1;
        double high = 0;
        for (int i = (control - 2) * SAMPLES_PER_SPAN; i <= control * SAMPLES_PER_SPAN; i++) {
          low = Math.min(low, values[i]);
          high = Math.max(high, values[i]);
        }
        double grey = Math.max(low, Math.min(high, controls[control]));
        points[control * scanned.length + line] = (byte) Math.round(grey * Bristles.Greys.FULL);
      }
    }
    return new Bristles.Greys(scanned.length, points);
  }

  private static boolean isBlank(double[] values) {
    return Arrays.stream(values).allMatch(grey -> grey < 0.5 / Bristles.Greys.FULL);
  }
}
