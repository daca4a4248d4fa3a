package inkspline.format.uji;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.format.Opened;
import inkspline.format.OtherPrograms;
import inkspline.ink.Document;
import inkspline.ink.Page;
import java.util.List;
import org.junit.jupiter.api.Test;

class UjiReaderTest {
  @Test
  void eachCharacterIsALabelledPageAtItsSitesScale() {
    Document document = read(OtherPrograms.UJI);
    assertStrokes(document, "10 20, 30 40", "5 -6", "1 2, 3 4");
    assertEquals(List.of("ñ", "#"), document.pages().stream().map(Page::label).toList());
    assertEquals(List.of(0.01, 1 / 152.0), document.pages().stream().map(Page::mmPerUnit).toList());
  }

  @Test
  void aStrokeThatIsCutOffIsSkipped() {
    Opened opened = open(OtherPrograms.UJI.replace("3 4", "3"));
    assertStrokes(opened.document(), "10 20, 30 40", "5 -6");
    assertNoted(opened, "skipped 1 damaged stroke at line 8");
  }
}
