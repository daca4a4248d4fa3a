package inkspline.edit.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Polyline;
import inkspline.geometry.Similarity;
import inkspline.ink.Page;
import inkspline.testing.Ink;
import inkspline.testing.Photograph;
import inkspline.testing.SharedInk;
import inkspline.testing.TraceJudge;
import inkspline.testing.TraceJudge.Agreement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrokeTracerTest {
  private static final double PEN = 8;
  private static final Photograph.Setup SETUP = Photograph.Setup.of(2, PEN);
  private static final String MOUTH = "10 20, 15 85; 10 20, 88 16!, 82 84; 15 85, 82 84";

  private static final String TREE =
      "5 30, 95 27; 50 0, 50 100; 50 30, 30 60, 2 82; 50 30, 72 60, 100 80";

  /** Strokes are parted by semicolons, and given in their order and direction. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          十 | 0 48, 100 44; 50 0, 50 100
          口 | 10 20, 15 85; 10 20, 88 16!, 82 84; 15 85, 82 84
          日 | 20 5, 20 98; 20 5, 78 3!, 78 98; 20 50, 78 48; 20 92, 78 90
          山 | 50 0, 50 86; 14 38, 14 65, 11 90!, 50 86, 88 84; 91 35, 88 98
          木 | 5 30, 95 27; 50 0, 50 100; 50 30, 30 60, 2 82; 50 30, 72 60, 100 80
          村 | 0 30, 42 27; 23 0, 23 100; 23 30, 14 55, 0 74; 26 45, 38 58; 48 30, 102 27; 84 0, 84 98!, 72 92; 56 50, 65 66
          T  | 10 2, 80 0; 45 1, 44 90
          h  | 12 0, 10 90!, 14 62, 32 44, 46 58, 48 90
          m  | 5 40, 5 90!, 10 55, 24 42, 33 56, 34 90!, 39 55, 53 42, 62 56, 64 90
          d  | 44 52, 26 46, 8 66, 18 88, 40 72, 50 0!, 46 60, 52 90
          le | 0 85, 25 55, 34 8, 22 6, 16 50, 30 88, 58 70, 66 50, 54 50, 52 76, 68 89, 88 80
          """)
  void findsTheStrokesInOrderAndDirection(String name, String strokes) {
    Photograph photograph = Photograph.of(lines(strokes), SETUP);
    List<CentreLine> traced = StrokeOrder.of(StrokeTracer.trace(photograph.mask()));
    assertEquals(photograph.truth().size(), traced.size(), name);
    assertTrue(TraceJudge.isSameWriting(traced, photograph.truth(), PEN), name);
    assertTrue(TraceJudge.near(traced, photograph.truth(), PEN).fraction() > 0.97, name);
    assertTrue(TraceJudge.near(photograph.truth(), traced, PEN).fraction() > 0.97, name);
  }

  @ParameterizedTest
  @CsvSource({"6", "15", "30", "60"})
  void reachesTheApexOfACornerAndTheTips(int halfSpan) {
    String corner = "%d 0, 0 90!, %d 0".formatted(-halfSpan, halfSpan);
    Photograph photograph = Photograph.of(lines(corner), SETUP);
    CentreLine truth = photograph.truth().get(0);
    List<Disc> traced = discsOf(StrokeTracer.trace(photograph.mask()));
    for (Disc point : truth.resampled(3)) {
      assertEquals(0, traced.stream().mapToDouble(point::distanceTo).min().orElseThrow(), PEN / 4);
    }
    traced.forEach(disc -> assertEquals(PEN / 2, disc.radius(), PEN / 8));
  }

  @Test
  void aFinePenOnALargeCharacterIsNotPartedAtEveryWobble() {
    List<CentreLine> unsteady =
        lines(TREE).stream()
            .map(
                line ->
                    line.mapped(
                        d ->
                            new Disc(
                                d.x() + 0.4 * Math.sin(d.y()), d.y() + 0.4 * Math.sin(d.x()), 0)))
            .toList();
    Photograph photograph = Photograph.of(unsteady, Photograph.Setup.of(10, 6));
    assertEquals(4, StrokeTracer.trace(photograph.mask()).size());
  }

  @Test
  void anEvenPenDoesNotSwellAtCrossings() {
    Photograph photograph = Photograph.of(lines("0 48, 100 44; 50 0, 50 100; 50 46, 5 95"), SETUP);
    StrokeTracer.trace(photograph.mask())
        .forEach(line -> assertEquals(PEN, line.maxWidth(), PEN / 7));
  }

  @Test
  void aDotStaysADot() {
    List<CentreLine> written = new ArrayList<>(lines("10 30, 10 80"));
    written.add(CentreLine.through(new double[] {11, 10}, 0));
    Photograph photograph = Photograph.of(written, SETUP);
    CentreLine dot = StrokeTracer.trace(photograph.mask()).get(0);
    assertEquals(0, dot.length(), 1);
    assertEquals(0, dot.first().distanceTo(photograph.truth().get(1).first()), 1);
    assertEquals(PEN, dot.maxWidth(), 1);
  }

  @Test
  void raggedEdgesPinholesAndSpecksMakeNoStrokes() {
    Photograph photograph =
        Photograph.of(lines(TREE), Photograph.Setup.of(3, 14).withBlur(2).withNoise(0.12));
    assertEquals(4, StrokeTracer.trace(photograph.mask()).size());
  }

  @Test
  void theDiscsCoverABrushThatSwells() {
    List<CentreLine> brush =
        lines("0 40, 100 34; 52 0, 46 55, 5 100; 50 45, 70 80, 105 98").stream()
            .map(line -> line.mapped(d -> new Disc(d.x(), d.y(), 4 + 2.5 * Math.sin(d.x() / 17))))
            .toList();
    InkMask ink = Photograph.ofBrush(brush, SETUP).mask();
    List<Disc> discs = discsOf(StrokeTracer.trace(ink));
    InkMask wrong =
        InkMask.of(
            ink.width(),
            ink.height(),
            (x, y) -> {
              Disc pixel = new Disc(x + 0.5, y + 0.5, 0);
              return ink.contains(x, y)
                  != discs.stream().anyMatch(d -> d.distanceTo(pixel) < d.radius());
            });
    assertEquals(0, (double) wrong.area() / ink.area(), 0.06);
  }

  @Test
  void aBlotDoesNotHideTheWritingBesideIt() {
    InkMask writing = Photograph.of(lines(MOUTH), SETUP).mask();
    InkMask both =
        InkMask.of(
            1300, 1000, (x, y) -> writing.contains(x, y) || Math.hypot(x - 800, y - 500) < 480);
    List<CentreLine> traced = StrokeTracer.trace(both);
    assertEquals(3, traced.stream().filter(line -> line.maxWidth() < 2 * PEN).count());
    assertEquals(960, traced.stream().mapToDouble(CentreLine::maxWidth).max().orElseThrow(), 5);
  }

  @Test
  void aMeshIsNotWriting() {
    assertEquals(
        List.of(), StrokeTracer.trace(InkMask.of(600, 600, (x, y) -> x % 10 < 4 || y % 10 < 4)));
  }

  @Test
  void anyTextureGivesFiniteLines() {
    Random random = new Random(3);
    for (double density : new double[] {0.2, 0.4, 0.6}) {
      double[] cells = random.doubles(30 * 30).toArray();
      InkMask noise = InkMask.of(180, 180, (x, y) -> cells[y / 6 * 30 + x / 6] < density);
      List<CentreLine> lines = StrokeOrder.of(StrokeTracer.trace(noise));
      assertTrue(lines.size() > 10);
      lines.forEach(line -> assertEquals(90, line.reach().reach(), 110));
    }
  }

  @Test
  void canBeCancelled() {
    InkMask mask = Photograph.of(lines(MOUTH), SETUP).mask();
    assertThrows(
        CancellationException.class,
        () ->
            StrokeTracer.trace(
                mask,
                fraction -> {
                  throw new CancellationException();
                }));
  }

  @Test
  void aLongRowIsOrderedFromLeftToRight() {
    List<CentreLine> row = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      Similarity move = Similarity.moving(110 * i, 0);
      lines(MOUTH).forEach(line -> row.add(line.transformed(move)));
    }
    List<CentreLine> shuffled = new ArrayList<>(row);
    Collections.shuffle(shuffled, new Random(1));
    assertEquals(row, StrokeOrder.of(shuffled));
  }

  @Test
  void dotsThatCoincideAreOrderedToo() {
    List<CentreLine> dots = Collections.nCopies(3, CentreLine.through(new double[] {5, 5}, 2));
    assertEquals(dots, StrokeOrder.of(dots));
    assertEquals(List.of(), StrokeOrder.of(List.of()));
  }

  @ParameterizedTest
  @CsvSource({"kanji, 13, 0.6", "words, 43, 0.3"})
  void tracesRealWriting(String set, int every, double minRightCounts) {
    List<Page> pages = SharedInk.corpus(set).pages();
    Agreement traced = Agreement.NONE;
    Agreement truth = Agreement.NONE;
    List<Boolean> rightCounts = new ArrayList<>();
    for (int i = 0; i < pages.size(); i += every) {
      Photograph photograph = Photograph.of(pages.get(i), SETUP);
      List<CentreLine> lines = StrokeTracer.trace(photograph.mask());
      traced = traced.plus(TraceJudge.near(lines, photograph.truth(), PEN));
      truth = truth.plus(TraceJudge.near(photograph.truth(), lines, PEN));
      rightCounts.add(lines.size() == photograph.truth().size());
    }
    assertEquals(1, traced.fraction(), 0.05);
    assertEquals(1, truth.fraction(), 0.05);
    assertTrue(Collections.frequency(rightCounts, true) >= minRightCounts * rightCounts.size());
  }

  private static List<Disc> discsOf(List<CentreLine> lines) {
    return lines.stream().flatMap(line -> line.spaced(1).stream()).toList();
  }

  private static List<CentreLine> lines(String curves) {
    return Arrays.stream(curves.split(";"))
        .map(knots -> lineOf(Ink.curve(knots).flatten(0.1)))
        .toList();
  }

  private static CentreLine lineOf(Polyline line) {
    return new CentreLine(
        new CentreLine(
                IntStream.range(0, line.size())
                    .mapToObj(i -> new Disc(line.x(i), line.y(i), 0))
                    .toList())
            .spaced(0.5));
  }
}
