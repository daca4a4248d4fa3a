package inkspline.solid.print;

import org.jspecify.annotations.Nullable;

/**
 * How a print is made.
 *
 * @param sizeMm the longer side of the whole print, seen from above, with its plate
 * @param baseMm the plate's thickness, under the deepest cut of an engraving; 0 for no plate. It is
 *     the height of a seal's grip, with 0 for the usual one
 * @param mirrored whether left and right are swapped, so that a stamp's impression reads true. A
 *     seal is mirrored whatever this says
 * @param reliefMm the height of the tallest stroke, or the depth of the deepest. Null gives a seal
 *     or a flat stamp {@link #STAMP_RELIEF_MM}, and leaves any other print its strokes' own shape
 * @param seal how the print is made into a seal, or null for a plain one
 */
public record PrintOptions(
    double sizeMm,
    double baseMm,
    Relief relief,
    boolean mirrored,
    @Nullable Double reliefMm,
    @Nullable SealOptions seal) {
  public static final double MIN_SIZE_MM = 1;
  public static final double MAX_SIZE_MM = 10_000;
  public static final double MAX_BASE_MM = 1000;
  public static final double MIN_RELIEF_MM = 0.1;
  public static final double MAX_RELIEF_MM = 1000;

  /** Five layers of 0.2 mm, which keeps the ink pad off the floor between the strokes. */
  public static final double STAMP_RELIEF_MM = 1;

  public static final PrintOptions DEFAULT = new PrintOptions(60, 0, Relief.RAISED, false);

  /** The plate of an engraving for which none was asked. */
  private static final double ENGRAVING_BASE_MM = 2;

  /** Whether the strokes stand up or are cut into the plate. */
  public enum Relief {
    RAISED,
    /** Raised with upright walls to one height, so that a stamp inks them all. */
    FLAT,
    ENGRAVED
  }

  public PrintOptions {
    if (seal != null && !(sizeMm >= SealOptions.MIN_SIZE_MM && sizeMm <= SealOptions.MAX_SIZE_MM)) {
      throw new IllegalArgumentException("a seal must be from 8 to 150 mm across");
    }
    if (!(sizeMm >= MIN_SIZE_MM && sizeMm <= MAX_SIZE_MM)) {
      throw new IllegalArgumentException("the printed size must be from 1 to 10000 mm");
    }
    if (!(baseMm >= 0 && baseMm <= MAX_BASE_MM)) {
      throw new IllegalArgumentException("the base must be from 0 to 1000 mm thick");
    }
    if (reliefMm != null && !(reliefMm >= MIN_RELIEF_MM && reliefMm <= MAX_RELIEF_MM)) {
      throw new IllegalArgumentException("the relief must be from 0.1 to 1000 mm");
    }
  }

  /** A plain print with the usual relief. */
  public PrintOptions(double sizeMm, double baseMm, Relief relief, boolean mirrored) {
    this(sizeMm, baseMm, relief, mirrored, null, null);
  }

  /** A raised seal of the usual size. */
  public static PrintOptions of(SealOptions seal) {
    return new PrintOptions(SealOptions.DEFAULT_SIZE_MM, 0, Relief.RAISED, true, null, seal);
  }

  /** The thickness of the plate that is made: an engraving always has one. */
  double plateMm() {
    return baseMm == 0 && relief == Relief.ENGRAVED ? ENGRAVING_BASE_MM : baseMm;
  }

  /** The relief that is made, where the strokes' own shape would give so much. */
  public double reliefMmOr(double ownMm) {
    if (reliefMm != null) {
      return reliefMm;
    }
    return seal != null || relief == Relief.FLAT ? STAMP_RELIEF_MM : ownMm;
  }

  public PrintOptions withSizeMm(double size) {
    return new PrintOptions(size, baseMm, relief, mirrored, reliefMm, seal);
  }

  public PrintOptions withBaseMm(double base) {
    return new PrintOptions(sizeMm, base, relief, mirrored, reliefMm, seal);
  }

  public PrintOptions withRelief(Relief chosen) {
    return new PrintOptions(sizeMm, baseMm, chosen, mirrored, reliefMm, seal);
  }

  public PrintOptions withMirrored(boolean chosen) {
    return new PrintOptions(sizeMm, baseMm, relief, chosen, reliefMm, seal);
  }

  public PrintOptions withReliefMm(@Nullable Double chosen) {
    return new PrintOptions(sizeMm, baseMm, relief, mirrored, chosen, seal);
  }

  public PrintOptions withSeal(@Nullable SealOptions chosen) {
    return new PrintOptions(sizeMm, baseMm, relief, mirrored, reliefMm, chosen);
  }
}
