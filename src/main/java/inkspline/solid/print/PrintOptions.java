package inkspline.solid.print;

/**
 * How a print is made.
 *
 * @param sizeMm the longer side of the whole print, seen from above, with its plate
 * @param baseMm the plate's thickness, under the deepest cut of an engraving; 0 for no plate
 * @param mirrored whether left and right are swapped, so that a seal's impression reads true
 */
public record PrintOptions(double sizeMm, double baseMm, Relief relief, boolean mirrored) {
  public static final double MIN_SIZE_MM = 1;
  public static final double MAX_SIZE_MM = 10_000;
  public static final double MAX_BASE_MM = 1000;
  public static final PrintOptions DEFAULT = new PrintOptions(60, 0, Relief.RAISED, false);

  /** The plate of an engraving for which none was asked. */
  private static final double ENGRAVING_BASE_MM = 2;

  /** Whether the strokes stand up or are cut into the plate. */
  public enum Relief {
    RAISED,
    /** Raised with upright walls to the height of the tallest, so that a stamp inks them all. */
    FLAT,
    ENGRAVED
  }

  public PrintOptions {
    if (!(sizeMm >= MIN_SIZE_MM && sizeMm <= MAX_SIZE_MM)) {
      throw new IllegalArgumentException("the printed size must be from 1 to 10000 mm");
    }
    if (!(baseMm >= 0 && baseMm <= MAX_BASE_MM)) {
      throw new IllegalArgumentException("the base must be from 0 to 1000 mm thick");
    }
  }

  /** The thickness of the plate that is made: an engraving always has one. */
  double plateMm() {
    return baseMm == 0 && relief == Relief.ENGRAVED ? ENGRAVING_BASE_MM : baseMm;
  }

  public PrintOptions withSizeMm(double size) {
    return new PrintOptions(size, baseMm, relief, mirrored);
  }

  public PrintOptions withBaseMm(double base) {
    return new PrintOptions(sizeMm, base, relief, mirrored);
  }

  public PrintOptions withRelief(Relief chosen) {
    return new PrintOptions(sizeMm, baseMm, chosen, mirrored);
  }

  public PrintOptions withMirrored(boolean chosen) {
    return new PrintOptions(sizeMm, baseMm, relief, chosen);
  }
}
