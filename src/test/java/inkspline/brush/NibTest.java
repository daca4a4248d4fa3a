package inkspline.brush;

import static inkspline.testing.Ink.curve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.edit.erase.EraserSweep;
import inkspline.edit.erase.StrokeSplitter;
import inkspline.fit.StrokeFitter;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.FitSettings;
import inkspline.ink.Nib;
import inkspline.ink.Profile;
import inkspline.ink.Sample;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NibTest {
  private static final Style NIB = Style.uniform(Style.Tip.NIB, Style.INK_BLACK, 14);
  private static final double EDGE = 14 * NibShape.LENGTH;
  private static final double HAIRLINE = 2;

  @Test
  void isAHairlineAlongItsEdgeAndBroadAcrossIt() {
    assertEquals(HAIRLINE, Widths.of(Ink.drawn("0 90, 90 0", NIB)).breadthAtDistance(50), 1e-6);
    assertEquals(EDGE, Widths.of(Ink.drawn("0 0, 90 90", NIB)).breadthAtDistance(50), 1e-6);
    Style level = NIB.withNib(new Nib(0, false));
    assertEquals(HAIRLINE, inked(Ink.drawn("0 0, 90 0", level), 1).height(), 1e-6);
    assertEquals(EDGE, inked(Ink.drawn("0 0, 0 90", level), 1).width(), 1e-6);
  }

  @Test
  void aReplayEndsInTheEdgeAtThePen() {
    Box half = inked(Ink.drawn("0 0, 0 90", NIB.withNib(new Nib(0, false))), 0.5);
    assertEquals(45 + HAIRLINE / 2, half.maxY(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"60, 40, true, 30", "240, 40, true, 30", "60, 1, true, 45", "60, 40, false, 45"})
  void liesSquareToThePensLeanIfAskedAndThePenLeans(
      double azimuth, double tilt, boolean follows, double degrees) {
    Skeleton leaning =
        Skeleton.of(curve("0 0, 90 0"))
            .with(Channel.AZIMUTH, Profile.constant(azimuth))
            .with(Channel.TILT, Profile.constant(tilt));
    Widths widths = Widths.of(leaning, NIB.withNib(new Nib(45, follows)));
    assertEquals(degrees, Math.toDegrees(widths.nibRadiansAtDistance(40)), 1e-6);
  }

  @Test
  void scribblesAreTheUnionOfTheirFootprintsWhetherOrNotTheNibTurns() {
    Random random = new Random(3);
    for (int i = 0; i < 40; i++) {
      int knots = 1 + random.nextInt(7);
      boolean[] corners = new boolean[knots];
      corners[random.nextInt(knots)] = true;
      double[] keys = random.doubles(6).map(u -> u * (knots - 1)).sorted().toArray();
      Skeleton skeleton =
          Skeleton.of(
                  new SplineCurve(
                      random.doubles(knots, 0, 50).toArray(),
                      random.doubles(knots, 0, 50).toArray(),
                      corners))
              .withPressure(new Profile(keys, random.doubles(6).toArray()))
              .with(Channel.AZIMUTH, new Profile(keys, random.doubles(6, 0, 80).toArray()));
      Nib nib = new Nib(random.nextInt(5) * 45, i % 2 == 0);
      assertUnionOfFootprints(Stroke.drawn(skeleton, NIB.withThinning(i % 3 / 3.0).withNib(nib)));
    }
  }

  @Test
  void nothingJumpsAtTheLift() {
    Box view = new Box(0, 0, 400, 400);
    BufferedImage wet = Pixels.paper(400, 400);
    Painter painter = new Painter(wet, view);
    LiveStroke live = new LiveStroke(NIB, false, 0.1);
    Samples.Builder samples = new Samples.Builder(List.of(Channel.TIME, Channel.AZIMUTH));
    for (int i = 0; i <= 300; i++) {
      Sample sample =
          Sample.at(60 + i + 40 * Math.sin(i / 20.0), 200 + 120 * Math.cos(i / 20.0))
              .with(Channel.TIME, 5 * i)
              .with(Channel.AZIMUTH, (300 + i / 2.0) % 360);
      samples.add(sample);
      live.add(sample);
      painter.fills(live.takeSettled());
    }
    painter.fills(live.wet());
    Stroke recorded = Stroke.recorded(samples.build(), NIB);
    Stroke fitted = StrokeFitter.fit(recorded, FitSettings.bounded(0.2), 400 * 400);
    Stroke set = recorded.withStyle(NIB.withNib(new Nib(45, false)));
    assertEquals(1, Pixels.overlap(wet, Pixels.of(List.of(recorded), view, 400)), 0.02);
    assertEquals(1, Pixels.overlap(wet, Pixels.of(List.of(fitted), view, 400)), 0.08);
    assertTrue(Pixels.overlap(wet, Pixels.of(List.of(set), view, 400)) < 0.7);
  }

  @Test
  void whatAnEraserLeavesKeepsItsAnglesAndWidths() {
    Skeleton turning =
        Skeleton.of(curve("20 100, 110 60, 200 140, 290 60, 380 100"))
            .with(Channel.AZIMUTH, new Profile(new double[] {0, 4}, new double[] {20, 110}));
    Stroke whole = Stroke.drawn(turning, NIB.withThinning(0.2));
    StrokeSplitter splitter = new StrokeSplitter(whole, 0.05);
    splitter.erase(new EraserSweep(new Point(200, 0), new Point(200, 200), 5));
    assertEquals(2, splitter.parts().size());
    for (Box side : List.of(new Box(0, 0, 175, 200), new Box(225, 0, 400, 200))) {
      assertEquals(
          1,
          Pixels.overlap(
              Pixels.of(List.of(whole), side, 350), Pixels.of(splitter.parts(), side, 350)),
          0.03);
    }
  }

  private static Box inked(Stroke stroke, double position) {
    return Outlines.bounds(Inking.upTo(stroke, position, 0.01).get(0).outline());
  }

  /** Compares with the distance to densely placed rectangles, at points near the stroke. */
  private static void assertUnionOfFootprints(Stroke stroke) {
    Widths widths = Widths.of(stroke);
    double spacing = 0.05;
    double[][] prints = new double[(int) (widths.arcLength().length() / spacing) + 1][];
    for (int i = 0; i < prints.length; i++) {
      Point at = stroke.skeleton().curve().point(widths.arcLength().positionAt(i * spacing));
      double angle = widths.nibRadiansAtDistance(i * spacing);
      double radius = widths.atDistance(i * spacing) / 2;
      prints[i] = new double[] {at.x(), at.y(), Math.cos(angle), -Math.sin(angle), radius};
    }
    Path2D outline = Outlines.shape(Inking.of(stroke, 0.05).get(0).outline());
    Random random = new Random(2);
    int judged = 0;
    for (int probe = 0; probe < 400; probe++) {
      double[] near = prints[random.nextInt(prints.length)];
      double x = near[0] + random.nextGaussian() * near[4] / 2;
      double y = near[1] + random.nextGaussian() * near[4] / 2;
      double outside = Double.POSITIVE_INFINITY;
      for (double[] p : prints) {
        double along = Math.abs((x - p[0]) * p[2] + (y - p[1]) * p[3]) - NibShape.LENGTH * p[4];
        double across = Math.abs((y - p[1]) * p[2] - (x - p[0]) * p[3]) - NibShape.THICKNESS * p[4];
        outside = Math.min(outside, Math.max(along, across));
      }
      if (Math.abs(outside) > 3 * spacing) {
        assertEquals(outside < 0, outline.contains(x, y), x + " " + y + " is out by " + outside);
        judged++;
      }
    }
    assertTrue(judged > 200, "only " + judged + " probes were clear of the edge");
  }
}
