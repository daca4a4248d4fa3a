package inkspline.edit.lift;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class PaletteTest {
  private static final int BLACK = 0x101010;
  private static final int GREY = 0x565656;
  private static final int BLUE = 0x2332a0;
  private static final int RED = 0xc82d28;
  private static final int PENCIL = 0x909090;

  @Test
  void aPaleDotTakesTheColourOfItsPen() {
    assertArrayEquals(
        new int[] {GREY, GREY, BLUE, BLUE},
        Palette.merged(new int[] {GREY, 0x8f8f8f, BLUE, 0x9199d0}, new double[] {90, 3, 80, 3}));
  }

  @Test
  void aPenThatRunsPalerByDegreesIsOneInk() {
    assertArrayEquals(
        new int[] {BLACK, BLACK, BLACK, BLACK},
        Palette.merged(
            new int[] {BLACK, 0x303030, 0x505050, 0x707070}, new double[] {90, 70, 60, 50}));
  }

  @Test
  void aRedDotAndOnePencilStrokeKeepTheirColours() {
    int[] colours = {BLACK, BLACK, BLACK, RED, PENCIL};
    assertArrayEquals(colours, Palette.merged(colours, new double[] {90, 80, 70, 3, 40}));
  }

  @Test
  void aStrokeBetweenTwoInksDoesNotJoinThem() {
    assertArrayEquals(
        new int[] {BLACK, BLACK, GREY},
        Palette.merged(new int[] {BLACK, 0x333333, GREY}, new double[] {90, 30, 60}));
  }
}
