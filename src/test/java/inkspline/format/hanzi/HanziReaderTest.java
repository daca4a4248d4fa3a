package inkspline.format.hanzi;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.firstStroke;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static inkspline.format.Specimens.HANZI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import inkspline.brush.Inking;
import inkspline.brush.Outlines;
import inkspline.brush.Widths;
import inkspline.format.InkFiles;
import inkspline.format.Opened;
import inkspline.format.svg.PathData;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.testing.SharedInk;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HanziReaderTest {
  @Test
  void theWidthFollowsTheOutline() {
    Stroke wedge = firstStroke(HANZI);
    SplineCurve curve = wedge.skeleton().curve();
    Widths widths = Widths.of(wedge);
    for (double at = 1; at < curve.end() - 1; at += 0.5) {
      double outline = 40 + 40 * (curve.x(at) - 100) / 800;
      assertEquals(outline, widths.at(at), 0.06 * outline);
      assertEquals(500, curve.y(at), 0.5);
    }
  }

  @Test
  void aSparseMedianBecomesTheCurveOfItsOutline() {
    // A quarter ring about (0, 0), between the radii 380 and 440, with a median of three chords.
    String ring =
        "{\"strokes\":[\"M440 -40V0A440 440 0 0 1 0 440H-40V380H0A380 380 0 0 0 380 0V-40Z\"],"
            + "\"medians\":[[[414,0],[359,207],[207,359],[0,414]]]}";
    SplineCurve curve = firstStroke(ring).skeleton().curve();
    for (double at = 0; at <= curve.end(); at += 0.25) {
      assertEquals(410, Math.hypot(curve.x(at), 900 - curve.y(at)), 0.6);
    }
  }

  @Test
  void takesLabelsFromLinesKeysOrTheFilesName(@TempDir Path folder) throws IOException {
    String bare = HANZI.replace("\"character\":\"一\",", "");
    assertEquals(List.of("一", "乙"), labels(HANZI + HANZI.replace('一', '乙')));
    assertEquals(List.of("一", "𠀀"), labels("{\"一\":" + bare + ",\"𠀀\":" + bare + "}"));
    Path file = Files.writeString(folder.resolve("丨.json"), bare);
    assertEquals("丨", InkFiles.open(file).document().pages().get(0).label());
  }

  @Test
  void refusesWithThePlace() {
    assertRefused(HANZI.replace("]]],", "]],[[1,2]]],"), "line 2", "1 outline and 2 medians");
    assertRefused(HANZI.replace("[125,400]", "[125]"), "line 2", "an x and a y");
    assertRefused(HANZI.replace("125", "NaN"), "line 2", "an x and a y");
    assertRefused(HANZI.substring(0, 100), "line 2", "cut off");
  }

  @Test
  void aRepeatedMedianAddsOnlyItsOutline() throws IOException {
    try (InputStream file = getClass().getResourceAsStream("ghost-median.json")) {
      List<Stroke> strokes = open(file.readAllBytes()).document().strokes().toList();
      assertEquals(1, strokes.size());
      SplineCurve curve = strokes.get(0).skeleton().curve();
      assertEquals(0, curve.knot(0).distanceTo(new Point(400, 100)), 3);
      assertEquals(0, curve.knot(curve.end()).distanceTo(new Point(800, 400)), 3);
      assertEquals(40, Widths.of(strokes.get(0)).at(curve.end() - 3), 2.5);
    }
  }

  @Test
  void keepsWhatIsWholeOfADamagedFile() {
    String two =
        HANZI
            .replace("\n", "")
            .replace("Z\"]", "Z\",\"M0 0H99V99Z\"]")
            .replace("]]],", "]],[[9,9],[50,20]]],");
    Opened lines =
        open(
            two
                + "\n{\"strokes\":[}\n"
                + two.replace("[50,20]", "[50,null]")
                + "\n"
                + two.substring(0, two.indexOf("[50,")));
    assertEquals(
        List.of(2, 1, 1),
        lines.document().pages().stream().map(page -> page.strokes().size()).toList());
    assertNoted(lines, "2 damaged lines, the first at line 2", "1 damaged stroke at line 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"永", "國"})
  void realStrokesCoverTheirOutlines(String character) throws IOException {
    Path file = SharedInk.path("formats/hanzi-writer/" + character + ".json");
    List<Shape> shapes =
        JsonParser.parseString(Files.readString(file))
            .getAsJsonObject()
            .getAsJsonArray("strokes")
            .asList()
            .stream()
            .map(data -> PathData.parse(data.getAsString()))
            .toList();
    List<Path2D> inked =
        InkFiles.open(file)
            .document()
            .strokes()
            .map(s -> Outlines.shape(Inking.of(s, 0.5).get(0).outline()))
            .toList();
    int both = 0;
    int either = 0;
    for (int i = 0; i < 100 * 100; i++) {
      double x = i % 100 * 10.24;
      double y = i / 100 * 10.24;
      boolean wanted = shapes.stream().anyMatch(shape -> shape.contains(x, 900 - y));
      boolean drawn = inked.stream().anyMatch(outline -> outline.contains(x, y));
      both += wanted && drawn ? 1 : 0;
      either += wanted || drawn ? 1 : 0;
    }
    assertTrue(both > 0.93 * either, both + " of " + either);
  }

  private static List<String> labels(String text) {
    return read(text).pages().stream().map(Page::label).toList();
  }
}
