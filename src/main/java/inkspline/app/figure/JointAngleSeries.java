package inkspline.app.figure;

import inkspline.app.solid.PageAnimation;
import inkspline.figure.WriterAnimation;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * The joint angles over a stretch of a performance, at even steps.
 *
 * @param degrees for each step, those of every {@link WriterAnimation.Motion}
 * @param least the lowest angle of the graph's scale, a round number
 */
record JointAngleSeries(Stretch stretch, double[][] degrees, double least, double most) {
  private static final int STEPS = 480;
  private static final double ROUND_DEGREES = 15;

  /** A span of an act's time. */
  record Stretch(PageAnimation act, double fromMs, double toMs) {
    /** A longer performance is shown in stretches, or its strokes could not be told apart. */
    private static final double LONGEST_MS = 16_000;

    /** The one of the act's equal stretches that holds a time. */
    static Stretch holding(PageAnimation act, double timeMs) {
      double startMs = act.performance().startMs();
      double wholeMs = act.performance().endMs() - startMs;
      double count = Math.ceil(wholeMs / LONGEST_MS);
      double eachMs = wholeMs / count;
      double index = Math.max(0, Math.min(count - 1, Math.floor((timeMs - startMs) / eachMs)));
      return new Stretch(act, startMs + index * eachMs, startMs + (index + 1) * eachMs);
    }

    double timeAt(double share) {
      return fromMs + share * (toMs - fromMs);
    }

    double shareAt(double timeMs) {
      return Math.max(0, Math.min(1, (timeMs - fromMs) / (toMs - fromMs)));
    }
  }

  static JointAngleSeries of(Stretch stretch) {
    double[][] degrees = new double[STEPS + 1][];
    Arrays.setAll(degrees, i -> stretch.act.performance().motions(stretch.timeAt(1.0 * i / STEPS)));
    DoubleSummaryStatistics range =
        Arrays.stream(degrees).flatMapToDouble(Arrays::stream).summaryStatistics();
    return new JointAngleSeries(
        stretch,
        degrees,
        ROUND_DEGREES * Math.floor(range.getMin() / ROUND_DEGREES),
        ROUND_DEGREES * (Math.floor(range.getMax() / ROUND_DEGREES) + 1));
  }
}
