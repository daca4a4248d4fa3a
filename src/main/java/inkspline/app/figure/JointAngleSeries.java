package inkspline.app.figure;

import inkspline.app.solid.PageAnimation;
import inkspline.figure.WriterAnimation;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * The joint angles over an interval of an animation, at even steps.
 *
 * @param degrees for each step, those of every {@link WriterAnimation.Motion}
 * @param min the lowest angle of the graph's scale, a round number
 */
record JointAngleSeries(Interval interval, double[][] degrees, double min, double max) {
  private static final int STEPS = 480;
  private static final double ROUND_DEGREES = 15;

  /** A span of an animation's time. */
  record Interval(PageAnimation animation, double fromMs, double toMs) {
    /** A longer animation is shown in intervals, or its strokes could not be told apart. */
    private static final double LONGEST_MS = 16_000;

    /** The one of the animation's equal intervals that holds a time. */
    static Interval holding(PageAnimation animation, double timeMs) {
      double startMs = animation.writer().startMs();
      double wholeMs = animation.writer().endMs() - startMs;
      double count = Math.ceil(wholeMs / LONGEST_MS);
      double eachMs = wholeMs / count;
      double index = Math.max(0, Math.min(count - 1, Math.floor((timeMs - startMs) / eachMs)));
      return new Interval(animation, startMs + index * eachMs, startMs + (index + 1) * eachMs);
    }

    double timeAt(double fraction) {
      return fromMs + fraction * (toMs - fromMs);
    }

    double fractionAt(double timeMs) {
      return Math.max(0, Math.min(1, (timeMs - fromMs) / (toMs - fromMs)));
    }
  }

  static JointAngleSeries of(Interval interval) {
    double[][] degrees = new double[STEPS + 1][];
    Arrays.setAll(
        degrees, i -> interval.animation.writer().motions(interval.timeAt(1.0 * i / STEPS)));
    DoubleSummaryStatistics range =
        Arrays.stream(degrees).flatMapToDouble(Arrays::stream).summaryStatistics();
    return new JointAngleSeries(
        interval,
        degrees,
        ROUND_DEGREES * Math.floor(range.getMin() / ROUND_DEGREES),
        ROUND_DEGREES * (Math.floor(range.getMax() / ROUND_DEGREES) + 1));
  }
}
