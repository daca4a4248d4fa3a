package inkspline.format.unipen;

import static inkspline.format.Reading.assertMentions;
import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static inkspline.format.reading.Resources.openBeside;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import inkspline.format.FileException;
import inkspline.format.InkFiles;
import inkspline.format.Opened;
import inkspline.format.Specimens;
import inkspline.ink.Document;
import inkspline.ink.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnipenReaderTest {
  @TempDir Path folder;

  @Test
  void turnsYDownAndKeepsTimeAndPressure() {
    Document document = read(Specimens.UNIPEN);
    assertStrokes(document, "0 -5 0 0.5, 10 -20 10 1", "20 0 30 0.25, 30 -20 40 0.5");
    assertEquals("é", document.pages().get(0).label());
  }

  @Test
  void numbersOnlyBlocksThatHavePointsAndPagesTheTopLevel() {
    Opened opened =
        open(
            """
            .HIERARCHY SENTENCE WORD CHARACTER
            .SEGMENT CHARACTER 1 ? "a"
            .SEGMENT WORD 0-1 ? "say \\"a\\""
            .SEGMENT WORD 3:1-3:2 ? "b"
            .PEN_DOWN
            0 0
            .PEN_UP
            .PEN_DOWN
            1 1
            .PEN_UP
            2 2
            .PEN_DOWN 3 3
            4 4
            5 5
            6 6
            .PEN_DOWN
            7 7
            """);
    assertStrokes(opened.document(), "1 -1", "4 -4, 5 -5");
    assertEquals(List.of("say \"a\"", "b"), labels(opened.document()));
    assertNoted(opened, "1 finer segment", "1 unsegmented stroke");
  }

  @Test
  void aSegmentWithoutARangeIsWhatFollowsItAndASetCountsAfresh() {
    Document document =
        read(
            ".SEGMENT WORD ? ? \"a\"\n.PEN_DOWN\n1 1\n.PEN_DOWN\n2 2\n.SEGMENT WORD ? ? \"b\"\n"
                + ".PEN_DOWN\n3 3\n.START_SET next\n.PEN_DOWN\n4 4\n.SEGMENT WORD 0 ? \"c\"\n");
    assertStrokes(document, "1 -1", "2 -2", "3 -3", "4 -4");
    assertEquals(List.of(2, 1, 1), document.pages().stream().map(p -> p.strokes().size()).toList());
  }

  @Test
  void usesTheRateTheResolutionsAndZeroPressure() {
    assertStrokes(
        read(
            ".COORD X Y P\n.POINTS_PER_SECOND 100\n.X_POINTS_PER_MM 10\n.Y_POINTS_PER_MM 20\n"
                + ".PEN_DOWN\n1 2 1\n2 2 -3\n3 4 0.5\n.DT 100\n.PEN_DOWN\n4 6 1\n"),
        "1 -1 0 1",
        "3 -2 20 0.5",
        "4 -3 130 1");
    assertNoted(open(".PEN_DOWN\n1 2 3\n"), "no .COORD names");
  }

  @Test
  void refusesWithTheLine() {
    assertRefused(".COORD X Y T\n.PEN_DOWN\n1 2 3\n4 5", "line 4", "2 values, not 3");
    assertRefused(".PEN_DOWN\n1 NaN\n", "line 2", "\"NaN\"");
    assertRefused(".VERSION 1\n.SEGMENT WORD 4-0\n", "line 2", "backwards");
    assertRefused(".VERSION 1.0\n.COMMENT a header\n", "no pen data");
  }

  @Test
  void aPointMayWrapOverLines() {
    assertStrokes(openBeside(this, "wrapped-point.dat").document(), "1 -1 0, 2 -2 10, 3 -4 20");
  }

  @Test
  void aDamagedComponentIsSkippedButKeepsItsNumber() {
    Opened opened =
        open(
            """
            .COORD X Y
            .SEGMENT WORD 0-1 ? "a"
            .SEGMENT WORD 2-4 ? "b"
            .SEGMENT WORD 5 ? "c"
            .PEN_DOWN 1 1 ? 2
            .PEN_DOWN 3 3
            .PEN_DOWN 4 4
            .PEN_DOWN 5 5 6""");
    assertStrokes(opened.document(), "3 -3", "4 -4");
    assertEquals(List.of("a", "b"), labels(opened.document()));
    assertNoted(opened, "2 damaged strokes, the first at line 5", "line 3", "cut off");
  }

  @Test
  void aMissingIncludeIsANoteOnlyIfTheInkIsWhole() throws IOException {
    String text = ".INCLUDE lost.doc\n.PEN_DOWN\n1 2\n.SEGMENT WORD 0";
    Opened opened = InkFiles.open(file("a.dat", text));
    assertStrokes(opened.document(), "1 -2");
    assertNoted(opened, "line 1", "\"lost.doc\" is missing");
    assertNoted(open(text), "\"lost.doc\" is missing");
    assertFails(file("b.dat", text + "-1"), "line 1", "\"lost.doc\" is missing");
  }

  @Test
  void findsIncludesUnderTheDataSetsIncludeFolder() throws IOException {
    file("set/include/lab/lab.doc", ".COORD Y X\n");
    file("set/include/lab/data/w.dat", ".PEN_DOWN\n1 2\n");
    Path top = file("set/data/1a/lab/w.dat", ".INCLUDE lab/lab.doc\n.INCLUDE lab/data/w.dat\n");
    assertStrokes(InkFiles.open(top).document(), "2 -1");
    file("set/include/lab/data/w.dat", ".PEN_DOWN\n1 x\n");
    assertFails(top, "line 2 of w.dat");
  }

  @Test
  void anIncludeStaysInsideTheDataSet() throws IOException {
    Path outside = file("outside.dat", ".PEN_DOWN\n1 2\n");
    assertFails(file("set/a.dat", ".INCLUDE ../outside.dat\n"), "line 1", "outside the data set");
    assertFails(file("set/b.dat", ".INCLUDE " + outside + "\n"), "outside the data set");
    Files.createSymbolicLink(folder.resolve("set/link.dat"), outside);
    assertFails(file("set/c.dat", ".INCLUDE link.dat\n"), "outside the data set");
    assertFails(file("set/d.dat", ".INCLUDE lost.dat\n"), "\"lost.dat\" is missing");
  }

  @Test
  void refusesIncludesThatLoopOrMultiply() throws IOException {
    file("b.dat", ".INCLUDE a.dat\n");
    assertFails(file("a.dat", ".VERSION 1\n.INCLUDE b.dat\n"), "line 2", "loop");
    file("0.dat", ".COMMENT\n");
    for (int i = 1; i < 8; i++) {
      file(i + ".dat", (".INCLUDE " + (i - 1) + ".dat\n").repeat(10));
    }
    assertFails(folder.resolve("7.dat"), "limit of 10,000 includes");
  }

  private static List<String> labels(Document document) {
    return document.pages().stream().map(Page::label).toList();
  }

  private static void assertFails(Path file, String... parts) {
    assertMentions(
        assertThrows(FileException.class, () -> InkFiles.open(file)).getMessage(), parts);
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
