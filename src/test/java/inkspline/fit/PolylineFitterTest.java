package inkspline.fit;

import static inkspline.format.reading.Resources.openBeside;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.format.InkFiles;
import inkspline.format.io.ExportOptions;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Sample;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.FitJudge;
import inkspline.testing.Ink;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolylineFitterTest {
  @Test
  void drawnPolylinesKeepTheirVerticesInAKnotFile() throws IOException {
    Document drawn = openBeside(this, "straight-lines.svg").document();
    List<Stroke> read =
        InkFiles.read(InkFiles.toBytes(drawn, "knots", ExportOptions.DEFAULT))
            .document()
            .strokes()
            .toList();
    assertEquals(
        List.of(4, 5, 7, 9, 5, 4),
        read.stream().map(stroke -> stroke.skeleton().curve().knotCount()).toList());
    assertEquals(
        Ink.curve(
            "197 30, 190.56 45.56!, 175 52!, 159.44 45.56!, 153 30!, 159.44 14.44!, 175 8!, 190.56 14.44!, 197 30"),
        read.get(3).skeleton().curve());
    assertEquals(Ink.curve("10 110, 100 110!, 110 102!, 190 102"), read.get(5).skeleton().curve());
  }

  @Test
  void samplesAlongTheSidesChangeNothing() {
    Samples vertices = Ink.samples("0 0 0 0.2, 80 10 400 0.9, 160 0 800 0.5, 60 0 1200 0.5");
    Samples.Builder dense = new Samples.Builder(vertices.channels());
    IntStream.rangeClosed(0, 150).forEach(i -> dense.add(vertices.at(i / 50.0)));
    assertEquals(Ink.curve("0 0, 80 10!, 160 0!, 60 0"), fit(dense.build(), 1).curve());
  }

  @Test
  void aSideBetweenTwoArcsStaysStraight() {
    Samples.Builder path = new Samples.Builder(List.of());
    for (int degrees = -90; degrees <= 270; degrees += 3) {
      double x = 20 * Math.cos(Math.toRadians(degrees));
      double y = 20 * Math.sin(Math.toRadians(degrees));
      path.add(Sample.at(degrees <= 90 ? 100 + x : x, y));
      if (degrees == 90) {
        path.add(Sample.at(0, 20));
      }
    }
    SplineCurve curve = fit(path.build(), 1).curve();
    int from = IntStream.range(0, curve.end()).filter(curve::isCorner).findFirst().orElseThrow();
    assertTrue(curve.isCorner(from + 1));
    assertEquals(100, curve.x(from) - curve.x(from + 1), 0.3);
    assertEquals(curve.y(from), curve.y(from + 1));
  }

  @Test
  void aFlattenedCircleIsNoPolygon() {
    Samples.Builder circle = new Samples.Builder(List.of());
    IntStream.rangeClosed(0, 48)
        .forEach(
            i ->
                circle.add(
                    Sample.at(50 * Math.cos(i * Math.PI / 24), 50 * Math.sin(i * Math.PI / 24))));
    assertTrue(fit(circle.build(), 1).curve().knotCount() < 12);
  }

  @Test
  void aFastPensSparseSamplesAreNoPolygon() {
    assertEquals(
        List.of(), StraightSides.of(Ink.samples("0 0, 6 1, 16 6, 26 16, 30 29, 28 38, 24 42"), 1));
    assertEquals(
        List.of(),
        StraightSides.of(Ink.samples("0 0 0, 20 5 16, 35 20 32, 40 40 48, 35 60 64"), 1));
  }

  @Test
  void randomPolylinesKeepTheBound() {
    Random random = new Random(7);
    for (int run = 0; run < 60; run++) {
      Samples.Builder line = new Samples.Builder(List.of(Channel.TIME));
      Point at = new Point(1e4 * random.nextDouble(), 0);
      for (int i = 0; i < 2 + run % 20; i++) {
        line.add(Sample.at(at.x(), at.y()).with(Channel.TIME, 100.0 * i));
        double step = new double[] {0, 0.02, 1, 1, 60, 200}[random.nextInt(6)];
        at =
            new Point(at.x() + step * random.nextGaussian(), at.y() + step * random.nextGaussian());
      }
      fit(line.build(), run % 2 == 0 ? 0.7 : 3);
    }
  }

  private static Skeleton fit(Samples samples, double tolerance) {
    Stroke fitted =
        StrokeFitter.fit(
            Stroke.recorded(samples, Style.DEFAULT), FitSettings.bounded(tolerance), 1e6);
    FitJudge.assertFaithful(samples, fitted.skeleton(), tolerance);
    assertTrue(
        FitJudge.hausdorff(samples, fitted.skeleton().curve(), tolerance)
            <= fitted.fit().error() + 0.002 * tolerance);
    return fitted.skeleton();
  }
}
