package inkspline.solid;

/** How a solid is looked at. */
public record SolidView() {
  public static final SolidView DEFAULT = new SolidView();
}
