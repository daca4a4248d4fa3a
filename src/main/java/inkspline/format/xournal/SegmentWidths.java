package inkspline.format.xournal;

import inkspline.format.reading.LimitCounter;
import inkspline.format.text.Decimals;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringTokenizer;

/** A stroke's width attribute: a nominal width, then perhaps one for each segment. */
final class SegmentWidths {
  /** Fractions are rounded to four places, which keeps saved documents short. */
  private static final double STEPS = 1e4;

  private double[] widths = new double[16];
  private int count;
  private double full;

  SegmentWidths(String attribute) {
    StringTokenizer words = new StringTokenizer(attribute.replace(',', '.'));
    full = Decimals.require("a stroke's width", words.hasMoreTokens() ? words.nextToken() : "");
    for (int index = 0; words.hasMoreTokens(); index++) {
      LimitCounter.requireStrokeSize(index + 1);
      String word = words.nextToken();
      // Xournal++ writes 0 at a stroke's end, and has been known to write nan.
      boolean missing = word.toLowerCase(Locale.ROOT).endsWith("nan");
      double width = missing ? 0 : Decimals.require("a segment's width", word);
      if (width > 0) {
        if (index >= widths.length) {
          widths = Arrays.copyOf(widths, 2 * index);
        }
        Arrays.fill(widths, count, index + 1, width);
        count = index + 1;
        full = Math.max(full, width);
      }
    }
  }

  boolean vary() {
    return count > 0;
  }

  /** The nominal width, or the widest segment's if that is more. */
  double full() {
    return full;
  }

  /** The fraction of {@link #full} at a point. A missing width takes its neighbour's value. */
  double fractionAt(int point) {
    return count == 0 ? 1 : Math.rint(STEPS * widths[Math.min(point, count - 1)] / full) / STEPS;
  }
}
