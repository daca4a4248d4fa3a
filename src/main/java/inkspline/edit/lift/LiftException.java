package inkspline.edit.lift;

/** There was nothing to lift. The message is one line, for a user to read. */
public final class LiftException extends Exception {
  /** Why, for a front end that has its own words. */
  public enum Reason {
    NO_STROKES,
    BLANK_PICTURE,
    NO_INK_UNDER_STROKES
  }

  private final Reason reason;

  public LiftException(Reason reason) {
    super(
        switch (reason) {
          case NO_STROKES -> "the page has no strokes; trace the picture's strokes first";
          case BLANK_PICTURE -> "the picture is blank: nothing stands out from its paper";
          case NO_INK_UNDER_STROKES -> "the picture has no ink under any of the strokes";
        });
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
