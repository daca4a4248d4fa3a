package inkspline.ink;

/** The largest input that is taken. A refusal names the limit that was passed. */
public final class Limits {
  public static final int FILE_BYTES = 256 << 20;
  public static final int DOCUMENT_SAMPLES = 20_000_000;

  /** Twenty million one-sample strokes would not fit in 2 GB. */
  public static final int DOCUMENT_STROKES = 2_000_000;

  public static final int DOCUMENT_PAGES = 1_000_000;
  public static final int STROKE_SAMPLES = 1_000_000;
  public static final int NESTING_DEPTH = 200;
  public static final long PICTURE_PIXELS = 100_000_000;

  /** Up to here a double still resolves a thousandth of a unit. */
  public static final double COORDINATE = 1e12;

  /** Room for times counted in milliseconds from 1970. */
  public static final double TIME_MS = 1e14;

  private Limits() {}

  /** A limit that is a whole number of millions, as messages say it. */
  public static String text(int limit) {
    return limit / 1_000_000 + " million";
  }
}
