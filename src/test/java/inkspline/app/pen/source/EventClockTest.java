package inkspline.app.pen.source;

import static inkspline.app.pen.source.Report.Kind.DOWN;
import static inkspline.app.pen.source.Report.Kind.MOVE;
import static inkspline.app.pen.source.Report.Kind.UP;
import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.app.pen.source.Report.Kind;
import org.junit.jupiter.api.Test;

class EventClockTest {
  private double nowMs;
  private final EventClock clock = new EventClock(() -> nowMs);

  @Test
  void aStrokeKeepsItsIntervalsHoweverItsEventsArrive() {
    assertEquals(1300, timeOf(DOWN, 0, 1300));
    assertEquals(1310, timeOf(MOVE, 10, 1300));
    assertEquals(1600, timeOf(MOVE, 300, 1301));
    assertEquals(1605, timeOf(UP, 305, 9000));
    assertEquals(9001, timeOf(DOWN, 8000, 9500), 10, "the next stroke takes the least lag");
  }

  @Test
  void followsAClockThatWrapsInAStroke() {
    timeOf(DOWN, 0xFFFFFFFFL, 100);
    assertEquals(105, timeOf(MOVE, 4, 105));
    assertEquals(110, timeOf(MOVE, 9, 400));
  }

  @Test
  void followsAClockThatRunsSlowForAnHour() {
    timeOf(MOVE, 0, 0);
    assertEquals(3_600_360, timeOf(MOVE, 3_600_000, 3_600_360));
  }

  private double timeOf(Kind kind, double stampMs, double arrivalMs) {
    nowMs = arrivalMs;
    return clock.timeOf(kind, stampMs);
  }
}
