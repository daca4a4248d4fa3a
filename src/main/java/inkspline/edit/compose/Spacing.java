package inkspline.edit.compose;

import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Side bearings and kerning from one measure, the optical gap: a soft minimum of the white between
 * two sides, band by band. Two stems are as far apart as they look; between bowls or a bowl and an
 * arm, the white further in counts too, and they stand closer.
 */
final class Spacing {
  /** The optical gap between two letters. */
  private static final double GAP = 150;

  /** White that is this much deeper than the nearest counts 1/e as much. */
  private static final double SOFTNESS = 90;

  /** Kerning leaves at least this much between the ink of two glyphs. */
  private static final double CLEARANCE = 45;

  /** How far an ascender or a descender may reach over its neighbour's room. */
  private static final double MOST_OVERHANG = 70;

  /** The fraction of an uneven gap that kerning takes away; all of it looks cramped. */
  private static final double STRENGTH = 0.8;

  private static final int MOST_KERNING = 160;

  /** Kerning comes in these steps, and one step alone is not seen. */
  private static final int STEP = 5;

  private Spacing() {}

  /** The glyph with half an optical gap on each side. A combining mark goes over the last glyph. */
  static Glyph spaced(Glyph glyph, Document document) {
    if (Scripts.isCombining(glyph.label())) {
      Box ink = glyph.boundsIn(document);
      return glyph.moved(Similarity.moving(-(Em.X_HEIGHT + GAP) / 2 - ink.centre().x(), 0), 0);
    }
    SideProfile profile = SideProfile.of(glyph.strokesIn(document));
    boolean small = glyph.label().codePoints().allMatch(Character::isLowerCase);
    double left = bearing(profile.whiteFrom(0), small);
    double right = bearing(profile.whiteTo(0), small);
    int advance = (int) Math.round(Math.max(GAP / 2, left + right));
    return glyph.moved(Similarity.moving(left, 0), advance);
  }

  /** What to add to the advance between two sides, given the white in each one's bands. */
  static int kerning(Side first, Side second) {
    double sum = 0;
    int shared = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int band = 0; band < SideProfile.BANDS; band++) {
      double closeness = first.closeness[band] * second.closeness[band];
      sum += closeness;
      shared += closeness > 0 ? 1 : 0;
      nearest = Math.min(nearest, first.white[band] + second.white[band]);
    }
    double even = shared == 0 ? 0 : STRENGTH * (GAP - softMinimum(sum, shared));
    double wanted = Math.max(Math.max(even, -MOST_KERNING), CLEARANCE - nearest);
    int steps = (int) Math.round(Math.min(Em.SIZE, wanted) / STEP);
    return Math.abs(steps) > 1 ? steps * STEP : 0;
  }

  /** Small letters are spaced by what they have between the baseline and the x-height. */
  private static double bearing(double[] white, boolean small) {
    double nearest = Arrays.stream(white).min().orElseThrow();
    double[] closeness = new Side(Arrays.stream(white).map(w -> w - nearest).toArray()).closeness;
    int from = SideProfile.bandAt(-Em.X_HEIGHT);
    int to = SideProfile.bandAt(0);
    boolean banded = small && IntStream.range(from, to).anyMatch(band -> closeness[band] > 0);
    double[] inked =
        (banded ? Arrays.stream(closeness, from, to) : Arrays.stream(closeness))
            .filter(value -> value > 0)
            .toArray();
    double optical = softMinimum(Arrays.stream(inked).sum(), inked.length);
    return Math.max(GAP / 2 - optical, -MOST_OVERHANG) - nearest;
  }

  private static double softMinimum(double sumOfCloseness, int bands) {
    return -SOFTNESS * StrictMath.log(sumOfCloseness / bands);
  }

  /** One side of a glyph, as its neighbour meets it. */
  static final class Side {
    /** White is never deeper than a 45° line from ink above or below: a c is not hollow. */
    private final double[] white;

    /** exp(−white / softness) between the ink's top and bottom, and 0 beyond. */
    private final double[] closeness = new double[SideProfile.BANDS];

    Side(double[] measured) {
      white = measured.clone();
      int top = white.length;
      int bottom = -1;
      for (int band = 0; band < white.length; band++) {
        if (Double.isFinite(measured[band])) {
          top = Math.min(top, band);
          bottom = band;
          for (int other = 0; other < white.length; other++) {
            int distance = Math.abs(other - band) * SideProfile.BAND;
            white[other] = Math.min(white[other], measured[band] + distance);
          }
        }
      }
      for (int band = top; band <= bottom; band++) {
        closeness[band] = StrictMath.exp(-white[band] / SOFTNESS);
      }
    }

    /** How differently two sides would kern. */
    double distanceTo(Side other) {
      double sum = 0;
      for (int band = 0; band < closeness.length; band++) {
        double difference = closeness[band] - other.closeness[band];
        sum += difference * difference;
      }
      return sum;
    }

    /** Keeps neighbours clear of another side's ink too. */
    void cover(Side other) {
      Arrays.setAll(white, band -> Math.min(white[band], other.white[band]));
    }
  }
}
