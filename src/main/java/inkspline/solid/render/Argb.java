package inkspline.solid.render;

/** Arithmetic on colours of the form 0xAARRGGBB. */
final class Argb {
  private static final int EVEN_CHANNELS = 0x00ff00ff;

  private Argb() {}

  /** The colour at a fraction, 0 to 1, between two others. */
  static int mix(int from, int to, double fraction) {
    int ofTo = (int) (fraction * 256);
    int ofFrom = 256 - ofTo;
    int redBlue = ((from & EVEN_CHANNELS) * ofFrom + (to & EVEN_CHANNELS) * ofTo) >>> 8;
    int alphaGreen = (from >>> 8 & EVEN_CHANNELS) * ofFrom + (to >>> 8 & EVEN_CHANNELS) * ofTo;
    return (redBlue & EVEN_CHANNELS) | (alphaGreen & ~EVEN_CHANNELS);
  }

  /** Blue, green or red, for 0, 1 or 2, from 0 to 1. */
  static double channel(int argb, int index) {
    return (argb >> (8 * index) & 0xff) / 255.0;
  }
}
