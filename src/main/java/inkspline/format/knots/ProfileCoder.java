package inkspline.format.knots;

import static inkspline.format.knots.Contexts.halfOctave;
import static inkspline.format.knots.Contexts.joined;
import static inkspline.format.knots.Contexts.octave;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Profile;
import inkspline.ink.Stations;

/** Codes one channel's profiles: each key as a gap in stations and a step in value. */
final class ProfileCoder {
  /** Keys that are on no station move to the nearest of these, an eighth of a grid step apart. */
  private static final int FREE_LEVEL = 3;

  private final SymbolCoder symbols;
  private final ItemCount itemCount;
  private final Channel channel;
  private final int tag;
  private double lastFirstValue;
  private double lastValue;

  /** The tag tells this channel's contexts from the others'. */
  ProfileCoder(SymbolCoder symbols, ItemCount itemCount, Channel channel, int tag) {
    this.symbols = symbols;
    this.itemCount = itemCount;
    this.channel = channel;
    this.tag = tag;
  }

  /** The profile as it can be stored: unchanged if it came from the fit or from a knot file. */
  static Profile rounded(Profile profile, Channel channel, SplineCurve curve, Grid grid) {
    Profile rounded = profile.withValues(value -> channel.fine().round(value));
    if (levelOf(rounded, curve, grid) >= 0) {
      return rounded;
    }
    Stations stations = new Stations(curve, grid, FREE_LEVEL);
    return rounded.withPositions(position -> stations.position(stations.nearest(position)));
  }

  /** Codes a profile that is {@link #rounded}. */
  Profile code(Profile given, SplineCurve curve, Grid grid) {
    int givenScale = 2 * levelOf(given, curve, grid) + (isCoarse(given) ? 0 : 1);
    int scale = symbols.bounded(Field.SETTING, givenScale, 2 * Stations.MAX_LEVEL + 1, 100 + tag);
    Stations stations = new Stations(curve, grid, scale / 2);
    Grid steps = scale % 2 == 0 ? channel.coarse() : channel.fine();
    int kind = joined(tag, scale % 2);
    int lastKey =
        symbols.bounded(
            Field.KEY_COUNT,
            given.size() - 1,
            ItemCount.MAX_PER_STROKE,
            joined(kind, halfOctave(stations.last())),
            joined(kind, halfOctave(curve.end())));
    itemCount.add(lastKey + 1);
    double[] positions = new double[lastKey + 1];
    double[] values = new double[lastKey + 1];
    // Time goes on from the stroke before; pressure and width begin much as that one began.
    long value = steps.cell(channel == Channel.TIME ? lastValue : lastFirstValue);
    long station = 0;
    long lastGap = 0;
    long lastStep = 0;
    for (int key = 0; key <= lastKey; key++) {
      int known = Math.min(key, given.size() - 1);
      int role = joined(kind, Math.min(key, 3), Math.min(lastKey - key, 3));
      long remaining = stations.last() - station;
      long gap = stations.nearest(given.position(known)) - station;
      gap = codeGap(gap, remaining, lastKey - key, role, key == 0, lastGap, lastStep);
      long step = steps.cell(given.value(known)) - value;
      lastStep =
          key == 0
              ? symbols.signed(Field.FIRST_VALUE, step, kind, joined(kind, level(value)))
              : codeStep(step, role, gap, value, lastGap, lastStep);
      lastGap = gap;
      station += gap;
      value += lastStep;
      positions[key] = stations.position(station);
      values[key] = steps.coordinate(value);
      lastStep = key == 0 ? 0 : lastStep;
    }
    lastFirstValue = values[0];
    lastValue = values[lastKey];
    return new Profile(positions, values);
  }

  private long codeGap(
      long gap,
      long remaining,
      int keysLeft,
      int role,
      boolean first,
      long lastGap,
      long lastStep) {
    // The last key is nearly always at the end, so it is counted from there.
    boolean fromEnd = keysLeft == 0 && !first;
    int meanGap = first || fromEnd ? -1 : halfOctave(remaining / (keysLeft + 1));
    long coded =
        symbols.unsigned(
            Field.KEY_GAP,
            fromEnd ? remaining - gap : gap,
            role,
            joined(role, meanGap),
            joined(tag, Math.min(keysLeft, 2), first ? -1 : halfOctave(remaining)),
            joined(role, octave(lastGap), octave(lastStep)));
    if (coded > remaining) {
      throw new IllegalArgumentException("a key lies beyond its stroke");
    }
    return fromEnd ? remaining - coded : coded;
  }

  private long codeStep(long step, int role, long gap, long value, long lastGap, long lastStep) {
    return symbols.signed(
        Field.VALUE_STEP,
        step,
        joined(role, level(value)),
        joined(tag, halfOctave(gap)),
        joined(role, octave(gap)),
        joined(tag, octave(gap), octave(lastGap), octave(lastStep)),
        joined(tag, level(value), octave(lastStep)));
  }

  /** The value reached so far, as a context; a clock's reading tells nothing. */
  private int level(long value) {
    return channel == Channel.TIME ? 0 : (int) Math.max(0, Math.min(100, value));
  }

  private boolean isCoarse(Profile profile) {
    return profile.equals(profile.withValues(value -> channel.coarse().round(value)));
  }

  /** The lowest level whose stations hold every key, or −1. */
  private static int levelOf(Profile profile, SplineCurve curve, Grid grid) {
    for (int level = 0; level <= Stations.MAX_LEVEL; level++) {
      Stations stations = new Stations(curve, grid, level);
      int key = 0;
      while (key < profile.size()
          && stations.position(stations.nearest(profile.position(key))) == profile.position(key)) {
        key++;
      }
      if (key == profile.size()) {
        return level;
      }
    }
    return -1;
  }
}
