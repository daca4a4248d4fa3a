package inkspline.fit;

import inkspline.geometry.Grid;
import inkspline.ink.Channel;
import inkspline.ink.Profile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a channel's values to a profile that takes few bits, with every key at one of the {@link
 * KeySites} and on the channel's coarse grid.
 *
 * <p>Guaranteed: at each site the profile is within the channel's tolerance of the value there;
 * where several keys share a position, any value between them counts. It is a shortest-path search
 * over the sites, in linear time: only the most promising keys stay open for a line to start from.
 */
final class ProfileFitter {
  /** What a key costs, in bits, for lying a whole tolerance from its value. It breaks ties. */
  private static final double RESIDUAL_BITS = 0.5;

  private final KeySites sites;
  private final double[] values;
  private final Grid grid;
  private final double tolerance;
  private final boolean monotonic;
  private final int beamWidth;

  /** The keys from which a line can still reach the present site, the oldest first. */
  private final List<Key> open = new ArrayList<>();

  /** A key, the cheapest path to it, and the lines from it that pass all later sites so far. */
  private final class Key {
    final double position;
    final double value;
    final double cost;
    final @Nullable Key previous;
    double minSlope = Double.NEGATIVE_INFINITY;
    double maxSlope = Double.POSITIVE_INFINITY;

    /** While the pen rests: the value's furthest change, once it is beyond the tolerance. */
    double drift;

    Key(double position, double value, double cost, @Nullable Key previous) {
      this.position = position;
      this.value = value;
      this.cost = cost;
      this.previous = previous;
    }

    /** Narrows the lines to those that pass a site; false if none is left. */
    boolean pass(int site) {
      double run = sites.positions[site] - position;
      double rise = values[site] - value;
      if (run > 0) {
        minSlope = Math.max(minSlope, (rise - tolerance) / run);
        maxSlope = Math.min(maxSlope, (rise + tolerance) / run);
        return drift == 0 && minSlope <= maxSlope;
      }
      // At rest, one step may follow the value for as long as that keeps to one direction.
      double gain = drift == 0 ? Math.abs(rise) - tolerance : Math.signum(drift) * (rise - drift);
      drift = gain > 0 ? rise : drift;
      return gain >= -tolerance;
    }

    /** Whether a key with this value may follow at the site that was last passed. */
    boolean reaches(int site, double next) {
      double run = sites.positions[site] - position;
      double rise = next - value;
      if (monotonic && rise < 0) {
        return false;
      }
      return run > 0
          ? rise >= minSlope * run && rise <= maxSlope * run
          : drift == 0 || Math.signum(drift) * (rise - drift) >= -tolerance;
    }
  }

  private ProfileFitter(KeySites sites, double[] sampleValues, Channel channel, int beamWidth) {
    this.sites = sites;
    this.beamWidth = beamWidth;
    values = sites.values(sampleValues);
    grid = channel.coarse();
    tolerance = channel.tolerance();
    monotonic = channel == Channel.TIME;
  }

  /**
   * Fits the values that the samples have.
   *
   * @param beamWidth how many keys stay open; at least 4
   */
  static Profile fit(KeySites sites, double[] sampleValues, Channel channel, int beamWidth) {
    return toProfile(new ProfileFitter(sites, sampleValues, channel, beamWidth).lastKey());
  }

  private Key lastKey() {
    int older = 0;
    for (int site = 0; site < sites.count; site++) {
      older = 0;
      for (Key key : open) {
        if (key.pass(site)) {
          open.set(older++, key);
        }
      }
      while (open.size() > older) {
        open.remove(open.size() - 1);
      }
      for (; older > beamWidth; older--) {
        open.remove(leastPromising());
      }
      long cell = grid.cell(values[site]);
      double nearest = grid.coordinate(cell);
      addKey(site, nearest, older);
      if (nearest != values[site]) {
        addKey(site, grid.coordinate(nearest < values[site] ? cell + 1 : cell - 1), older);
      }
    }
    Key last = open.get(open.size() - 1);
    return open.get(older).cost < last.cost ? open.get(older) : last;
  }

  /** Opens a key at the site, after the cheapest of the first {@code older} that reaches it. */
  private void addKey(int site, double value, int older) {
    Key best = null;
    for (int i = 0; i < older; i++) {
      Key key = open.get(i);
      if ((best == null || key.cost < best.cost) && key.reaches(site, value)) {
        best = key;
      }
    }
    if (best != null || site == 0) {
      double own = sites.bits[site] + RESIDUAL_BITS * Math.abs(value - values[site]) / tolerance;
      open.add(new Key(sites.positions[site], value, own + (best == null ? 0 : best.cost), best));
    }
  }

  /** The open key that costs most beside the cheapest later one. The last two always stay. */
  private int leastPromising() {
    int worst = 0;
    double worstExcess = Double.NEGATIVE_INFINITY;
    double cheapestLater = Double.POSITIVE_INFINITY;
    for (int i = open.size() - 1; i >= 0; i--) {
      double cost = open.get(i).cost;
      if (i < open.size() - 2 && cost - cheapestLater > worstExcess) {
        worstExcess = cost - cheapestLater;
        worst = i;
      }
      cheapestLater = Math.min(cheapestLater, cost);
    }
    return worst;
  }

  private static Profile toProfile(Key last) {
    Key end = last;
    // A profile is level beyond its last key.
    while (end.previous != null && end.previous.value == end.value) {
      end = end.previous;
    }
    int count = 0;
    for (Key key = end; key != null; key = key.previous) {
      count++;
    }
    double[] keyPositions = new double[count];
    double[] keyValues = new double[count];
    for (Key key = end; key != null; key = key.previous) {
      keyPositions[--count] = key.position;
      keyValues[count] = key.value;
    }
    return new Profile(keyPositions, keyValues);
  }
}
