package inkspline.edit.lift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Gives the strokes of one ink one colour, which noise and JPEG vary from place to place. */
final class Palette {
  /** One ink's luma varies by this much: thin strokes are paler, and sharpening darkens others. */
  private static final int LUMA = 45;

  /** A channel's difference from the luma varies by this much, plus this fraction of itself. */
  private static final int CHROMA = 18;

  private static final double CHROMA_FRACTION = 0.4;

  private Palette() {}

  /** Each colour becomes that of the heaviest stroke that is like it. */
  static int[] merged(int[] argbs, double[] weights) {
    List<Integer> inks = new ArrayList<>();
    int[] merged = argbs.clone();
    IntStream.range(0, argbs.length)
        .boxed()
        .sorted(Comparator.comparingDouble(stroke -> -weights[stroke]))
        .forEachOrdered(
            stroke ->
                inks.stream()
                    .filter(ink -> areAlike(ink, argbs[stroke]))
                    .findFirst()
                    .ifPresentOrElse(ink -> merged[stroke] = ink, () -> inks.add(argbs[stroke])));
    return merged;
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
