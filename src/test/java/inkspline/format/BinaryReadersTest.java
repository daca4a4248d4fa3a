package inkspline.format;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.open;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.geometry.Box;
import inkspline.ink.Channel;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** reMarkable's and Wacom's formats, damaged compression, and the formats that are only named. */
class BinaryReadersTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void aRemarkablePageKeepsPressureWidthColourAndSize(int version) {
    Page page = open(OtherPrograms.remarkable(version, 10, false)).document().pages().get(0);
    Samples expected =
        Samples.of(
            new double[] {10, 210},
            new double[] {20, 20},
            Map.of(
                Channel.PRESSURE,
                new double[] {0.5, 1},
                Channel.WIDTH_FACTOR,
                new double[] {1, 0.5}));
    assertEquals(
        List.of(Stroke.recorded(expected, Style.uniform(Style.Tip.PEN, 0xff4e69c9, 4))),
        page.strokes());
    assertEquals(210.4, page.sheet().height() * page.mmPerUnit(), 0.1);
  }

  @Test
  void itsEraserCuts() {
    List<Stroke> parts = open(OtherPrograms.remarkable(5, 0, true)).document().strokes().toList();
    assertEquals(2, parts.size());
    assertEquals(90, parts.get(0).bounds().maxX(), 2);
  }

  @Test
  void version6MovesInkToItsAnchorAndLeavesHiddenLayersOut() {
    Opened opened = open(OtherPrograms.remarkable6());
    Page page = opened.document().pages().get(0);
    assertEquals(
        List.of(new Box(-90, 120, -90, 120)), page.strokes().stream().map(Stroke::bounds).toList());
    assertEquals(Style.uniform(Style.Tip.PEN, 0xffb33e39, 3), page.strokes().get(0).style());
    assertEquals(new Box(-702, 0, 702, 1872), page.sheet());
    assertEquals(List.of("left out 1 hidden stroke"), opened.notes());
  }

  @Test
  void version6PaintsItsLayersInTheirPresentOrder() {
    Opened opened = open(OtherPrograms.remarkableLayers());
    assertEquals(
        List.of(0xff4e69c9, 0xffb33e39),
        opened.document().strokes().map(stroke -> stroke.style().argb()).toList());
    assertEquals(List.of(), opened.notes());
  }

  @Test
  void aNotebookHasItsPagesInTheOrderOfItsContent() throws IOException {
    byte[] first = OtherPrograms.remarkable(5, 1, false);
    byte[] second = OtherPrograms.remarkable(5, 2, false);
    String current =
        """
        {"cPages":{"pages":[{"id":"a","idx":{"value":"bc"}},{"id":"blank","idx":{"value":"bb"}},
          {"id":"b","idx":{"value":"ba"}},{"id":"gone","deleted":{"value":1}}]}}""";
    assertEquals(
        List.of(2.0, -1.0, 1.0),
        leftEdges(
            OtherPrograms.zip(
                "n.content", current, "n/a.rm", first, "n/b.rm", second, "n/gone.rm", first)));
    assertEquals(
        List.of(1.0, 2.0),
        leftEdges(
            OtherPrograms.zip(
                "n.content", "{\"pages\":[\"x\",\"y\"]}", "n/1.rm", second, "n/0.rm", first)));
    assertEquals(
        List.of(1.0, 2.0),
        leftEdges(OtherPrograms.zip("n.content", "{}", "n/10.rm", second, "n/2.rm", first)));
  }

  @Test
  void anArchiveMayGiveItsSizesOnlyAfterItsEntries() {
    byte[] page = OtherPrograms.remarkable(5, 7, false);
    Opened notebook = open(OtherPrograms.streamedZip("n.content", "{}", "n/0.rm", page));
    assertEquals(open(page).document(), notebook.document());
    assertEquals(List.of(), notebook.notes());
    assertEquals(
        open(Specimens.XOURNAL).document(),
        open(OtherPrograms.streamedZip("content.xml", Specimens.XOURNAL)).document());
  }

  @Test
  void aDamagedEntryCostsOnlyItsPage() {
    byte[] page = OtherPrograms.remarkable(5, 7, false);
    byte[] notebook = OtherPrograms.streamedZip("0.rm", page, "1.rm", page, "n.content", "{}");
    notebook[100] ^= 1;
    assertEquals(List.of(-1.0, 7.0), leftEdges(notebook));
    assertNoted(open(notebook), "skipped 1 damaged part", "0.rm");
  }

  @Test
  void anArchiveWithoutItsDirectoryIsReadFromTheFront() throws IOException {
    byte[] notebook =
        OtherPrograms.zip("n.content", "{}", "0.rm", OtherPrograms.remarkable(5, 7, false));
    assertEquals(List.of(7.0), leftEdges(Arrays.copyOf(notebook, notebook.length - 40)));
  }

  @Test
  void aLandscapeNotebookIsTurnedToBeRead() throws IOException {
    byte[] old = OtherPrograms.remarkable(5, 10, false);
    String content = "{\"orientation\":\"landscape\"}";
    List<Page> pages =
        open(OtherPrograms.zip(
                "n.content", content, "0.rm", old, "1.rm", OtherPrograms.remarkable6()))
            .document()
            .pages();
    assertEquals(new Box(1852, 10, 1852, 210), pages.get(0).inkBounds().orElseThrow());
    assertEquals(new Box(0, 0, 1872, 1404), pages.get(0).sheet());
    assertEquals(new Box(-90, 120, -90, 120), pages.get(1).inkBounds().orElseThrow());
    assertEquals(new Box(-936, 0, 936, 1404), pages.get(1).sheet());
  }

  @Test
  void anEraserLeavesLowerLayersAlone() {
    byte[] lower = OtherPrograms.remarkable(5, 0, false);
    byte[] upper = OtherPrograms.remarkable(5, 0, true);
    int layerCountAt = 43;
    int firstLayerAt = layerCountAt + Integer.BYTES;
    ByteBuffer page = ByteBuffer.allocate(lower.length + upper.length - firstLayerAt);
    page.put(lower).put(upper, firstLayerAt, upper.length - firstLayerAt);
    page.put(layerCountAt, (byte) 2);
    List<Stroke> strokes = open(page.array()).document().strokes().toList();
    assertEquals(3, strokes.size());
    assertEquals(200, strokes.get(0).bounds().width());
  }

  @Test
  void uimJoinsItsSplinesToTheirSensorData() throws IOException {
    List<Stroke> strokes = open(OtherPrograms.uim()).document().strokes().toList();
    assertStrokes(
        Ink.document(strokes.toArray(Stroke[]::new)), "1 2 5000 0.25, 4 6 5008 0.75", "1 2, 4 6");
    assertEquals(29.8, strokes.get(0).samples().value(Channel.TILT, 1), 0.1);
    assertEquals(0.5, strokes.get(0).samples().value(Channel.WIDTH_FACTOR, 1));
    assertEquals(Style.uniform(Style.Tip.PEN, 0xffff0000, 2), strokes.get(0).style());
  }

  @Test
  void aFileThatIsCutOffKeepsItsWholeStrokes() throws IOException {
    for (byte[] file :
        List.of(
            OtherPrograms.uim(),
            OtherPrograms.remarkable(5, 0, true),
            OtherPrograms.remarkable6())) {
      Opened opened = open(Arrays.copyOf(file, file.length - 15));
      assertEquals(1, opened.document().strokes().count());
      assertNoted(opened, "byte ", "cut off");
    }
  }

  @Test
  void cutOffCompressionKeepsWhatUnpacksExceptInOurOwnFormats() {
    byte[] table = Reading.gzip("x,y\n1,2\n3,4\n".getBytes(UTF_8));
    Opened opened = open(Arrays.copyOf(table, table.length - 3));
    assertStrokes(opened.document(), "1 2, 3 4");
    assertNoted(opened, "the compressed data is cut off");
    for (String extension : List.of("ink", "knots")) {
      byte[] own = Reading.gzip(Reading.write(opened.document(), extension));
      assertRefused(Arrays.copyOf(own, own.length - 3), "cut off");
    }
  }

  @Test
  void formatsThatAreNotReadAreNamed() throws IOException {
    assertRefused(new byte[] {0, 3, 10, 1, 2}, "ISF");
    assertRefused("RIFF\1\0\0\0WILLHEAD", "WILL 2");
    assertRefused("\1\0\0\0\20v\0\23\0\0\0", "Saber");
    assertRefused(OtherPrograms.zip("main.sbn2", "x"), "Saber");
    assertRefused("{\"x\": [1, 2], \"y\": [3, 4]}", "JSON");
    assertRefused("// saved\n[{\"x\": 1, \"y\": 2}, {\"x\": 3, \"y\": 4}]", "no known ink format");
  }

  private static List<Double> leftEdges(byte[] notebook) {
    return open(notebook).document().pages().stream()
        .map(page -> page.inkBounds().map(Box::minX).orElse(-1.0))
        .toList();
  }
}
