package inkspline.scan.model;

import static inkspline.practice.Characters.KOU;
import static inkspline.practice.Characters.TU;
import static inkspline.practice.Characters.YONG;
import static inkspline.practice.Characters.paths;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.edit.trace.InkMask;
import inkspline.edit.trace.StrokeOrder;
import inkspline.edit.trace.StrokeTracer;
import inkspline.practice.Characters;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Model;
import inkspline.practice.model.StrokePath;
import inkspline.scan.model.ModelFitter.Fitted;
import inkspline.testing.Photograph;
import inkspline.testing.SharedInk;
import inkspline.testing.TraceJudge;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFitterTest {
  private static final double SCALE = 2;
  private static final double PEN = 8;
  private static final List<StrokePath> WANG =
      paths("20 15, 80 15", "25 50, 75 50", "50 15, 50 85", "10 85, 90 85");

  @ParameterizedTest
  @CsvSource({"1, 6, 0", "2, 6, 5", "4, 22, -5"})
  void findsTheStrokesOfAnotherHandAtAnySize(double scale, double pen, double turn) {
    List<StrokePath> written =
        paths(
            "48 6, 58 17",
            "26 36, 55 27, 53 92, 40 84",
            "8 58, 38 50, 29 68, 10 84",
            "84 28, 60 46",
            "55 48, 72 68, 96 80");
    Photograph photograph =
        Photograph.of(
            Characters.page("永", written), Photograph.Setup.of(scale, pen).withTurn(turn));
    Fitted fitted = ModelFitter.fit(photograph.mask(), List.of(model("永", YONG)));
    assertTrue(fitted.good());
    assertTrue(TraceJudge.isSameWriting(fitted.lines(), photograph.truth(), pen));
    assertTrue(TraceJudge.near(fitted.lines(), photograph.truth(), pen).fraction() > 0.95);
    assertTrue(TraceJudge.near(photograph.truth(), fitted.lines(), pen).fraction() > 0.95);
  }

  @Test
  void takesOrderAndDirectionFromTheModel() {
    List<StrokePath> backwards = new ArrayList<>(KOU.stream().map(StrokePath::reversed).toList());
    Collections.reverse(backwards);
    assertTraced(KOU, KOU);
    assertTraced(backwards, backwards);
  }

  @Test
  void keepsAStrokeStraightAndEvenThroughAJunction() {
    Photograph photograph = photograph(WANG);
    double y = photograph.truth().get(0).first().y();
    for (Disc disc : fit(photograph.mask(), WANG).lines().get(0).discs()) {
      assertEquals(y, disc.y(), PEN / 10);
      assertEquals(PEN / 2, disc.radius(), PEN / 10);
    }
  }

  @Test
  void carriesAnEndOnUnderAStrokeThatItMeetsAtAShallowAngle() {
    List<StrokePath> strokes = paths("10 60, 90 60", "90 40, 30 60", "20 20, 20 90");
    Photograph photograph = photograph(strokes);
    Disc end = fit(photograph.mask(), strokes).lines().get(1).last();
    assertEquals(0, end.distanceTo(photograph.truth().get(1).last()), 2 * PEN);
  }

  @Test
  void endsAStrokeInAShortFlickThatRunsBackAlongIt() {
    Photograph photograph = photograph(paths("10 10, 90 10", "50 25, 50 90, 55 80"));
    Disc end = fit(photograph.mask(), paths("10 10, 90 10", "50 25, 50 90")).lines().get(1).last();
    assertEquals(0, end.distanceTo(photograph.truth().get(1).last()), PEN);
  }

  @Test
  void doubtsAModelThatLeavesAThirdOfTheInk() {
    InkMask ink = photograph(paths("10 50, 90 50", "50 10, 50 90", "10 90, 90 90")).mask();
    assertFalse(fit(ink, paths("10 50, 90 50", "50 10, 50 90")).good());
  }

  @Test
  void leavesOutAStrokeThatWasNotWritten() {
    assertTraced(YONG.subList(1, 5), YONG);
  }

  @Test
  void putsAnExtraStrokeAfterItsNeighbour() {
    List<StrokePath> written = new ArrayList<>(TU);
    written.add(1, paths("76 26, 84 34").get(0));
    assertTraced(written, TU);
  }

  @Test
  void addsAHookThatTheModelLacks() {
    assertTraced(
        paths("10 40, 90 40", "50 10, 50 90, 34 80"), paths("10 40, 90 40", "50 10, 50 90"));
  }

  @Test
  void joinsStrokesThatWereWrittenWithoutALift() {
    List<StrokePath> written = new ArrayList<>(YONG);
    written.set(0, YONG.get(0).joinedTo(written.remove(1)));
    assertTraced(written, YONG);
  }

  @Test
  void skipsANarrowGapAsAHairline() {
    InkMask ink =
        photograph(paths("28 45, 72 43", "50 15, 50 80", "10 82, 70 81", "77 81, 90 80")).mask();
    List<CentreLine> lines = fit(ink, TU).lines();
    assertEquals(3, lines.size());
    List<Disc> onPaper =
        lines.get(2).resampled(200).stream().filter(d -> !ink.contains(d.x(), d.y())).toList();
    assertFalse(onPaper.isEmpty());
    assertTrue(onPaper.stream().allMatch(disc -> disc.radius() < PEN / 4));
  }

  @Test
  void cutsAStrokeAtAWideGap() {
    assertTraced(paths("28 45, 72 43", "50 15, 50 80", "10 82, 62 81", "73 81, 90 80"), TU);
  }

  @Test
  void prefersTheFirstVariantUnlessTheInkShowsAnother() {
    Photograph photograph = photograph(WANG);
    List<StrokePath> swapped = List.of(WANG.get(0), WANG.get(2), WANG.get(1), WANG.get(3));
    for (List<Model> variants :
        List.of(
            List.of(model("王", WANG), model("王", swapped)),
            List.of(model("王", TU), model("王", WANG)))) {
      List<CentreLine> lines = ModelFitter.fit(photograph.mask(), variants).lines();
      assertTrue(TraceJudge.isSameWriting(lines, photograph.truth(), PEN));
    }
  }

  @Test
  void saysThatAnotherCharacterFitsBadlyAndStillCoversIt() {
    Photograph photograph = photograph(YONG);
    Fitted fitted = fit(photograph.mask(), KOU);
    assertFalse(fitted.good());
    assertTrue(TraceJudge.near(photograph.truth(), fitted.lines(), PEN).fraction() > 0.9);
  }

  @Test
  void leavesALetterOfAnotherFormToTheTracerWithoutComplaint() {
    InkMask ink = photograph(paths("10 10, 90 10, 10 90, 90 90", "30 50, 70 50")).mask();
    Model school = model("Z", paths("10 10, 90 10", "90 10, 10 90", "10 90, 90 90"));
    assertEquals(new Fitted(withoutModel(ink), true), ModelFitter.fit(ink, List.of(school)));
  }

  @Test
  void takesALettersDirectionFromAModelThatFitsClosely() {
    List<StrokePath> upwards = paths("50 90, 50 10");
    Photograph photograph = photograph(upwards);
    List<CentreLine> lines =
        ModelFitter.fit(photograph.mask(), List.of(model("l", upwards))).lines();
    assertTrue(TraceJudge.isSameWriting(lines, photograph.truth(), PEN));
  }

  @Test
  void doesNotCutALetterIntoMoreStrokesBecauseOfSpecks() {
    List<StrokePath> sides = paths("10 10, 90 10", "90 10, 10 90", "10 90, 90 90");
    InkMask ink = photograph(paths("10 10, 90 10, 10 90, 90 90", "50 97", "70 97")).mask();
    assertEquals(withoutModel(ink), ModelFitter.fit(ink, List.of(model("Z", sides))).lines());
  }

  @Test
  void givesTheTracersLinesForWhatIsNoCharacter() {
    Random random = new Random(1);
    for (InkMask ink :
        List.of(
            InkMask.of(0, 0, (x, y) -> false),
            InkMask.of(50, 50, (x, y) -> false),
            InkMask.of(1, 1, (x, y) -> true),
            InkMask.of(60, 60, (x, y) -> true),
            InkMask.of(60, 60, (x, y) -> random.nextBoolean()),
            InkMask.of(200, 200, (x, y) -> x % 12 < 4 || y % 12 < 4))) {
      assertEquals(new Fitted(withoutModel(ink), false), fit(ink, YONG));
    }
  }

  @Test
  void givesTheTracersLinesWithoutAUsableModel() {
    InkMask ink = photograph(TU).mask();
    Fitted free = new Fitted(withoutModel(ink), false);
    assertEquals(free, ModelFitter.fit(ink, List.of()));
    assertEquals(free, fit(ink, paths("50 50")));
    assertEquals(free, fit(ink, Collections.nCopies(500, TU.get(0))));
  }

  @Test
  void findsTheFiveStrokesOfWangXizhisYong() throws IOException {
    BufferedImage scan = ImageIO.read(SharedInk.path("scans/lanting.jpg").toFile());
    InkMask ink = InkMask.of(115, 120, (x, y) -> (scan.getRGB(195 + x, 25 + y) >> 16 & 0xff) < 85);
    Fitted fitted = ModelFitter.fit(ink, Characters.packed(BuiltInModels.CHINESE).variantsOf("永"));
    // Model-labelled: the flicked dot, the hooked upright, the left stroke, the peck and the sweep.
    List<StrokePath> expected =
        paths("51 13, 42 27", "43 43, 50 105", "17 70, 25 99", "92 50, 60 67", "58 62, 112 98");
    assertTrue(fitted.good());
    assertEquals(expected.size(), fitted.lines().size());
    for (int i = 0; i < expected.size(); i++) {
      StrokePath ends = expected.get(i);
      CentreLine line = fitted.lines().get(i);
      assertEquals(0, line.first().distanceTo(new Disc(ends.x(0), ends.y(0), 0)), 14);
      assertEquals(0, line.last().distanceTo(new Disc(ends.x(1), ends.y(1), 0)), 14);
    }
  }

  private static void assertTraced(List<StrokePath> written, List<StrokePath> model) {
    Photograph photograph = photograph(written);
    List<CentreLine> lines = fit(photograph.mask(), model).lines();
    assertEquals(written.size(), lines.size());
    assertTrue(TraceJudge.isSameWriting(lines, photograph.truth(), PEN));
  }

  private static Fitted fit(InkMask ink, List<StrokePath> model) {
    return ModelFitter.fit(ink, List.of(model("字", model)));
  }

  private static Model model(String character, List<StrokePath> strokes) {
    return new Model(
        character,
        Characters.transformed(strokes, AffineTransform.getScaleInstance(0.01, 0.01)),
        true);
  }

  private static Photograph photograph(List<StrokePath> strokes) {
    return Photograph.of(Characters.page("字", strokes), Photograph.Setup.of(SCALE, PEN));
  }

  private static List<CentreLine> withoutModel(InkMask ink) {
    return StrokeOrder.of(StrokeTracer.trace(ink));
  }
}
