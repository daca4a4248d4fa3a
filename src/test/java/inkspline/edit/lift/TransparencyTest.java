package inkspline.edit.lift;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransparencyTest {
  private final BufferedImage picture = new BufferedImage(200, 160, BufferedImage.TYPE_4BYTE_ABGR);
  private final Graphics2D graphics = Scans.smooth(picture);

  private void line(Color colour, int y) {
    graphics.setColor(colour);
    graphics.fill(Sheet.line(50, y - 10, 150, y + 10, 8));
  }

  @ParameterizedTest
  @ValueSource(ints = {0xffffffff, 0x99ffffff, 0xffffff00, 0xffe0e0e0, 0xff000000})
  void writingOfAnyToneIsLifted(int argb) throws LiftException {
    line(new Color(argb, true), 80);
    Samples trace = Samples.of(new double[] {50, 150}, new double[] {72, 92}, null, null);
    Page page =
        Page.of(List.of(Stroke.recorded(trace, Style.DEFAULT))).withSheet(new Box(0, 0, 200, 160));
    Style style = Lifter.lift(page, picture, Progress.NONE).page().strokes().get(0).style();
    assertEquals(8, style.width(), 1.5);
    assertTrue(Rgb.luma(style.argb()) < 128);
  }

  @Test
  void whiteWritingIsFoundBesideBlack() throws LiftException {
    line(Color.WHITE, 50);
    line(Color.BLACK, 110);
    InkMap ink = InkMap.of(picture);
    assertTrue(ink.isInk(100, 50) && ink.isInk(100, 110));
    assertEquals(0, ink.grey(100, 80));
  }

  @Test
  void aSmallCutOutWithWritingOnItIsPaper() throws LiftException {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(35, 55, 130, 50);
    line(Color.GRAY, 80);
    InkMap ink = InkMap.of(picture);
    assertTrue(ink.isInk(100, 80));
    assertEquals(0, ink.grey(100, 62));
  }

  @Test
  void aBlankCutOutIsRefused() {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(15, 15, 170, 130);
    assertThrows(LiftException.class, () -> InkMap.of(picture));
  }
}
