package inkspline.cli;

import static inkspline.format.Reading.assertMentions;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.gzip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.InkFiles;
import inkspline.format.Specimens;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @TempDir Path folder;

  @Test
  void mirrorsAFolderAndPassesOverWhatIsNotInk() throws IOException {
    dot("in/a 3.1.csv", 1);
    Files.write(dot("in/deep/b.CSV.gz", 2), gzip("stroke,x,y\n1,2,0\n".getBytes(UTF_8)));
    dot("in/.hidden/c.csv", 3);
    file("in/LICENSE", "none");
    Run run = Run.of("convert", at("in"), at("out"), "--to", ".INK").assertQuiet();
    assertMentions(run.out(), "2 files", "passed over 1 file");
    assertEquals(List.of("a 3.1.ink", "deep/b.ink"), filesIn("out"));
    assertDot("out/deep/b.ink", 2);
  }

  @Test
  void carriesOnPastBadFilesAndListsThem() throws IOException {
    for (int i = 0; i < 20; i++) {
      dot("in/" + i + ".csv", i);
    }
    file("in/3.csv", "x,y\n1,oops\n");
    file("in/7.csv", "");
    Run run = Run.of("convert", at("in"), at("lost.csv"), at("out"), "--to", "ink");
    assertEquals(1, run.status());
    assertEquals(4, run.err().lines().count());
    assertMentions(
        run.err(), "3.csv: line 2", "7.csv", "lost.csv: no such", "3 of 21 files failed");
    assertEquals(18, filesIn("out").size());
  }

  @Test
  void proseInAFolderIsPassedOverButABadTableIsNot() throws IOException {
    dot("in/a.txt", 1);
    file("in/README.txt", "Collected in\n2019 2020\nby us.\n");
    Path about = file("in/about.txt", "Forty writers took part.\n");
    Run run = Run.of("convert", at("in"), at("out"), "--to", "ink");
    assertEquals(0, run.status(), run.err());
    assertMentions(run.out(), "Converted 1 file", "passed over 2 files");
    assertMentions(run.err(), "README.txt: note", "about.txt: note");
    assertEquals(1, Run.of("convert", about, at("in/a.txt"), at("out"), "--to", "ink").status());
    file("in/bare.txt", "1 2 3\n4 5 6\n");
    file("in/cut.txt", "");
    assertMentions(Run.of("convert", at("in"), at("out"), "--to", "ink").err(), "2 of 3 files");
  }

  @Test
  void surfacesAreSoughtOnlyForAnOutputThatTakesThem() throws IOException {
    dot("in/qu.csv", 1);
    Files.copy(Path.of("sample-ink/qu.sms"), at("in/qu.sms"));
    Run.of("convert", at("in"), at("ink"), "--to", "ink").assertQuiet();
    assertEquals(List.of("qu.ink"), filesIn("ink"));
    assertEquals(0, Run.of("convert", at("in"), at("obj"), "--to", "obj").status());
    assertEquals(List.of("qu.csv.obj", "qu.sms.obj"), filesIn("obj"));
  }

  @Test
  void inputsWithOneNameDoNotCollide() throws IOException {
    Path tegaki = file("one/a.xml", Specimens.TEGAKI);
    Run run =
        Run.of(
            "convert",
            dot("one/a.csv", 1),
            tegaki,
            dot("two/a.csv", 2),
            dot("three/a.csv", 3),
            at("out"),
            "--to",
            "ink");
    assertEquals(0, run.status());
    assertEquals(List.of("a-2.ink", "a.csv.ink", "a.ink", "a.xml.ink"), filesIn("out"));
    assertDot("out/a.csv.ink", 1);
    assertDot("out/a.ink", 2);
    assertDot("out/a-2.ink", 3);
    assertMentions(run.err(), "three/a.csv: note: written as " + at("out/a-2.ink"));
  }

  @Test
  void neverOverwritesAnInputNorConvertsItsOwnOutput() throws IOException {
    String original = Files.readString(dot("in/a.csv", 1));
    file("in/a.xml", Specimens.TEGAKI);
    dot("in/b.csv", 2);
    assertEquals(0, Run.of("convert", at("in"), at("in"), "--to", "csv").status());
    assertEquals(
        List.of("a.csv", "a.csv.csv", "a.xml", "a.xml.csv", "b-2.csv", "b.csv"), filesIn("in"));
    Files.createSymbolicLink(Files.createDirectory(at("out")).resolve("c.csv"), at("in/a.csv"));
    assertEquals(
        0, Run.of("convert", dot("c.csv", 3), at("in/a.csv"), at("out"), "--to", "csv").status());
    assertEquals(original, Files.readString(at("in/a.csv")));
  }

  @Test
  void anOutputFolderInsideTheInputCanBeFilledAgain() throws IOException {
    dot("in/a.csv", 1);
    Run.of("convert", at("in"), at("in/out"), "--to", "ink").assertQuiet();
    dot("in/a.csv", 2);
    Run.of("convert", at("in"), at("in/out"), "--to", "ink").assertQuiet();
    assertEquals(List.of("a.csv", "out/a.ink"), filesIn("in"));
    assertDot("in/out/a.ink", 2);
  }

  @Test
  void aLabelNeverSteersAPath() throws IOException {
    Path input = file("in/a.xml", Specimens.TEGAKI.replace("二", "../../escaped"));
    Run.of("convert", input, at("out"), "--to", "svg").assertQuiet();
    assertEquals(List.of("in/a.xml", "out/a.svg"), filesIn(""));
  }

  @Test
  void anEmptyBatchFails() throws IOException {
    file("in/notes.doc", "");
    Run.of("convert", at("in"), at("out"), "--to", "ink").assertFailed(1, "no file", "1 file");
    Run.of("convert", at("in"), at("in/notes.doc"), "--to", "ink").assertFailed(2, "is a file");
  }

  @Test
  void progressShowsOnATerminalAndIsWipedByAMessage() {
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new StringWriter(), err, true);
    while (!terminal.wantsStatus()) {
      Thread.yield();
    }
    assertFalse(new Terminal(err, err, false).wantsStatus());
    terminal.status("1 of 2");
    terminal.tell("bad");
    assertEquals("\r1 of 2\r      \rinkspline: bad", err.toString().stripTrailing());
  }

  @Test
  void theFilterOfNamesForgetsNoneAndInventsNone() {
    PathFilter filter = new PathFilter(true);
    for (int i = 0; i < 20_000; i++) {
      assertFalse(filter.mayContain(Path.of("a" + i)));
      filter.add(Path.of("a" + i));
      assertTrue(filter.mayContain(Path.of("A" + i)));
    }
  }

  private Path at(String name) {
    return folder.resolve(name);
  }

  private Path dot(String name, int x) throws IOException {
    return file(name, "stroke,x,y\n1," + x + ",0\n");
  }

  private void assertDot(String name, int x) throws IOException {
    assertStrokes(InkFiles.open(at(name)).document(), x + " 0");
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(at(name).getParent());
    return Files.writeString(at(name), text);
  }

  private List<String> filesIn(String name) throws IOException {
    try (Stream<Path> files = Files.walk(at(name))) {
      return files
          .filter(Files::isRegularFile)
          .map(f -> at(name).relativize(f).toString())
          .sorted()
          .toList();
    }
  }
}
