package inkspline.fit;

import inkspline.geometry.Grid;
import inkspline.ink.Profile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Thins a value recorded at each sample to a profile of few keys, with every key at a sample's
 * position and on a grid of values.
 *
 * <p>Guaranteed: at each sample's position the profile takes a value within the tolerance of the
 * sample's; where several keys share a position, any value between them counts. The number of keys
 * is small but not minimal: a beam search adds one key a round, and keeps the candidates that cover
 * most samples.
 */
final class ProfileFitter {
  private final double[] positions;
  private final double[] values;
  private final Grid grid;
  private final double tolerance;
  private final boolean monotonic;
  private final int beamWidth;

  /** A key at a sample; {@code residualSum} is over it and the keys before it. */
  private record Key(
      int sample, double value, double residualSum, int count, @Nullable Key previous) {
    boolean isBetterThan(Key other) {
      return sample != other.sample ? sample > other.sample : residualSum < other.residualSum;
    }
  }

  /**
   * Prepares a fit. The tolerance must be at least the grid's step.
   *
   * @param monotonic whether the values never decrease, which the keys then keep
   * @param beamWidth how many candidates of each round are extended
   */
  ProfileFitter(
      double[] positions,
      double[] values,
      Grid grid,
      double tolerance,
      boolean monotonic,
      int beamWidth) {
    this.positions = positions;
    this.values = values;
    this.grid = grid;
    this.tolerance = tolerance;
    this.monotonic = monotonic;
    this.beamWidth = beamWidth;
  }

  Profile fit() {
    List<Key> beam = new ArrayList<>();
    double first = below(0);
    offer(beam, 0, first, null);
    if (first < values[0]) {
      offer(beam, 0, above(0), null);
    }
    while (beam.get(0).sample < values.length - 1) {
      List<Key> next = new ArrayList<>();
      for (Key key : beam) {
        extend(key, next);
      }
      beam = next;
    }
    return toProfile(beam.get(0));
  }

  /** Offers each key that a straight line from this one can reach. */
  private void extend(Key from, List<Key> beam) {
    double minSlope = Double.NEGATIVE_INFINITY;
    double maxSlope = Double.POSITIVE_INFINITY;
    double start = positions[from.sample];
    for (int i = from.sample + 1; i < values.length && minSlope <= maxSlope; i++) {
      double run = positions[i] - start;
      double rise = values[i] - from.value;
      if (run == 0 && Math.abs(rise) > tolerance) {
        extendInPlace(from, i, beam);
        return;
      }
      if (run == 0) {
        offer(beam, i, from.value, from);
      } else {
        minSlope = Math.max(minSlope, (rise - tolerance) / run);
        maxSlope = Math.min(maxSlope, (rise + tolerance) / run);
        if (beam.size() < beamWidth || i >= beam.get(beamWidth - 1).sample) {
          offerWithin(beam, i, from.value + minSlope * run, from.value + maxSlope * run, from);
        }
      }
    }
  }

  /** While the pen rests, a key may follow the value for as long as it keeps to one direction. */
  private void extendInPlace(Key from, int firstAway, List<Key> beam) {
    double direction = Math.signum(values[firstAway] - from.value);
    int furthest = firstAway;
    for (int i = firstAway + 1; i < values.length && positions[i] == positions[firstAway]; i++) {
      double gain = direction * (values[i] - values[furthest]);
      if (gain < -tolerance) {
        break;
      }
      furthest = gain >= 0 ? i : furthest;
    }
    offerWithin(beam, furthest, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, from);
  }

  private void offerWithin(List<Key> beam, int sample, double min, double max, Key from) {
    double floor = monotonic ? Math.max(min, from.value) : min;
    double below = below(sample);
    if (below >= floor && below <= max) {
      offer(beam, sample, below, from);
    }
    double above = above(sample);
    if (below < values[sample] && above >= floor && above <= max) {
      offer(beam, sample, above, from);
    }
  }

  private void offer(List<Key> beam, int sample, double value, @Nullable Key from) {
    double residualSum = Math.abs(value - values[sample]) + (from == null ? 0 : from.residualSum);
    Key key = new Key(sample, value, residualSum, from == null ? 1 : from.count + 1, from);
    for (int i = 0; i < beam.size(); i++) {
      if (beam.get(i).sample == sample && beam.get(i).value == value) {
        if (!key.isBetterThan(beam.get(i))) {
          return;
        }
        beam.remove(i);
        break;
      }
    }
    int place = 0;
    while (place < beam.size() && !key.isBetterThan(beam.get(place))) {
      place++;
    }
    beam.add(place, key);
    if (beam.size() > Math.max(2, beamWidth)) {
      beam.remove(beam.size() - 1);
    }
  }

  private double below(int sample) {
    return grid.coordinate(cellBelow(sample));
  }

  private double above(int sample) {
    return grid.coordinate(cellBelow(sample) + 1);
  }

  private long cellBelow(int sample) {
    long cell = grid.cell(values[sample]);
    return grid.coordinate(cell) > values[sample] ? cell - 1 : cell;
  }

  private Profile toProfile(Key last) {
    Key end = last;
    // A profile is level beyond its last key.
    while (end.previous != null && end.previous.value == end.value) {
      end = end.previous;
    }
    double[] keyPositions = new double[end.count];
    double[] keyValues = new double[end.count];
    for (Key key = end; key != null; key = key.previous) {
      keyPositions[key.count - 1] = positions[key.sample];
      keyValues[key.count - 1] = key.value;
    }
    return new Profile(keyPositions, keyValues);
  }
}
