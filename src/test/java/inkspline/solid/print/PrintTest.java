package inkspline.solid.print;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.ControlNet;
import inkspline.geometry.Similarity;
import inkspline.geometry.Vector3;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Progress;
import inkspline.ink.Skeleton;
import inkspline.ink.SolidStyle;
import inkspline.ink.SolidStyle.Modelling;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.solid.Mesh;
import inkspline.solid.SmsSurface;
import inkspline.solid.print.MeshChecker.Verdict;
import inkspline.solid.print.PrintOptions.Relief;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintTest {
  private static final Style PEN = Ink.evenPen(10);
  private static final SolidStyle SOFT = SolidStyle.DEFAULT;
  private static final SolidStyle CHISELLED = new SolidStyle(Modelling.BLOCK, 1, 100, 1, "jade");
  private static final PrintOptions LOOSE = PrintOptions.DEFAULT;
  private static final String ELL_AND_DOT = "0 0, 0 100!, 60 100; 50 20";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a cross              | 0 50, 100 50; 50 0, 50 100                           | 1 | 0
          a mouth              | 0 0, 0 90; -4 5, 99 5!, 99 90; -4 85, 103 85         | 1 | 1
          a field              | 0 20, 90 20; 0 70, 90 70; 20 0, 20 90; 70 0, 70 90   | 1 | 1
          a dot                | 5 5                                                  | 1 | 0
          strokes apart        | 0 0, 100 0; 0 30, 100 30; 50 60                      | 3 | 0
          a dot in a triangle  | 0 0, 99 0!, 50 90!, 0 0; 50 35                       | 2 | 1
          a hairpin            | 0 0, 100 0!, 0 3                                     | 1 | 0
          a retraced line      | 0 0, 100 0!, 0 0!, 100 0                             | 1 | 0
          one stroke thrice    | 0 0, 90 40; 0 0, 90 40; 90 40, 0 0                   | 1 | 0
          a loop               | 0 90, 60 50, 70 10, 40 0, 20 30, 50 70, 100 90       | 1 | 1
          """)
  void unitesSoundlyAndFaithfully(String name, String strokes, int shells, int holes) {
    for (SolidStyle style : List.of(SOFT, CHISELLED)) {
      Print print = print(page(strokes), style, LOOSE);
      Mesh mesh = print.mesh();
      Verdict verdict = assertSound(mesh);
      assertEquals(shells, verdict.shells());
      assertEquals(shells, print.pieces());
      assertEquals(holes, verdict.throughHoles());
      assertTrue(Deviation.of(mesh, page(strokes), style) < 0.005);
    }
  }

  @ParameterizedTest
  @CsvSource({"5, 100, 1", "100, 0, 4", "0.2, 10000, 0.1"})
  void followsBlocksOfAnyBiasTensionAndThickness(double beta1, double beta2, double thickness) {
    SolidStyle style = new SolidStyle(Modelling.BLOCK, beta1, beta2, thickness, "jade");
    Page page = page("0 0, 10 60; -10 20, 40 30!, 30 50; 50 10");
    Mesh mesh = print(page, style, LOOSE).mesh();
    assertSound(mesh);
    assertEquals(0, Deviation.of(mesh, page, style), 0.005);
  }

  @Test
  void doesNotBridgeTheNarrowGapsBetweenTheWallsOfBroadBlocks() {
    Page page =
        page("60 50; 50 20, 50 10!, 20 20, 50 40; 0 0, 0 20")
            .mapStrokes(stroke -> stroke.withStyle(PEN.withWidth(40)))
            .plus(stroke("20 30, 30 20").withStyle(Style.DEFAULT.withWidth(40)));
    SolidStyle sharp = new SolidStyle(Modelling.BLOCK, 1, 10_000, 1, "jade");
    assertEquals(0, Deviation.of(print(page, sharp, LOOSE).mesh(), page, sharp), 0.005);
  }

  @Test
  void keepsAHoleThatIsOneTriangleOfThePlan() {
    List<SmsSurface> sides =
        List.of(
            wall(-10, 0, 30, 0, 0, -5), wall(30, -20, -5, 50, 5, 0), wall(-10, -20, 25, 50, -5, 0));
    Mesh mesh = Print.of(sides, CHISELLED, LOOSE, Progress.NONE).mesh();
    assertEquals(1, assertSound(mesh).throughHoles());
  }

  @Test
  void keepsAPitBetweenWalls() {
    List<SmsSurface> pit =
        List.of(
            block(0, 0, 1),
            block(-2, -5.5, 5),
            block(-2, 5.5, 5),
            block(-6.5, 0, 5),
            block(4.5, 0, 5));
    SolidStyle sharp = new SolidStyle(Modelling.BLOCK, 1, 10_000, 1, "jade");
    Mesh mesh = Print.of(pit, sharp, LOOSE.withSizeMm(21), Progress.NONE).mesh();
    // The walls cover 10 by 21 and 21 by 10 but for the pit, whose floor is 1 by 1 and 1 high.
    assertEquals(5 * (210 + 110 - 1) + 1, assertSound(mesh).volume(), 1);
  }

  @Test
  void theMeasureOfFaithfulnessSeesAMissingAndAnExtraStroke() {
    Page with = page(ELL_AND_DOT);
    Page without = with.withStrokes(with.strokes().subList(0, 1));
    assertTrue(Deviation.of(print(with, SOFT, LOOSE).mesh(), without, SOFT) > 0.1);
    assertTrue(Deviation.of(print(without, SOFT, LOOSE).mesh(), with, SOFT) > 0.1);
  }

  @Test
  void aStrokeWrittenTwiceAddsNoVolume() {
    double once = assertSound(print(page("0 0, 40 30, 90 0"), SOFT, LOOSE).mesh()).volume();
    Mesh twice = print(page("0 0, 40 30, 90 0; 0 0, 40 30, 90 0"), SOFT, LOOSE).mesh();
    assertEquals(once, assertSound(twice).volume(), 1e-4 * once);
  }

  @Test
  void wallsThatOnlyTouchAtACornerOrAlongASideStaySound() {
    List<SmsSurface> chequers = List.of(block(0, 0, 3), block(10, 10, 5), block(20, 0, 3));
    Verdict corners = assertSound(Print.of(chequers, CHISELLED, LOOSE, Progress.NONE).mesh());
    assertEquals(0, corners.throughHoles());
    List<SmsSurface> stairs = List.of(block(0, 0, 3), block(10, 0, 5), block(15, 5, 7));
    assertSound(Print.of(stairs, CHISELLED, LOOSE.withBaseMm(1), Progress.NONE).mesh());
  }

  @Test
  void foldedSurfacesOfRandomNetsStaySound() {
    Random random = new Random(5);
    for (int trial = 0; trial < 6; trial++) {
      List<SmsSurface> surfaces = new ArrayList<>();
      for (int i = 0; i < 2; i++) {
        // Few distinct values make many exact coincidences.
        double[] vertices = random.ints(27, -1, 3).asDoubleStream().toArray();
        surfaces.add(new SmsSurface(new ControlNet(3, vertices), 5, 5));
      }
      PrintOptions options = trial % 3 == 0 ? LOOSE.withRelief(Relief.ENGRAVED) : LOOSE;
      assertSound(
          Print.of(surfaces, trial % 2 == 0 ? SOFT : CHISELLED, options, Progress.NONE).mesh());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 33.3, 64, 10_000})
  void hasTheAskedSizeInExactFloats(double sizeMm) {
    for (double base : new double[] {0, 2}) {
      Mesh mesh =
          print(page(ELL_AND_DOT), CHISELLED, LOOSE.withSizeMm(sizeMm).withBaseMm(base)).mesh();
      assertSound(mesh);
      assertEquals(sizeMm, size(mesh).y(), 1e-4 * sizeMm);
      assertTrue(Arrays.stream(mesh.positions()).allMatch(value -> value == (float) value));
    }
  }

  @Test
  void aPlateJoinsTheStrokesAndAnEngravingTakesAwayWhatARaisingAdds() {
    Page page = page(ELL_AND_DOT);
    Mesh raised = print(page, SOFT, LOOSE.withBaseMm(3)).mesh();
    Mesh engraved = print(page, SOFT, LOOSE.withBaseMm(3).withRelief(Relief.ENGRAVED)).mesh();
    Verdict up = assertSound(raised);
    Verdict down = assertSound(engraved);
    assertEquals(
        List.of(1, 0, 1, 0),
        List.of(up.shells(), up.throughHoles(), down.shells(), down.throughHoles()));
    double lowestCut =
        IntStream.range(0, engraved.vertexCount())
            .mapToDouble(vertex -> engraved.position(vertex).z())
            .filter(z -> z > 0)
            .min()
            .orElseThrow();
    assertEquals(3, lowestCut, 1e-4);
    double plateArea = size(raised).x() * size(raised).y();
    double plates = plateArea * (3 + size(engraved).z());
    assertEquals(plates, up.volume() + down.volume(), 0.003 * plates);
    assertTrue(up.volume() > 1.02 * 3 * plateArea);
  }

  @Test
  void aStampHasOneLevelFaceHoweverWideItsStrokes() {
    Page page = page("0 0, 100 0").plus(stroke("50 -40, 50 40").withStyle(PEN.withWidth(2)));
    Mesh stamp = print(page, SOFT, LOOSE.withBaseMm(2).withRelief(Relief.FLAT)).mesh();
    assertEquals(1, assertSound(stamp).shells());
    double[] heights =
        IntStream.range(0, stamp.vertexCount())
            .mapToDouble(i -> stamp.position(i).z())
            .distinct()
            .sorted()
            .toArray();
    assertArrayEquals(new double[] {0, 2, 3}, heights);
  }

  @ParameterizedTest
  @CsvSource({"RAISED, 0, 0.25", "RAISED, 2, 90", "FLAT, 2, 1.5", "ENGRAVED, 3, 0.5"})
  void hasExactlyTheReliefThatIsAsked(Relief relief, double baseMm, double reliefMm) {
    PrintOptions options = LOOSE.withRelief(relief).withBaseMm(baseMm).withReliefMm(reliefMm);
    Mesh mesh = print(page(ELL_AND_DOT), SOFT, options).mesh();
    assertSound(mesh);
    assertEquals(baseMm + reliefMm, size(mesh).z());
  }

  @Test
  void readsAsWrittenFromAboveUnlessMirrored() {
    Page ell = page("0 0, 0 100!, 60 100");
    Vector3 plain = centreOfVertices(print(ell, SOFT, LOOSE).mesh());
    Mesh mirrored = print(ell, SOFT, LOOSE.withMirrored(true)).mesh();
    assertSound(mirrored);
    assertTrue(plain.x() < 0.45 && plain.y() < 0.45, "an L is heavy at the lower left");
    assertEquals(1 - plain.x(), centreOfVertices(mirrored).x(), 0.02);
    assertEquals(plain.y(), centreOfVertices(mirrored).y(), 0.02);
  }

  @Test
  void findsThinStrokesAndThinNecksButNotTaperedTips() {
    Stroke tapered = Ink.drawn("0 0, 100 0", Style.DEFAULT.withWidth(8));
    Stroke hair = stroke("0 20, 100 20").withStyle(PEN.withWidth(0.5));
    Profile waist = new Profile(new double[] {0, 0.3, 0.7, 1}, new double[] {1, 0.03, 0.03, 1});
    Stroke necked =
        Stroke.drawn(Skeleton.of(Ink.curve("0 40, 100 40")).withWidthFactor(waist), PEN);
    Page page = Page.of(List.of(tapered, hair, necked));
    List<Print.ThinStroke> thin = print(page, SOFT, LOOSE.withSizeMm(55)).thinStrokes();
    assertEquals(List.of(1, 2), thin.stream().map(Print.ThinStroke::index).toList());
    assertEquals(0.25, thin.get(0).widthMm(), 0.02);
    assertEquals(List.of(), print(page, SOFT, LOOSE.withSizeMm(300)).thinStrokes());
  }

  @Test
  void saysWhichStrokesAreTooFineToKeep() {
    Page page =
        Page.of(List.of(stroke("0 0").withStyle(PEN.withWidth(1e-6)), stroke("0 9, 90 90")));
    Print print = print(page, SOFT, LOOSE);
    assertSound(print.mesh());
    assertEquals(
        List.of(true), print.thinStrokes().stream().map(Print.ThinStroke::tooFine).toList());
  }

  @Test
  void keepsEveryStrokeOfALargeSheetFarFromTheOrigin() {
    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      Similarity move = Similarity.moving(1e6 + 2000 * (i % 10), 1e6 + 2000 * (i / 10));
      strokes.add(stroke("0 0, 60 40").transformed(move));
    }
    assertEquals(100, assertSound(print(Page.of(strokes), SOFT, LOOSE).mesh()).shells());
  }

  @Test
  void isTheSameEachTimeAndCanBeCancelled() {
    Page page = page(ELL_AND_DOT + "; 0 50, 90 60");
    assertArrayEquals(
        print(page, SOFT, LOOSE).mesh().positions(), print(page, SOFT, LOOSE).mesh().positions());
    Progress cancel =
        share -> {
          throw new CancellationException();
        };
    assertThrows(CancellationException.class, () -> Print.of(page, SOFT, LOOSE, cancel));
  }

  @Test
  void refusesNothingAndImpossibleOptions() {
    assertThrows(IllegalArgumentException.class, () -> print(Page.blank(), SOFT, LOOSE));
    SmsSurface wall =
        new SmsSurface(new ControlNet(2, new double[] {0, 0, 0, 0, 0, 1, 5, 0, 0, 5, 0, 1}), 5, 5);
    assertThrows(
        IllegalArgumentException.class, () -> Print.of(List.of(wall), SOFT, LOOSE, Progress.NONE));
    assertThrows(IllegalArgumentException.class, () -> LOOSE.withSizeMm(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> LOOSE.withBaseMm(-1));
  }

  @ParameterizedTest
  @CsvSource({"kanji, 170", "words, 220", "sentences, 92", "lecture, 110", "awkward, 1"})
  void realInkGivesSoundMeshes(String set, int everyPages) {
    SharedInk.fittedPages(set, everyPages)
        .forEach(page -> assertSound(print(page, SOFT, LOOSE).mesh()));
  }

  private static Verdict assertSound(Mesh mesh) {
    Verdict verdict = MeshChecker.check(mesh.positions(), mesh.triangles());
    assertEquals(Set.of(), verdict.defects());
    return verdict;
  }

  private static Print print(Page page, SolidStyle style, PrintOptions options) {
    return Print.of(page, style, options, Progress.NONE);
  }

  /** Curves with semicolons between them. */
  private static Page page(String strokes) {
    return Page.of(Arrays.stream(strokes.split(";")).map(PrintTest::stroke).toList());
  }

  private static Stroke stroke(String knots) {
    return Ink.drawn(knots, PEN);
  }

  /** A square of side 10 with vertical walls. */
  private static SmsSurface block(double x, double y, double height) {
    double[] vertices = new double[48];
    for (int i = 0; i < 16; i++) {
      int row = i % 4;
      int column = i / 4;
      vertices[3 * i] = x + (column < 2 ? 0 : 10);
      vertices[3 * i + 1] = y + (row < 2 ? 0 : 10);
      vertices[3 * i + 2] = row % 3 == 0 || column % 3 == 0 ? 0 : height;
    }
    return new SmsSurface(new ControlNet(4, vertices), 5, 5);
  }

  /** A plane that rises from a straight line on the floor, to 3 high at some offset from it. */
  private static SmsSurface wall(double x, double y, double toX, double toY, double dx, double dy) {
    double[] corners = {x, y, 0, x + dx, y + dy, 3, toX, toY, 0, toX + dx, toY + dy, 3};
    return new SmsSurface(new ControlNet(2, corners), 5, 5);
  }

  private static Vector3 size(Mesh mesh) {
    return mesh.bounds().orElseThrow().size();
  }

  /** In shares of the mesh's width and depth. */
  private static Vector3 centreOfVertices(Mesh mesh) {
    Vector3 sum =
        IntStream.range(0, mesh.vertexCount())
            .mapToObj(mesh::position)
            .reduce(Vector3.ZERO, Vector3::plus);
    Vector3 mean = sum.times(1.0 / mesh.vertexCount());
    return new Vector3(mean.x() / size(mesh).x(), mean.y() / size(mesh).y(), 0);
  }
}
