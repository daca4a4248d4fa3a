package inkspline.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.fit.StrokeFitter;
import inkspline.ink.Channel;
import inkspline.ink.FitSettings;
import inkspline.ink.Sample;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import inkspline.testing.Ink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrokeCaptureTest {
  private static final StrokeCapture.Settings SETTINGS =
      new StrokeCapture.Settings(Style.DEFAULT, 5, 0, 1, true);

  @Test
  void resamplesTheReportsAndPreviewsThem() {
    List<Sample> preview = new ArrayList<>();
    Stroke stroke =
        capture("0 0 100.2 0.2, 10 0 110.2 0.4, 10 20 120.2 0.8", preview::add).finish();
    assertEquals(
        Ink.samples("0 0 100 0.2, 5 0 105 0.3, 10 0 110 0.4, 10 10 115 0.6, 10 20 120 0.8"),
        stroke.samples());
    assertEquals(5, preview.size());
  }

  @Test
  void aReportThatLacksAChannelRepeatsTheValueBefore() {
    StrokeCapture capture = capture("0 0 0 0.5", sample -> {});
    capture.add(Sample.at(4, 0).with(Channel.TIME, 5).with(Channel.TILT, 20));
    assertEquals(Ink.samples("0 0 0 0.5, 4 0 5 0.5"), capture.finish().samples());
  }

  @Test
  void aStraightStrokeJoinsTheEndsAtTheGreatestPressure() {
    Stroke line = capture("0 0 0 0.1, 30 40 100 0.7, 90 3 200 0", sample -> {}).finishStraight();
    assertEquals(Ink.samples("0 0 0 0.7, 90 3 200 0.7"), line.samples());
    assertEquals(
        Ink.curve("0 0, 90 3"),
        StrokeFitter.fit(line, FitSettings.bounded(1), 1e6).skeleton().curve());
  }

  @Test
  void aLongRestIsCutShortAndWhatFollowsKeepsItsPace() {
    Samples samples =
        capture("0 0 0, 1 0 3600000, 9 0 3600010, 20 0 3600020", sample -> {}).finish().samples();
    assertEquals(60_020, samples.timeMs(samples.size() - 1));
  }

  private static StrokeCapture capture(String text, Consumer<Sample> preview) {
    Samples reports = Ink.samples(text);
    StrokeCapture capture = new StrokeCapture(reports.get(0), SETTINGS, preview);
    IntStream.range(1, reports.size()).mapToObj(reports::get).forEach(capture::add);
    return capture;
  }
}
