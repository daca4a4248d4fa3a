package inkspline.brush;

import static inkspline.testing.Ink.stroke;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.brush.Timeline.Moment;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimelineTest {
  @Test
  void keepsTheRecordedPaceFromZero() {
    Timeline timeline = of(false, stroke("0 0 1000, 100 0 1200"), stroke("0 9 9000, 100 9 9400"));
    assertEquals(8400, timeline.durationMs());
    assertEquals(new Moment(0, 0.5, true), timeline.at(100));
    assertEquals(new Moment(0, 1, false), timeline.at(5000));
    assertEquals(new Moment(1, 0.25, true), timeline.at(8100));
    assertEquals(new Moment(1, 1, false), timeline.at(1e9));
    assertEquals(8100, timeline.timeAt(1, 0.25));
  }

  @Test
  void skipsLongPausesOnAndOffThePaperButNotSlowWriting() {
    Timeline timeline =
        of(true, stroke("0 0 0, 50 0 3000, 50 0 9000, 99 0 9100"), stroke("0 9 20000, 99 9 20100"));
    assertEquals(3000 + 500 + 100, timeline.endMs(0));
    assertEquals(timeline.endMs(0) + 500, timeline.startMs(1));
  }

  @Test
  void inkWithoutTimesStartsSlowlyAndTakesLongerForALongerStroke() {
    Timeline timeline = of(false, stroke("0 0, 100 0"), stroke("0 90, 20 90"), stroke("5 5"));
    double first = timeline.endMs(0);
    assertTrue(first > 300 && first < 1500);
    assertTrue(timeline.at(first / 10).position() < 0.07);
    assertTrue(timeline.endMs(1) - timeline.startMs(1) < first);
    assertTrue(timeline.endMs(2) > timeline.startMs(2) && timeline.startMs(2) > timeline.endMs(1));
  }

  @Test
  void timesThatStandStillOrStartAgainStillPlayInOrder() {
    Timeline timeline = of(false, stroke("0 0 7, 100 0 7"), stroke("0 9 0, 100 9 300"));
    assertTrue(timeline.endMs(0) > 100 && timeline.startMs(1) > timeline.endMs(0));
    assertEquals(300, timeline.endMs(1) - timeline.startMs(1), 1e-9);
  }

  @Test
  void anEmptyPageHasNothingToPlay() {
    assertEquals(0, of(true).durationMs());
    assertEquals(-1, of(true).at(0).stroke());
  }

  private static Timeline of(boolean skip, Stroke... strokes) {
    return Timeline.of(Page.of(List.of(strokes)), skip);
  }
}
