package inkspline.brush;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.fit.StrokeFitter;
import inkspline.geometry.Box;
import inkspline.ink.FitSettings;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveStrokeTest {
  private static final Box VIEW = new Box(0, 0, 600, 600);

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void nothingJumpsAtTheLift(boolean hasPressure) {
    BufferedImage live = Pixels.paper(600, 600);
    Stroke recorded = write(Style.DEFAULT, hasPressure, live);
    Stroke fitted = StrokeFitter.fit(recorded, FitSettings.bounded(1), 600 * 600);
    assertEquals(1, Pixels.overlap(live, Pixels.of(List.of(recorded), VIEW, 600)), 0.01);
    assertEquals(1, Pixels.overlap(live, Pixels.of(List.of(fitted), VIEW, 600)), 0.08);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aHairyStrokeKeepsItsStreaksAtTheLift(boolean hasPressure) {
    BufferedImage live = Pixels.paper(600, 600);
    Stroke recorded = write(HairyBrushTest.hairy(0.6), hasPressure, live);
    Stroke fitted = StrokeFitter.fit(recorded, FitSettings.bounded(1), 600 * 600);
    assertEquals(1, Pixels.overlap(live, Pixels.of(List.of(recorded), VIEW, 600)), 0.03);
    assertEquals(1, Pixels.overlap(live, Pixels.of(List.of(fitted), VIEW, 600)), 0.3);
  }

  @Test
  void theWetPartDoesNotGrowWithTheStroke() {
    LiveStroke live = new LiveStroke(Style.DEFAULT, false, 0.1);
    int early = 0;
    int late = 0;
    for (int i = 0; i < 6000; i++) {
      live.add(100 * Math.cos(i / 30.0), 100 * Math.sin(i / 30.0), 5 * i, 0);
      live.takeSettled();
      if (i < 300) {
        early = Math.max(early, live.wet().get(0).outline().vertexCount());
      } else if (i > 5700) {
        late = Math.max(late, live.wet().get(0).outline().vertexCount());
      }
    }
    assertTrue(late <= early, late + " vertices after " + early);
  }

  @Test
  void translucentInkComesOpaqueWithAnOpacityForItsLayer() {
    LiveStroke live = new LiveStroke(Style.DEFAULT.withArgb(0x33102030), true, 0.1);
    assertEquals(List.of(), live.wet());
    live.add(5, 5, 0, 1);
    assertEquals(0xff102030, live.wet().get(0).argb());
    assertTrue(Outlines.shape(live.wet().get(0).outline()).contains(19, 5));
    assertEquals(0.2, live.opacity(), 1e-9);
  }

  /** Paints a looping stroke as the page does while it is written. */
  private static Stroke write(Style style, boolean hasPressure, BufferedImage image) {
    Painter painter = new Painter(image, VIEW);
    LiveStroke live = new LiveStroke(style, hasPressure, 0.1);
    Samples.Builder samples = new Samples.Builder(true, hasPressure);
    for (int i = 0; i <= 300; i++) {
      double u = i / 40.0 + 0.4 * Math.sin(i / 25.0);
      double x = 90 + 55 * u + 70 * Math.sin(2 * u);
      double y = 300 + 200 * Math.cos(1.7 * u);
      double pressure = Math.sin(Math.PI * i / 301) * (0.7 + 0.3 * Math.cos(3 * u));
      samples.add(x, y, 5 * i, pressure);
      live.add(x, y, 5 * i, pressure);
      painter.fills(live.takeSettled());
    }
    painter.fills(live.wet());
    return Stroke.recorded(samples.build(), style);
  }
}
