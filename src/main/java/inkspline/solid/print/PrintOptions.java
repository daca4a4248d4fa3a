package inkspline.solid.print;

/** How a solid is made ready to print. */
public record PrintOptions() {
  public static final PrintOptions DEFAULT = new PrintOptions();
}
