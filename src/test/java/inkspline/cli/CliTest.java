package inkspline.cli;

import static inkspline.format.Reading.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import inkspline.format.InkFiles;
import inkspline.format.Specimens;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.ink.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
  private static final String HOOK =
      """
      page,stroke,x,y,t,pressure
      1,1,50,0,0,0.5
      1,1,50,40,100,0.5
      1,1,50,80,200,0.5
      1,1,30,60,300,0.5
      2,1,7,7,0,1
      """;

  @TempDir Path folder;
  private Path hook;

  @BeforeEach
  void writeInput() throws IOException {
    hook = Files.writeString(folder.resolve("hook.csv"), HOOK);
  }

  @Test
  void goesFromSamplesToKnotsAndOnToPicturesAndSolids() throws IOException {
    Path knots = folder.resolve("永 3.1.knots");
    Run.of("convert", hook, knots, "--tolerance", "1.0", "--channels", "xy").assertQuiet();
    Run.of("convert", knots, file("knots.csv"), "--points", "knots").assertQuiet();
    List<String> rows = Files.readAllLines(file("knots.csv"));
    assertEquals("page,stroke,x,y,corner", rows.get(0));
    assertEquals(
        List.of("0", "1", "0", "0"), rows.stream().skip(1).map(r -> r.split(",")[4]).toList());
    Run.of("convert", knots, file("a.svg")).assertQuiet();
    assertMentions(Files.readString(file("a.svg")), "<path");
    Run.of("convert", knots, file("a.png"), "--size-px=64", "--page", 1).assertQuiet();
    assertEquals(64, ImageIO.read(file("a.png").toFile()).getHeight());
  }

  @Test
  void aTableComesBackFromInkUnchanged() throws IOException {
    Run.of("convert", hook, file("a.ink")).assertQuiet();
    Run.of("convert", file("a.ink"), file("b.csv")).assertQuiet();
    assertEquals(HOOK, Files.readString(file("b.csv")));
  }

  @Test
  void flagsReachTheDocument() throws IOException {
    Run.of(
            "convert",
            hook,
            file("a.ink"),
            "--method",
            "flegal",
            "--tolerance",
            2,
            "--effort",
            "fast",
            "--style",
            "marker",
            "--style",
            "block",
            "--beta1",
            2,
            "--material",
            "jade",
            "--page",
            1)
        .assertQuiet();
    Document document = InkFiles.open(file("a.ink")).document();
    FitSettings settings =
        FitSettings.bounded(2)
            .withMethod(FitSettings.Method.FLEGAL)
            .withEffort(FitSettings.Effort.FAST);
    assertEquals(1, document.pages().size());
    assertEquals(settings, document.pages().get(0).strokes().get(0).fit().settings());
    assertEquals(Style.Tip.MARKER, document.pages().get(0).strokes().get(0).style().tip());
    assertEquals(SolidStyle.Modelling.BLOCK, document.solidStyle().modelling());
    assertEquals(2, document.solidStyle().beta1());
    assertEquals("jade", document.solidStyle().material());
  }

  @Test
  void saysWhenThereIsNothingToRefit() {
    Run.of("convert", hook, file("a.knots")).assertQuiet();
    Run run = Run.of("convert", file("a.knots"), file("b.knots"), "--tolerance", 5);
    assertEquals(0, run.status());
    assertMentions(run.err(), "a.knots: note: ", "knots stay as they are");
  }

  @Test
  void importFlagsSettleATable() throws IOException {
    Path bare = Files.writeString(file("bare.txt"), "2|1,500|3|4\n");
    Run.of("convert", bare, file("a.csv")).assertFailed(1, "bare.txt: line 1", "--columns");
    Run run =
        Run.of(
            "convert",
            bare,
            file("a.csv"),
            "--columns",
            "t,x,y,p",
            "--delimiter",
            "bar",
            "--decimal",
            "comma",
            "--time-unit",
            "s",
            "--max-pressure",
            8,
            "--y-up");
    assertEquals(0, run.status(), run.err());
    assertMentions(Files.readString(file("a.csv")), "\n1,1,1.5,-3,2000,0.5\n");
  }

  @Test
  void liftsInkFromAPicture() throws IOException {
    Path traced = Path.of("sample-ink/yong.ink");
    Run.of("convert", traced, file("scan.png"), "--size-px", 200).assertQuiet();
    Run.of("lift", traced, file("scan.png"), file("lifted.ink")).assertQuiet();
    Document lifted = InkFiles.open(file("lifted.ink")).document();
    assertEquals(
        5, lifted.strokes().filter(stroke -> stroke.skeleton().bristles() != null).count());
    Run.of("lift", traced, hook, file("b.ink")).assertFailed(1, "hook.csv");
    Run.of("lift", traced, file("scan.png"), file("b.ink"), "--page", 2)
        .assertFailed(1, "no page 2");
    assertFalse(Files.exists(file("b.ink")));
  }

  @Test
  void composesATextAndListsWhatIsMissing() throws IOException {
    Path hand = Path.of("sample-ink/yong.ink");
    Run run = Run.of("compose", hand, file("set.ink"), "--text", "永九永", "--vertical", "--size", 50);
    assertEquals(0, run.status());
    assertMentions(run.err(), "no page for 九");
    Page page = InkFiles.open(file("set.ink")).document().pages().get(0);
    assertEquals(10, page.strokes().size());
    assertEquals(145, page.inkBounds().orElseThrow().height(), 15);
    Run.of("compose", hand, file("b.ink")).assertFailed(2, "--text");
    Run.of("compose", hook, file("b.ink"), "--text", "永").assertFailed(1, "hook.csv");
  }

  @Test
  void theLaunchersClassListWorkloadRuns() throws IOException {
    assertEquals(0, ClassListWorkload.run(folder));
  }

  @Test
  void infoCountsWhatIsStored() throws IOException {
    assertMentions(Run.of("info", hook).assertQuiet().out(), "Table", "not fitted", "0.3 s");
    InkFiles.save(Specimens.everything(), file("a.ink"));
    String text = Run.of("info", file("a.ink"), "--json").assertQuiet().out();
    JsonObject info = JsonParser.parseString(text).getAsJsonObject();
    assertEquals(
        List.of(2, 1, 6, 10, 14),
        Arrays.stream("pages pagesWithInk strokes samples knots".split(" "))
            .map(name -> info.get(name).getAsInt())
            .toList());
    JsonObject page = info.getAsJsonArray("byPage").get(0).getAsJsonObject();
    assertEquals("永 \"<&>\"", page.get("label").getAsString());
  }

  @Test
  void infoFitsOnRequestAsConvertWould() throws IOException {
    Run.of("convert", hook, file("a.knots"), "--tolerance", 2).assertQuiet();
    JsonObject stored = info(file("a.knots"), "--json");
    JsonObject fitted = info(hook, "--json", "--tolerance", 2);
    assertEquals(stored.get("knots"), fitted.get("knots"));
    assertEquals(stored.get("bytes"), fitted.get("knotFileBytes"));
    assertEquals(5, fitted.get("samples").getAsInt());
    assertMentions(Run.of("info", hook, "--fit").assertQuiet().out(), "as .knots", "largest error");
  }

  @Test
  void infoShowsTinyUnitsAndNoFitForGivenKnots() throws IOException {
    Files.writeString(file("k.csv"), "stroke,x,y,corner\n1,0,0,0\n1,2.5e-7,1e-7,0\n");
    assertMentions(Run.of("info", file("k.csv")).assertQuiet().out(), "0 to 0.00000025");
    Run.of("convert", file("k.csv"), file("k.knots")).assertQuiet();
    assertTrue(info(file("k.knots"), "--json").get("tolerance").isJsonNull());
  }

  @Test
  void saysWhereAnOutputIsNotWhatOneWouldExpect() throws IOException {
    Path ink = file("a.ink");
    InkFiles.save(Specimens.everything(), ink);
    assertMentions(Run.of("convert", ink, file("a.csv")).err(), "left out 1 page with no ink");
    assertMentions(Run.of("convert", ink, file("a.inkml")).err(), "left out the widths");
    assertMentions(Run.of("convert", ink, file("a.svg"), "--mirror").err(), "not mirrored");
    assertMentions(Run.of("convert", ink, file("b.ink"), "--y-up").err(), "not turned over");
    Files.writeString(file("small.csv"), "stroke,x,y\n1,0,0\n1,0.5,0.25\n");
    assertMentions(Run.of("convert", file("small.csv"), file("a.xopp")).err(), "scaled to A4");
  }

  private static JsonObject info(Object... arguments) {
    List<Object> words = new ArrayList<>(List.of("info"));
    words.addAll(List.of(arguments));
    return JsonParser.parseString(Run.of(words.toArray()).assertQuiet().out()).getAsJsonObject();
  }

  @Test
  void surfacesAreCountedButAreNotInk() {
    Path sms = Path.of("sample-ink/qu.sms");
    assertMentions(Run.of("info", sms).assertQuiet().out(), "quadrilaterals: 6048");
    Run.of("convert", sms, file("a.knots")).assertFailed(1, "surfaces and no ink");
  }

  @ParameterizedTest
  @CsvSource({
    "--tolerance 0, --tolerance 0",
    "--tolerance NaN, must be a number",
    "--tolerance, --tolerance",
    "--method best, 'bounded, flegal'",
    "--page 0, from 1",
    "--beta2 -1, beta2",
    "--steady 2, from 0 to 1",
    "--flat --engraved, exclude",
    "--size-mm 0, --size-mm 0",
    "--style quill, pen",
    "--encoding elvish, no encoding",
    "--colour red, --colour",
    "third.csv, --to"
  })
  void badUsageExitsWith2AndWritesNothing(String flags, String mention) {
    List<Object> args = new ArrayList<>(List.of("convert", hook, file("out.knots")));
    args.addAll(List.of(flags.split(" ")));
    Run.of(args.toArray()).assertFailed(2, mention, "--help");
    assertFalse(Files.exists(file("out.knots")));
  }

  @Test
  void refusesWhatCannotBeMeant() throws IOException {
    Run.of("convert", hook).assertFailed(2, "IN OUT");
    Run.of("convert", hook, file("a.doc")).assertFailed(2, "cannot write .doc", "knots");
    Run.of("convert", hook, folder).assertFailed(2, "--to");
    Run.of("convert", hook, folder.resolve("./hook.csv")).assertFailed(2, "the input itself");
    Run.of("info").assertFailed(2, "FILE");
    Run.of("convrt", hook, file("a.ink")).assertFailed(2, "convrt is not a command");
    assertEquals(HOOK, Files.readString(hook));
  }

  @Test
  void badInputExitsWith1AndLeavesTheOutputAlone() throws IOException {
    Path old = Files.writeString(file("old.knots"), "old");
    Path bad = Files.writeString(file("bad.csv"), "x,y\n1,inf\n");
    Run.of("convert", bad, old).assertFailed(1, bad + ": line 2: y is \"inf\"");
    Run.of("convert", file("none.csv"), old).assertFailed(1, "none.csv: no such file");
    Run.of("convert", hook, old, "--page", 3).assertFailed(1, "hook.csv", "no page 3");
    Run.of("convert", hook, file("gone/a.ink")).assertFailed(1, "a.ink", "does not exist");
    assertEquals("old", Files.readString(old));
  }

  @Test
  void withoutACommandItOpensTheWindow() {
    List<Path> opened = new ArrayList<>();
    Run.withWindow(opened::add).assertQuiet();
    Run.withWindow(opened::add, hook).assertQuiet();
    Run.withWindow(opened::add, file("new.ink")).assertQuiet();
    assertEquals(Arrays.asList(null, hook, file("new.ink")), opened);
    Run.of(file("none.csv")).assertFailed(1, "no such file");
    Run.withWindow(
            file -> {
              throw new UnsupportedOperationException("Unable to open DISPLAY");
            })
        .assertFailed(1, "DISPLAY");
  }

  @Test
  void helpHasExamplesAndCompletionHasTheFlags() {
    String help = Run.of("--help").assertQuiet().out();
    assertMentions(help, "convert", "info", "Examples:", "Exit status");
    String convert = Run.of("help", "convert").assertQuiet().out();
    assertMentions(convert, "--tolerance", "--points", "Examples:");
    assertNotEquals(help, convert);
    assertTrue(Run.of("--version").assertQuiet().out().startsWith("inkspline "));
    assertMentions(Run.of("completion").assertQuiet().out(), "--size-mm", "flegal", "complete -F");
  }

  private Path file(String name) {
    return folder.resolve(name);
  }
}
