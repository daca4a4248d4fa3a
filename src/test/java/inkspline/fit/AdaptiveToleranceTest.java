package inkspline.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.knots.KnotsCodec;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Sample;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.FitJudge;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdaptiveToleranceTest {
  private static final FitSettings WINDOW = Document.blank().fitSettings();
  private static final Stroke LONG =
      Ink.stroke("300 50, 302 300, 300 500").withStyle(Style.DEFAULT);
  private static final Stroke DOT =
      Ink.stroke("200 100, 212 110, 220 125").withStyle(Style.DEFAULT);

  @Test
  void aSmallWordBesideALargeCharacterGetsItsOwnTolerance() {
    assertEquals(List.of(1.0, 1.0, 0.25), tolerances(DOT, LONG, loops(320, 300, 16)));
  }

  @Test
  void aDotIsSmallWritingUntilItsCharacterStandsAroundIt() {
    assertEquals(List.of(0.35), tolerances(DOT));
  }

  @Test
  void theBarOfATDoesNotMakeItsWordLarge() {
    assertEquals(
        List.of(0.25, 0.25),
        tolerances(loops(0, 0, 16), Ink.stroke("0 2, 25 1, 50 2").withStyle(Style.DEFAULT)));
  }

  @Test
  void aThinPenIsFollowedMoreClosely() {
    assertEquals(List.of(0.5), tolerances(LONG.withStyle(Style.DEFAULT.withWidth(1))));
  }

  @Test
  void wholePixelsAreNotTraced() {
    Samples smooth = loops(0, 0, 16).samples();
    double[] xs =
        IntStream.range(0, smooth.size()).mapToDouble(i -> Math.rint(smooth.x(i))).toArray();
    double[] ys =
        IntStream.range(0, smooth.size()).mapToDouble(i -> Math.rint(smooth.y(i))).toArray();
    assertTrue(
        tolerances(Stroke.recorded(smooth.withPositions(xs, ys), Style.DEFAULT)).get(0) >= 0.5);
  }

  @Test
  void aToleranceThatIsGivenHoldsForEveryStroke() {
    FitSettings given = WINDOW.withTolerance(1);
    assertEquals(
        List.of(given, given),
        DocumentFitter.settingsByStroke(Page.of(List.of(LONG, loops(0, 0, 16))), given));
  }

  @Test
  void aFittedDocumentNeedsNoFitAndItsFileStatesATrueBound() throws IOException {
    Document fitted =
        DocumentFitter.fit(Ink.document(DOT, LONG, loops(320, 300, 16)), WINDOW, Progress.NONE);
    assertTrue(fitted.strokes().noneMatch(stroke -> StrokeFitter.needsFit(stroke, WINDOW)));
    assertSame(fitted.pages().get(0), DocumentFitter.fit(fitted).pages().get(0));
    List<Stroke> read = KnotsCodec.decode(KnotsCodec.encode(fitted)).strokes().toList();
    for (int i = 0; i < read.size(); i++) {
      Samples samples = fitted.pages().get(0).strokes().get(i).samples();
      assertTrue(
          FitJudge.hausdorff(samples, read.get(i).skeleton().curve(), 1)
              <= read.get(i).fit().error() * 1.002);
    }
  }

  @Test
  void realWordsSixteenPixelsHighStayWithinAThirdOfAPixel() {
    for (Page page : SharedInk.corpus("words").pages().subList(100, 120)) {
      Page small = scaled(page, 16 / page.inkBounds().orElseThrow().height());
      DocumentFitter.fit(Document.of(List.of(small)), WINDOW, Progress.NONE)
          .strokes()
          .forEach(stroke -> FitJudge.assertFaithful(stroke.samples(), stroke.skeleton(), 0.3));
    }
  }

  @Test
  void realLargeCharactersKeepTheWholeTolerance() {
    for (Page page : SharedInk.corpus("kanji").pages().subList(201, 299)) {
      for (FitSettings own :
          DocumentFitter.settingsByStroke(
              scaled(page, 500 / page.inkBounds().orElseThrow().longerSide()), WINDOW)) {
        assertEquals(1, own.tolerance());
      }
    }
  }

  private static Page scaled(Page page, double scale) {
    return page.mapStrokes(
        stroke -> stroke.transformed(new Similarity(scale, 0, 0, 0)).withStyle(Style.DEFAULT));
  }

  private static List<Double> tolerances(Stroke... strokes) {
    return DocumentFitter.settingsByStroke(Page.of(List.of(strokes)), WINDOW).stream()
        .map(FitSettings::tolerance)
        .toList();
  }

  /** A row of cursive loops, as in "eeeee". */
  private static Stroke loops(double x, double y, double height) {
    Samples.Builder samples = new Samples.Builder(List.of());
    for (double turn = 0; turn < 10 * Math.PI; turn += 0.15) {
      samples.add(
          Sample.at(
              x + height * (turn / 8 + Math.sin(turn) / 3), y + height * (1 + Math.cos(turn)) / 2));
    }
    return Stroke.recorded(samples.build(), Style.DEFAULT);
  }
}
