package inkspline.geometry.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RanksTest {
  @Test
  void theMedianIsTheUpperMiddleAndLeavesItsValuesAlone() {
    double[] values = {9, 1, 5, 3};
    assertEquals(5, Ranks.median(values));
    assertArrayEquals(new double[] {9, 1, 5, 3}, values);
    assertEquals(3, Ranks.median(new double[] {9, 1, 3}));
  }

  @Test
  void countingTakesInEveryEqualValueAndNonePastTheCount() {
    double[] sorted = {1, 2, 2, 2, 4, 0};
    assertArrayEquals(
        new int[] {0, 1, 4, 4, 5},
        DoubleStream.of(0, 1, 2, 3, 9)
            .mapToInt(limit -> Ranks.countUpTo(i -> sorted[i], 5, limit))
            .toArray());
  }
}
