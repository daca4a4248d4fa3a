package inkspline.cli;

import static inkspline.format.Reading.assertMentions;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import inkspline.format.InkFiles;
import inkspline.geometry.Box3;
import inkspline.geometry.Vector3;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.solid.print.MeshChecker;
import inkspline.testing.Ink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintCommandsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInk() throws IOException {
    save(page("二", "20 0, 80 0; 0 80, 100 80"));
  }

  @ParameterizedTest
  @CsvSource({
    "--seal square, 25, 21",
    "--seal round --engraved --size-mm 18 --relief-mm 1.5 --base-mm 30, 18, 31.5",
    "--size-mm 25 --base-mm 4 --flat --mirror, 25, 5"
  })
  void hasItsMeasuresAndNothingToNote(String flags, double across, double high) throws IOException {
    convert("out.stl", flags).assertQuiet();
    float[] soup = MeshChecker.soupOfStl(Files.readAllBytes(folder.resolve("out.stl")));
    Vector3 size =
        Box3.around(IntStream.range(0, soup.length).mapToDouble(i -> soup[i]).toArray()).size();
    assertEquals(across, size.x(), 1e-3);
    assertEquals(high, size.z());
  }

  @Test
  void theRemediesForAShallowPrintInPiecesCureIt() {
    String notes = convert("out.3mf", "--size-mm 25").err();
    assertMentions(notes, "of relief", "2 loose pieces");
    String remedies = notes.replaceAll("[^(]*\\(([^)]*)\\)\\s*", " $1");
    convert("out.3mf", "--size-mm 25" + remedies).assertQuiet();
  }

  @Test
  void aSealSaysWhatIsTooLowAndNamesItsGaps() throws IOException {
    save(
        page("一", "0 0, 100 0"),
        page("三", "0 0, 100 0; 0 50, 100 50; 0 53.5, 100 53.5; 0 99, 99 99"));
    assertMentions(
        convert("out.stl", "--seal square --relief-mm 0.3 --base-mm 4").err(),
        "1 gap narrower than 0.4 mm will close: between strokes 2 and 3 of 三",
        "only 0.3 mm of relief",
        "(--relief-mm 1)",
        "the grip is 15 mm tall");
  }

  @Test
  void gapsOfOneNameAreCountedUnderIt() throws IOException {
    String slits = "0 0, 100 0; 0 50, 100 50; 0 58, 100 58; 0 99, 99 99";
    Page three = page("三", slits);
    Page other = page("王", slits);
    save(three, three, other, page("玉", slits));
    assertMentions(
        convert("out.stl", "--seal square").err(), "4 gaps", "2 between strokes 2 and 3 of 三");
    save(
        "三三王王玉玉主主生".chars().mapToObj(c -> page(Character.toString(c), slits)).toArray(Page[]::new));
    String note = convert("out.stl", "--seal square --size-mm 40").err();
    // The last character has one gap, and may be among the three places that are named.
    assertMentions(note, "9 gaps", note.contains("生") ? "and 4 more" : "and 3 more");
  }

  @Test
  void farTooMuchWritingIsNamedWithItsRemedy() throws IOException {
    Page[] letters = new Page[52];
    Arrays.fill(letters, page("N", "0 100, 0 0!, 60 100!, 60 0"));
    save(letters);
    String notes = convert("out.stl", "--seal round").err();
    assertMentions(notes, "far too much writing", "one of the 52 pages (--page)");
    assertFalse(notes.contains("gap"), notes);
    convert("out.stl", "--seal round --page 1").assertQuiet();
  }

  @Test
  void aPageOfTwoCharactersMakesTheSealThatTwoPagesDo() throws IOException {
    String first = "0 50, 100 50; 50 0, 50 100";
    String second = "128 0, 228 0; 178 0, 178 100; 128 100, 228 100";
    save(page("十", first), page("工", second));
    convert("pages.stl", "--seal round").assertQuiet();
    save(page("十工", first + ";" + second));
    convert("page.stl", "--seal round").assertQuiet();
    convert("row.stl", "--seal round --seal-layout rows").assertQuiet();
    byte[] pages = Files.readAllBytes(folder.resolve("pages.stl"));
    assertArrayEquals(pages, Files.readAllBytes(folder.resolve("page.stl")));
    assertFalse(Arrays.equals(pages, Files.readAllBytes(folder.resolve("row.stl"))));
  }

  @Test
  void everyFlagThatHadNoEffectGetsItsNote() {
    assertMentions(
        convert("out.svg", "--mirror --seal round --relief-mm 2 --font-name A --size-mm 500").err(),
        "--mirror is for",
        "--seal is for",
        "--relief-mm is for",
        "this is not a font");
    assertMentions(convert("out.obj", "--seal round").err(), "this is no seal");
  }

  @ParameterizedTest
  @CsvSource({
    "--seal oval, 'square, round'",
    "--seal square --size-mm 5, 8 to 150 mm",
    "--relief-mm 0, 0.1 to 1000 mm",
    "--seal-layout rows, needs --seal"
  })
  void refusesBadUsage(String flags, String reason) {
    convert("out.stl", flags).assertFailed(2, reason);
  }

  @Test
  void refusesASealOfSurfaces() {
    Run.of("convert", "sample-ink/he.sms", folder.resolve("out.stl"), "--seal", "round")
        .assertFailed(1, "no ink to lay out");
  }

  private Run convert(String name, String flags) {
    return Run.of(
        Stream.concat(
                Stream.of("convert", folder.resolve("in.ink"), folder.resolve(name)),
                Arrays.stream(flags.split(" ")))
            .toArray());
  }

  private void save(Page... pages) throws IOException {
    InkFiles.save(Document.of(List.of(pages)), folder.resolve("in.ink"));
  }

  private static Page page(String label, String strokes) {
    return Page.of(
            Arrays.stream(strokes.split(";")).map(s -> Ink.drawn(s, Ink.evenPen(4))).toList())
        .withLabel(label);
  }
}
