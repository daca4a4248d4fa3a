package inkspline.practice;

import inkspline.geometry.Distances;
import inkspline.geometry.Point;
import inkspline.practice.Fault.Reason;
import inkspline.practice.match.StrokeShape;
import java.util.Optional;

/**
 * Judges one stroke that is laid over its model. Lengths are in radii, and the limits pass nearly
 * all that the first writer of the labelled kanji wrote.
 */
final class StrokeFaults {
  /** The shape distance allowed for a dot, and what each radius of a stroke's length adds. */
  private static final double SHAPE_LIMIT = 0.32;

  private static final double SHAPE_LIMIT_BY_LENGTH = 0.06;
  private static final double OFFSET_LIMIT = 0.58;

  /** About a tenth of the square, for a stroke whose model is in sight. */
  private static final double TRACED_OFFSET_LIMIT = 0.35;

  /** A misshapen stroke whose length is off by this factor is called long or short. */
  private static final double LENGTH_FACTOR = 1.5;

  /** A stroke this many times as long as its model and its own chord is a scribble. */
  private static final double SCRIBBLE_FACTOR = 2.2;

  /** A shorter stroke is a tap, and has no direction. */
  private static final double TAP_LENGTH = 0.04;

  /** A stroke within 15° of square to its model runs neither with it nor against it. */
  private static final double AGAINST_COSINE = -0.26;

  private StrokeFaults() {}

  static boolean isBackwards(StrokeShape written, StrokeShape model) {
    Point own = written.chord();
    Point wanted = model.chord();
    boolean isLoop = chordLength(model) < model.length() / 2;
    return written.length() > TAP_LENGTH
        && written.runsAgainst(model)
        && (isLoop || Distances.cosine(own.x(), own.y(), wanted.x(), wanted.y()) < AGAINST_COSINE);
  }

  /** What is wrong with the stroke's shape or, failing that, with its place. */
  static Optional<Reason> ofForm(StrokeShape written, StrokeShape model, boolean traced) {
    if (written.elasticDistance(model) > SHAPE_LIMIT + SHAPE_LIMIT_BY_LENGTH * model.length()) {
      if (written.length() > LENGTH_FACTOR * model.length()) {
        return Optional.of(Reason.TOO_LONG);
      }
      boolean isShort = LENGTH_FACTOR * written.length() < model.length();
      return Optional.of(isShort ? Reason.TOO_SHORT : Reason.MISSHAPEN);
    }
    if (written.length() > SCRIBBLE_FACTOR * Math.max(model.length(), chordLength(written))) {
      return Optional.of(Reason.MISSHAPEN);
    }
    if (written.offsetFrom(model) <= (traced ? TRACED_OFFSET_LIMIT : OFFSET_LIMIT)) {
      return Optional.empty();
    }
    double dx = written.centre().x() - model.centre().x();
    double dy = written.centre().y() - model.centre().y();
    if (Math.abs(dx) > Math.abs(dy)) {
      return Optional.of(dx < 0 ? Reason.TOO_FAR_LEFT : Reason.TOO_FAR_RIGHT);
    }
    return Optional.of(dy < 0 ? Reason.TOO_HIGH : Reason.TOO_LOW);
  }

  private static double chordLength(StrokeShape shape) {
    return Distances.length(shape.chord().x(), shape.chord().y());
  }
}
