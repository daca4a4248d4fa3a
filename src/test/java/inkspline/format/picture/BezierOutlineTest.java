package inkspline.format.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Pixels;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BezierOutlineTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8, 24})
  void eachSideOfAPolygonIsOneLineInsideAndOneOutside(int sides) {
    String knots =
        IntStream.rangeClosed(0, sides)
            .mapToDouble(i -> 2 * Math.PI * i / sides)
            .mapToObj(angle -> 200 * Math.cos(angle) + " " + 200 * Math.sin(angle) + "!")
            .collect(Collectors.joining(","));
    double side = 400 * Math.sin(Math.PI / sides);
    Traced traced = new Traced(Ink.drawn(knots, Ink.evenPen(6)), Path2D.WIND_NON_ZERO);
    assertEquals(2 * sides, traced.lines.stream().filter(line -> line > 0.9 * side).count());
  }

  @Test
  void beginsWhereTheStrokeDoes() {
    Traced traced =
        new Traced(Ink.drawn("90 40, 50 0, 0 90", Ink.evenPen(6)), Path2D.WIND_NON_ZERO);
    assertEquals(3, traced.starts.get(0).distanceTo(new Point(90, 40)), 0.1);
  }

  @Test
  void aTurningNibBecomesOneEdgeWithoutOverlaps() {
    Skeleton twisting =
        Skeleton.of(Ink.curve("30 170, 120 80, 90 30, 60 80, 170 170"))
            .with(Channel.AZIMUTH, new Profile(new double[] {0, 4}, new double[] {20, 140}));
    Stroke stroke = Stroke.drawn(twisting, Style.uniform(Style.Tip.NIB, 0xff000000, 20));
    assertEquals(2, new Traced(stroke, Path2D.WIND_EVEN_ODD).starts.size());
    assertCoversItsInk(stroke, Path2D.WIND_EVEN_ODD);
  }

  @Test
  void aScribbleKeepsItsCrossingsAndFillsTheSame() {
    Random random = new Random(1);
    SplineCurve curve =
        SplineCurve.smooth(
            random.doubles(300, 20, 180).toArray(), random.doubles(300, 20, 180).toArray());
    Stroke stroke = Stroke.drawn(Skeleton.of(curve), Ink.evenPen(1).withArgb(0xff000000));
    assertEquals(1, new Traced(stroke, Path2D.WIND_NON_ZERO).starts.size());
    assertCoversItsInk(stroke, Path2D.WIND_NON_ZERO);
  }

  @Test
  void hatchingThatWouldCostItsSquareIsNotUnited() {
    double[] zigzag = new double[2 * 1001];
    for (int i = 0; i < 1000; i++) {
      zigzag[2 * i] = i / 10.0 + i % 2 * 100;
      zigzag[2 * i + 1] = i % 2 * 100;
    }
    List<double[]> rings = List.of(zigzag);
    assertSame(rings, RingUnion.of(rings, 0.01));
  }

  private static void assertCoversItsInk(Stroke stroke, int windingRule) {
    BufferedImage curves = Pixels.paper(400, 400);
    Graphics2D graphics = curves.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(Color.BLACK);
    graphics.scale(2, 2);
    graphics.fill(new Traced(stroke, windingRule).path);
    BufferedImage page = Pixels.of(List.of(stroke), new Box(0, 0, 200, 200), 400);
    double overlap = Pixels.overlap(curves, page);
    assertTrue(overlap > 0.97, "overlap " + overlap);
  }

  /** A stroke's curves, with the lengths of their lines and the starts of their rings. */
  private static final class Traced implements CurveSink {
    final Path2D path;
    final List<Double> lines = new ArrayList<>();
    final List<Point> starts = new ArrayList<>();

    Traced(Stroke stroke, int windingRule) {
      path = new Path2D.Double(windingRule);
      BezierOutline.of(stroke).get(0).trace(this);
    }

    @Override
    public void moveTo(double x, double y) {
      starts.add(new Point(x, y));
      path.moveTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
      lines.add(path.getCurrentPoint().distance(new Point2D.Double(x, y)));
      path.lineTo(x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
      path.curveTo(x1, y1, x2, y2, x, y);
    }

    @Override
    public void close() {
      path.closePath();
    }
  }
}
