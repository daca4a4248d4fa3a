package inkspline.edit.lift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Gives the strokes of one ink one colour, which noise and JPEG vary from place to place. */
final class Palette {
  /** Colours whose channels differ by at most this much are one ink. */
  private static final int SAME_INK = 30;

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
    return IntStream.range(0, Rgb.CHANNELS)
        .allMatch(i -> Math.abs(Rgb.channel(one, i) - Rgb.channel(other, i)) <= SAME_INK);
  }
}
