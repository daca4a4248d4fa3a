package inkspline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import inkspline.brush.Pixels;
import inkspline.format.Reading;
import inkspline.scan.SyntheticPage;
import inkspline.testing.Photograph;
import java.awt.Font;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceCommandTest {
  @TempDir Path folder;

  @Test
  void aPhotographBecomesAFontInTwoCommands() throws Exception {
    Path hand = folder.resolve("hand.ink");
    Run.of("trace", photograph("abcXYZ"), hand, "--text", "abc XYZ", "--split").assertQuiet();
    Run.of("convert", hand, folder.resolve("hand.ttf")).assertQuiet();

    Font font = Font.createFont(Font.TRUETYPE_FONT, folder.resolve("hand.ttf").toFile());
    assertEquals(6, font.canDisplayUpTo("abcXYZd"));
  }

  @Test
  void saysWhereTheTextAndThePicturePart() throws Exception {
    Path picture = photograph("永和九年歲在");
    Run run = Run.of("trace", picture, folder.resolve("out.ink"), "--text", "永和九年歲在癸");
    assertEquals(0, run.status());
    Reading.assertMentions(
        run.err(),
        "the text has 7 characters and the picture seems to have 6",
        "no ink for 癸 (character 7)");

    run = Run.of("trace", picture, folder.resolve("out.ink"), "--text", "永和年歲在", "--split");
    Reading.assertMentions(run.err(), "unlabelled pages: after 和 (character 2) at x ");
  }

  @Test
  void refusesWhatItCannotTraceAndWritesNothing() throws Exception {
    Path out = folder.resolve("out.ink");
    Path blank = folder.resolve("blank.png");
    ImageIO.write(Pixels.paper(300, 200), "png", blank.toFile());
    Run.of("trace", blank, out).assertFailed(1, "blank.png", "blank: nothing stands out");
    Run.of("trace", Files.writeString(folder.resolve("a.jpg"), "x,y"), out)
        .assertFailed(1, "not a PNG or JPEG");
    Run.of("trace", blank, out, "--split").assertFailed(2, "--split needs --text");
    Run.of("trace", blank, out, "--text", " ").assertFailed(2, "--text needs");
    Run.of("convert", blank, out).assertFailed(1, "trace");
    assertFalse(Files.exists(out));
  }

  private Path photograph(String text) throws Exception {
    Path file = folder.resolve("photograph.jpg");
    ImageIO.write(
        SyntheticPage.of(text, 6, false)
            .photograph(Photograph.Setup.of(0.8, 4).withTurn(2))
            .image(),
        "jpeg",
        file.toFile());
    return file;
  }
}
