package inkspline.solid.seal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Vector3;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.solid.Mesh;
import inkspline.solid.print.PrintOptions;
import inkspline.solid.print.PrintOptions.Relief;
import inkspline.solid.print.SealOptions;
import inkspline.solid.print.SealOptions.Shape;
import inkspline.solid.render.Impression;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SealMeshTest {
  private static final PrintOptions SQUARE = PrintOptions.of(SealOptions.of(Shape.SQUARE));
  private static final PrintOptions ROUND = PrintOptions.of(SealOptions.of(Shape.ROUND));
  private static final Page ELL = page("0 0, 0 100!, 100 100", 8);
  private static final Page CROSS = page("0 50, 100 50; 50 0, 50 100", 8);

  @ParameterizedTest
  @CsvSource({
    "SQUARE, RAISED, 25, 0, 20, 1",
    "ROUND, ENGRAVED, 25, 0, 20, 1",
    "ROUND, RAISED, 8, 4, 15, 0.1",
    "SQUARE, ENGRAVED, 8, 33.3, 33.3, 5",
    "SQUARE, FLAT, 60, 15, 15, 2.5"
  })
  void isOneSoundBlockOfTheAskedMeasures(
      Shape shape, Relief relief, double size, double base, double grip, double reliefMm) {
    PrintOptions options =
        new PrintOptions(size, base, relief, false, reliefMm, SealOptions.of(shape));
    assertEquals(List.of(), judge(options, ELL, CROSS).faults(size, grip, reliefMm));
  }

  @Test
  void theJudgeSeesWrongMeasures() {
    assertEquals(2, judge(SQUARE, ELL).faults(25, 19, 1).size());
  }

  @Test
  void theImpressionReadsTrueWithTheNotchUp() {
    Mesh mesh = seal(SQUARE, ELL).mesh();
    SealJudge judge = new SealJudge(mesh);
    assertTrue(judge.inks(2.5, 5) && judge.inks(20, 22.5), "the stem is left and the foot below");
    assertFalse(judge.inks(22.5, 5) || judge.inks(20, 2.5));
    assertTrue(judge.inks(0.4, 12) && judge.inks(24.6, 12) && judge.inks(12, 0.4), "the border");
    List<Vector3> notch =
        IntStream.range(0, mesh.vertexCount())
            .mapToObj(mesh::position)
            .filter(
                p ->
                    p.z() > 1 && p.z() < 20 && new Box(0.9, 0.9, 24.1, 24.1).contains(p.x(), p.y()))
            .toList();
    assertEquals(List.of(new Vector3(12.5, 24, 14.5)), notch);

    BufferedImage picture = Impression.of(mesh, 100);
    assertEquals(
        List.of(255, 255, 0, 0),
        IntStream.of(
                picture.getRGB(10, 20),
                picture.getRGB(80, 90),
                picture.getRGB(90, 20),
                picture.getRGB(80, 10))
            .mapToObj(argb -> argb >>> 24)
            .toList());
  }

  @Test
  void anEngravingIsWhiteOnRed() {
    SealJudge judge = judge(ROUND.withRelief(Relief.ENGRAVED), CROSS);
    assertFalse(judge.inks(12.5, 12.5) || judge.inks(12.5, 2) || judge.inks(1, 1));
    assertTrue(judge.inks(8, 8) && judge.inks(12.5, 0.5));
  }

  @Test
  void wallsSlopeOutwardsByFifteenDegrees() {
    SealJudge judge = judge(SQUARE, CROSS);
    double lean = 0;
    double area = 0;
    for (SealJudge.Facet facet : judge.facets()) {
      Vector3 middle = facet.middle();
      if (middle.z() > 20.1
          && middle.z() < 20.9
          && middle.x() > 2
          && middle.x() < 23
          && middle.y() > 2
          && middle.y() < 23) {
        lean += facet.area() * Math.toDegrees(Math.asin(facet.normal().z()));
        area += facet.area();
      }
    }
    assertEquals(15, lean / area, 1.5);
  }

  @Test
  void aHairlineIsThickenedToWhatANozzlePrints() {
    // Beside this much ink nothing is made bolder for its looks.
    Page page = lines(8, 0.01);
    List<Double> raised = judge(SQUARE.withSizeMm(12), page).runsDown(6);
    assertEquals(0.5, raised.get(4), 0.02);
    List<Double> engraved =
        judge(SQUARE.withSizeMm(12).withRelief(Relief.ENGRAVED), page).runsDown(6);
    assertEquals(0.6, engraved.get(3), 0.02);
  }

  @Test
  void aNarrowGapStaysOpenInTheMeshAndIsNamed() {
    Page page = page("0 0, 100 0; 0 93, 100 93; 0 100, 100 100", 6);
    Seal seal = seal(SQUARE, page);
    List<Double> runs = new SealJudge(seal.mesh()).runsDown(12.5);
    assertEquals(9, runs.size(), "border, three strokes, border, and the gaps: " + runs);
    assertEquals(0.2, runs.get(5), 0.03);
    assertEquals(1, seal.gaps().size());
    assertEquals(List.of(1, 2), seal.gaps().get(0).strokes());
    assertEquals(21.9, seal.gaps().get(0).place().y(), 0.2);
    assertEquals(List.of(), seal(SQUARE.withSizeMm(60), page).gaps());
  }

  @Test
  void namesAGapThatThickeningFillsAndALoopButNoCrossing() {
    assertEquals(List.of(), seal(SQUARE, CROSS, ELL).gaps());
    assertFalse(seal(SQUARE.withSizeMm(8), lines(14, 0.01)).gaps().isEmpty());
    Page loop = page("0 0, 100 0; 50 40, 57 40!, 57 47!, 50 47!, 50 40; 0 100, 100 100", 5.5);
    assertEquals(
        List.of(List.of(1)), seal(SQUARE, loop).gaps().stream().map(Seal.Gap::strokes).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 00",
    "2, 10 00",
    "3, 10 00 01",
    "4, 10 11 00 01",
    "5, 10 11 12 00 01",
    "6, 20 21 10 11 00 01",
    "7, 20 21 22 10 11 00 01"
  })
  void charactersRunDownColumnsFromTheRight(int count, String columnsAndRows) {
    List<Point> middles =
        SealLayout.of(Face.of(SQUARE), Collections.nCopies(count, SealCharacter.of(CROSS))).stream()
            .map(placed -> placed.map().apply(new Point(50, 50)))
            .toList();
    List<String> places =
        middles.stream()
            .map(
                one ->
                    middles.stream().map(Point::x).distinct().filter(x -> x < one.x()).count()
                        + ""
                        + middles.stream().filter(p -> p.x() == one.x() && p.y() < one.y()).count())
            .toList();
    assertEquals(columnsAndRows, String.join(" ", places));
  }

  @ParameterizedTest
  @CsvSource({"SQUARE, 1", "SQUARE, 2", "ROUND, 1", "ROUND, 4", "ROUND, 9"})
  void theWritingFillsTheFaceAndKeepsClearOfTheBorder(Shape shape, int count) {
    Face face = Face.of(PrintOptions.of(SealOptions.of(shape)));
    Page box = page("0 0, 100 0!, 100 80!, 0 80!, 0 0", 4);
    double furthest =
        SealStroke.all(SealLayout.of(face, Collections.nCopies(count, SealCharacter.of(box))), face)
            .stream()
            .flatMap(stroke -> stroke.line().stream())
            .mapToDouble(
                p ->
                    shape == Shape.ROUND
                        ? p.distanceTo(new Point(12.5, 12.5))
                        : Math.abs(p.y() - 12.5))
            .max()
            .orElseThrow();
    assertEquals(10.3, furthest, 0.35);
  }

  @Test
  void aDotALineAndAScribbleMakeSoundSeals() {
    String scribble = "0 0, 90 80, 5 70, 95 3, 40 95, 45 2, 2 40, 99 45, 0 1, 90 81, 6 70, 95 4";
    for (String strokes : List.of("5 5", "0 0, 100 0", "0 0, 0 1e-6", scribble)) {
      assertEquals(List.of(), judge(ROUND, page(strokes, 3)).faults(25, 20, 1), strokes);
    }
  }

  @ParameterizedTest
  @CsvSource({"kanji, 125", "words, 220", "awkward, 4"})
  void realInkMakesSoundSeals(String set, int everyPages) {
    Page[] pages = SharedInk.fittedPages(set, everyPages).toArray(Page[]::new);
    assertEquals(List.of(), judge(SQUARE, pages).faults(25, 20, 1));
    assertEquals(List.of(), judge(ROUND.withRelief(Relief.ENGRAVED), pages[1]).faults(25, 20, 1));
  }

  @Test
  void isTheSameEachTimeAndRefusesWhatCannotBeMade() {
    assertArrayEquals(seal(ROUND, ELL).mesh().positions(), seal(ROUND, ELL).mesh().positions());
    assertThrows(IllegalArgumentException.class, () -> seal(SQUARE));
    Page[] many = Collections.nCopies(500, ELL).toArray(Page[]::new);
    assertThrows(IllegalArgumentException.class, () -> seal(SQUARE, many));
    assertThrows(IllegalArgumentException.class, () -> SQUARE.withSizeMm(7));
    assertThrows(IllegalArgumentException.class, () -> SQUARE.withReliefMm(0.0));
  }

  private static Seal seal(PrintOptions options, Page... characters) {
    return Seal.of(List.of(characters), options, Progress.NONE);
  }

  private static SealJudge judge(PrintOptions options, Page... characters) {
    return new SealJudge(seal(options, characters).mesh());
  }

  /** Curves with semicolons between them. */
  private static Page page(String strokes, double width) {
    return Page.of(
        Arrays.stream(strokes.split(";")).map(s -> Ink.drawn(s, Ink.evenPen(width))).toList());
  }

  /** Level lines that fill a square. */
  private static Page lines(int count, double width) {
    return Page.of(
        IntStream.range(0, count)
            .mapToDouble(i -> 100.0 * i / (count - 1))
            .mapToObj(y -> Ink.drawn("0 " + y + ", 100 " + y, Ink.evenPen(width)))
            .toList());
  }
}
