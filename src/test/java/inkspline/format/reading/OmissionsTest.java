package inkspline.format.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class OmissionsTest {
  private final Omissions omissions = new Omissions();

  @Test
  void notesTheFirstDamageOfEachKindAndRefusesWithItIfNoInkIsLeft() throws IOException {
    omissions.requireInk(false);
    omissions.add("picture");
    omissions.skip("stroke", "line 3", "x is missing");
    omissions.skip("page", "line 5", new IllegalArgumentException("it has no size"));
    omissions.skip("stroke", "line 9", "y is missing");
    omissions.requireInk(true);
    Source source = Source.of(new byte[0]);
    omissions.noteIn(source);
    assertEquals(
        List.of(
            "skipped 2 damaged strokes, the first at line 3: x is missing",
            "skipped 1 damaged page at line 5: it has no size",
            "left out 1 picture"),
        source.notes());
    assertEquals(
        "line 3: x is missing",
        assertThrows(FormatException.class, () -> omissions.requireInk(false)).getMessage());
  }

  @Test
  void aLimitIsNeverSkipped() {
    LimitException limit = new LimitException("too many");
    assertThrows(LimitException.class, () -> omissions.skip("stroke", "line 1", limit));
  }
}
