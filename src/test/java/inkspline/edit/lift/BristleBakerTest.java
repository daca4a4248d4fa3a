package inkspline.edit.lift;

import static inkspline.testing.Ink.samples;
import static inkspline.testing.Ink.stroke;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import inkspline.brush.Pixels;
import inkspline.geometry.Box;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BristleBakerTest {
  @ParameterizedTest
  @ValueSource(strings = {"40 50 0 0.8, 300 60 300 0.9, 200 260 600 0.1", "90 90 0 1"})
  void aFrozenStrokeLooksAsItDid(String text) {
    Stroke hairy =
        Stroke.recorded(
            samples(text), new Style(Style.Tip.HAIRY, 0xff102030, 40, 0.85, 1, 0.5, 0.3));
    Stroke frozen = BristleBaker.baked(hairy);
    Box view = new Box(0, 0, 400, 300);
    assertNotNull(frozen.skeleton().bristles());
    assertEquals(
        1,
        Pixels.overlap(Pixels.of(List.of(hairy), view, 400), Pixels.of(List.of(frozen), view, 400)),
        0.1);
  }

  @Test
  void otherStrokesAreLeftAlone() {
    Stroke plain = stroke("0 0, 9 9");
    assertSame(plain, BristleBaker.baked(plain));
  }
}
