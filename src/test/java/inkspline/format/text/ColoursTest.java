package inkspline.format.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;

class ColoursTest {
  @Test
  void readsTheSpellingsOfCss() {
    assertEquals(0xffaabbcc, Colours.parse("#ABC"));
    assertEquals(0x44112233, Colours.parse("#11223344"));
    assertEquals(0x80ff0080, Colours.parse("rgba(100%, 0, 128, 0.5)"));
    assertEquals(0xff008080, Colours.parse(" Teal "));
    assertNull(Colours.parse("#12345"));
    assertNull(Colours.parse("url(#paint)"));
  }

  @Test
  void writesAlphaLast() {
    assertEquals("#00223380", Colours.rgba(0x80002233));
    assertEquals("#002233", Colours.rgb(0x80002233));
  }

  @Test
  void readsHueSaturationAndLightness() {
    assertEquals(0xff00ff00, Colours.parse("hsl(120, 100%, 50%)"));
    assertEquals(0x80336699, Colours.parse("hsla(210deg 50% 40% / 0.5)"));
  }
}
