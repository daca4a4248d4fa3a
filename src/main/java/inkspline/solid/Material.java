package inkspline.solid;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a solid seems to be made of. Colours are 0xAARRGGBB. */
@SuppressWarnings("ImmutableEnumChecker") // Reflectance is a record of numbers.
public enum Material {
  /** Polished slate that takes on the colour of the ink. */
  INK_STONE(0xff2b2d33, 0xffe8eeff, true, new Reflectance(0.9, 0.5, 18)),
  BRONZE(0xff8a5a26, 0xffffd08a, false, new Reflectance(0.7, 0.8, 9)),
  JADE(0xff58a682, 0xfff0fff4, false, new Reflectance(0.9, 0.55, 60)),
  GOLD(0xffd9a021, 0xfffff0b0, false, new Reflectance(0.75, 0.85, 12)),
  CINNABAR(0xffb92c1c, 0xffffe4d8, false, new Reflectance(0.9, 0.55, 48)),
  PORCELAIN(0xffe4e9ee, 0xffffffff, false, new Reflectance(0.85, 0.35, 80));

  private final int body;
  private final int highlight;
  private final boolean inked;
  private final Reflectance reflectance;

  Material(int body, int highlight, boolean inked, Reflectance reflectance) {
    this.body = body;
    this.highlight = highlight;
    this.inked = inked;
    this.reflectance = reflectance;
  }

  /** The material with a {@link #storedName}. */
  public static Optional<Material> named(String name) {
    return Arrays.stream(values()).filter(material -> material.storedName().equals(name)).findAny();
  }

  /** As {@link #named}; ink stone stands in for a material that this version does not know. */
  public static Material namedOrDefault(String name) {
    return named(name).orElse(INK_STONE);
  }

  /** Its name in files and on the command line, such as {@code ink-stone}. */
  public String storedName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The opaque colour of a stroke that was written in some ink. */
  public int colourFor(int inkArgb) {
    int colour = body;
    for (int shift = 0; inked && shift < 24; shift += 8) {
      int channel = Math.max(body >> shift & 0xff, inkArgb >> shift & 0xff);
      colour = (colour & ~(0xff << shift)) | channel << shift;
    }
    return colour;
  }

  public int highlight() {
    return highlight;
  }

  public Reflectance reflectance() {
    return reflectance;
  }
}
