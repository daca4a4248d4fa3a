package inkspline.format.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.InkFiles;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import inkspline.testing.SyntheticHand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Geometry;

class GlyphOutlineTest {
  @TempDir Path folder;

  @Test
  void overlapsAreRemovedAndPointsAreFew() throws IOException {
    OutlineJudge judge = new OutlineJudge(SyntheticHand.DOCUMENT, folder.resolve("hand.ttf"));
    Geometry a = judge.contours("A");
    assertEquals(2, a.getNumGeometries());
    assertTrue(a.isSimple());
    // Clockwise with y up, which these coordinates mirror.
    assertTrue(Orientation.isCCW(a.getGeometryN(0).getCoordinates()));
    assertFalse(Orientation.isCCW(a.getGeometryN(1).getCoordinates()));
    for (String label : List.of("A", "o", "g", "é", "十")) {
      assertTrue(judge.distance(label) <= 2, label + " " + judge.distance(label));
      int points = judge.data(label).getDescription().getPointCount();
      assertTrue(points < 100, label + " " + points);
    }
  }

  @Test
  void freeTypeDrawsEveryBrushAsWeDo() throws IOException {
    List<Page> pages = new ArrayList<>();
    for (Style.Tip tip : Style.Tip.values()) {
      Style style = Style.DEFAULT.withTip(tip).withWidth(50);
      pages.add(
          SyntheticHand.square(
                  Character.toString('一' + tip.ordinal()),
                  "80 300, 300 280, 520 300",
                  "300 60, 280 380, 120 520")
              .mapStrokes(stroke -> stroke.withStyle(style)));
    }
    OutlineJudge judge = new OutlineJudge(Document.of(pages), folder.resolve("tips.ttf"));
    for (String label : judge.labels()) {
      double overlap = judge.overlap(label);
      assertTrue(overlap >= 0.95, label + " " + overlap);
    }
  }

  @Test
  void hairyInkTooIntricateToUniteFillsTheSame() throws IOException {
    Style hairy = Style.DEFAULT.withTip(Style.Tip.HAIRY).withWidth(50);
    String[] bars =
        IntStream.range(1, 12)
            .mapToObj(i -> "60 " + 50 * i + ", 540 " + (600 - 45 * i))
            .toArray(String[]::new);
    Page page = SyntheticHand.square("米", bars).mapStrokes(stroke -> stroke.withStyle(hairy));
    Stroke pen = Ink.drawn("300 40, 300 560", Ink.evenPen(40));
    OutlineJudge judge =
        new OutlineJudge(Document.of(List.of(page.plus(pen))), folder.resolve("dry.ttf"));
    assertFalse(judge.contours("米").isSimple());
    double overlap = judge.overlap("米");
    assertTrue(overlap >= 0.95, "overlap " + overlap);
  }

  @Test
  void realLettersKeepToTheirInk() throws IOException {
    Document all = InkFiles.open(SharedInk.path("labelled/latin.csv.gz")).document();
    List<Page> some = IntStream.range(0, 4).mapToObj(i -> all.pages().get(50 * i)).toList();
    OutlineJudge judge = new OutlineJudge(all.withPages(some), folder.resolve("real.ttf"));
    for (String label : judge.labels()) {
      assertTrue(judge.distance(label) <= 2, label);
      assertTrue(judge.overlap(label) >= 0.95, label);
    }
  }
}
