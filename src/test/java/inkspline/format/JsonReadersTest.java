package inkspline.format;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.fit.DocumentFitter;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Sample;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The formats of other programs that are JSON. */
class JsonReadersTest {
  @Test
  void quickDrawGivesALabelledPageForEachDrawing() {
    Document drawings = read(OtherPrograms.QUICK_DRAW);
    assertStrokes(drawings, "1 4 0, 2 5 16, 3 7 33", "9 9 80", "0 10, 255 20");
    assertEquals(List.of("cat", "owl"), drawings.pages().stream().map(Page::label).toList());
    assertEquals(
        drawings, read("[\n" + OtherPrograms.QUICK_DRAW.strip().replace("\n", ",\n") + "]"));
  }

  @Test
  void aDamagedLineCostsOnlyItself() {
    Opened opened =
        open(
            OtherPrograms.QUICK_DRAW
                + "{\"word\":\"x\",\"drawing\":[[[1,\n{\"drawing\":[[[1,2],[3]],[[5],[6]]]}\n");
    assertEquals(4, opened.document().strokes().count());
    assertNoted(
        opened, "1 damaged line at line 3", "1 damaged stroke at line 4", "differ in length");
  }

  @Test
  void signaturePadThinsWithSpeedAndKeepsItsDots() {
    Document signature = read(OtherPrograms.SIGNATURE_PAD);
    assertStrokes(signature, "0 0 100 0.5, 10 0 110 0.75, 90 0 120 1", "5 40 300 0.5");
    Stroke line = signature.pages().get(0).strokes().get(0);
    assertEquals(Style.uniform(Style.Tip.PEN, 0xff0000ff, 3), line.style());
    assertArrayEquals(
        new double[] {1, 2.5 / 3, 1 / 3.0}, line.samples().continuous(Channel.WIDTH_FACTOR), 0.002);
    assertEquals(
        1 / 3.0,
        DocumentFitter.fit(signature)
            .pages()
            .get(0)
            .strokes()
            .get(0)
            .skeleton()
            .widthFactor()
            .last(),
        0.02);
    assertEquals(8, signature.pages().get(0).strokes().get(1).style().width());
    assertEquals(
        0xffff0000,
        Reading.firstStroke("[[{\"x\":\"1\",\"y\":2,\"time\":3,\"color\":\"red\"}]]")
            .style()
            .argb());
  }

  @Test
  void excalidrawTurnsAStrokeAboutItsCentre() {
    Opened scene = open(OtherPrograms.EXCALIDRAW);
    Page page = scene.document().pages().get(0);
    assertEquals(2, page.strokes().size());
    assertEquals(
        0, page.strokes().get(0).skeleton().curve().knot(0).distanceTo(new Point(140, 70)), 1e-9);
    assertEquals(0.25, page.strokes().get(0).samples().pressure(0));
    assertEquals(0x80ff0000, page.strokes().get(0).style().argb());
    assertEquals(Ink.samples("1 2, 4 6"), page.strokes().get(1).samples());
    assertEquals(0xfffffce8, page.paperArgb());
    assertEquals(List.of("left out 1 shape, 1 text"), scene.notes());
  }

  @Test
  void anExcalidrawLibraryHasAPageForEachItem() {
    String item = "[{\"type\":\"freedraw\",\"x\":0,\"y\":0,\"points\":[[1,1]]}]";
    assertEquals(
        2,
        read("{\"type\":\"excalidrawlib\",\"library\":[" + item + "," + item + "]}")
            .pages()
            .size());
    assertEquals(
        "tick",
        read("{\"type\":\"excalidrawlib\",\"libraryItems\":[{\"name\":\"tick\",\"elements\":"
                + item
                + "}]}")
            .pages()
            .get(0)
            .label());
  }

  @Test
  void quickDrawAlsoComesAsATableOfDrawings() {
    Opened opened = open(OtherPrograms.QUICK_DRAW_TABLE + "FR,\"[[[3, 4], [5");
    assertStrokes(opened.document(), "1 4, 2 5", "9 8", "0 10, 255 20");
    assertEquals(
        List.of("hot dog", "owl"), opened.document().pages().stream().map(Page::label).toList());
    Reading.assertNoted(opened, "skipped 1 damaged row at line 4");
  }

  @Test
  void tldrawPlacesShapesInTheirGroupsAndUnpacksTheirPoints() {
    Opened opened = open(OtherPrograms.TLDRAW);
    List<Page> pages = opened.document().pages();
    assertStrokes(Document.of(pages.subList(0, 1)), "1 2", "2 2, 5 0");
    assertEquals(Style.Tip.MARKER, pages.get(0).strokes().get(1).style().tip());
    assertEquals(List.of("", "Sketch"), pages.stream().map(Page::label).toList());
    assertEquals(
        Sample.at(100, 115).with(Channel.PRESSURE, 1),
        pages.get(1).strokes().get(0).samples().get(1));
    assertEquals(0xffe03131, pages.get(1).strokes().get(0).style().argb());
    assertEquals(List.of("left out 1 shape"), opened.notes());
  }

