package inkspline.edit.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Distances;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.testing.Ink;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CentreLineTracerTest {
  private static final int SIDE = 200;
  private static final double RADIUS = 5;

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 4, 7.3, 15})
  void findsAnArcAndItsWidthToHalfAPixel(double radius) {
    InkMask arc =
        mask((x, y) -> Math.abs(Math.hypot(x - 100.3, y - 99.6) - 70) < radius && y < 150);
    List<CentreLine> lines = CentreLineTracer.trace(arc);
    assertEquals(1, lines.size());
    for (Disc disc : lines.get(0).discs()) {
      if (disc.y() < 120) {
        assertEquals(70, Math.hypot(disc.x() - 100.3, disc.y() - 99.6), 0.5);
        assertEquals(radius, disc.radius(), 0.5);
      }
    }
  }

  /** Curves are parted by semicolons. Each must come back as one line of about its length. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a crossing         | 20 100, 180 100; 100 20, 100 180
          a shallow crossing | 20 80, 180 120; 20 122, 180 78
          three that cross   | 20 100, 180 100; 60 30, 140 170; 140 30, 60 170
          a T                | 20 40, 180 40; 100 40, 100 180
          a loop             | 20 160, 100 120, 120 40, 80 40, 100 120, 180 160
          a sharp corner     | 30 20, 100 180!, 170 20
          a retraced stem    | 40 20, 40 180!, 42 130, 90 90, 130 130, 130 180
          a ring with a bar  | 160 100, 142 142, 100 160, 58 142, 40 100, 58 58, 100 40, 142 58, 160 100; 100 10, 100 190
          """)
  void followsEachLineThroughTheOthers(String name, String curves) {
    List<SplineCurve> drawn = Arrays.stream(curves.split(";")).map(Ink::curve).toList();
    List<Polyline> truths = drawn.stream().map(curve -> curve.flatten(0.1)).toList();
    List<CentreLine> lines =
        CentreLineTracer.trace(
            mask((x, y) -> truths.stream().anyMatch(t -> distance(t, x, y) < RADIUS)));
    assertEquals(truths.size(), lines.size(), name);
    for (Polyline truth : truths) {
      assertTrue(
          lines.stream()
              .anyMatch(
                  line ->
                      Math.abs(line.length() - truth.length()) < 3 * RADIUS
                          && line.discs().stream()
                              .allMatch(d -> distance(truth, d.x(), d.y()) < 2 * RADIUS / 3)),
          name);
    }
  }

  @Test
  void flatEndsAndARoughEdgeGrowNoSpurs() {
    Random random = new Random(1);
    InkMask bar =
        mask((x, y) -> x > 20 && x < 180 && Math.abs(y - 100) < 9 + 2 * random.nextDouble());
    List<CentreLine> lines = CentreLineTracer.trace(bar);
    assertEquals(1, lines.size());
    assertEquals(140, lines.get(0).length(), 6);
    lines.get(0).discs().forEach(disc -> assertEquals(100, disc.y(), 1));
  }

  @Test
  void aTaperIsFollowedToItsPoint() {
    CentreLine line =
        CentreLineTracer.trace(mask((x, y) -> x < 180 && Math.abs(y - 100) < (x - 20) / 10)).get(0);
    assertEquals(25, line.first().x(), 5);
    assertEquals(8, line.at(100 - line.first().x()).radius(), 0.4);
  }

  @Test
  void aRoundMarkIsOneDiscAndPaperIsNothing() {
    List<CentreLine> dot = CentreLineTracer.trace(mask((x, y) -> Math.hypot(x - 50, y - 60) < 12));
    assertEquals(List.of(1), dot.stream().map(line -> line.discs().size()).toList());
    assertEquals(0, dot.get(0).first().distanceTo(new Disc(50, 60, 0)), 0.5);
    assertEquals(12, dot.get(0).first().radius(), 0.4);
    assertEquals(List.of(), CentreLineTracer.trace(mask((x, y) -> false)));
  }

  @Test
  void anyNoiseGivesLinesWithinTheMask() {
    Random random = new Random(2);
    for (double density : new double[] {0.1, 0.5, 0.9}) {
      List<CentreLine> lines =
          CentreLineTracer.trace(mask((x, y) -> x < 60 && y < 60 && random.nextDouble() < density));
      assertTrue(lines.stream().mapToDouble(CentreLine::length).sum() > 60);
      for (CentreLine line : lines) {
        line.discs().forEach(disc -> assertTrue(Math.abs(disc.x() - 30) + disc.radius() < 35));
      }
    }
  }

  @Test
  void aRegionIsTracedAcrossAPinchOfNoWidth() {
    double[] bowTie = {0, 0, 40, 3, 60, 3, 100, 0, 100, 6, 60, 3, 40, 3, 0, 6};
    assertEquals(1, TracedRegion.of(new Region(List.of(bowTie), false)).lines().size());
  }

  private static InkMask mask(BiPredicate<Double, Double> isInk) {
    InkMask.Builder mask = new InkMask.Builder();
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        mask.addRun(x, isInk.test(x + 0.5, y + 0.5) ? x + 1 : x);
      }
      mask.endRow();
    }
    return mask.build();
  }

  private static double distance(Polyline line, double x, double y) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < line.size(); i++) {
      nearest =
          Math.min(
              nearest,
              Distances.squaredToSegment(x, y, line.x(i - 1), line.y(i - 1), line.x(i), line.y(i)));
    }
    return Math.sqrt(nearest);
  }
}
