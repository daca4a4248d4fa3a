package inkspline.format.knots;

import static inkspline.format.knots.Contexts.halfOctave;
import static inkspline.format.knots.Contexts.joined;
import static inkspline.format.knots.Contexts.octave;
import static inkspline.format.knots.NetworkCoder.INDEX_OUTPUTS;
import static inkspline.format.knots.NetworkCoder.SIGNED_OUTPUTS;
import static inkspline.format.knots.NetworkCoder.UNSIGNED_OUTPUTS;

import inkspline.geometry.Grid;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Profile;
import inkspline.ink.Stations;
import java.util.stream.DoubleStream;

/**
 * Codes one channel's profiles, key by key: where the key is on the curve, the step in value, and
 * whether another follows. A key on a knot, or on a quarter of a span, takes fewest bits.
 */
final class ProfileCoder {
  private static final int MORE = 0;
  private static final int STAYS = 1;
  private static final int AT_END = 2;
  private static final int ON_KNOT = 3;
  private static final int ON_QUARTER = 4;
  private static final int QUARTER = 5;
  private static final int OFFSET = QUARTER + 3;
  private static final int KNOTS_PASSED = OFFSET + INDEX_OUTPUTS;
  private static final int VALUE = KNOTS_PASSED + UNSIGNED_OUTPUTS;

  private static final int OUTPUTS = VALUE + SIGNED_OUTPUTS;

  /** The network's outputs and input classes. */
  static final int ROWS = OUTPUTS + 232;

  /** The first rows of the inputs that only a key inside a span has, and of those for its value. */
  private static final int SPAN_INPUTS = OUTPUTS + 138;

  private static final int VALUE_INPUTS = SPAN_INPUTS + 18;

  /** A span of fewer stations, at level 0, has no quarters. */
  private static final int MIN_QUARTERED = 5;

  /** Caps gaps and steps where the pace is estimated, to keep their product in range. */
  private static final int MAX_IN_PACE = 1 << 20;

  private static final int LEVEL_FLAG = 35;
  private static final int GRID_FLAG = 36;

  private final NetworkCoder coder;
  private final SettingCoder settings;
  private final ItemCount itemCount;
  private final Channel channel;
  private final int tag;

  /** 0 for time; the other channels share the inputs of pressure, 1. */
  private final int group;

  private int level;
  private Grid grid;

  /** In cells: the value that the next profile's first is coded from. */
  private long start;

  private boolean hasStart;

  /** Running sums of the gaps between keys and of the steps in value; for time, the pace. */
  private long recentGaps = 64;

  private long recentSteps = 16;

  private SplineCurve curve = SplineCurve.smooth(new double[1], new double[1]);
  private Stations stations;

  /** Where the last key is, and the last knot at or before it. */
  private long station;

  private int span;
  private long lastGap;
  private long lastStep;
  private int keys;

  /** The tag is the channel's number in the format. */
  ProfileCoder(
      NetworkCoder coder, SettingCoder settings, ItemCount itemCount, Channel channel, int tag) {
    this.coder = coder;
    this.settings = settings;
    this.itemCount = itemCount;
    this.channel = channel;
    this.tag = tag;
    group = Math.min(tag, 1);
    grid = channel.coarse();
    stations = new Stations(curve, grid, 0);
  }

  /** Codes a profile that has been through {@link Rounding}. */
  Profile code(Profile given, SplineCurve newCurve, Grid curveGrid) {
    curve = newCurve;
    codeResolution(given, curveGrid);
    stations = new Stations(curve, curveGrid, level);
    DoubleStream.Builder positions = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    long value = start;
    station = 0;
    span = 0;
    lastGap = 0;
    lastStep = 0;
    boolean more = true;
    for (keys = 0; more; keys++) {
      itemCount.add(1);
      int key = Math.min(keys, given.size() - 1);
      long next = codeStation(stations.nearest(given.position(key)), value);
      long step = codeStep(grid.cell(given.value(key)) - value, next, value);
      value += step;

      more = coder.flag(MORE, keys < given.size() - 1);
      coder.endExample();
      if (keys > 0) {
        recentGaps += ((next - station) >> level) - (recentGaps >> 3);
        recentSteps += 16 * Math.min(Math.abs(step), MAX_IN_PACE) - (recentSteps >> 3);
      }
      // Time goes on from the stroke before; other channels begin much as that one began.
      start = keys == 0 || channel == Channel.TIME ? value : start;
      hasStart = true;
      lastGap = next - station;
      lastStep = step;
      station = next;
      span = knotUpTo(next);
      positions.add(stations.position(station));
      values.add(grid.coordinate(value));
    }
    return new Profile(positions.build().toArray(), values.build().toArray());
  }

  private void codeResolution(Profile given, Grid curveGrid) {
    int givenLevel = Rounding.levelOf(given, curve, curveGrid);
    if (settings.rare(givenLevel != level, LEVEL_FLAG)) {
      level = settings.index(givenLevel, Stations.MAX_LEVEL, LEVEL_FLAG);
    }
    boolean coarse = given.equals(given.withValues(channel.coarse()::round));
    if (settings.rare(coarse != grid.equals(channel.coarse()), GRID_FLAG)) {
      Grid other = grid.equals(channel.coarse()) ? channel.fine() : channel.coarse();
      long ratio = Math.round(channel.coarse().step() / channel.fine().step());
      start = other.equals(channel.fine()) ? start * ratio : Math.floorDiv(start, ratio);
      grid = other;
    }
  }

