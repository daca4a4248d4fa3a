package inkspline.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Point;
import inkspline.ink.FitSettings;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelStepSmootherTest {
  @ParameterizedTest
  @CsvSource({"1, 0.05", "1.5, 0.05", "2.5, 0.05", "1, 0.4", "2.5, 0.4"})
  void aMousesArcTakesFewKnotsThoughAPixelExceedsTheTolerance(double pixel, double speed) {
    Samples.Builder builder = new Samples.Builder(true, false);
    Point last = null;
    for (int ms = 0; ms * speed < 500; ms += 8) {
      double angle = ms * speed / 200;
      Point at =
          new Point(
              Math.rint(200 * Math.cos(angle) / pixel) * pixel,
              Math.rint(150 * Math.sin(angle) / pixel) * pixel);
      if (!at.equals(last)) {
        builder.add(at.x(), at.y(), ms, 0);
      }
      last = at;
    }
    Samples reports = builder.build();
    Samples smooth = PixelStepSmoother.smoothed(reports, pixel);
    for (int i = 0; i < reports.size(); i++) {
      assertEquals(reports.x(i), smooth.x(i), pixel / 2 + 1e-9);
      assertEquals(reports.y(i), smooth.y(i), pixel / 2 + 1e-9);
    }
    Stroke stroke = Stroke.recorded(Resampler.resample(smooth, 5), Style.DEFAULT);
    int knots = StrokeFitter.fit(stroke, FitSettings.bounded(1), 1).skeleton().curve().knotCount();
    assertTrue(knots <= 10, knots + " knots");
  }

  @Test
  void endsAndRestsStay() {
    Samples reports = Ink.samples("0 0 0, 5 1 10, 5 1 500, 9 0 510");
    assertEquals(reports, PixelStepSmoother.smoothed(reports, 1));
  }
}
