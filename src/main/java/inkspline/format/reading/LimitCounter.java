package inkspline.format.reading;

import inkspline.ink.Limits;

/**
 * Counts what a reader takes in, and refuses it as soon as it passes a limit.
 *
 * <p>A refusal is a {@link LimitException}, which is caught like those of the ink's own values, so
 * that a reader adds the place to both alike.
 */
public final class LimitCounter {
  /** Ten million one-sample strokes or empty pages would not fit in 1 GB. */
  private static final int STROKES_OR_PAGES = 1_000_000;

  private long samples;
  private int strokes;
  private int pages;

  /** Counts samples, or knots of a stroke that has none. */
  public void addSamples(int count) {
    samples += count;
    if (samples > Limits.DOCUMENT_SAMPLES) {
      throw new LimitException("the document is over the limit of 10 million samples");
    }
  }

  public void addStroke() {
    if (++strokes > STROKES_OR_PAGES) {
      throw new LimitException("the document is over the limit of 1 million strokes");
    }
  }

  public void addPage() {
    if (++pages > STROKES_OR_PAGES) {
      throw new LimitException("the document is over the limit of 1 million pages");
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
}
