package inkspline.format.reading;

/** A file is past a limit. Unlike damage to one stroke, this is never skipped. */
public final class LimitException extends IllegalArgumentException {
  public LimitException(String cause) {
    super(cause);
  }
}
