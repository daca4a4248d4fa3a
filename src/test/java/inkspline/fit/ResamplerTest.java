package inkspline.fit;

import static inkspline.testing.Ink.samples;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.ink.Samples;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
  @Test
  void interpolatesAtTheIntervalByTimeStamps() {
    assertEquals(
        samples("0 0 100 0, 5 10 105 0.25, 10 20 110 0.5, 30 20 115 0.75, 50 20 120 1"),
        Resampler.resample(samples("0 0 100 0, 10 20 110 0.5, 50 20 120 1"), 5));
  }

  @Test
  void endsAtTheLastReportOnAWholeTick() {
    assertEquals(samples("0 0 0, 5 0 5, 8 0 10"), Resampler.resample(samples("0 0 0, 8 0 8"), 5));
  }

  @Test
  void aTapIsOneSample() {
    assertEquals(samples("3 4 7 0.5"), Resampler.resample(samples("3 4 7 0.5"), 5));
  }

  @Test
  void aSilenceIsAPauseAndNotAGlide() {
    Samples out = Resampler.resample(samples("0 0 0, 10 0 10, 20 0 1010, 30 0 1020"), 5);
    long resting = IntStream.range(0, out.size()).filter(i -> out.x(i) == 10).count();
    assertTrue(resting * 5 >= 950, resting + " samples at rest");
    assertEquals(1020, out.timeMs(out.size() - 1), 5);
  }

  @Test
  void keepsAPressInPlace() {
    assertEquals(
        samples("1 1 0 0, 1 1 5 0.5, 1 1 10 1, 1 1 15 0.75, 1 1 20 0.5"),
        Resampler.resample(samples("1 1 0 0, 1 1 10 1, 1 1 20 0.5"), 5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 4, 7.5, 16})
  void theRateOfReportsDoesNotChangeTheSamples(double periodMs) {
    Samples.Builder reports = new Samples.Builder(true, false);
    for (double ms = 0; ms <= 240; ms += periodMs) {
      reports.add(2 * ms, -ms, ms, 0);
    }
    Samples out = Resampler.resample(reports.build(), 5);
    assertEquals(49, out.size());
    for (int i = 0; i < out.size(); i++) {
      assertEquals(10.0 * i, out.x(i), 1e-9);
    }
  }

  @Test
  void reportsHeldUpByAStallKeepTheirPlacesAndTimes() {
    assertCircleSurvives(ms -> ms > 200 && ms < 320 ? 320 : ms);
  }

  @Test
  void aBacklogThatDrainsInFitsKeepsItsPlacesAndTimes() {
    assertCircleSurvives(ms -> ms > 200 && ms < 320 ? (ms < 215 ? 317 : 320) : ms);
  }

  @Test
  void refusesAnIntervalOfZero() {
    assertThrows(IllegalArgumentException.class, () -> Resampler.resample(samples("0 0 0"), 0));
  }

  private static void assertCircleSurvives(DoubleUnaryOperator arrival) {
    Samples.Builder reports = new Samples.Builder(true, true);
    for (int ms = 0; ms <= 600; ms += 5) {
      reports.add(
          50 * Math.cos(ms / 100.0), 50 * Math.sin(ms / 100.0), arrival.applyAsDouble(ms), 1);
    }
    Samples out = Resampler.resample(reports.build(), 5);
    for (int i = 1; i < out.size(); i++) {
      double step = Math.hypot(out.x(i) - out.x(i - 1), out.y(i) - out.y(i - 1));
      assertTrue(step < 3, "a step of " + step + " at " + i);
    }
    assertEquals(121, out.size());
  }
}
