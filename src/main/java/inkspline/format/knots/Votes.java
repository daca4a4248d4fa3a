package inkspline.format.knots;

import java.util.function.ToLongFunction;

/**
 * What the {@link MatchFinder}'s matches say about the number being coded: a kernel density
 * estimate, with a logistic kernel around the value that each match had.
 *
 * <p>Each bit of a number splits an interval of values, and its vote is the logit of the upper
 * part's share of the density. With no matches, or only distant ones, the vote is near 0.
 */
final class Votes {
  /** Added to both parts' density: as much as a match of weight 64 that lies wholly in one. */
  private static final long PRIOR_MASS = 64L * RangeCoder.ONE;

  /** A match whose value was wrong by this many quarter spreads, squared, loses half its weight. */
  private static final int HALVING_SQUARE = 80;

  /** Offsets are clamped to this before they are scaled, so that nothing overflows. */
  private static final long MAX_OFFSET = 1L << 30;

  private static final int MAX_QUARTER_SPREADS = 1024;

  private final Move[] moves = new Move[MatchFinder.MATCHES];
  private final int[] weights = new int[MatchFinder.MATCHES];
  private final long[] centres = new long[MatchFinder.MATCHES];

  /** For each match, 2²⁴ over its spread, which saves a division at every bit. */
  private final long[] slopes = new long[MatchFinder.MATCHES];

  private int count;
  private long origin;
  private long step;

  /** The density below the open interval's two ends, and below the last split. */
  private int atLow;

  private int atHigh;
  private int atSplit;

  void clear() {
    count = 0;
  }

  void add(Move move, int weight) {
    moves[count] = move;
    weights[count++] = weight;
  }

  /** Sets each match's value for the next number, and its kernel's spread in 16ths. */
  void expect(ToLongFunction<Move> centre, ToLongFunction<Move> spread) {
    for (int i = 0; i < count; i++) {
      centres[i] = centre.applyAsLong(moves[i]);
      slopes[i] = (1 << 24) / spread.applyAsLong(moves[i]);
    }
    scale(0, 1);
  }

  /** The number n that is coded next stands for the value {@code origin + n × step}. */
  void scale(long newOrigin, long newStep) {
    origin = newOrigin;
    step = newStep;
  }

  /** From now on n stands for what −1 − n did. */
  void mirror() {
    scale(origin - step, -step);
  }

  /** The number is at least {@code low} and below {@code high}. */
  void open(long low, long high) {
    atLow = below(low);
    atHigh = below(high);
  }

  /** The logit that the number is at least {@code least}. {@link #narrow} must follow. */
  int split(long least) {
    atSplit = below(least);
    long lower = Math.abs(atSplit - atLow) + PRIOR_MASS;
    long upper = Math.abs(atHigh - atSplit) + PRIOR_MASS;
    return Logistic.logit((int) (RangeCoder.ONE * upper / (lower + upper)));
  }

  void narrow(boolean toUpper) {
    if (toUpper) {
      atLow = atSplit;
    } else {
      atHigh = atSplit;
    }
  }

  /** Trusts each match less for the rest of the move, the further it was from the true value. */
  void observe(long value) {
    for (int i = 0; i < count; i++) {
      long offset = Math.min(Math.abs(value - centres[i]), MAX_OFFSET);
      long miss = Math.min((offset * slopes[i]) >> 18, MAX_QUARTER_SPREADS);
      weights[i] = weights[i] * HALVING_SQUARE / (HALVING_SQUARE + (int) (miss * miss));
    }
  }

  /** The density below the value that is halfway between those of a number and the one before. */
  private int below(long number) {
    long twiceEdge = 2 * origin + (2 * number - 1) * step;
    int sum = 0;
    for (int i = 0; i < count; i++) {
      long offset = Math.max(-MAX_OFFSET, Math.min(MAX_OFFSET, twiceEdge - 2 * centres[i]));
      sum += weights[i] * Logistic.probability((offset * slopes[i]) >> 13);
    }
    return sum;
  }
}
