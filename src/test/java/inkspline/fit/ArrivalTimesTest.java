package inkspline.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import inkspline.ink.Samples;
import inkspline.testing.Ink;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The system's stamps; {@link ResamplerTest} covers those taken on arrival. */
class ArrivalTimesTest {
  private static final int REPORTS = 97;

  @Test
  void aFlickAfterSlowMovesAndAPauseKeepsEveryStamp() {
    IntToDoubleFunction stamp = i -> i < 60 ? 20 * i : 2000 + i;
    assertArrayEquals(all(stamp), ArrivalTimes.untied(moves(stamp)));
  }

  @Test
  void movesWithinOneTickOfACoarseClockAreSpreadOverIt() {
    double[] times = ArrivalTimes.untied(moves(i -> 16 * Math.ceil(i / 8.0)));
    assertArrayEquals(all(i -> 2 * i), times, 0.01);
  }

  @Test
  void aBurstOfTheServerIsSpreadBackEvenIfTheClockTicksWithinIt() {
    double[] times = ArrivalTimes.untied(moves(i -> i < 40 || i > 49 ? 5 * i : i < 44 ? 244 : 245));
    assertArrayEquals(all(i -> 5 * i), times, 0.01);
  }

  @Test
  void aTabletThatSeemsToReportFiveTimesAsFastWasDelayed() {
    Samples.Builder reports = new Samples.Builder(true, true);
    for (int i = 0; i < REPORTS; i++) {
      reports.add(i, 0, i < 40 || i > 49 ? 5 * i : 196 + i, 0.5);
    }
    double[] times = ArrivalTimes.untied(reports.build());
    assertArrayEquals(
        new double[] {195, 222.5, 245}, new double[] {times[39], times[40], times[49]});
  }

  @Test
  void aReleaseAtTheTimeOfTheLastMoveIsNoBurst() {
    assertArrayEquals(
        new double[] {0, 40, 40}, ArrivalTimes.untied(Ink.samples("0 0 0, 9 0 40, 9 0 40")));
  }

  private static double[] all(IntToDoubleFunction time) {
    return IntStream.range(0, REPORTS).mapToDouble(time).toArray();
  }

  private static Samples moves(IntToDoubleFunction stamp) {
    return Ink.samples(
        IntStream.range(0, REPORTS)
            .mapToObj(i -> i + " 0 " + stamp.applyAsDouble(i))
            .collect(Collectors.joining(", ")));
  }
}