  private long codeStation(long given, long value) {

    long remaining = (stations.last() - station) >> level;
    int role = joined(tag, Math.min(keys, 2), remaining == 0 ? 1 : 0);
    coder.takeInputsFrom(OUTPUTS);
    coder.input(hasStart ? 1 + 5 * group + Math.min(keys, 4) : 0, 11);
    coder.input(18 * group + Math.min(halfOctave(remaining), 17), 36);
    coder.input(halfOctave(curve.end() - span), 10);
    coder.input(halfOctave(lengthOf(span) >> level), 15);
    coder.input(octave(lengthOf(span + 1) >> level), 8);
    coder.input(shapeAt(span + 1) + 3 * shapeAt(span + 2), 9);
    coder.input((int) ((4 * (station - atKnot(span)) + lengthOf(span)) / (lengthOf(span) + 1)), 5);
    coder.input(octave(lastGap >> level), 8);
    coder.signedInput(keys < 2 ? 0 : octave(lastStep), 4);
    coder.input(group == 0 ? 0 : 1 + halfOctave(value), 12);
    coder.input(halfOctave(recentGaps >> 3), 15);
    coder.contexts(
        role,
        joined(role, octave(remaining)),
        joined(role, valueContext(value)),
        joined(role, octave(lastStep), octave(lastGap)));
    if (station == stations.last() || coder.flag(STAYS, given == station)) {
      return station;
    }
    if (coder.flag(AT_END, given == stations.last())) {
      return stations.last();
    }
    long passed = coder.unsigned(KNOTS_PASSED, knotUpTo(given) - span, 0);
    if (passed >= curve.end() - span) {
      throw new IllegalArgumentException("a key lies beyond its stroke");
    }
    return codeWithin(span + (int) passed, given);
  }

  private long codeWithin(int keySpan, long given) {
    boolean isNewSpan = keySpan > span;
    long knot = atKnot(keySpan);
    long length = lengthOf(keySpan);
    coder.takeInputsFrom(SPAN_INPUTS);
    coder.input(isNewSpan ? 1 + shapeAt(keySpan) + 3 * shapeAt(keySpan + 1) : 0, 10);
    coder.input(octave(length >> level), 8);

    if (isNewSpan && coder.flag(ON_KNOT, given == knot)) {
      return knot;
    }
    int first = 1;
    while (first < 4 && quarterOf(keySpan, first) <= station) {
      first++;
    }
    int quarter = first;
    while (quarter < 4 && quarterOf(keySpan, quarter) != given) {
      quarter++;
    }
    if (length >> level >= MIN_QUARTERED && first < 4 && coder.flag(ON_QUARTER, quarter < 4)) {
      return quarterOf(keySpan, first + coder.index(QUARTER, quarter - first, 4 - first));
    }
    long least = Math.max(station, knot) + 1;
    return least + coder.index(OFFSET, given - least, knot + length - least);
  }

  private long codeStep(long given, long next, long value) {

    long gap = (next - station) >> level;
    int passed = knotUpTo(next) - span;
    int pace = halfOctave(Math.min(gap, MAX_IN_PACE) * recentSteps / (4 * recentGaps + 4));
    int role = joined(tag, Math.min(keys, 2), next == stations.last() ? 1 : 0);
    coder.takeInputsFrom(VALUE_INPUTS);
    coder.input(
        3 * (2 * group + (keys == 0 ? 0 : 1))
            + (next == atKnot(span + passed) ? shapeAt(span + passed) : 0),
        12);
    coder.input(16 * group + Math.min(halfOctave(gap), 15), 32);
    coder.input(group == 0 && keys > 0 ? 1 + pace : 0, 16);
    coder.input(group == 0 ? 1 + halfOctave(passed) : 0, 9);
    coder.input(octave((stations.last() - next) >> level), 7);
    coder.contexts(
        role,
        joined(role, valueContext(value)),
        joined(role, pace),
        joined(role, halfOctave(gap), tag == 0 ? octave(passed) : octave(lastStep)),
        joined(role, valueContext(value) / 3, octave(lastStep), octave(gap) / 2));
    return coder.signed(VALUE, given, 2);
  }

  /** The last knot at or before a station that is not before the last key. */
  private int knotUpTo(long at) {
    int knot = span;
    while (knot < curve.end() && atKnot(knot + 1) <= at) {
      knot++;
    }
    return knot;
  }

  private long quarterOf(int keySpan, long quarter) {
    return atKnot(keySpan) + (((lengthOf(keySpan) >> level) * quarter / 4) << level);
  }

  /** 0 for a smooth knot, 1 for a corner, 2 for the last or beyond it. */
  private int shapeAt(int knot) {
    return knot >= curve.end() ? 2 : curve.isCorner(knot) ? 1 : 0;
  }

  private long atKnot(int knot) {
    return stations.nearest(knot);
  }

  private long lengthOf(int anySpan) {
    return atKnot(anySpan + 1) - atKnot(anySpan);
  }

  /** The value reached so far, as a context; a clock's reading tells nothing. */
  private int valueContext(long value) {
    return channel == Channel.TIME ? 0 : (int) Math.max(0, Math.min(100, value));
  }
}
