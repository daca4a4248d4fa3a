package inkspline.format.knots;

import static inkspline.format.knots.Contexts.halfOctave;
import static inkspline.format.knots.Contexts.joined;
import static inkspline.format.knots.Contexts.octave;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Profile;
import inkspline.ink.Stations;

/** Reads one channel's profiles for {@link Version1Decoder}: each key is a gap and a step. */
final class Version1Profiles {
  private final SymbolCoder symbols;
  private final ItemCount itemCount;
  private final Channel channel;
  private final int tag;
  private double start;

  /** The tag tells this channel's contexts from the others'. */
  Version1Profiles(SymbolCoder symbols, ItemCount itemCount, Channel channel, int tag) {
    this.symbols = symbols;
    this.itemCount = itemCount;
    this.channel = channel;
    this.tag = tag;
  }

  Profile read(SplineCurve curve, Grid grid) {
    int scale = symbols.bounded(Field.SETTING, 0, 2 * Stations.MAX_LEVEL + 1, 100 + tag);
    Stations stations = new Stations(curve, grid, scale / 2);
    Grid steps = scale % 2 == 0 ? channel.coarse() : channel.fine();
    int kind = joined(tag, scale % 2);
    int lastKey =
        symbols.bounded(
            Field.KEY_COUNT,
            0,
            ItemCount.MAX_PER_STROKE,
            joined(kind, halfOctave(stations.last())),
            joined(kind, halfOctave(curve.end())));
    itemCount.add(lastKey + 1);
    double[] positions = new double[lastKey + 1];
    double[] values = new double[lastKey + 1];
    long value = steps.cell(start);
    long station = 0;
    long lastGap = 0;
    long lastStep = 0;
    for (int key = 0; key <= lastKey; key++) {
      int role = joined(kind, Math.min(key, 3), Math.min(lastKey - key, 3));
      long gap =
          readGap(stations.last() - station, lastKey - key, role, key == 0, lastGap, lastStep);
      if (key == 0) {
        value += symbols.signed(Field.FIRST_VALUE, 0, kind, joined(kind, level(value)));
      } else {
        lastStep = readStep(role, gap, value, lastGap, lastStep);
        value += lastStep;
      }
      lastGap = gap;
      station += gap;
      positions[key] = stations.position(station);
      values[key] = steps.coordinate(value);
    }
    start = values[channel == Channel.TIME ? lastKey : 0];
    return new Profile(positions, values);
  }

  private long readGap(
      long remaining, int keysLeft, int role, boolean first, long lastGap, long lastStep) {
    // The last key is nearly always at the end, so it is counted from there.
    boolean fromEnd = keysLeft == 0 && !first;
    int meanGap = first || fromEnd ? -1 : halfOctave(remaining / (keysLeft + 1));
    long coded =
        symbols.unsigned(
            Field.KEY_GAP,
            0,
            role,
            joined(role, meanGap),
            joined(tag, Math.min(keysLeft, 2), first ? -1 : halfOctave(remaining)),
            joined(role, octave(lastGap), octave(lastStep)));
    if (coded > remaining) {
      throw new IllegalArgumentException("a key lies beyond its stroke");
    }
    return fromEnd ? remaining - coded : coded;
  }

  private long readStep(int role, long gap, long value, long lastGap, long lastStep) {
    return symbols.signed(
        Field.VALUE_STEP,
        0,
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
}
