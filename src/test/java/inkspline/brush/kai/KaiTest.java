package inkspline.brush.kai;

import static inkspline.brush.kai.Writing.HOOKED;
import static inkspline.brush.kai.Writing.HORIZONTAL;
import static inkspline.brush.kai.Writing.KAI;
import static inkspline.brush.kai.Writing.crowded;
import static inkspline.brush.kai.Writing.page;
import static inkspline.brush.kai.Writing.plain;
import static inkspline.brush.kai.Writing.widthNear;
import static inkspline.brush.kai.Writing.withMouse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Widths;
import inkspline.edit.KnotEdits;
import inkspline.edit.erase.EraserSweep;
import inkspline.edit.erase.StrokeSplitter;
import inkspline.fit.DocumentFitter;
import inkspline.format.knots.KnotsCodec;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.Similarity;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import inkspline.testing.Scribbles;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KaiTest {
  @Test
  void aLeftSweepRunsFromAHeavyHeadToAPoint() {
    Stroke sweep = shaped(withMouse(Writing.LEFT_SWEEP, 1));
    assertTrue(widthNear(sweep, 295, 125) > 1.2 * widthNear(sweep, 200, 330));
    assertTrue(widthNear(sweep, 80, 435) < 5);
  }

  @Test
  void aRightSweepSwellsToAFootThatLiesFlatterThanItsBody() {
    Stroke sweep = shaped(plain("200 200, 460 420"));
    assertTrue(widthNear(sweep, 390, 400) > 2 * widthNear(sweep, 225, 225));
    SplineCurve curve = sweep.skeleton().curve();
    assertTrue(Widths.of(sweep).at(curve.end()) < 5);
    double foot = Chord.between(curve.knot(curve.end() - 1), curve.knot(curve.end())).degrees();
    assertTrue(foot < 28, "the chord runs at 40 degrees, the foot at " + foot);
  }

  @Test
  void aTurnHasAShoulderAndAHookAPoint() {
    Stroke turn = shaped(withMouse(HOOKED, 2));
    assertTrue(widthNear(turn, 300, 190) > 1.4 * widthNear(turn, 235, 177));
    assertTrue(widthNear(turn, 225, 485) < 5);
  }

  @Test
  void wobbleIsIronedOut() {
    Polyline even = shaped(plain(HORIZONTAL)).skeleton().curve().flatten(0.1);
    SplineCurve wobbly = shaped(withMouse(HORIZONTAL, 3)).skeleton().curve();
    SplineCurve evenCurve = shaped(plain(HORIZONTAL)).skeleton().curve();
    for (double position = 0; position < wobbly.end(); position += 0.1) {
      Point point = wobbly.point(position);
      Point nearest = evenCurve.point(even.nearestPosition(point.x(), point.y()));
      assertTrue(Math.abs(point.x() - 300) > 150 || point.distanceTo(nearest) < 1.5, "at " + point);
    }
  }

  @Test
  void aCrowdedCharacterIsThinnedButNotItsNeighbour() {
    Stroke neighbour = plain("470 200, 870 200");
    Page both = Kai.shape(crowded(0).plus(neighbour));
    assertEquals(shaped(neighbour), both.strokes().get(13));
    assertEquals(Kai.shape(crowded(0)).strokes(), both.strokes().subList(0, 13));
    assertTrue(
        widthNear(both.strokes().get(3), 200, 175) < 0.65 * widthNear(shaped(neighbour), 670, 200));
  }

  @Test
  void theCharactersOfAGridAreToldApart() {
    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      Similarity down = Similarity.moving(0, 470 * Math.floorDiv(i, 6));
      crowded(470 * (i % 6)).strokes().forEach(stroke -> strokes.add(stroke.transformed(down)));
    }
    List<List<CentreLine>> characters =
        Characters.of(strokes.stream().map(s -> new CentreLine(s.skeleton().curve())).toList());
    assertEquals(List.of(13), characters.stream().map(List::size).distinct().toList());
    assertEquals(400, Kai.characterSize(Document.of(List.of(Page.of(strokes)))), 1e-9);
  }

  @Test
  void aFormKeepsItsIdentityUntilItsCharacterChanges() {
    Page page = crowded(0);
    Stroke first = Kai.shape(page).strokes().get(0);
    assertSame(first, Kai.shape(page.plus(plain("470 200, 870 200"))).strokes().get(0));
    Page fewer = page.withStrokes(page.strokes().subList(0, 9));
    assertNotSame(first, Kai.shape(fewer).strokes().get(0));
    assertEquals(first, Kai.shape(page).strokes().get(0));
    Page inked = Kai.shape(page);
    assertSame(inked, Kai.shape(inked));
  }

  @Test
  void anEndThatJustPassesAnotherStrokeStaysInsideIt() {
    Stroke stem = Kai.shape(page("100 100, 500 100", "300 85, 300 500")).strokes().get(1);
    assertTrue(stem.bounds().minY() > 100);
    Stroke crossing = Kai.shape(page("100 100, 500 100", "300 50, 300 500")).strokes().get(1);
    assertTrue(crossing.bounds().minY() < 60);
  }

  @Test
  void pressureModulatesTheForm() {
    Stroke rising = shaped(plain("100 300 0 0.2, 500 280 400 1"));
    Stroke none = shaped(plain(HORIZONTAL));
    assertTrue(widthNear(rising, 170, 297) < 0.9 * widthNear(none, 170, 297));
    assertTrue(widthNear(rising, 430, 283) > 1.15 * widthNear(none, 430, 283));
  }

  @Test
  void anUnknownStrokeKeepsItsLineUnderTheBrush() {
    Stroke loops =
        Stroke.recorded(
            Scribbles.along(200, t -> 400 * t + 60 * Math.cos(20 * t), t -> 60 * Math.sin(20 * t)),
            KAI);
    Stroke inked = shaped(loops);
    assertEquals(
        loops.withStyle(KAI.withTip(Style.Tip.BRUSH).withWidth(inked.style().width())), inked);
  }

  @Test
  void aLetterThatLooksLikeAStrokeStaysPlainInItsWord() {
    Stroke letter = plain("30 0, 0 70, 50 68");
    Stroke rest =
        Stroke.recorded(
            Scribbles.along(
                200, t -> 80 + 200 * t + 20 * Math.cos(40 * t), t -> 45 + 25 * Math.sin(40 * t)),
            KAI);
    assertTrue(shaped(letter).isDrawn());
    Stroke inWord = Kai.shape(Page.of(List.of(letter, rest))).strokes().get(0);
    assertEquals(letter.skeleton(), inWord.skeleton());
    assertEquals(16, inWord.style().width(), 0.5);
    Page signed = page(HORIZONTAL).plus(rest.transformed(Similarity.moving(200, 330)));
    assertTrue(Kai.shape(signed).strokes().get(0).isDrawn());
  }

  @Test
  void aSimpleCharacterAmongSmallOnesIsNoBlob() {
    Similarity quarter = new Similarity(0.25, 0, 0, 0);
    Page small =
        crowded(0)
            .plus(plain("470 200, 870 200"))
            .mapStrokes(stroke -> stroke.transformed(quarter).withStyle(KAI));
    assertTrue(widthNear(Kai.shape(small).strokes().get(13), 165, 50) < 15);
  }

  @Test
  void aClickThatSlipsIsAsLargeADotAsOneThatDoesNot() {
    assertEquals(shaped(plain("100 100")).style(), shaped(plain("100 100, 101 100")).style());
  }

  @Test
  void aLargeScribbleIsDrawnAsTheBrushOfThatWidthDrawsIt() {
    Stroke circle =
        Stroke.recorded(
            Scribbles.along(99, t -> 250 * Math.cos(7 * t), t -> 250 * Math.sin(7 * t)), KAI);
    assertEquals(circle.withStyle(KAI.withTip(Style.Tip.BRUSH)), shaped(circle));
  }

  @Test
  void samplesAndTimesAreKeptAndTheReplayFollowsThePen() {
    Stroke written = withMouse(HOOKED, 4);
    KaiForm form = Kai.alone(written);
    Skeleton stored = written.skeleton();
    Skeleton inked = form.stroke().skeleton();
    assertSame(written.samples(), form.stroke().samples());
    assertEquals(stored.timeMs().first(), inked.timeMs().first());
    assertEquals(stored.timeMs().last(), inked.timeMs().last());
    assertEquals(inked.curve().end(), form.position(stored.curve().end()));
    for (int knot = 0; knot <= stored.curve().end(); knot += 10) {
      Point pen = stored.curve().knot(knot);
      assertTrue(pen.distanceTo(inked.curve().point(form.position(knot))) < 25);
      double timeMs = stored.timeMs().at(knot);
      assertTrue(pen.distanceTo(inked.curve().point(inked.timeMs().positionOf(timeMs))) < 25);
    }
  }

  @Test
  void aFitChangesNothingAndAKnotFileLittle() throws IOException {
    Stroke written = withMouse(HOOKED, 5);
    Document fitted = DocumentFitter.fit(Ink.document(written));
    assertEquals(shaped(written), Kai.shape(fitted.pages().get(0)).strokes().get(0));
    Stroke decoded = KnotsCodec.decode(KnotsCodec.encode(fitted)).pages().get(0).strokes().get(0);
    assertSameInk(shaped(decoded), shaped(written), 3);
  }

  @Test
  void theFormIsTheSameAtAnyScale() {
    Stroke written = withMouse(HOOKED, 6);
    for (double scale : new double[] {1e-6, 1e6}) {
      Stroke scaled = shaped(written.transformed(new Similarity(scale, 0, 0, 0)));
      assertSameInk(scaled.transformed(new Similarity(1 / scale, 0, 0, 0)), shaped(written), 0.5);
    }
  }

  @Test
  void theFormFollowsEditedKnotsAndWidths() {
    Stroke written = plain("100 300, 300 290, 500 280");
    Stroke longer = written.edited(KnotEdits.move(written.skeleton(), 2, new Point(560, 277)));
    assertEquals(60, shaped(longer).bounds().maxX() - shaped(written).bounds().maxX(), 5);
    Stroke wider = written.edited(KnotEdits.scaleWidth(written.skeleton(), 1, 2));
    assertEquals(
        1.9, widthNear(shaped(wider), 300, 290) / widthNear(shaped(written), 300, 290), 0.2);
  }

  @Test
  void aCutPieceKeepsItsForm() {
    Stroke whole = shaped(withMouse(HOOKED, 7));
    StrokeSplitter splitter = new StrokeSplitter(whole, 0.1);
    splitter.erase(new EraserSweep(new Point(250, 350), new Point(350, 350), 10));
    List<Stroke> pieces = Kai.shape(Page.of(splitter.parts())).strokes();
    assertEquals(2, pieces.size());
    pieces.forEach(piece -> assertSameInk(piece, whole, 1.5));
  }

  @Test
  void aKaiStrokeGivenToTheSplitterIsCutAsItIsInked() {
    Stroke written = withMouse(HOOKED, 7);
    StrokeSplitter splitter = new StrokeSplitter(written, 0.1);
    assertSame(written, splitter.parts().get(0));
    splitter.erase(new EraserSweep(new Point(250, 350), new Point(350, 350), 10));
    splitter.parts().forEach(piece -> assertSameInk(shaped(piece), shaped(written), 1.5));
  }

  @Test
  void anyScribbleAtAnyWidthIsShaped() {
    for (double width : new double[] {1e-12, 0.01, 5, 60, 1e4, 1e12}) {
      Style style = KAI.withWidth(width);
      List<Stroke> strokes = new ArrayList<>();
      IntStream.range(0, 60)
          .forEach(i -> strokes.add(Stroke.recorded(Scribbles.wild(i, 1 + i % 9), style)));
      for (String points :
          List.of("1 1, 1 1", "0 0, 50 0, 0 0", "1e12 1e12", "-1e12 0, 1e12 0", "0 0, 1e-300 0")) {
        strokes.add(plain(points).withStyle(style));
      }
      List<Stroke> inked = new ArrayList<>(Kai.shape(Page.of(strokes)).strokes());
      strokes.forEach(stroke -> inked.add(shaped(stroke)));
      inked.forEach(stroke -> assertNotEquals(Style.Tip.KAI, stroke.style().tip()));
    }
  }

  @Test
  void realKanjiAreKnownAndStayWhereTheyWereWritten() {
    List<Page> pages = SharedInk.corpus("kanji").pages();
    int strokes = 0;
    int unknown = 0;
    for (int i = 0; i < pages.size(); i += 7) {
      double width = pages.get(i).inkBounds().orElseThrow().longerSide() / 10;
      Page page = pages.get(i).mapStrokes(stroke -> stroke.withStyle(KAI.withWidth(width)));
      List<Stroke> inked = Kai.shape(page).strokes();
      for (int k = 0; k < inked.size(); k++, strokes++) {
        unknown += inked.get(k).isDrawn() ? 0 : 1;
        Stroke written = page.strokes().get(k);
        assertEquals(written.reach(), written.reach().union(inked.get(k).reach()));
        assertFalse(written.bounds().centre().distanceTo(inked.get(k).bounds().centre()) > width);
      }
    }
    assertTrue(unknown < strokes / 100, unknown + " of " + strokes);
  }

  private static Stroke shaped(Stroke stroke) {
    return Kai.shape(Page.of(List.of(stroke))).strokes().get(0);
  }

  /** Every disc of a part is, within an error, a disc of the whole. */
  private static void assertSameInk(Stroke part, Stroke whole, double error) {
    SplineCurve curve = part.skeleton().curve();
    Widths widths = Widths.of(part);
    Widths wholeWidths = Widths.of(whole);
    Polyline line = whole.skeleton().curve().flattenEvenly(200);
    for (double position = 0; position <= curve.end(); position += 0.25) {
      Point centre = curve.point(position);
      double radius = widths.at(position) / 2;
      double least =
          IntStream.range(0, line.size())
              .mapToDouble(
                  i ->
                      centre.distanceTo(new Point(line.x(i), line.y(i)))
                          + Math.abs(radius - wholeWidths.at(line.position(i)) / 2))
              .min()
              .orElseThrow();
      assertTrue(least < error, least + " at " + centre);
    }
  }
}
