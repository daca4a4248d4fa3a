package inkspline.solid;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a solid seems to be made of. Colours are 0xAARRGGBB. */
@SuppressWarnings("ImmutableEnumChecker") // Reflectance is a record of numbers.
public enum Material {
  /** Polished slate that takes on the colour of the ink. */
  INK_STONE(0xff2e3138, 0xffe8eeff, true, new Reflectance(0.85, 0.6, 14)),
  BRONZE(0xff6e4a24, 0xffffc880, false, new Reflectance(0.6, 0.8, 5)),
  JADE(0xff58997c, 0xfff0fff4, false, new Reflectance(0.9, 0.55, 50)),
  GOLD(0xffc98a22, 0xffffdc94, false, new Reflectance(0.62, 0.75, 5)),
  CINNABAR(0xffb02a1c, 0xffffe4d8, false, new Reflectance(0.85, 0.6, 40)),
  PORCELAIN(0xffdfe6ee, 0xffffffff, false, new Reflectance(0.8, 0.35, 80));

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
