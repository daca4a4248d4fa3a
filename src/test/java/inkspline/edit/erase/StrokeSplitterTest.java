package inkspline.edit.erase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Fill;
import inkspline.brush.Inking;
import inkspline.brush.Outlines;
import inkspline.brush.Widths;
import inkspline.fit.StrokeFitter;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.SplineCurve;
import inkspline.ink.FitSettings;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StrokeSplitterTest {
  private static final double ACCURACY = 0.5;
  private static final Style EVEN = Ink.evenPen(4);

  @Test
  void aFastSweepCutsALineSoThatTheInkEndsAtTheErasersEdge() {
    StrokeSplitter splitter = splitter(drawn("0 0, 100 0"));
    assertTrue(splitter.erase(sweep(40, -500, 40, 500)));
    List<Stroke> parts = splitter.parts();
    assertEquals(2, parts.size());
    assertEquals(33, parts.get(0).bounds().maxX(), 1e-6);
    assertEquals(47, parts.get(1).bounds().minX(), 1e-6);
    assertEquals(2, parts.get(0).skeleton().curve().knotCount());
  }

  @Test
  void aMissLeavesTheSameStrokeAndAGrazeOfTheInkCounts() {
    Stroke line = drawn("0 0, 100 0");
    StrokeSplitter splitter = splitter(line);
    assertFalse(splitter.erase(sweep(0, 7.1, 100, 7.1)));
    assertSame(line, splitter.parts().get(0));
    assertTrue(splitter.isTouchedBy(sweep(50, 6.9, 50, 6.9)));
  }

  @Test
  void aDotAndAStrokeErasedAlongItsLengthAreGone() {
    for (String knots : List.of("50 0", "0 0, 50 2, 100 0")) {
      StrokeSplitter splitter = splitter(drawn(knots));
      splitter.erase(sweep(0, 0, 100, 0));
      assertEquals(List.of(), splitter.parts());
    }
  }

  @Test
  void aPartThatASweepMissesStaysTheSameObject() {
    StrokeSplitter splitter = splitter(drawn("0 0, 100 0"));
    splitter.erase(sweep(20, 0, 20, 0));
    Stroke first = splitter.parts().get(0);
    splitter.erase(sweep(70, 0, 70, 0));
    assertEquals(3, splitter.parts().size());
    assertSame(first, splitter.parts().get(0));
  }

  @Test
  void partsOfWildCurvesKeepTheirShape() {
    Random random = new Random(4);
    int parts = 0;
    for (int trial = 0; trial < 300; trial++) {
      int count = 3 + random.nextInt(12);
      boolean[] corners = new boolean[count];
      corners[random.nextInt(count)] = true;
      SplineCurve old =
          new SplineCurve(
              random.doubles(count, 0, 400).toArray(),
              random.doubles(count, 0, 400).toArray(),
              corners);
      StrokeSplitter splitter = splitter(Stroke.drawn(Skeleton.of(old), EVEN));
      Point at = old.point(random.nextDouble() * old.end());
      splitter.erase(new EraserSweep(at, at, 5));
      Polyline exact = old.flatten(0.01);
      for (Stroke part : splitter.parts()) {
        parts++;
        SplineCurve cut = part.skeleton().curve();
        for (double position = 0; position < cut.end(); position += 0.19) {
          Point point = cut.point(position);
          double error = old.point(exact.nearestPosition(point.x(), point.y())).distanceTo(point);
          assertTrue(error <= ACCURACY, "trial " + trial + " strays " + error);
        }
      }
    }
    assertTrue(parts > 500);
  }

  @Test
  void knotsBeyondTheNextCornerStay() {
    StrokeSplitter splitter = splitter(drawn("0 0, 30 20, 60 0, 90 20!, 120 90, 200 0"));
    splitter.erase(sweep(160, -50, 160, 150));
    String kept = splitter.parts().get(0).skeleton().curve().toString();
    assertTrue(kept.startsWith("0.0 0.0, 30.0 20.0, 60.0 0.0, 90.0 20.0!, "), kept);
  }

  @Test
  void partsOfABrushStrokeKeepTheirWidthsTimesAndSamples() {
    Samples.Builder samples = new Samples.Builder(true, true);
    for (int i = 0; i <= 200; i++) {
      samples.add(
          2.0 * i, 60 * Math.sin(i / 40.0), 5.0 * i, 0.1 + 0.3 * Math.sin(i * Math.PI / 200));
    }
    Stroke whole =
        StrokeFitter.fit(
            Stroke.recorded(samples.build(), Style.DEFAULT), FitSettings.bounded(1), 360_000);
    StrokeSplitter splitter = splitter(whole);
    splitter.erase(sweep(200, -100, 200, 100));
    assertEquals(2, splitter.parts().size());
    Polyline line = whole.skeleton().curve().flatten(0.01);
    for (Stroke part : splitter.parts()) {
      SplineCurve cut = part.skeleton().curve();
      for (double position = 0; position <= cut.end(); position += 0.0625) {
        double old = line.nearestPosition(cut.x(position), cut.y(position));
        assertEquals(Widths.of(whole).at(old), Widths.of(part).at(position), 0.4);
        assertEquals(whole.skeleton().timeMs().at(old), part.skeleton().timeMs().at(position), 5);
      }
      assertTrue(part.isDrawn());
      assertEquals(part.bounds().minX(), part.samples().bounds().minX(), 1);
      assertEquals(part.bounds().maxX(), part.samples().bounds().maxX(), 1);
    }
  }

  @Test
  void theLaterPartOfAHairyStrokeKeepsItsDryStreaks() {
    Stroke whole =
        drawn("0 0, 300 0, 600 0")
            .withStyle(new Style(Style.Tip.HAIRY, Style.INK_BLACK, 40, 0, 1, 0, 0));
    StrokeSplitter splitter = splitter(whole);
    splitter.erase(sweep(300, -50, 300, 50));
    Path2D before = Outlines.shape(Inking.of(whole, 0.1).get(1).outline());
    List<Fill> washes = Inking.of(splitter.parts().get(1), 0.1);
    Path2D after = Outlines.shape(washes.get(washes.size() / 2).outline());
    int bare = 0;
    int changed = 0;
    for (int i = 0; i < 300; i++) {
      double x = 335 + 5.0 * (i / 30);
      double y = i % 30 - 15;
      bare += before.contains(x, y) ? 0 : 1;
      changed += before.contains(x, y) == after.contains(x, y) ? 0 : 1;
    }
    assertTrue(bare > 30 && changed < bare / 2, changed + " changed, of " + bare + " bare");
  }

  @Test
  void aStrokeThatAwaitsItsFitStillDoesWhenCut() {
    StrokeSplitter splitter = splitter(Ink.stroke("0 0 0, 50 0 50, 100 0 100").withStyle(EVEN));
    splitter.erase(sweep(70, -9, 70, 9));
    Stroke last = splitter.parts().get(1);
    assertTrue(last.isRecordedOnly());
    assertEquals(77, last.samples().x(0), 1e-6);
    assertEquals(77, last.samples().timeMs(0), 1e-6);
  }

  private static Stroke drawn(String knots) {
    return Ink.drawn(knots, EVEN);
  }

  private static StrokeSplitter splitter(Stroke stroke) {
    return new StrokeSplitter(stroke, ACCURACY);
  }

  private static EraserSweep sweep(double fromX, double fromY, double toX, double toY) {
    return new EraserSweep(new Point(fromX, fromY), new Point(toX, toY), 5);
  }
}
