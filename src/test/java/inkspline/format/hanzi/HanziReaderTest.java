package inkspline.format.hanzi;

import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.firstStroke;
import static inkspline.format.Reading.read;
import static inkspline.format.Specimens.HANZI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import inkspline.brush.Inking;
import inkspline.brush.Outlines;
import inkspline.brush.Widths;
import inkspline.format.InkFiles;
import inkspline.format.svg.PathData;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.testing.SharedInk;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.io.IOException;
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
    assertRefused(HANZI.replace("125", "NaN"), "line 2", "not a finite number");
    assertRefused(HANZI.substring(0, 100), "line 2", "cut off");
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
