package inkspline.fit;

import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import inkspline.geometry.Grid;
import inkspline.ink.FitSettings;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.WritingSize;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Gives each stroke of a page a tolerance that suits the writing at hand, at most a ceiling.
 *
 * <p>The writing at hand is the stroke with those that were written near it at about the same time.
 * If most of that ink curls, as letters do, its size is that of the tallest letter or word.
 * Otherwise the strokes are the plain ones of a character, and its size is that of all together.
 * The tolerance is a fraction of the size, less under a thin pen, and never below the device's
 * noise. It is one of a few levels, so that neighbours share a grid in a knot file.
 */
final class AdaptiveTolerance {
  /** Keeps a word 16 pixels high within 0.3 pixels. */
  private static final double FRACTION_OF_SIZE = 0.014;

  /** A line that strays further than this, in its own widths, is seen to have moved. */
  private static final double MAX_IN_WIDTHS = 0.5;

  /** Any further, and a loop that is barely wider than the pen closes. */
  private static final double MAX_IN_WIDTHS_OF_LETTERS = 0.125;

  /** Finer than this, in widths, nothing shows under the ink. */
  private static final double MIN_IN_WIDTHS = 0.01;

  /** In the device's standard deviations; for a pixel grid, half a pixel's diagonal. */
  private static final double MIN_IN_NOISE = 2.5;

  /** Arc length over the diagonal of the bounds: a right angle has up to 1.41, and a c 1.7. */
  private static final double CURLY = 1.6;

  /** How many strokes before and after may belong to the same character. */
  private static final int NEIGHBOURS = 12;

  /** The widest gap to a stroke of the same character, in sizes of the larger one. */
  private static final double MAX_GAP = 1;

  /** No stroke of a character is so many times the size of another, or of the pen. */
  private static final double MAX_SIZE_RATIO = 16;

  /** Nor is any letter of a word so many times the size of another. */
  private static final double MAX_LETTER_RATIO = 4;

  private static final double LEVEL_RATIO = Math.sqrt(0.5);
  private static final int MAX_LEVEL = 12;

  private record Writing(double size, boolean isLetters) {}

  private final List<Stroke> strokes;
  private final Box[] bounds;
  private final double[] lengths;
  private final boolean[] curly;

  private AdaptiveTolerance(List<Stroke> strokes) {
    this.strokes = strokes;
    bounds = new Box[strokes.size()];
    lengths = new double[bounds.length];
    curly = new boolean[bounds.length];
    for (int i = 0; i < bounds.length; i++) {
      // By the samples, so that fitting a stroke changes nobody's tolerance.
      Samples samples = strokes.get(i).samples();
      bounds[i] = samples == null ? strokes.get(i).bounds() : samples.bounds();
      lengths[i] = samples == null ? 0 : length(samples);
      curly[i] = lengths[i] > CURLY * Distances.length(bounds[i].width(), bounds[i].height());
    }
  }

  /** The settings of each stroke, in the order of writing. None of them is adaptive. */
  static List<FitSettings> of(List<Stroke> strokes, FitSettings settings) {
    return settings.adaptive() && settings.method() == FitSettings.Method.BOUNDED
        ? of(strokes, settings, DeviceNoise.of(strokes))
        : Collections.nCopies(strokes.size(), settings.withAdaptive(false));
  }

  /** The same for adaptive, bounded settings, where the {@link DeviceNoise} is known. */
  static List<FitSettings> of(List<Stroke> strokes, FitSettings settings, double noise) {
    FitSettings ceiling = settings.withAdaptive(false);
    List<FitSettings> levels = new ArrayList<>(List.of(ceiling));
    double exact = ceiling.tolerance();
    AdaptiveTolerance page = new AdaptiveTolerance(strokes);
    List<FitSettings> chosen = new ArrayList<>();
    for (int i = 0; i < strokes.size(); i++) {
      double wanted = Math.max(MIN_IN_NOISE * noise, page.wanted(i));
      int level = 0;
      while (levels.get(level).tolerance() > wanted && level < MAX_LEVEL) {
        if (++level == levels.size()) {
          exact *= LEVEL_RATIO;
          levels.add(
              ceiling.withTolerance(
                  Math.max(FitSettings.MIN_TOLERANCE, Grid.atMost(exact).step())));
        }
      }
      chosen.add(levels.get(level));
    }
    return chosen;
  }

  private double wanted(int index) {
    double width = strokes.get(index).style().width();
    Writing around = writingAround(index, width);
    double most = around.isLetters() && curly[index] ? MAX_IN_WIDTHS_OF_LETTERS : MAX_IN_WIDTHS;
    return Math.max(
        MIN_IN_WIDTHS * width, Math.min(most * width, FRACTION_OF_SIZE * around.size()));
  }

  private Writing writingAround(int index, double width) {
    Box own = bounds[index];
    boolean isLetter = curly[index] && own.longerSide() > width;
    double largest =
        isLetter
            ? MAX_LETTER_RATIO * letterSize(own)
            : MAX_SIZE_RATIO * Math.max(own.longerSide(), width);
    Box together = own;
    double tallestLetter = 0;
    double curlyExcess = 0;
    int end = Math.min(bounds.length, index + NEIGHBOURS + 1);
    for (int i = Math.max(0, index - NEIGHBOURS); i < end; i++) {
      double size = curly[i] ? letterSize(bounds[i]) : bounds[i].longerSide();
      if (size <= largest
          && bounds[i].grownBy(MAX_GAP * Math.max(size, letterSize(own))).intersects(own)) {
        together = together.union(bounds[i]);
        tallestLetter = curly[i] ? Math.max(tallestLetter, size) : tallestLetter;
        curlyExcess += curly[i] ? lengths[i] : -lengths[i];
      }
    }
    return curlyExcess > 0
        ? new Writing(tallestLetter, true)
        : new Writing(WritingSize.characterSizeBound(together), false);
  }

  /** However long a word is, its letters are no larger than it is high. */
  private static double letterSize(Box box) {
    return Math.min(box.longerSide(), WritingSize.MAX_ASPECT * Math.min(box.width(), box.height()));
  }

  private static double length(Samples samples) {
    double length = 0;
    for (int i = 1; i < samples.size(); i++) {
      length += samples.distance(i - 1, i);
    }
    return length;
  }
}
