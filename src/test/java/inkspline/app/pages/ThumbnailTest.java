package inkspline.app.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.testing.Ink;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThumbnailTest {
  @Test
  void aFinePenOnALargePageIsDarkEnoughToSee() {
    Page page = Page.blank().plus(Ink.stroke("50 300, 550 300").withStyle(Ink.evenPen(0.5)));
    assertTrue(Arrays.stream(new Thumbnail(144).paint(page)).anyMatch(pixel -> pixel >>> 24 > 128));
  }

  @Test
  void repaintingWhatChangedGivesThePictureOfAFreshStart() {
    Stroke across = Ink.stroke("50 300, 550 310");
    Stroke down = Ink.stroke("300 50, 310 550");
    Stroke corner = Ink.stroke("20 20, 90 60");
    Thumbnail kept = new Thumbnail(144);
    for (List<Stroke> strokes :
        List.of(
            List.of(across), List.of(across, down, corner), List.of(down, corner), List.of(down))) {
      Page page = Page.blank().withStrokes(strokes);
      int[] fresh = new Thumbnail(144).paint(page);
      int[] repainted = kept.paint(page);
      assertTrue(Arrays.stream(fresh).anyMatch(pixel -> pixel >>> 24 > 128));
      for (int i = 0; i < fresh.length; i++) {
        assertEquals(fresh[i] >>> 24, repainted[i] >>> 24, 8, "pixel " + i);
      }
    }
  }
}
