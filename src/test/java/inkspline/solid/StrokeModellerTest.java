package inkspline.solid;

import static inkspline.solid.BasicStroke.Kind.HENG;
import static inkspline.solid.BasicStroke.Kind.NA;
import static inkspline.solid.BasicStroke.Kind.PIE;
import static inkspline.solid.BasicStroke.Kind.SHU;
import static inkspline.solid.StrokeModeller.WHOLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Widths;
import inkspline.fit.DocumentFitter;
import inkspline.format.SampleInk;
import inkspline.geometry.BetaSurface;
import inkspline.geometry.Box3;
import inkspline.geometry.ControlNet;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.geometry.SurfaceGrid;
import inkspline.geometry.Vector3;
import inkspline.ink.Document;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import inkspline.testing.Scribbles;
import inkspline.testing.SharedInk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrokeModellerTest {
  private static final Style EVEN = Ink.evenPen(10);
  private static final SolidStyle FLOWING = SolidStyle.DEFAULT;
  private static final SolidStyle BLOCK = FLOWING.withModelling(SolidStyle.Modelling.BLOCK);

  @Test
  void aCurveGetsOneNetOfFiveRowsAndMoreColumnsThanALine() {
    List<BetaSurface> wave = StrokeModeller.surfaces(drawn("0 0, 60 40, 120 0, 180 40"), FLOWING);
    ControlNet line = StrokeModeller.surfaces(drawn("0 0, 180 40"), FLOWING).get(0).net();
    assertEquals(1, wave.size());
    assertEquals(5, wave.get(0).net().rows());
    assertTrue(wave.get(0).net().columns() > line.columns() + 8);
  }

  @Test
  void standsOnThePageUnmirroredAndAsWideAsItsInk() {
    Box3 box = mesh(drawn("0 20, 100 20"), FLOWING, WHOLE).bounds().orElseThrow();
    assertEquals(0, box.min().distanceTo(new Vector3(-5, -25, 0)), 0.1);
    assertEquals(0, box.max().distanceTo(new Vector3(105, -15, 4.5)), 0.1);
    Box3 thick =
        mesh(drawn("0 20, 100 20"), FLOWING.withThickness(2), WHOLE).bounds().orElseThrow();
    assertEquals(2 * box.max().z(), thick.max().z(), 1e-9);
  }

  @Test
  void widthAndHeightFollowThePressure() {
    Profile rising = new Profile(new double[] {0, 1}, new double[] {0.2, 1});
    Skeleton skeleton = Skeleton.of(Ink.curve("0 0, 300 0")).withPressure(rising);
    Stroke stroke = Stroke.drawn(skeleton, Style.DEFAULT);
    SurfaceGrid grid = StrokeModeller.surfaces(stroke, FLOWING).get(0).grid(4, 8);
    int checked = 0;
    for (int column = 0; column < grid.columns(); column++) {
      Vector3 edge = grid.point(0, column);
      if (edge.x() > 60 && edge.x() < 240) {
        double radius = Widths.of(stroke).atDistance(edge.x()) / 2;
        assertEquals(radius, edge.y(), 0.7);
        assertEquals(0.9 * radius, grid.point(grid.rows() / 2, column).z(), 0.7);
        checked++;
      }
    }
    assertTrue(checked > 2);
  }

  @Test
  void aCornerIsARoundJoinOfTwoNets() {
    Stroke corner = drawn("0 0, 80 0!, 80 80");
    assertEquals(2, StrokeModeller.surfaces(corner, FLOWING).size());
    assertFollowsItsInk(corner, 0.05);
  }

  @Test
  void aChiselledJoinHasNoSpikes() {
    List<BetaSurface> legs =
        StrokeModeller.surfaces(drawn("0 0, 80 0!, 80 80"), FLOWING.withBetas(1, 100));
    SurfaceGrid grid = legs.get(0).grid(4, 4);
    double ridge = legs.get(0).point(3, 4).z();
    for (int column = 0; column < grid.columns(); column++) {
      Vector3 crest = grid.point(grid.rows() / 2, column);
      // Beyond the corner, the first leg's ridge falls as fast as the second leg's flank.
      assertTrue(crest.z() < ridge - 0.45 * Math.max(0, crest.x() - 80) + 0.15, crest.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5 5",
        "5 5, 5.001 5",
        "0 0, 90 0!, 20 0",
        "0 0, 90 0, 92 2, 90 4, 0 4",
        "0 0, 0 200, 0 210!, -8 204",
        "0 0, 4 3, 1 6, -2 3, 4 0, 8 3, 5 6",
        "50 0, 0 50, -50 0, 0 -50, 50 0",
        "1000000 1000000, 1000040 1000030, 1000080 1000000"
      })
  void awkwardShapesGiveClosedMeshesWithoutFolds(String knots) {
    for (Style style : List.of(EVEN, Style.DEFAULT)) {
      Stroke stroke = drawn(knots).withStyle(style);
      assertFollowsItsInk(stroke, 0.2);
      for (SolidStyle solid : List.of(FLOWING, FLOWING.withBetas(3, 100), BLOCK)) {
        assertNoFold(stroke, solid);
        assertClosed(mesh(stroke, solid, WHOLE));
      }
    }
  }

  @Test
  void scribblesOfAnyWidthNeverFold() {
    Random random = new Random(5);
    for (int i = 0; i < 150; i++) {
      int knots = 2 + random.nextInt(7);
      SplineCurve curve =
          SplineCurve.smooth(
              random.doubles(knots, 0, 100).toArray(), random.doubles(knots, 0, 100).toArray());
      Profile pressure =
          new Profile(
              IntStream.range(0, knots).asDoubleStream().toArray(),
              random.doubles(knots).toArray());
      Style style = Style.DEFAULT.withWidth(1 + 60 * random.nextDouble());
      assertNoFold(Stroke.drawn(Skeleton.of(curve).withPressure(pressure), style), FLOWING);
    }
  }

  @Test
  void theSamplesFollowTheirInk() throws IOException {
    for (SampleInk sample : SampleInk.all()) {
      DocumentFitter.fit(sample.open())
          .strokes()
          .forEach(stroke -> assertFollowsItsInk(stroke, 0.1));
    }
  }

  @Test
  void aRecordingsWobbleIsIronedOutAndADrawnWaveIsNot() {
    Samples wavy = Scribbles.along(601, u -> 600 * u, u -> 1.2 * Math.sin(40 * Math.PI * u));
    Stroke recorded = Stroke.recorded(wavy, EVEN);
    assertTrue(mesh(recorded, FLOWING, WHOLE).bounds().orElseThrow().size().y() < 10.6);
    Stroke meant = recorded.edited(recorded.skeleton());
    assertEquals(12.4, mesh(meant, FLOWING, WHOLE).bounds().orElseThrow().size().y(), 0.4);
  }

  @Test
  void realInkNeverFolds() {
    for (String set : SharedInk.CORPUS_SETS) {
      Document all = SharedInk.corpus(set);
      Document some = all.withPages(List.of(all.pages().get(36), all.pages().get(80)));
      DocumentFitter.fit(some).strokes().forEach(stroke -> assertNoFold(stroke, FLOWING));
    }
  }

  @Test
  void inkOfNoWidthOrFarTooThinStillHasASurface() {
    Skeleton line = Skeleton.of(Ink.curve("1e11 0, 1e11 50, 1.00000001e11 90"));
    for (SolidStyle solid : List.of(FLOWING, BLOCK)) {
      for (Stroke stroke :
          List.of(
              Stroke.drawn(line.withWidthFactor(Profile.constant(0)), EVEN),
              Stroke.drawn(line, EVEN.withWidth(1e-12)))) {
        int triangles = mesh(stroke, solid, WHOLE).triangleCount();
        assertTrue(triangles > 0 && triangles < 1_000_000, triangles + " triangles");
      }
    }
  }

  @Test
  void growsWithTheReplayAndLeavesWhatIsBehindInPlace() {
    Stroke stroke = drawn("0 0, 60 40, 120 0, 180 40");
    for (SolidStyle solid : List.of(FLOWING, BLOCK)) {
      assertEquals(0, mesh(stroke, solid, -1).triangleCount());
      assertEquals(5, mesh(stroke, solid, 0).bounds().orElseThrow().max().x(), 2);
      assertEquals(95, mesh(stroke, solid, 1.5).bounds().orElseThrow().max().x(), 4);
    }
    ControlNet whole = StrokeModeller.surfaces(stroke, FLOWING).get(0).net();
    ControlNet half = StrokeModeller.surfaces(stroke, FLOWING, 2, Detail.FINE).get(0).net();
    for (int column = 0; column < half.columns() - 6; column++) {
      assertEquals(whole.vertex(1, column), half.vertex(1, column));
    }
  }

  @Test
  void theBlockStyleSplitsAtCornersIntoThePapersNets() {
    Stroke zhe = drawn("0 0, 80 -4!, 80 90!, 55 70");
    assertEquals(List.of(HENG, SHU, NA), StrokeModeller.basicStrokes(zhe));
    assertEquals(
        List.of(8, 8, 8),
        StrokeModeller.surfaces(zhe, BLOCK).stream().map(made -> made.net().columns()).toList());
    assertEquals(List.of(PIE), StrokeModeller.basicStrokes(drawn("80 0, 50 50, 0 90")));
    assertEquals(List.of(HENG), StrokeModeller.basicStrokes(drawn("3 3")));
  }

  @Test
  void theBlockStyleFindsCornersThatNoKnotMarks() {
    Stroke recorded = Ink.stroke("0 0, 20 1, 40 0, 60 1, 61 20, 60 40, 61 60");
    assertEquals(List.of(HENG, SHU), StrokeModeller.basicStrokes(recorded));
  }

  @Test
  void namesTheStrokesOfYong() throws IOException {
    List<List<BasicStroke.Kind>> kinds =
        DocumentFitter.fit(SampleInk.all().get(0).open())
            .strokes()
            .map(StrokeModeller::basicStrokes)
            .toList();
    assertEquals(
        List.of(List.of(NA), List.of(HENG, SHU, NA), List.of(HENG, PIE), List.of(PIE), List.of(NA)),
        kinds);
  }

  private static Stroke drawn(String knots) {
    return Ink.drawn(knots, EVEN);
  }

  private static Mesh mesh(Stroke stroke, SolidStyle style, double position) {
    return StrokeModeller.mesh(stroke, style, position, Detail.FINE);
  }

  /** Seen from above, no quadrilateral is turned over. */
  static void assertNoFold(Stroke stroke, SolidStyle style) {
    double width = stroke.style().width();
    for (BetaSurface surface : StrokeModeller.surfaces(stroke, style)) {
      SurfaceGrid grid = surface.grid(2, 4);
      for (int column = 1; column < grid.columns(); column++) {
        for (int row = 1; row < grid.rows(); row++) {
          Vector3 one = grid.point(row, column).minus(grid.point(row - 1, column - 1));
          Vector3 other = grid.point(row - 1, column).minus(grid.point(row, column - 1));
          assertTrue(one.cross(other).z() > -1e-9 * width * width, () -> "a fold in " + stroke);
        }
      }
    }
  }

  /**
   * The rims lie inside the ink and the ink inside the rims, to a fraction of the widest radius.
   */
  private static void assertFollowsItsInk(Stroke stroke, double fraction) {
    SplineCurve curve = stroke.skeleton().curve();
    Widths widths = Widths.of(stroke);
    List<Ball> ink = new ArrayList<>();
    int steps = 50 + (int) (30 * widths.arcLength().length() / stroke.style().width());
    for (int i = 0; i <= steps; i++) {
      double position = widths.arcLength().positionAt(widths.arcLength().length() * i / steps);
      ink.add(new Ball(0, curve.x(position), -curve.y(position), widths.at(position) / 2));
    }
    double slack = fraction * ink.stream().mapToDouble(Ball::radius).max().orElseThrow();
    List<Point> covered = new ArrayList<>();
    for (BetaSurface surface : StrokeModeller.surfaces(stroke, FLOWING)) {
      SurfaceGrid grid = surface.grid(1, 6);
      for (int column = 0; column < grid.columns(); column++) {
        for (int row : new int[] {0, grid.rows() - 1}) {
          Vector3 rim = grid.point(row, column);
          Ball point = new Ball(0, rim.x(), rim.y(), 0);
          assertTrue(ink.stream().anyMatch(ball -> ball.contains(point, slack)), "beyond the ink");
          covered.add(new Point(rim.x(), rim.y()));
        }
      }
    }
    for (int degrees = 0; degrees < 360; degrees += 15) {
      double x = Math.cos(Math.toRadians(degrees));
      double y = Math.sin(Math.toRadians(degrees));
      assertEquals(
          ink.stream().mapToDouble(b -> b.x() * x + b.y() * y + b.radius()).max().orElseThrow(),
          covered.stream().mapToDouble(p -> p.x() * x + p.y() * y).max().orElseThrow(),
          slack,
          degrees + " degrees round " + curve);
    }
  }

  /** Every edge is met by its reverse, and the volume is positive. */
  static void assertClosed(Mesh mesh) {
    Map<List<Vector3>, Integer> balance = new HashMap<>();
    Vector3 origin = mesh.position(0);
    double volume = 0;
    int[] triangles = mesh.triangles();
    for (int i = 0; i < triangles.length; i++) {
      Vector3 from = mesh.position(triangles[i]).minus(origin).plus(Vector3.ZERO);
      Vector3 to =
          mesh.position(triangles[i % 3 == 2 ? i - 2 : i + 1]).minus(origin).plus(Vector3.ZERO);
      balance.merge(List.of(from, to), 1, Integer::sum);
      balance.merge(List.of(to, from), -1, Integer::sum);
      assertEquals(1, mesh.normal(triangles[i]).length(), 1e-5);
      if (i % 3 == 0) {
        volume += from.cross(to).dot(mesh.position(triangles[i + 2]).minus(origin));
      }
    }
    assertTrue(balance.values().stream().allMatch(count -> count == 0), "an open edge");
    assertTrue(volume > 0);
  }
}
