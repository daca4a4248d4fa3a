package inkspline.format.svg;

import static inkspline.format.Reading.assertNoted;
import static inkspline.format.Reading.assertRefused;
import static inkspline.format.Reading.assertStrokes;
import static inkspline.format.Reading.firstStroke;
import static inkspline.format.Reading.open;
import static inkspline.format.Reading.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.InkFiles;
import inkspline.format.Specimens;
import inkspline.format.io.ExportOptions;
import inkspline.format.io.PictureOptions;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.io.IOException;
import org.junit.jupiter.api.Test;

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
        "1 filled shape, 1 text, 1 picture, 1 hidden element, 1 unresolved reference",
        "outlines of 1 filled path");
  }

  @Test
  void refusesWithTheLine() {
    assertRefused(svg("\n<path d='M0 0 L1 NaN'/>"), "line 2", "path's data");
    assertRefused(svg("<path d='M0 0 L1 1e99'/>"), "line 1", "not finite");
    assertRefused(svg("\n\n<g transform='spin(3)'/>"), "line 3", "transform");
    assertRefused(svg("<g id='a'><use href='#a'/></g>"), "200 deep");
  }

  @Test
  void readsThePlotterFileThatItWrites() throws IOException {
    Stroke stroke =
        Stroke.drawn(Skeleton.of(Ink.curve("0 0, 40 10!, 50 50, 10 60")), Style.DEFAULT);
    PictureOptions lines = PictureOptions.DEFAULT.withSvg(PictureOptions.Svg.CENTRE_LINES);
    byte[] file =
        InkFiles.toBytes(Ink.document(stroke), "svg", ExportOptions.DEFAULT.withPicture(lines));
    Box bounds = open(file).document().pages().get(0).inkBounds().orElseThrow();
    assertEquals(stroke.bounds().width(), bounds.width(), 0.05);
    assertEquals(stroke.bounds().height(), bounds.height(), 0.05);
  }

  private static String svg(String content) {
    return "<svg xmlns='http://www.w3.org/2000/svg'>" + content + "</svg>";
  }
}
