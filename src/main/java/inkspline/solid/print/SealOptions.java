package inkspline.solid.print;

/** What a seal takes besides the other {@link PrintOptions}. */
public record SealOptions(Shape shape, Layout layout) {
  /** A large personal seal: the smallest on which a nozzle keeps four plain characters open. */
  public static final double DEFAULT_SIZE_MM = 25;

  public static final double MIN_SIZE_MM = 8;
  public static final double MAX_SIZE_MM = 150;
  public static final double DEFAULT_GRIP_MM = 20;

  /** Fingers need this much. A lower grip is raised to it. */
  public static final double MIN_GRIP_MM = 15;

  /** Of the face. */
  public enum Shape {
    SQUARE,
    ROUND
  }

  /** How the writing is arranged on the face. */
  public enum Layout {
    /** Chinese, Japanese and Korean characters in columns, and other writing in rows. */
    AUTO,
    /** Whatever the script, as characters in columns from the right. */
    COLUMNS,
    /** Each page stays as it was written, and several follow each other in rows. */
    ROWS
  }

  /** A seal whose layout follows its writing. */
  public static SealOptions of(Shape shape) {
    return new SealOptions(shape, Layout.AUTO);
  }
}
