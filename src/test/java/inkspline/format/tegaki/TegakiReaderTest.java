package inkspline.format.tegaki;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.firstStroke;
import static inkspline.format.Reading.gzip;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static inkspline.format.Specimens.TEGAKI;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.format.Opened;
import inkspline.geometry.Box;
import inkspline.ink.Channel;
import inkspline.ink.Page;
import inkspline.testing.Ink;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class TegakiReaderTest {
  @Test
  void keepsTheLabelTheSheetAndWhicheverChannelsAStrokeHas() {
    Page page = read(TEGAKI).pages().get(0);
    assertEquals("二", page.label());
    assertEquals(new Box(0, 0, 500, 400), page.sheet());
    assertEquals(Ink.samples("1 2 0, 30 4 20"), page.strokes().get(0).samples());
    assertEquals(0.5, page.strokes().get(1).samples().pressure(0));
  }

  @Test
  void aGzippedCollectionHasAPageForEachCharacter() {
    String character = TEGAKI.substring(TEGAKI.indexOf("<character>"));
    String collection =
        "<character-collection><set name='a'>"
            + character
            + "</set><set name='b'>"
            + character.replace("二", "&#x4e09;")
            + "</set></character-collection>";
    List<Page> pages = open(gzip(collection.getBytes(UTF_8))).document().pages();
    assertEquals(List.of("二", "三"), pages.stream().map(Page::label).toList());
  }

  @Test
  void followsADeclaredEncoding() {
    byte[] file = TEGAKI.replace("UTF-8", "EUC-JP").getBytes(Charset.forName("EUC-JP"));
    assertEquals(read(TEGAKI), open(file).document());
  }

  @Test
  void keepsTheWholeStrokesOfADamagedFile() {
    Opened bad = open(TEGAKI.replace("y=\"60\"", ""));
    assertStrokes(bad.document(), "1 2 0, 30 4 20");
    assertNoted(bad, "1 damaged stroke at line 4: y is missing");
    Opened cut = open(TEGAKI.substring(0, TEGAKI.lastIndexOf("</stroke>")));
    assertStrokes(cut.document(), "1 2 0, 30 4 20");
    assertNoted(cut, "cut off");
    assertRefused(TEGAKI.replace(" x=", " z="), "line 3", "x is missing");
  }

  @Test
  void keepsTheTilt() {
    String tilted = TEGAKI.replace("<point ", "<point xtilt='0' ytilt='0.5' ");
    assertEquals(45, firstStroke(tilted).samples().value(Channel.TILT, 0));
  }
}
