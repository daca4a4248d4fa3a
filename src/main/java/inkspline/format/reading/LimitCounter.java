package inkspline.format.reading;

import inkspline.ink.Limits;

/**
 * Counts what a reader takes in, and refuses it as soon as it passes a limit.
 *
 * <p>A refusal is a {@link LimitException}, which is caught like those of the ink's own values, so
 * that a reader adds the place to both alike.
 */
public final class LimitCounter {

  private long samples;
  private int strokes;
  private int pages;

  /** Counts samples, or knots of a stroke that has none. */
  public void addSamples(int count) {
    samples += count;
    if (samples > Limits.DOCUMENT_SAMPLES) {
      throw new LimitException(overLimit(Limits.DOCUMENT_SAMPLES, "samples"));
    }
  }

  public void addStroke() {
    if (++strokes > Limits.DOCUMENT_STROKES) {
      throw new LimitException(overLimit(Limits.DOCUMENT_STROKES, "strokes"));
    }
  }

  public void addPage() {
    if (++pages > Limits.DOCUMENT_PAGES) {
      throw new LimitException(overLimit(Limits.DOCUMENT_PAGES, "pages"));
    }
  }

  /** Refuses a stroke that has reached this many samples or knots. */
  public static void requireStrokeSize(int size) {
    if (size > Limits.STROKE_SAMPLES) {
      throw new LimitException("a stroke is over the limit of 1 million samples");
    }
  }

  /** Refuses elements, groups or references that lie this deep. */
  public static void requireDepth(int depth) {
    if (depth > Limits.NESTING_DEPTH) {
      throw new LimitException("the nesting is over the limit of 200 deep");
    }
  }

  private static String overLimit(int limit, String what) {
    return "the document is over the limit of " + Limits.text(limit) + " " + what;
  }
}