  @Test
  void tldrawOfVersion1() {
    assertStrokes(
        read(
            "{\"document\":{\"pages\":{\"p\":{\"childIndex\":1,\"shapes\":{\"a\":{\"type\":\"draw\",\"point\":[10,20],\"points\":[[0,0,0.5],[3,4,0.5]]}}}}}}"),
        "10 20, 13 24");
  }

  @Test
  void tldrawOfVersion1KeepsPressureColourOrderAndName() {
    Document document =
        read(
            """
            {"document":{"pages":{"p":{"name":"Plan","childIndex":1,"shapes":{
              "a":{"type":"draw","childIndex":2,"point":[0,0],"style":{"color":"indigo"},
                   "points":[[0,0,0.25],[3,4,0.75]]},
              "b":{"type":"draw","childIndex":1,"point":[0,0],"style":{"color":"white"},
                   "points":[[9,9,0.5]]}}}}}}""");
    assertEquals(
        List.of(0xff1d1d1d, 0xff4263eb), document.strokes().map(s -> s.style().argb()).toList());
    assertEquals(0.75, Reading.samplesOf(document).get(1).pressure(1));
    assertEquals("Plan", document.pages().get(0).label());
  }

  @Test
  void tldrawsRecordsAreFoundInsideWhatWrapsThem() {
    String shape =
        """
        {"typeName":"shape","id":"shape:a","type":"draw","parentId":"page:p","x":1,"y":2,
         "props":{"segments":[{"points":[{"x":0,"y":0},{"x":5,"y":0}]}]}}""";
    for (String file :
        List.of(
            "{'meta':{'pages':3},'tldraw':{'document':{'store':{'shape:a':%s}},'session':{}}}",
            "{'type':'application/tldraw','data':{'shapes':[%s],'rootShapeIds':['shape:a']}}",
            "{'shape:a':%s}",
            "[%s]")) {
      Opened opened = open(file.replace('\'', '"').replace("%s", shape));
      assertStrokes(opened.document(), "1 2, 6 2");
      assertEquals(List.of(), opened.notes());
    }
  }

  @Test
  void excalidrawsConstantWidthIgnoresPressure() {
    Stroke stroke =
        Reading.firstStroke(
            OtherPrograms.EXCALIDRAW.replace(
                "\"opacity\":50", "\"strokeOptions\":{\"variability\":\"constant\"}"));
    assertEquals(Style.uniform(Style.Tip.PEN, 0xffff0000, 5.6), stroke.style());
    assertEquals(0.25, stroke.samples().pressure(0));
  }

  @Test
  void rnoteKeepsItsOrderOfWritingAndItsPaper() {
    Opened opened = open(Reading.gzip(OtherPrograms.RNOTE.getBytes(UTF_8)));
    List<Page> pages = opened.document().pages();
    assertEquals(List.of(2, 0, 1), pages.stream().map(page -> page.strokes().size()).toList());
    Stroke arch = pages.get(0).strokes().get(1);
    assertEquals(Sample.at(8, 8).with(Channel.PRESSURE, 0.5), arch.samples().get(2));
    assertEquals(
        Style.uniform(Style.Tip.PEN, 0xffffffff, 3).withThinning(1).withPressureGamma(0.5),
        arch.style());
    assertEquals(new Box(0, 400, 100, 600), pages.get(2).sheet());
    assertEquals(0.1, pages.get(2).mmPerUnit(), 1e-12);
    assertEquals(0xff000000, pages.get(2).paperArgb());
    assertEquals(List.of("left out 1 shape"), opened.notes());
  }

  @Test
  void aFileThatIsCutOffKeepsItsWholeStrokes() {
    Map.of(
            OtherPrograms.SIGNATURE_PAD,
            "\"dotSize\":4",
            OtherPrograms.EXCALIDRAW,
            "\"pressures\":[]",
            OtherPrograms.TLDRAW,
            "\"s2\"",
            OtherPrograms.RNOTE,
            "lineto")
        .forEach(
            (file, mark) -> {
              Opened opened = open(file.substring(0, file.indexOf(mark)));
              assertEquals(1, opened.document().strokes().count(), file);
              assertNoted(opened, "cut off");
            });
    assertRefused(OtherPrograms.EXCALIDRAW.substring(0, 80), "line 2", "cut off");
  }
}
