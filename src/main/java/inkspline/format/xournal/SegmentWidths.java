package inkspline.format.xournal;

import inkspline.format.reading.LimitCounter;
import inkspline.format.text.Decimals;
import java.util.Arrays;
import java.util.StringTokenizer;

/** A stroke's width attribute: a nominal width, then perhaps one for each segment. */
final class SegmentWidths {
  static final double MIN_WIDTH = 0.01;

  /** Fractions are rounded to four places, which keeps saved documents short. */
  private static final double STEPS = 1e4;

  private double[] widths = new double[16];
  private int count;
  private double full;
  private boolean damaged;

  SegmentWidths(String attribute) {
    StringTokenizer words = new StringTokenizer(attribute.replace(',', '.'));
    full = Decimals.require("a stroke's width", words.hasMoreTokens() ? words.nextToken() : "");
    while (words.hasMoreTokens()) {
      LimitCounter.requireStrokeSize(count + 1);
      if (count == widths.length) {
        widths = Arrays.copyOf(widths, 2 * count);
      }
      double width = Decimals.parse(words.nextToken());
      damaged |= Double.isNaN(width);
      widths[count] = Double.isNaN(width) ? 0 : width;
      full = Math.max(full, widths[count++]);
    }
    // Some versions end nearly every list with zeros, although the pen was still writing.
    while (count > 0 && widths[count - 1] == 0) {
      count--;
    }
    full = Math.max(MIN_WIDTH, full);
  }

  /** A width as a fraction of the full one, rounded as reading rounds it, and never zero. */
  static double fraction(double width, double full) {
    return Math.max(1, Math.rint(STEPS * width / full)) / STEPS;
  }

  boolean vary() {
    return count > 0;
  }

  /** Whether a segment's width was no number: Xournal++ has written nan, -nan(ind) and inf. */
  boolean isDamaged() {
    return damaged;
  }

  /** The nominal width, or the widest segment's if that is more. */
  double full() {
    return full;
  }

  /** Xournal++ draws no segment whose width is zero, less, or no number. */
  boolean isVisible(int segment) {
    return count == 0 || widths[Math.min(segment, count - 1)] > 0;
  }

  /** A visible segment's fraction of {@link #full}. Those beyond the list take the last width. */
  double fractionAt(int segment) {
    return count == 0 ? 1 : fraction(widths[Math.min(segment, count - 1)], full);
  }
}
