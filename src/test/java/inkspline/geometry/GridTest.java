package inkspline.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1",
    "0.3, 0.3",
    "0.29999, 0.29",
    "1.2, 1.2",
    "999, 990",
    "1e-9, 1e-9",
    "0, 1e-22"
  })
  void takesTheCoarsestTwoDigitStep(double wanted, double step) {
    assertEquals(step, Grid.atMost(wanted).step());
  }

  @Test
  void latticePointsAreShortDecimals() {
    assertEquals(0.3, new Grid(1, -1).round(0.31));
    assertEquals(-3.6, new Grid(12, -1).coordinate(-3));
  }
}
