package inkspline.format.reading;

import inkspline.ink.Channel;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** One stroke's points in the file's own units, before their scales are known. Immutable. */
public final class RawStroke {
  /** Values per point: x, y, then each channel by its index, NaN where the file gave none. */
  static final int STRIDE = 2 + Channel.ALL.size();

  /** Interleaved as for {@link #STRIDE}, but without trailing channels that no point has. */
  private final double[] values;

  private final int stride;

  /** Copies the first points of an array that has {@link #STRIDE} numbers a point. */
  RawStroke(double[] points, int size) {
    this(points, size, usedStride(points, size));
  }

  /** Likewise, where it is known that only the first {@code stride} numbers of a point are used. */
  RawStroke(double[] points, int size, int stride) {
    this.stride = stride;
    values = new double[size * stride];
    for (int offset = 0; offset < stride; offset++) {
      for (int i = 0; i < size; i++) {
        values[i * stride + offset] = points[i * STRIDE + offset];
      }
    }
  }

  private static int usedStride(double[] points, int size) {
    int used = 2;
    for (int i = 0; i < size * STRIDE; i++) {
      used = Double.isNaN(points[i]) ? used : Math.max(used, i % STRIDE + 1);
    }
    return used;
  }

  /** The concatenation of several strokes. */
  public static RawStroke joined(List<RawStroke> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    double[] points =
        parts.stream()
            .flatMapToDouble(part -> Arrays.stream(part.points(0, part.size())))
            .toArray();
    return new RawStroke(points, points.length / STRIDE);
  }

  public int size() {
    return values.length / stride;
  }

  public double x(int index) {
    return values[stride * index];
  }

  public double y(int index) {
    return values[stride * index + 1];
  }

  /** NaN where the file gave none. */
  public double value(Channel channel, int index) {
    return offset(channel) < stride ? values[stride * index + offset(channel)] : Double.NaN;
  }

  /** The points from index {@code from}, inclusive, to {@code to}, exclusive. */
  public RawStroke slice(int from, int to) {
    return to - from == size() ? this : new RawStroke(points(from, to), to - from);
  }

  /** The same points, with times that begin at {@code start} and rise by {@code step}. */
  public RawStroke timed(double start, double step) {
    double[] points = points(0, size());
    for (int i = 0; i < size(); i++) {
      points[STRIDE * i + offset(Channel.TIME)] = Recorder.roundToMicrosecond(start + i * step);
    }
    return new RawStroke(points, size());
  }

  RawStroke mapTimes(DoubleUnaryOperator change) {
    double[] points = points(0, size());
    for (int at = offset(Channel.TIME); at < points.length; at += STRIDE) {
      points[at] = change.applyAsDouble(points[at]);
    }
    return new RawStroke(points, size());
  }

  /** The number of points that have a value of a channel. */
  int count(Channel channel) {
    int count = 0;
    for (int at = offset(channel); offset(channel) < stride && at < values.length; at += stride) {
      count += Double.isNaN(values[at]) ? 0 : 1;
    }
    return count;
  }

  /** Fills a channel's gaps linearly, and those at either end with the nearest value. */
  RawStroke interpolated(Channel channel) {
    double[] points = points(0, size());
    int before = -1;
    for (int after = 0; after <= size(); after++) {
      if (after == size() || !Double.isNaN(value(channel, after))) {
        for (int i = before + 1; i < after; i++) {
          double from = value(channel, before < 0 ? after : before);
          double to = value(channel, after == size() ? before : after);
          points[STRIDE * i + offset(channel)] =
              channel.between(from, to, (double) (i - before) / (after - before));
        }
        before = after;
      }
    }
    return new RawStroke(points, size());
  }

  /** The offset of a channel within one point's values. */
  static int offset(Channel channel) {
    return 2 + channel.index();
  }

  private double[] points(int from, int to) {
    double[] points = new double[(to - from) * STRIDE];
    Arrays.fill(points, Double.NaN);
    for (int i = from; i < to; i++) {
      System.arraycopy(values, i * stride, points, (i - from) * STRIDE, stride);
    }
    return points;
  }
}
