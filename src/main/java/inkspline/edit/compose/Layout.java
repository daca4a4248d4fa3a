package inkspline.edit.compose;

/**
 * How a text is set.
 *
 * @param vertical in columns from right to left, rather than in rows
 * @param size the side of a character's square, in page units
 * @param spacing the room between characters and between lines, as a fraction of the size; below 0
 *     they close up
 * @param lineLength the squares in a line before it breaks, or 0 to break only where the text does
 */
public record Layout(boolean vertical, double size, double spacing, int lineLength) {
  public static final Layout DEFAULT = new Layout(false, 300, 0, 0);

  public Layout {
    if (!(size >= 0.01 && size <= 1e6)) {
      throw new IllegalArgumentException("the size must be 0.01 to 1000000");
    } else if (!(spacing >= -0.5 && spacing <= 10)) {
      throw new IllegalArgumentException("the spacing must be -0.5 to 10");
    } else if (lineLength < 0) {
      throw new IllegalArgumentException("the line length cannot be negative");
    }
  }
}
