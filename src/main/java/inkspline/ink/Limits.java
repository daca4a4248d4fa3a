package inkspline.ink;

/** The largest input that is taken. A refusal names the limit that was passed. */
public final class Limits {
  public static final int FILE_BYTES = 256 << 20;
  public static final int DOCUMENT_SAMPLES = 10_000_000;
  public static final int STROKE_SAMPLES = 1_000_000;
  public static final int NESTING_DEPTH = 200;
  public static final long PICTURE_PIXELS = 100_000_000;

  /** Up to here a double still resolves a thousandth of a unit. */
  public static final double COORDINATE = 1e12;

  /** Room for times counted in milliseconds from 1970. */
  public static final double TIME_MS = 1e14;

  private Limits() {}
}
