package inkspline.brush;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.fit.StrokeFitter;
import inkspline.format.style.BrushPresets;
import inkspline.ink.FitSettings;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrokeEndsTest {
  private static final Style BRUSH = BrushPresets.builtIn("brush").style();

  @ParameterizedTest
  @CsvSource({"brush, 300, 500", "brush, 150, 200", "brush, 400, 2500", "pen, 200, 300"})
  void aMouseThatSlowsBeforeItsReleaseLeavesNoClub(String preset, double length, double ms) {
    Samples.Builder samples = new Samples.Builder(true, false);
    for (double t = 0; t <= ms + 200; t += 5) {
      // The minimum-jerk motion of an aimed hand, and then a rest.
      double u = Math.min(1, t / ms);
      samples.add(length * u * u * u * (10 - 15 * u + 6 * u * u), 0, t, 0);
    }
    for (Stroke stroke : asRecordedAndFitted(samples, BrushPresets.builtIn(preset).style())) {
      Widths widths = Widths.of(stroke);
      double middle = widths.atDistance(length / 2);
      for (double fraction = 0.5; fraction <= 1; fraction += 0.01) {
        assertTrue(widths.atDistance(fraction * length) < 1.2 * middle, "at " + fraction);
      }
      assertTrue(widths.atDistance(length) < middle);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 8, 0, 1", "0.1, 8, 0, 1", "9, 16, 0, 1", "0, 8, 300, 1", "2, 8, 0, 0.8"})
  void aLoneHighPressureAtAnEndLeavesNoBlob(double gap, double ms, double restMs, double spike) {
    Style style = BRUSH.withWidth(4);
    Samples.Builder samples = new Samples.Builder(true, true);
    samples.add(-gap, 0, 0, spike);
    for (int i = 0; i <= 25; i++) {
      samples.add(4 * i, 0, ms * (i + 1), 0.55);
    }
    samples.add(100, 0, ms * 26 + restMs, 0.55);
    samples.add(100 + gap, 0, ms * 27 + restMs, spike);
    double plain = 4 * (1 - 0.85 * 0.45);
    for (Stroke stroke : asRecordedAndFitted(samples, style)) {
      assertEquals(plain, height(Inking.of(stroke, 0.01)), 0.2);
    }
    LiveStroke live = new LiveStroke(style, true, 0.01);
    Samples all = samples.build();
    for (int i = 0; i < 20; i++) {
      live.add(all.get(i));
    }
    assertEquals(plain, height(live.wet()), 0.05);
  }

  @Test
  void anEndThatIsPressedGraduallyKeepsItsWidth() {
    Samples samples = Ink.samples("0 0 0 1, 20 0 150 0.5, 180 0 400 0.5, 200 0 550 1");
    Widths widths = Widths.of(Stroke.recorded(samples, BRUSH));
    assertEquals(BRUSH.width(), widths.at(0), 1);
    assertEquals(BRUSH.width(), widths.at(3), 1);
  }

  private static double height(List<Fill> fills) {
    return Outlines.bounds(fills.get(0).outline()).height();
  }

  private static List<Stroke> asRecordedAndFitted(Samples.Builder samples, Style style) {
    Stroke recorded = Stroke.recorded(samples.build(), style);
    return List.of(recorded, StrokeFitter.fit(recorded, FitSettings.bounded(0.5), 600 * 600));
  }
}
