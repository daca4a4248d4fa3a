package inkspline.edit.lift;

import inkspline.geometry.Point;
import inkspline.geometry.Smoothing;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Profile;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A long thin line in a plane of darkness, which can be erased from under the writing. */
final class RuledLine {
  /** The path is smoothed over this many strips, and the darkness over half as many. */
  private static final int SMOOTHING_STRIPS = 12;

  /** The line goes on for this many strips past its last peaks, where it may have faded. */
  private static final double OVERRUN_STRIPS = 1.5;

  /** A line ends, across, where it has fallen to this fraction of its darkness. */
  private static final double FLANK = 0.2;

  /** How much darker than usual a line is in places: by this factor, plus the next for noise. */
  private static final double UNEVENNESS = 1.25;

  private static final int MARGIN = 12;

  /**
   * The percentile along a line that is its own darkness; below the median, as writing adds to it.
   */
  private static final double OWN_RANK = 0.4;

  /** Strokes are followed across the line at slopes up to this many halves either way. */
  private static final int SLANTS = 3;

  /** Within this fraction of the picture from its border, a line has left it. */
  private static final double BORDER = 0.008;

  final Axis axis;
  private final Profile path;
  private final int first;
  private final int last;
  private final int strip;
  private final int side;

  /** The usual darkness at each offset from the path, from {@code -side} on. */
  private final int[] section;

  /** How far, in pixels, the peaks stray from the smooth path. */
  private final double wobble;

  /**
   * A line through peaks, whose x is along the axis.
   *
   * @param strip the distance between neighbouring peaks
   * @param side how far across the line may extend
   */
  RuledLine(Axis axis, List<Point> peaks, int strip, int side) {
    this.axis = axis;
    this.strip = strip;
    this.side = side;
    Point start = peaks.get(0);
    Point end = peaks.get(peaks.size() - 1);
    double slope = (end.y() - start.y()) / (end.x() - start.x());
    double overrun = OVERRUN_STRIPS * strip;
    double[] alongs = peaks.stream().mapToDouble(Point::x).toArray();
    double[] found = peaks.stream().mapToDouble(Point::y).toArray();
    double[] smooth = Smoothing.of(alongs, found, SMOOTHING_STRIPS * strip);
    wobble =
        Ranks.median(
            IntStream.range(0, found.length)
                .mapToDouble(i -> Math.abs(found[i] - smooth[i]))
                .toArray());
    path =
        new Profile(
            SampledCentreLine.withEnds(start.x() - overrun, alongs, end.x() + overrun),
            SampledCentreLine.withEnds(
                start.y() - slope * overrun, smooth, end.y() + slope * overrun));
    first = (int) Math.max(0, start.x() - overrun);
    last = (int) Math.min(axis.length() - 1, end.x() + overrun);
    section = section(first, last);
  }

  int length() {
    return last - first + 1;
  }

  int darkness() {
    return Math.max(1, section[side]);
  }

  /** In pixels, at half of its darkness. */
  double width() {
    return Math.max(1, IntStream.of(section).filter(value -> 2 * value > darkness()).count());
  }

  double wobble() {
    return wobble;
  }

