package inkspline.edit.lift;

/** Colours packed as 0xRRGGBB. */
final class Rgb {
  static final int CHANNELS = 3;
  static final int RED = 2;
  static final int GREEN = 1;
  static final int BLUE = 0;

  private Rgb() {}

  static int channel(int rgb, int channel) {
    return (rgb >> (8 * channel)) & Plane.FULL;
  }

  /** One channel's part of a colour, rounded and clamped. */
  static int packed(double value, int channel) {
    return Math.max(0, Math.min(Plane.FULL, (int) (value + 0.5))) << (8 * channel);
  }

  /** With the weights of Rec. 601, in 256ths. */
  static int luma(int rgb) {
    return (77 * channel(rgb, RED) + 150 * channel(rgb, GREEN) + 29 * channel(rgb, BLUE)) >> 8;
  }

  /** Positive for red and vermilion; about zero for grey, brown and purple. */
  static int redness(int rgb) {
    int green = channel(rgb, GREEN);
    return channel(rgb, RED) - green - Math.abs(green - channel(rgb, BLUE));
  }

  static int withoutRedness(int rgb) {
    return rgb - packed(redness(rgb), RED);
  }

  /** With light and dark exchanged, and the hue kept. */
  static int negative(int rgb) {
    int red = channel(rgb, RED);
    int green = channel(rgb, GREEN);
    int blue = channel(rgb, BLUE);
    int shift =
        Plane.FULL - Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue));
    return packed(red + shift, RED) | packed(green + shift, GREEN) | packed(blue + shift, BLUE);
  }
}
