package inkspline.fit;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.ink.Limits;
import inkspline.ink.Sample;
import inkspline.ink.Samples;
import java.util.stream.IntStream;

/**
 * Adds samples on a smooth curve through those of a stroke. A fit that is finer than the steps
 * between samples would otherwise follow their chords, and show a polygon. Every sample stays, and
 * so does each sharp turn.
 */
final class SampleInterpolator {
  /** A pen that turns by more than this in one sample has made a corner. */
  private static final double CORNER = Math.toRadians(75);

  private static final int MAX_PIECES_A_STEP = 8;

  private SampleInterpolator() {}

  /**
   * The samples with enough others between them to keep their chords within {@code accuracy} of the
   * curve.
   */
  static Samples smooth(Samples samples, double accuracy) {
    int[] moved = moves(samples);
    int maxPieces = Math.min(MAX_PIECES_A_STEP, Limits.STROKE_SAMPLES / samples.size());
    Samples.Builder dense = new Samples.Builder(samples.channels());
    dense.add(samples.get(0));
    int step = 0;
    for (int i = 1; i < samples.size(); i++) {
      if (samples.distance(i - 1, i) > 0) {
        Point leaving = bend(samples, step == 0 ? -1 : moved[step - 1], i - 1, i);
        Point arriving = bend(samples, step + 2 < moved.length ? moved[step + 2] : -1, i, i - 1);
        step++;
        double bulge =
            (Distances.length(leaving.x(), leaving.y())
                    + Distances.length(arriving.x(), arriving.y()))
                / 8;
        int pieces = (int) Math.min(maxPieces, Math.ceil(Math.sqrt(bulge / accuracy)));
        for (int piece = 1; piece < pieces; piece++) {
          // A cubic Hermite curve, written as its offset from the chord.
          double t = (double) piece / pieces;
          double early = t * (1 - t) * (1 - t);
          double late = t * t * (1 - t);
          Sample onChord = samples.at(i - 1 + t);
          dense.add(
              onChord.movedTo(
                  onChord.x() + early * leaving.x() + late * arriving.x(),
                  onChord.y() + early * leaving.y() + late * arriving.y()));
        }
      }
      dense.add(samples.get(i));
    }
    return dense.build();
  }

  /** The indices of the first sample, and of each at which the pen had moved. */
  static int[] moves(Samples samples) {
    return IntStream.range(0, samples.size())
        .filter(i -> i == 0 || samples.distance(i - 1, i) > 0)
        .toArray();
  }

  /**
   * The curve's velocity at a sample, less the chord to the next. It is zero at a corner, and at an
   * end, where {@code before} is −1.
   */
  private static Point bend(Samples samples, int before, int at, int next) {
    if (before < 0 || StraightSides.turn(samples, before, at, next) > CORNER) {
      return new Point(0, 0);
    }
    double behind = samples.distance(before, at);
    double ahead = samples.distance(at, next);
    // Catmull and Rom's tangent, scaled to the shorter step so that a long one cannot swing wide.
    double scale = ahead / (behind + ahead);
    double damping = Math.min(1, behind / ahead);
    return new Point(
        damping
            * (scale * (samples.x(next) - samples.x(before)) - (samples.x(next) - samples.x(at))),
        damping
            * (scale * (samples.y(next) - samples.y(before)) - (samples.y(next) - samples.y(at))));
  }
}