  /** The fraction of its length along which it shows; strokes that only line up leave gaps. */
  double continuity() {
    int overrun = (int) (OVERRUN_STRIPS * strip);
    return IntStream.rangeClosed(first + overrun, last - overrun)
        .map(along -> shows(along) ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** Whether paper lies on both sides of it, as it does not beside the hair of a dry brush. */
  boolean standsAlone() {
    for (int sign = -1; sign <= 1; sign += 2) {
      Histogram beside = new Histogram();
      for (int along = first; along <= last; along += strip) {
        for (int offset = radius(); offset <= 2 * side; offset++) {
          beside.add(axis.at(along, across(along) + sign * offset));
        }
      }
      if (2 * beside.median() > darkness()) {
        return false;
      }
    }
    return true;
  }

  /** Whether it runs out of the picture at both ends. */
  boolean crossesPicture() {
    int margin = (int) (BORDER * axis.length());
    boolean starts = first <= margin ? shows(margin) : isAtSide(first);
    int end = axis.length() - 1 - margin;
    return starts && (last >= end ? shows(end) : isAtSide(last));
  }

  /** Whether a trace spans half of it, and mostly keeps beside it. */
  boolean isFollowedBy(SampledCentreLine trace, double within) {
    if (2 * trace.point(0).distanceTo(trace.point(trace.size() - 1)) < length()) {
      return false;
    }
    long beside =
        IntStream.range(0, trace.size()).filter(i -> isBeside(trace.point(i), within)).count();
    return 2 * beside > trace.size();
  }

  private boolean isBeside(Point point, double within) {
    double along = axis.vertical() ? point.y() : point.x();
    return Math.abs((axis.vertical() ? point.x() : point.y()) - path.at(along)) <= within;
  }

  private boolean isAtSide(int along) {
    return Math.min(path.at(along), axis.breadth() - path.at(along)) < side;
  }

  private boolean shows(int along) {
    int middle = across(along);
    return IntStream.rangeClosed(-1, 1).anyMatch(i -> 2 * axis.at(along, middle + i) > darkness());
  }

  /** The pixels along its middle. */
  IntStream middle() {
    return IntStream.rangeClosed(first, last)
        .map(along -> axis.pixel(along, across(along)))
        .filter(pixel -> pixel >= 0);
  }

  /** Visits every pixel that it may darken. */
  void forEachPixel(IntConsumer visitor) {
    int radius = radius();
    for (int along = first; along <= last; along++) {
      int middle = across(along);
      for (int offset = -radius; offset <= radius; offset++) {
        int pixel = axis.pixel(along, middle + offset);
        if (pixel >= 0) {
          visitor.accept(pixel);
        }
      }
    }
  }

  /** Leaves what is darker than the line, and what goes on beside it. */
  void erase() {
    int radius = radius();
    int[] local = section;
    for (int along = first; along <= last; along++) {
      if ((along - first) % strip == 0) {
        int window = SMOOTHING_STRIPS * strip / 4;
        local = section(Math.max(first, along - window), Math.min(last, along + window));
      }
      int middle = across(along);
      for (int offset = -radius; offset <= radius; offset++) {
        int pixel = axis.pixel(along, middle + offset);
        if (pixel >= 0) {
          int value = axis.plane().at(pixel);
          double kept =
              Math.max(over(value, local, offset), beside(along, middle, offset, radius + 1));
          axis.plane().set(pixel, (int) Math.min(value, kept));
        }
      }
    }
  }

  /** The darkness of the ink that lies over the line, if there clearly is some. */
  private double over(int value, int[] local, int offset) {
    // The path is only known to a pixel, so the line may be as dark here as next to here.
    int index = Math.max(1, Math.min(2 * side - 1, side + offset));
    int near = Math.max(local[index], Math.max(local[index - 1], local[index + 1]));
    int most = Math.max(Math.min(near, 2 * darkness()), Math.abs(offset) <= 1 ? darkness() : 0);
    double line = Math.min(local[index], Math.min(most, UNEVENNESS * section[index]));
    double passed = (Plane.FULL - value) / (Plane.FULL - line + 1.0);
    return value > UNEVENNESS * most + MARGIN ? Plane.FULL * (1 - passed) : 0;
  }

  /** The darkness that the two sides of the line give a pixel between them. */
  private double beside(int along, int middle, int offset, int away) {
    int before = axis.at(along, middle - away);
    double most =
        before + (axis.at(along, middle + away) - before) * (offset + away) / (2.0 * away);
    for (int slant = -SLANTS; slant <= SLANTS; slant++) {
      int from = axis.at(along - slant * (away + offset) / 2, middle - away);
      int to = axis.at(along + slant * (away - offset) / 2, middle + away);
      most = Math.max(most, Math.min(from, to));
    }
    return most;
  }

  private int radius() {
    int radius = 1;
    while (radius < side
        && Math.max(section[side - radius], section[side + radius]) > FLANK * darkness()) {
      radius++;
    }
    return (int) Math.min(side, Math.min(radius, width()) + 1);
  }

  private int across(int along) {
    return (int) Math.round(path.at(along));
  }

  private int[] section(int from, int to) {
    int stride = Math.max(1, strip / 4);
    int[] middles =
        IntStream.rangeClosed(0, (to - from) / stride)
            .map(i -> across(from + i * stride))
            .toArray();
    int[] usual = new int[2 * side + 1];
    for (int offset = -side; offset <= side; offset++) {
      Histogram values = new Histogram();
      for (int i = 0; i < middles.length; i++) {
        values.add(axis.at(from + i * stride, middles[i] + offset));
      }
      usual[side + offset] = values.percentile(OWN_RANK);
    }
    return usual;
  }
}
