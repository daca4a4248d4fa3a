package inkspline.format.svc;

import static inkspline.format.Reading.assertMentions;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.samplesOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import inkspline.format.InkFiles;
import inkspline.format.io.Source;
import inkspline.geometry.Box;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SvcReaderTest {
  @Test
  void inSvc2004ContactZeroIsAStrokesFirstPoint() throws IOException {
    assertStrokes(
        svc("4\n1 2 100 0\n3 4 110 1\n5 6 300 0\n7 8 310 1\n"),
        "1 -2 100, 3 -4 110",
        "5 -6 300, 7 -8 310");
    Document full = svc("2\r\n1 2 100 0 1350 720 1023\r\n3 4 110 1 1350 720 1023\r\n");
    Samples samples = samplesOf(full).get(0);
    assertEquals(Ink.samples("1 -2, 3 -4"), samples.shapeOnly());
    assertEquals(1, samples.pressure(0));
    assertEquals(18, samples.value(Channel.TILT, 0));
    assertEquals(45, samples.value(Channel.AZIMUTH, 0));
    assertNull(full.pages().get(0).mmPerUnit());
  }

  @Test
  void inBdalabsFilesItIsThePenInTheAir() throws IOException {
    Document document =
        svc(
            "4\n1.5 2 0 1 135 72 0.5\n2 2 0.01 1 135 72 1\n9 9 0.02 0 135 72 0\n3 4 0.5 1 135 72 1");
    assertStrokes(document.shapeOnly(), "1.5 -2, 2 -2", "3 -4");
    assertEquals(500, samplesOf(document).get(1).timeMs(0));
    assertEquals(18, samplesOf(document).get(1).value(Channel.TILT, 0));
    assertEquals(1, document.pages().get(0).mmPerUnit());
  }

  @Test
  void saysWhatIsDamagedOrMissing() throws IOException {
    Source source = source("9\n1 2 0 0\n3 x 10 1\n5 6 20 1\n7 8");
    assertStrokes(SvcReader.read(source).document(), "1 -2 0, 5 -6 20");
    assertMentions(
        source.notes().toString(), "announces 9 points", "2 damaged rows, the first at line 3");
  }

  @Test
  void otherCountedRowsAreLeftToTheTableReader() throws IOException {
    assertFalse(SvcReader.recognises(source("2\n9 1 2 7\n12 3 4 7\n")));
    assertFalse(SvcReader.recognises(source("1 2 0 1\n3 4 10 1\n")));
  }

  @Test
  void readsBdalabsOwnSample() throws IOException {
    Source source = Source.of(SharedInk.path("formats/bdalab/signal.svc"));
    Page page = SvcReader.read(source).document().pages().get(0);
    Box ink = page.inkBounds().orElseThrow();
    assertEquals(5, page.strokes().size());
    assertEquals(1.015, ink.width() / ink.height(), 0.0006);
  }

  private static Document svc(String text) throws IOException {
    return InkFiles.read(source(text)).document();
  }

  private static Source source(String text) throws IOException {
    return Source.of(text.getBytes(UTF_8));
  }
}
