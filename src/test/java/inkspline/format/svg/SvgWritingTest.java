package inkspline.format.svg;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.firstStroke;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static inkspline.format.svg.SvgFiles.page;
import static inkspline.format.svg.SvgFiles.sheet;
import static inkspline.format.svg.SvgFiles.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import inkspline.brush.Widths;
import inkspline.format.InkFiles;
import inkspline.format.Opened;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.PictureOptions;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Page;
import inkspline.ink.Paper;
import inkspline.ink.Stroke;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a drawing's marks are taken for: strokes, dots, paper, or nothing that a pen wrote. */
class SvgWritingTest {
  private static final String BAR = "M20 40H180a10 10 0 0 1 0 20H20a10 10 0 0 1 0-20";

  @Test
  void segmentsJoinIntoOneStrokeWhoseWidthVaries() {
    Stroke stroke = only(page(text("segment-paths.svg")));
    Widths widths = Widths.of(stroke);
    assertEquals(new Point(10, 40), start(stroke));
    assertEquals(3, widths.at(0), 0.05);
    assertEquals(2.5, widths.atDistance(widths.arcLength().length() / 2), 0.1);
    assertEquals(2, widths.at(stroke.skeleton().curve().end()), 0.05);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1 | <line x2='9'/><line x1='9' x2='9' y2='9'/><line x1='9' y1='9' y2='9'/>
          1 | <path d='M0 0 9 0M9 0 18 2'/>
          1 | <polyline points='0 0 4 1 9 0'/><polyline points='9 0 9 5' stroke='#111'/>
          2 | <path d='M0 0 9 0'/><path d='M9 0 9 9'/>
          2 | <path d='M0 0 9 0'/><path d='M9 0 18 0' stroke='red'/>
          2 | <path d='M0 0 9 0'/><path d='M9.1 0 18 0'/>
          2 | <path d='M0 0q2 2 4 0t5 0'/><path d='M9 0q2 2 4 0t5 0'/>
          """)
  void onlySegmentsThatContinueEachOtherJoin(int strokes, String content) {
    assertEquals(
        strokes, page(sheet("<g stroke='#000' fill='none'>" + content + "</g>")).strokes().size());
  }

  @Test
  void aSmallFilledCircleIsADot() {
    Opened opened = open(text("circle-dot.svg"));
    assertStrokes(opened.document(), "50 50, 50 100", "50 35", "80 50, 80 100");
    assertEquals(4, opened.document().pages().get(0).strokes().get(1).style().width(), 1e-9);
    assertEquals(List.of(), opened.notes());
    Stroke asPath = firstStroke(sheet("<path d='M47 35a3 3 0 1 0 6 0a3 3 0 1 0-6 0'/>"));
    assertEquals(1, asPath.samples().size());
    assertEquals(0, start(asPath).distanceTo(new Point(50, 35)), 0.1);
    assertEquals(6, asPath.style().width(), 0.1);
  }

  @Test
  void aFilledOutlineGivesItsCentreLine() {
    Stroke stroke = only(page(text("filled-outline.svg")));
    assertEquals(20, stroke.bounds().minY(), 0.15);
    assertEquals(20, stroke.bounds().maxY(), 0.15);
    assertEquals(80, stroke.bounds().width(), 3);
    assertEquals(6, Widths.of(stroke).atDistance(40), 0.15);
    assertNoted(open(text("filled-outline.svg")), "centre lines of 1 filled shape");
  }

  @Test
  void aStrokeStartsWhereItsOutlineDoes() {
    assertEquals(20, start(firstStroke(sheet("<path d='" + BAR + "'/>"))).x(), 1);
    String mirrored = "<path transform='matrix(-1 0 0 1 200 0)' d='" + BAR + "'/>";
    assertEquals(180, start(firstStroke(sheet(mirrored))).x(), 1);
  }

  @Test
  void aFillThatNoPenMadeGivesItsOutlineOrNothing() {
    Opened opened = open(sheet("<path d='M9 9H90V80z'/><circle cx='150' cy='50' r='40'/>"));
    assertStrokes(opened.document(), "9 9, 90 9, 90 80, 9 9");
    assertNoted(opened, "outlines of 1 filled path", "left out 1 filled shape");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          stroke='#000' stroke-width='50'  | M178 48 22 53
          stroke-dasharray='160 320'       | M178 48 22 53
          stroke='#000' stroke-width='50'  | M215 30 100 50 22 53
          """)
  void aMedianClippedToItsOutlineIsTheStroke(String attributes, String median) {
    Opened opened =
        open(
            sheet(
                "<path d='M0 0 200 100' stroke='#ccc' stroke-dasharray='1'/>"
                    + ("<path id='o' fill='#ccc' d='" + BAR + "'/>")
                    + "<clipPath id='c'><use href='#o'/></clipPath>"
                    + ("<path clip-path='url(#c)' fill='none' " + attributes)
                    + (" d='" + median + "'/>")));
    Stroke stroke = only(opened.document().pages().get(0));
    assertEquals(0, start(stroke).distanceTo(new Point(180, 50)), 3);
    assertEquals(0, stroke.bounds().height(), 0.5);
    assertEquals(20, Widths.of(stroke).atDistance(80), 1.2);
    assertEquals(List.of("left out 1 guide line"), opened.notes());
  }

