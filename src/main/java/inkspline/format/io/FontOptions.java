package inkspline.format.io;

/**
 * The choices about a font. Fonts of one name and different weights are one family.
 *
 * @param name the family's name, as font menus show it
 */
public record FontOptions(String name, Weight weight) {
  public static final FontOptions DEFAULT = new FontOptions("My Handwriting", Weight.REGULAR);

  /** The most that Windows keeps of a family's name. */
  public static final int LONGEST_NAME = 31;

  /** How wide the pen is. */
  public enum Weight {
    LIGHT("Light", 300, 0.7),
    REGULAR("Regular", 400, 1),
    MEDIUM("Medium", 500, 1.25),
    SEMIBOLD("SemiBold", 600, 1.5),
    BOLD("Bold", 700, 1.8);

    private final String styleName;
    private final int number;
    private final double penFactor;

    Weight(String styleName, int number, double penFactor) {
      this.styleName = styleName;
      this.number = number;
      this.penFactor = penFactor;
    }

    public String styleName() {
      return styleName;
    }

    /** As in CSS and OpenType. */
    public int number() {
      return number;
    }

    /** The pen's width, as a multiple of the width that was written with. */
    public double penFactor() {
      return penFactor;
    }
  }

  /** Strips the name, and checks it. */
  public FontOptions {
    name = name.strip();
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      throw new IllegalArgumentException("a font's name has 1 to " + LONGEST_NAME + " characters");
    } else if (name.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException("a font's name cannot hold control characters");
    }
  }

  public FontOptions withName(String chosen) {
    return new FontOptions(chosen, weight);
  }

  public FontOptions withWeight(Weight chosen) {
    return new FontOptions(name, chosen);
  }
}
