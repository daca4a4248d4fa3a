package inkspline.fit;

import inkspline.ink.Stations;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The positions at which a profile may have a key, in order, and about how many bits a key takes at
 * each. They are the samples' positions, and the knots and the quarters of spans between them,
 * which a knot file stores in fewer bits.
 */
final class KeySites {
  /** Estimates of what a key takes in a knot file, its value included. */
  private static final double BITS_ON_KNOT = 5;

  private static final double BITS_ON_QUARTER = 7;

  /** Elsewhere it takes this, and a bit more each time that its span's stations double. */
  private static final double BITS_ELSEWHERE = 6;

  /** One key on a station of a finer level makes the whole profile dearer. */
  private static final double BITS_FOR_FINER_LEVEL = 4;

  final double[] positions;
  final double[] bits;
  int count;

  /** For each site, the sample at it or the next after it. */
  private final int[] nextSample;

  private final double[] samplePositions;

  /** With null for the stations, as for a curve that is on no grid, only the samples are sites. */
  KeySites(double[] samplePositions, @Nullable Stations stations, int spans) {
    this.samplePositions = samplePositions;
    int quarters = stations == null ? 0 : 4 * spans + 1;
    positions = new double[samplePositions.length + quarters];
    bits = new double[positions.length];
    nextSample = new int[positions.length];
    int sample = 0;
    for (int quarter = 0; stations != null && quarter < quarters; quarter++) {
      long knot = stations.nearest(quarter >> 2);
      long length = stations.nearest((quarter >> 2) + 1) - knot;
      double position = stations.position(knot + length * (quarter & 3) / 4);
      double cost = position == (int) position ? BITS_ON_KNOT : BITS_ON_QUARTER;
      for (; sample < samplePositions.length && samplePositions[sample] <= position; sample++) {
        double at = samplePositions[sample];
        add(at, sample, at == position ? cost : bitsElsewhere(at, stations));
      }
      if (count > 0 && sample < samplePositions.length && positions[count - 1] < position) {
        add(position, sample, cost);
      }
    }
    for (; sample < samplePositions.length; sample++) {
      add(samplePositions[sample], sample, BITS_ELSEWHERE);
    }
  }

  /** A channel's value at each site, interpolated between the samples'. */
  double[] values(double[] sampleValues) {
    double[] values = new double[count];
    Arrays.setAll(values, site -> valueAt(positions[site], nextSample[site], sampleValues));
    return values;
  }

  private static double bitsElsewhere(double position, Stations stations) {
    int span = (int) position;
    long length = stations.nearest(span + 1) - stations.nearest(span);
    boolean isFiner = stations.position(stations.nearest(position)) != position;
    return BITS_ELSEWHERE
        + (Long.SIZE - Long.numberOfLeadingZeros(length))
        + (isFiner ? BITS_FOR_FINER_LEVEL : 0);
  }

  private double valueAt(double position, int next, double[] values) {
    if (position == samplePositions[next]) {
      return values[next];
    }
    double start = samplePositions[next - 1];
    double fraction = (position - start) / (samplePositions[next] - start);
    double from = values[next - 1];
    double to = values[next];
    // Clamped, since a rounding error could put a key beyond its channel's range.
    return Math.max(
        Math.min(from, to), Math.min(Math.max(from, to), from + fraction * (to - from)));
  }

  private void add(double position, int sample, double cost) {
    positions[count] = position;
    nextSample[count] = sample;
    bits[count++] = cost;
  }
}
