package inkspline.format.svg;

import static inkspline.format.Reading.assertMentions;
import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.firstStroke;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static inkspline.format.Reading.samplesOf;
import static inkspline.format.Reading.write;
import static inkspline.format.svg.SvgFiles.page;
import static inkspline.format.svg.SvgFiles.sheet;
import static inkspline.format.svg.SvgFiles.svg;
import static inkspline.format.svg.SvgFiles.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.Opened;
import inkspline.format.Reading;
import inkspline.format.Specimens;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SvgReaderTest {
  @Test
  void eachSubpathIsAStroke() {
    assertStrokes(
        read(svg("<path d='M19.89,36.87l1-1h2v3m5 5 1 1z M9 9'/><polyline points='1,2 3,4'/>")),
        "19.89 36.87, 20.89 35.87, 22.89 35.87, 22.89 38.87",
        "27.89 43.87, 28.89 44.87, 27.89 43.87",
        "1 2, 3 4");
  }

  @Test
  void transformsNestAndScaleTheWidth() {
    String file =
        svg(
            "<g transform='translate(10 20) scale(2)' stroke='#f00' stroke-width='3' opacity='.5'>"
                + "<line transform='rotate(90)' x1='1' x2='5'/></g>");
    assertStrokes(read(file), "10 22, 10 30");
    assertEquals(new Style(Style.Tip.PEN, 0x80ff0000, 6, 0, 1, 0, 1), firstStroke(file).style());
  }

  @Test
  void curvesAndArcsAreFollowedClosely() {
    Samples arc = firstStroke(svg("<path d='M0 50A50 50 0 0 1 100 50'/>")).samples();
    assertTrue(arc.size() > 40);
    for (int i = 0; i < arc.size(); i++) {
      assertEquals(50, Math.hypot(arc.x(i) - 50, arc.y(i) - 50), 0.02);
    }
    assertEquals(0, arc.bounds().minY(), 0.02);
    Box tooSmall = firstStroke(svg("<path d='M0 0a1 2 0 0 0 100 0'/>")).bounds();
    assertEquals(100, tooSmall.maxY(), 0.02);
  }

  @Test
  void readsKanjiVgsWayOfWriting() {
    Page page = read(Specimens.SVG).pages().get(0);
    assertEquals("十", page.label());
    assertEquals(new Box(0, 0, 109, 109), page.sheet());
    assertEquals(3, page.strokes().size());
    assertEquals(0xffff0000, page.strokes().get(0).style().argb());
    assertEquals(4.5, page.strokes().get(0).style().width(), 1e-5);
  }

  @Test
  void definitionsAppearOnlyWhereTheyAreUsed() {
    assertStrokes(
        read(
            svg(
                "<defs><path id='p' d='M0 0 1 1'/><symbol id='s' viewBox='0 0 10 10'>"
                    + "<path d='M0 0 10 10'/></symbol></defs><use xlink:href='#p' x='5'/>"
                    + "<use href='#s' y='1' width='40' height='20'/>")),
        "5 0, 6 1",
        "10 1, 30 21");
  }

  @Test
  void saysWhatIsNotALine() {
    assertNoted(
        open(
            svg(
                "<rect width='9' height='9'/><text>a</text><image/><path d='M0 0h9v9z'/>"
                    + "<path display='none' d='M0 0h1'/><use href='other.svg#a'/>")),
        "1 text, 1 picture, 1 hidden element, 1 unresolved reference, 1 filled shape",
        "outlines of 1 filled path");
  }

  @Test
  void straightSegmentsKeepTheirOwnVerticesAndNoOthers() {
    List<Samples> lines = samplesOf(read(text("straight-lines.svg")));
    assertEquals(List.of(4, 5, 7, 9, 5, 4), lines.stream().map(Samples::size).toList());
    assertEquals(Ink.samples("52 30, 19 49.05, 19 10.95, 52 30"), lines.get(0));
    assertStrokes(read(svg("<path d='M1000000.25 0l.01 1'/>")), "1000000.25 0, 1000000.26 1");
  }

  @Test
  void aCurveHasShortStepsEvenWhereItIsStraight() {
    Samples samples = firstStroke(svg("<path stroke='red' d='M0 0C9 0 60 0 100 0'/>")).samples();
    for (int i = 1; i < samples.size(); i++) {
      assertEquals(0.5, samples.x(i) - samples.x(i - 1), 0.5);
    }
  }

  @Test
  void lengthsAndChoicesComeOutAsAViewerHasThem() {
    assertStrokes(read(text("percent.svg")), "0 50, 200 50");
    assertStrokes(read(text("nested-aspect.svg")), "0 0, 100 100");
    assertStrokes(read(text("switch.svg")), "0 0, 10 10");
    assertStrokes(read(text("own-entity.svg")), "20 90, 100 100, 180 90");
    assertEquals(1, firstStroke(text("non-scaling-stroke.svg")).style().width());
    assertEquals(0xffff0000, firstStroke(text("dark-mode-rule.svg")).style().argb());
  }

  /** Browsers follow these, but the librsvg that RenderingTest compares with does not. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@media screen and (min-width: 150px) { path { stroke: red } }",
        "@media print, (prefers-color-scheme: light) { path { stroke: red } }",
        "path { stroke: red } @media (max-width: 9em) { path { stroke: blue } }",
        "@media not print { @supports (fill: none) { path { stroke: red } } }",
        ":root { --ink: red } path { stroke: var(--ink, blue) }",
        "path { --a: var(--b); --b: var(--a); fill: var(--a); stroke: var(--none, rgb(255,0,0)) }"
      })
  void followsMediaRulesAndVariables(String css) {
    String file = sheet("<style>" + css + "</style><path stroke='#000' d='M0 0 9 9'/>");
    assertEquals(0xffff0000, firstStroke(file).style().argb());
  }

  @Test
  void cssTransformsHaveOriginsAndPercentages() {
    String line = "<path d='M10 10 30 20' transform='scale(9)' style='%s'/>";
    assertStrokes(
        read(
            sheet(
                line.formatted("transform: rotate(.5turn); transform-origin: center")
                    + line.formatted("transform: scale(2); transform-origin: 10px top")
                    + line.formatted("transform: translate(10%, 50%)")
                    + line.formatted(
                        "transform: scale(2); transform-origin: bottom right;"
                            + " transform-box: fill-box"))),
        "190 90, 170 80",
        "10 20, 50 40",
        "30 60, 50 70",
        "-10 0, 30 20");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          width='21cm' height='297mm' viewBox='0 0 2100 2970' | 0.1  | 210  | 297
          width='8.5in' height='11in'                         | 0.2646 | 215.9 | 279.4
          width='612pt' viewBox='0 0 612 792'                 | 0.3528 | 215.9 | 279.4
          width='210mm' height='297mm' viewBox='0 0 100 100'  | 2.1  | 210  | 297
          """)
  void aPhysicalSizeIsKept(String root, double mmPerUnit, double widthMm, double heightMm) {
    Page page = page("<svg " + root + "><path d='M0 0 9 9'/></svg>");
    assertEquals(mmPerUnit, page.mmPerUnit(), 1e-4);
    assertEquals(widthMm, page.sheet().width() * page.mmPerUnit(), 1e-6);
    assertEquals(heightMm, page.sheet().height() * page.mmPerUnit(), 1e-6);
  }

  @Test
  void anA4DrawingStaysA4AndPixelsHaveNoSize() {
    Document a4 = read(text("millimetres.svg"));
    assertEquals(1, a4.pages().get(0).mmPerUnit());
    assertMentions(new String(write(a4, "svg"), UTF_8), "width=\"210mm\" height=\"297mm\"");
    assertNull(page("<svg width='9px' height='9'><path d='M0 0 9 9'/></svg>").mmPerUnit());
  }

  @Test
  void keepsTheSoundPathsOfADamagedFile() {
    Opened opened = open(text("nan-in-path.svg"));
    assertEquals(2, opened.document().strokes().count());
    assertNoted(opened, "skipped 1 damaged path at line 2", "character 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <path d='M0 0 1 1M2 2 NaN 3m1 1 1 1M4 4 5 5'/></svg>                | damaged path
          <path d='M0 0 1 1'/><path d='M0 0 1 1e99'/><path d='M4 4 5 5'/></svg> | 1e12
          <path d='M0 0 1 1'/><line x1='null'/><path d='M4 4 5 5'/></svg>     | x1 is
          <g transform='spin(3)'><path d='M0 0 1 1M4 4 5 5'/></g></svg>       | damaged transform
          <g id='a'><path d='M0 0 1 1M4 4 5 5'/><use href='#a'/></g></svg>    | refers to itself
          <path d='M0 0 1 1M4 4 5 5' stroke='red' stroke-width='NaN'/></svg>  | damaged width
          <g><path d='M0 0 1 1'/><path d='M4 4 5 5'/><path d='M6 6 7 7        | cut off
          <path d='M0 0 1 1'/><path d='M2 2 3<path d='M4 4 5 5'/></svg>       | is broken
          <path d='M0 0 1 1'/><desc>a & b</desc><path d='M4 4 5 5'/></svg>    | begins no entity
          <path d='M0 0 1 1'><path d='M4 4 5 5'/></svg>                       | out of place
          """)
  void skipsOnlyWhatIsDamaged(String content, String note) {
    Opened opened = open("<svg>\n" + content);
    assertStrokes(opened.document(), "0 0, 1 1", "4 4, 5 5");
    assertNoted(opened, "line 2", note);
  }

  @Test
  void damageIsTheRefusalWhereNoInkIsLeft() {
    assertRefused(svg("\n<path d='M0 0 L1 NaN'/>"), "line 2", "path's data");
    assertRefused("<svg>\n<path d='M0 0 L1 1", "line 2", "cut off");
  }

  @Test
  void pagesOnADeskGiveThePaperAndItsRuling() {
    String page =
        "<svg x='10' y='%d' width='400' height='300'><rect width='400' height='300' fill='#ffe'/>"
            + "<path stroke='blue' d='M0 40h400M0 80h400M0 120h400M0 160h400M0 200h400M0 240h400'/>"
            + "%s</svg>";
    String ink = "<path fill='none' stroke='black' d='M20 30l50 9'/>";
    Page read =
        Reading.read(
                "<svg><rect width='100%' height='100%' fill='gray'/>"
                    + String.format(page, 10, ink)
                    + String.format(page, 320, "")
                    + String.format(page, 630, ink)
                    + "</svg>")
            .pages()
            .get(0);
    assertEquals(2, read.strokes().size());
    assertEquals(0xffffffee, read.paperArgb());
    assertEquals(40, read.lineSpacing());
  }

  @Test
  void aPanelBesideTheInkIsNoPaper() {
    String drawing =
        "<svg viewBox='0 0 100 100' style='background:blue'><rect width='50' height='50' fill='red'/>"
            + "<path fill='none' stroke='black' d='M60 60l30 9'/></svg>";
    assertEquals(0xff0000ff, Reading.read(drawing).pages().get(0).paperArgb());
  }

  @Test
  void measuringAGroupForItsTransformCountsNothingTwice() {
    String drawing =
        "<svg viewBox='0 0 99 99'><g style='transform:rotate(9deg);transform-box:fill-box'>"
            + "<text>a</text><path fill='none' stroke='red' d='M9 9l50 9'/></g></svg>";
    assertEquals(List.of("left out 1 text"), Reading.open(drawing).notes());
  }
}
