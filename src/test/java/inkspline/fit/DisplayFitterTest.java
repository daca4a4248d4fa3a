package inkspline.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.SplineCurve;
import inkspline.ink.Document;
import inkspline.ink.Progress;
import inkspline.ink.Sample;
import inkspline.ink.Samples;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.testing.FitJudge;
import inkspline.testing.Ink;
import inkspline.testing.SharedInk;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DisplayFitterTest {
  private static final double RADIUS = 50;

  @Test
  void followsTheSamplesAsFinelyAsAsked() {
    assertTrue(departure(circle(300, 0), 0.1) < 0.1);
    assertTrue(departure(circle(300, 0), 10) > 0.3);
  }

  @Test
  void bendsBetweenSparseSamples() {
    double chordsDeparture = RADIUS * (1 - Math.cos(Math.PI / 28));
    assertTrue(departure(circle(28, 0), 0.05) < chordsDeparture / 2);
  }

  @Test
  void doesNotTraceAPixelGrid() {
    Stroke pixels = circle(600, 1);
    assertTrue(departure(pixels, 0.01) < 0.8);
    assertTrue(shown(pixels, 0.01).skeleton().curve().knotCount() < 25);
  }

  @Test
  void keepsPolylinesAndEditedStrokes() {
    assertEquals(
        Ink.curve("0 0, 40 15!, 80 0!, 120 15"),
        shown(Ink.stroke("0 0, 40 15, 80 0, 120 15"), 0.01).skeleton().curve());
    Stroke edited = circle(50, 0).edited(Skeleton.of(Ink.curve("0 0, 5 5")));
    assertSame(edited, shown(edited, 0.01));
  }

  @Test
  void awkwardStrokesStayNearTheirSamples() {
    Document awkward = SharedInk.awkward();
    double tolerance = DocumentFitter.settingsFor(awkward).tolerance();
    List<Stroke> recorded = awkward.strokes().toList();
    List<Stroke> shown = DisplayFitter.fit(awkward, 0, Progress.NONE).strokes().toList();
    for (int i = 0; i < shown.size(); i++) {
      assertTrue(
          FitJudge.hausdorff(recorded.get(i).samples(), shown.get(i).skeleton().curve(), tolerance)
              < 2 * tolerance,
          "stroke " + i);
    }
  }

  private static Stroke shown(Stroke stroke, double accuracy) {
    return DisplayFitter.fit(Ink.document(stroke), accuracy, Progress.NONE)
        .strokes()
        .findFirst()
        .orElseThrow();
  }

  /** The furthest that the curve leaves the true circle. */
  private static double departure(Stroke stroke, double accuracy) {
    SplineCurve curve = shown(stroke, accuracy).skeleton().curve();
    return IntStream.rangeClosed(0, 20 * curve.end())
        .mapToObj(i -> curve.point(i / 20.0))
        .filter(at -> at.x() < 0.9 * RADIUS)
        .mapToDouble(at -> Math.abs(Math.hypot(at.x(), at.y()) - RADIUS))
        .max()
        .orElseThrow();
  }

  private static Stroke circle(int steps, double pixel) {
    Samples.Builder samples = new Samples.Builder(List.of());
    for (int i = 0; i <= steps; i++) {
      double x = RADIUS * Math.cos(2 * Math.PI * i / steps);
      double y = RADIUS * Math.sin(2 * Math.PI * i / steps);
      samples.add(pixel == 0 ? Sample.at(x, y) : Sample.at(Math.rint(x), Math.rint(y)));
    }
    return Stroke.recorded(samples.build(), Ink.evenPen(4));
  }
}