  @Test
  void aDashedLineInAChartsClipIsNoMedian() {
    String chart =
        "<clipPath id='c'><rect width='99' height='99'/></clipPath>"
            + "<path clip-path='url(#c)' stroke='red' stroke-dasharray='2' d='M5 5 9 90'/>";
    assertStrokes(read(sheet(chart)), "5 5, 9 90");
  }

  // A font holds glyphs and draws nothing, so it has no strokes to read back.
  @ParameterizedTest
  @EnumSource(value = PictureOptions.Svg.class, mode = EnumSource.Mode.EXCLUDE, names = "FONT")
  void readsWhatItWrites(PictureOptions.Svg kind) throws IOException {
    Stroke loop = Ink.drawn("0 60, 50 40, 70 5, 45 5, 55 50, 110 60", Ink.evenPen(5));
    Stroke bar = Ink.drawn("20 80, 100 75", Ink.evenPen(3).withArgb(0xffcc0000));
    ExportOptions options = ExportOptions.DEFAULT.withPicture(PictureOptions.DEFAULT.withSvg(kind));
    List<Stroke> read =
        open(InkFiles.toBytes(Ink.document(loop, bar), "svg", options))
            .document()
            .strokes()
            .toList();
    assertEquals(2, read.size());
    for (int i = 0; i < 2; i++) {
      Stroke written = List.of(loop, bar).get(i);
      SplineCurve curve = written.skeleton().curve();
      Polyline line = curve.flatten(0.01);
      for (int k = 0; k < read.get(i).samples().size(); k++) {
        Point sample = new Point(read.get(i).samples().x(k), read.get(i).samples().y(k));
        assertEquals(
            0, curve.point(line.nearestPosition(sample.x(), sample.y())).distanceTo(sample), 0.5);
      }
      assertEquals(0, start(read.get(i)).distanceTo(start(written)), 0.5);
      assertEquals(line.length(), Widths.of(read.get(i)).arcLength().length(), 1.5);
      assertEquals(written.style().width(), Widths.of(read.get(i)).atDistance(20), 0.2);
      assertEquals(written.style().argb(), read.get(i).style().argb());
    }
  }

  @Test
  void aMaskOfLinesOverSeveralFillsGivesTheInkAcrossEachLine() {
    Stroke stroke =
        only(
            page(
                sheet(
                    "<mask id='m'><path d='M10 50H190' stroke='#fff' stroke-width='32' fill='none'/></mask>"
                        + "<g mask='url(#m)'><path d='M0 42H200v6H0z'/><path d='M0 52H100v6H0z'/></g>")));
    assertEquals(12, Widths.of(stroke).atDistance(30), 0.5);
    assertEquals(6, Widths.of(stroke).atDistance(150), 0.5);
  }

  @Test
  void aMaskOfOneRectangleIsAnOpacity() {
    String veiled =
        "<mask id='m'><rect width='200' height='100' fill='#fff' fill-opacity='.5'/></mask>"
            + "<path mask='url(#m)' stroke='#00f' d='M5 5 9 9'/>";
    assertEquals(0x800000ff, firstStroke(sheet(veiled)).style().argb());
  }

  @Test
  void aBackgroundIsThePaper() {
    String line = "<path d='M5 5 9 9' stroke='#fff'/>";
    for (String file :
        List.of(
            sheet("<rect width='100%' height='100%' fill='#123'/>" + line),
            sheet("<path d='M0 0H200V100H0ZM0 0' fill='#123'/>" + line),
            "<svg style='background-color: #123'>" + line + "</svg>")) {
      assertEquals(0xff112233, page(file).paperArgb());
      assertStrokes(read(file), "5 5, 9 9");
    }
    assertNull(page(sheet("<rect width='100' height='100' fill='#123'/>" + line)).paperArgb());
  }

  @Test
  void evenLinesUnderTheInkAreRuling() {
    String rules =
        IntStream.range(1, 8).mapToObj(i -> "M0 " + 12 * i + "H200").collect(Collectors.joining());
    String ruled = "<path stroke='#9cf' d='" + rules + "'/>";
    Page page = page(sheet(ruled + "<path d='M5 5 9 9' stroke='#000'/>"));
    assertEquals(Paper.RULED, page.paper());
    assertEquals(12, page.lineSpacing());
    assertEquals(1, page.strokes().size());
    assertEquals(7, page(sheet(ruled)).strokes().size());
  }

  @ParameterizedTest
  @CsvSource({"animcjk/27704.svg", "makemeahanzi/27704.svg"})
  void realAnimationsGiveTheStrokesOfTheirData(String name) throws IOException {
    Page page = InkFiles.open(SharedInk.path("formats/" + name)).document().pages().get(0);
    Page data =
        InkFiles.open(SharedInk.path("formats/hanzi-writer/永.json")).document().pages().get(0);
    assertEquals("永", page.label());
    assertEquals(data.strokes().size(), page.strokes().size());
    for (int i = 0; i < data.strokes().size(); i++) {
      Stroke wanted = data.strokes().get(i);
      assertEquals(0, start(wanted).distanceTo(start(page.strokes().get(i))), 15);
      assertEquals(wanted.style().width(), page.strokes().get(i).style().width(), 5);
    }
  }

  private static Stroke only(Page page) {
    assertEquals(1, page.strokes().size());
    return page.strokes().get(0);
  }

  private static Point start(Stroke stroke) {
    return stroke.skeleton().curve().knot(0);
  }
}
