package inkspline.edit.lift;

import inkspline.geometry.numeric.Ranks;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Gives the strokes of one ink one colour. Pressure, focus, noise and JPEG spread an ink's colours
 * around its usual one, so each colour climbs to the peak of the histogram that it lies under.
 */
final class Palette {
  /** One ink's luma varies by this much: thin strokes are paler, and sharpening darkens others. */
  private static final int LUMA = 45;

  /** A channel's difference from the luma varies by this much, plus this fraction of itself. */
  private static final int CHROMA = 18;

  private static final double CHROMA_FRACTION = 0.4;

  /** The bits of a colour that choose its bin: sixteen steps a channel. */
  private static final int BIN = 0xf0f0f0;

  /** A stroke under this fraction of the usual weight may be too slight to show its full ink. */
  private static final double SLIGHT = 0.25;

  /** The strokes of one bin, with the colour and the weight of the heaviest. */
  private record Shade(int argb, double heaviest, double weight) {
    Shade with(Shade other) {
      Shade first = other.heaviest > heaviest ? other : this;
      return new Shade(first.argb, first.heaviest, weight + other.weight);
    }
  }

  private Palette() {}

  /** Each colour becomes the usual one of its ink. */
  static int[] merged(int[] argbs, double[] weights) {
    if (argbs.length == 0) {
      return argbs;
    }
    Map<Integer, Shade> bins = new LinkedHashMap<>();
    for (int i = 0; i < argbs.length; i++) {
      bins.merge(argbs[i] & BIN, new Shade(argbs[i], weights[i], weights[i]), Shade::with);
    }
    List<Shade> shades =
        bins.values().stream().sorted(Comparator.comparingDouble(shade -> -shade.weight)).toList();
    List<Integer> strokes = IntStream.range(0, argbs.length).boxed().toList();
    double usual = Ranks.weightedQuantile(strokes, i -> weights[i], i -> weights[i], 0.5);
    Map<Integer, Integer> inks = new LinkedHashMap<>();
    for (Shade shade : shades) {
      boolean slight = shade.heaviest < SLIGHT * usual;
      // The search ends at the shade itself, if no heavier one is like it.
      int like =
          shades.stream()
              .mapToInt(Shade::argb)
              .filter(ink -> areAlike(ink, shade.argb) || (slight && isThinned(shade.argb, ink)))
              .findFirst()
              .orElseThrow();
      inks.put(shade.argb & BIN, inks.getOrDefault(like & BIN, like));
    }
    return IntStream.of(argbs).map(argb -> inks.getOrDefault(argb & BIN, argb)).toArray();
  }

  /** Whether a colour is like an ink mixed with white. */
  private static boolean isThinned(int argb, int ink) {
    double strength = (Plane.FULL - Rgb.luma(argb)) / (Plane.FULL + 1.0 - Rgb.luma(ink));
    int mixed = 0;
    for (int channel = 0; channel < Rgb.CHANNELS; channel++) {
      mixed |=
          Rgb.packed(Plane.FULL - strength * (Plane.FULL - Rgb.channel(ink, channel)), channel);
    }
    return strength < 1 && areAlike(mixed, argb);
  }

  private static boolean areAlike(int one, int other) {
    for (int channel = 0; channel < Rgb.CHANNELS; channel++) {
      int first = Rgb.channel(one, channel) - Rgb.luma(one);
      int second = Rgb.channel(other, channel) - Rgb.luma(other);
      if (Math.abs(first - second)
          > CHROMA + CHROMA_FRACTION * Math.max(Math.abs(first), Math.abs(second))) {
        return false;
      }
    }
    return Math.abs(Rgb.luma(one) - Rgb.luma(other)) <= LUMA;
  }
}
