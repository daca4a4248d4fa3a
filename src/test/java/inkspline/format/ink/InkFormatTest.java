package inkspline.format.ink;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static inkspline.format.Reading.write;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import inkspline.fit.DocumentFitter;
import inkspline.format.Specimens;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Document;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InkFormatTest {
  private static final Document DOCUMENT = Specimens.everything();
  private static final String TEXT = new String(write(DOCUMENT, "ink"), UTF_8);

  @Test
  void keepsEveryField() {
    assertEquals(DOCUMENT, read(TEXT));
    assertEquals(List.of(), open(TEXT).notes());
    assertTrue(open(TEXT).isNative());
  }

  @Test
  void opensTheFileThatVersionOneWrote() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("version-1.ink")) {
      assertEquals(DOCUMENT, open(in.readAllBytes()).document());
    }
  }

  @Test
  void keepsEveryBitOfANumber() {
    Random random = new Random(1);
    double[] xs = random.doubles(500, -1e6, 1e6).toArray();
    double[] ys = random.doubles(500).map(y -> Math.scalb(y, -random.nextInt(1070))).toArray();
    SplineCurve curve = SplineCurve.smooth(new double[] {-0.0, 1}, new double[] {2, 1e-7});
    Document document =
        Ink.document(
            Stroke.recorded(Samples.of(xs, ys, null, null), Style.DEFAULT),
            Stroke.drawn(Skeleton.of(curve), Style.DEFAULT));
    assertEquals(document, open(write(document, "ink")).document());
  }

  @Test
  void keepsAFitAsItWasMade() {
    Document fitted =
        DocumentFitter.fit(Ink.document(Ink.stroke("0.1 0 0 0, 30.7 9 40 1, 35 60.3 90 0.4")));
    assertEquals(fitted, open(write(fitted, "ink")).document());
  }

  @Test
  void opensAfterAnEditorHasSavedIt() {
    String windows = TEXT.replace("\n", "\r\n");
    assertEquals(DOCUMENT, read("\ufeff" + windows));
    assertEquals(DOCUMENT, open(windows.getBytes(UTF_16)).document());
    assertEquals(DOCUMENT, open(windows.getBytes(UTF_16LE)).document());
    assertEquals(DOCUMENT, read(reordered(JsonParser.parseString(TEXT)).toString()));
  }

  @Test
  void refusesANewerVersionAsNewerWhateverElseChanged() {
    assertRefused(
        "{\"format\": \"inkspline\", \"pages\": {\"new\": 1}, \"version\": 2}",
        "newer version",
        "version 2");
  }

  @Test
  void refusesEveryTruncationAsCutOffOrUnknown() {
    String whole = TEXT.strip();
    for (int length = whole.indexOf("version"); length < whole.length(); length += 7) {
      assertRefused(whole.substring(0, length), "line ", "cut off");
    }
  }

  @Test
  void namesThePlaceAndTheCauseOfABadValue() {
    assertRefused(TEXT.replace("\"mi\"", "\"graph\""), "line 9", "\"graph\" is not one of plain");
    assertRefused(TEXT.replace("[0.2,0.5,0.8]", "[0.2,5,0.8]"), "line 15", "pressure is 5");
    assertRefused(TEXT.replace("50.25", "1e999"), "line 15", "not a finite number");
    assertRefused(TEXT.replace("50.25,", ""), "line 15", "differ in length");
    assertRefused(TEXT.replace("\"corners\":[1]", "\"corners\":[9]"), "corner");
    assertRefused(TEXT + "{}", "not valid JSON");
  }

  @Test
  void saysWhatItDoesNotKnow() {
    String text =
        TEXT.replace("\"paper\"", "\"mood\": [1], \"paper\"")
            .replace("\"taper\"", "\"glow\":1,\"taper\"");
    assertEquals(DOCUMENT, read(text));
    assertNoted(open(text), "\"glow\", \"mood\"");
  }

  @Test
  void aHandMadeStrokeNeedsNeitherAWholeStyleNorCorners() {
    String text =
        """
        {"format": "inkspline", "version": 1, "pages": [{"strokes": [
          {"style": {"colour": "red"}, "skeleton": {"x": [0, 9], "y": [1, 2]}}]}]}
        """;
    Skeleton line = Skeleton.of(Ink.curve("0 1, 9 2"));
    assertEquals(Ink.document(Stroke.drawn(line, Style.DEFAULT.withArgb(0xffff0000))), read(text));
  }

  @Test
  void aKnotMovedInAnEditorLeavesItsGrid() {
    assertNull(
        read(TEXT.replace("50.5", "50.51")).pages().get(0).strokes().get(1).skeleton().grid());
  }

  private static JsonElement reordered(JsonElement element) {
    if (element instanceof JsonObject object) {
      JsonObject sorted = new JsonObject();
      object.keySet().stream()
          .sorted(Comparator.reverseOrder())
          .forEach(key -> sorted.add(key, reordered(object.get(key))));
      return sorted;
    } else if (element instanceof JsonArray array) {
      JsonArray copy = new JsonArray();
      array.forEach(member -> copy.add(reordered(member)));
      return copy;
    }
    return element;
  }
}
