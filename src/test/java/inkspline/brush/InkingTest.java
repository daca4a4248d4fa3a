package inkspline.brush;

import static inkspline.testing.Ink.curve;
import static inkspline.testing.Ink.stroke;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.fit.DocumentFitter;
import inkspline.geometry.Box;
import inkspline.geometry.Distances;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import inkspline.testing.Scribbles;
import inkspline.testing.SharedInk;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InkingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "5 5",
        "5 5 0 0.1, 5 5 5 0.9, 5 5 10 0.1",
        "0 0, 0.01 0",
        "0 0, 40 0, 0 0, 40 0",
        "0 0, 40 0, 40 1, 0 1",
        "0 0 0 0, 20 0 50 0.2, 20 0 90 1, 20 0 120 0.2, 40 0 200 0",
        "0 0 0 1, 2 0 5 0, 2 2 10 1, 0 2 15 0, 0 0 20 1, 30 5 25 0"
      })
  void theOutlineIsTheUnionOfTheDiscs(String samples) {
    assertUnionOfDiscs(stroke(samples), 0.01);
  }

  @Test
  void scribblesAreTheUnionOfTheirDiscsAtEveryAccuracy() {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      int knots = 2 + random.nextInt(7);
      boolean[] corners = new boolean[knots];
      corners[random.nextInt(knots)] = true;
      SplineCurve curve =
          new SplineCurve(
              random.doubles(knots, 0, 40).toArray(),
              random.doubles(knots, 0, 40).toArray(),
              corners);
      Profile pressure =
          new Profile(
              random.doubles(9, 0, knots - 1).sorted().toArray(), random.doubles(9).toArray());
      Style style = Style.DEFAULT.withWidth(2 + random.nextInt(30));
      assertUnionOfDiscs(
          Stroke.drawn(Skeleton.of(curve).withPressure(pressure), style), i % 2 == 0 ? 0.2 : 0.01);
    }
  }

  @Test
  void awkwardStrokesAreTheUnionOfTheirDiscs() {
    DocumentFitter.fit(SharedInk.awkward())
        .strokes()
        .forEach(stroke -> assertUnionOfDiscs(stroke, 0.05));
  }

  @Test
  void aTranslucentMarkerIsNoDarkerWhereItCrossesItself() {
    Style marker = new Style(Style.Tip.MARKER, 0x80000000, 10, 0, 1, 0, 1);
    Stroke crossing = Ink.drawn("10 10, 90 90!, 90 10!, 10 90", marker);
    BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_INT_ARGB);
    new Painter(image, new Box(0, 0, 100, 100)).strokes(List.of(crossing));
    assertEquals(0x80000000, image.getRGB(30, 30));
    assertEquals(0x80000000, image.getRGB(50, 50));
    assertEquals(0x80000000, image.getRGB(89, 88));
  }

  @Test
  void aPartialStrokeEndsAtThePenWithTheWidthOfTheWhole() {
    Stroke stroke = Ink.drawn("0 0, 200 0", Style.DEFAULT);
    double radius = Widths.of(stroke).at(0.5) / 2;
    Outline half = Inking.upTo(stroke, 0.5, 0.01).get(0).outline();
    assertEquals(100 + radius, Outlines.bounds(half).maxX(), 0.02);
    assertTrue(Outlines.shape(half).contains(100, radius - 0.05));
    assertFalse(Outlines.shape(half).contains(150, 0));
  }

  @Test
  void aReplayInPiecesShowsWhatIsWrittenAndItsWetPartStaysShort() {
    Stroke spiral =
        Stroke.recorded(
            Scribbles.along(
                2000, u -> 100 + 90 * u * Math.cos(30 * u), u -> 100 + 90 * u * Math.sin(30 * u)),
            Ink.evenPen(6));
    Box view = new Box(0, 0, 200, 200);
    BufferedImage pieces = Pixels.paper(200, 200);
    ReplayedStroke replay = new ReplayedStroke(spiral, 0.1);
    for (int position = 0; position < 1500; position += 20) {
      new Painter(pieces, view).fills(replay.takeSettled(position));
      assertTrue(replay.wet(position).get(0).outline().vertexCount() < 1000);
    }
    new Painter(pieces, view).fills(replay.wet(1500));
    BufferedImage whole = Pixels.paper(200, 200);
    new Painter(whole, view).fills(Inking.upTo(spiral, 1500, 0.1));
    assertEquals(1, Pixels.overlap(pieces, whole), 0.01);
  }

  @Test
  void aHairlineAcrossAVastPageStaysSmall() {
    Stroke stroke = Ink.drawn("0 0, 1e11 5e10, 0 1e11", Style.DEFAULT.withWidth(1e-9));
    assertTrue(Inking.of(stroke, 1e7).get(0).outline().vertexCount() < 2000);
  }

  /** Compares with the distance to densely placed discs, at points near the stroke's edge. */
  private static void assertUnionOfDiscs(Stroke stroke, double accuracy) {
    Widths widths = Widths.of(stroke);
    SplineCurve curve = stroke.skeleton().curve();
    double spacing = stroke.style().width() / 100;
    int count = (int) (widths.arcLength().length() / spacing) + 2;
    double[][] discs = new double[count][];
    for (int i = 0; i < count; i++) {
      double position = widths.arcLength().positionAt(i * spacing);
      discs[i] = new double[] {curve.x(position), curve.y(position), widths.at(position) / 2};
    }
    Path2D outline = Outlines.shape(Inking.of(stroke, accuracy).get(0).outline());
    Random random = new Random(2);
    int judged = 0;
    for (int probe = 0; probe < 400; probe++) {
      double[] near = discs[random.nextInt(count)];
      double x = near[0] + random.nextGaussian() * near[2];
      double y = near[1] + random.nextGaussian() * near[2];
      double outside = Double.POSITIVE_INFINITY;
      for (double[] disc : discs) {
        outside = Math.min(outside, Distances.length(x - disc[0], y - disc[1]) - disc[2]);
      }
      if (Math.abs(outside) > accuracy + spacing) {
        assertEquals(outside < 0, outline.contains(x, y), x + " " + y + " is out by " + outside);
        judged++;
      }
    }
    assertTrue(judged > 100, "only " + judged + " probes were clear of the edge");
  }
}
