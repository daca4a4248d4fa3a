package inkspline.edit.lift;

import inkspline.geometry.Box;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The lines that a person traced over a picture, as evidence of what its writing is. */
final class Traces {
  /** How far beside its ink a trace may run, as a fraction of the picture's longer side. */
  static final double MAX_OFFSET = 0.035;

  /** A patch is traced if it holds this many stations for each pixel of its longer side. */
  private static final double TRACED_STATIONS = 0.4 / SampledCentreLine.STEP;

  private final List<SampledCentreLine> lines;
  private final BitSet stations = new BitSet();

  /** The lines are in the plane's pixels; there may be none. */
  Traces(List<SampledCentreLine> lines, Plane plane) {
    this.lines = lines;
    for (SampledCentreLine line : lines) {
      for (int i = 0; i < line.size(); i++) {
        int pixel = plane.pixelAt(line.xs[i], line.ys[i]);
        if (pixel >= 0) {
          stations.set(pixel);
        }
      }
    }
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** How much lighter the picture is under the traces than around them; 0 without any. */
  double lightness(Plane luma) {
    int offset = (int) Math.ceil(2 * MAX_OFFSET * luma.longerSide());
    Histogram around = new Histogram();
    stations.stream()
        .forEach(
            pixel -> {
              int x = pixel % luma.width;
              int y = pixel / luma.width;
              for (int side = -offset; side <= offset; side += 2 * offset) {
                around.add(luma.at(x + side, y));
                around.add(luma.at(x, y + side));
              }
            });
    return stations.stream().map(luma::at).average().orElse(0) - around.median();
  }

  /** Whether a trace runs through much of a patch. */
  boolean runThrough(Patch patch) {
    Box bounds = patch.bounds();
    return patch.pixels().filter(stations::get).count() > TRACED_STATIONS * bounds.longerSide();
  }

  /** Whether one trace runs along most of a line. */
  boolean runAlong(RuledLine line) {
    double within = line.width() + MAX_OFFSET / 2 * line.axis.plane().longerSide();
    return lines.stream().anyMatch(trace -> line.isFollowedBy(trace, within));
  }

  /** The ink nearest to the stations of each trace that mostly follows ink of one kind. */
  BitSet following(Plane plane, IntPredicate inked, IntPredicate kind) {
    BitSet followed = new BitSet();
    for (SampledCentreLine line : lines) {
      int[] nearest =
          IntStream.range(0, line.size())
              .map(i -> nearest(plane, line.xs[i], line.ys[i], inked))
              .filter(pixel -> pixel >= 0 && kind.test(pixel))
              .toArray();
      if (2 * nearest.length > line.size()) {
        Arrays.stream(nearest).forEach(followed::set);
      }
    }
    return followed;
  }

  /** Looks along the eight directions of the compass; −1 if it finds nothing. */
  private static int nearest(Plane plane, double x, double y, IntPredicate inked) {
    for (int distance = 0; distance <= MAX_OFFSET * plane.longerSide(); distance++) {
      for (int direction = 0; direction < 9; direction++) {
        int pixel =
            plane.pixelAt(x + distance * (direction % 3 - 1), y + distance * (direction / 3 - 1));
        if (pixel >= 0 && inked.test(pixel)) {
          return pixel;
        }
      }
    }
    return -1;
  }
}
