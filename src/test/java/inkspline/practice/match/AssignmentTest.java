package inkspline.practice.match;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AssignmentTest {
  private static final double LIMIT = 0.6;

  @Test
  void savesAsMuchAsTryingEveryPairing() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int columns = 1 + random.nextInt(5);
      double[][] cost = new double[1 + random.nextInt(5)][];
      Arrays.setAll(cost, row -> random.doubles(columns).toArray());
      int[] partners = Assignment.solve(cost, LIMIT);
      int[] rows = IntStream.range(0, cost.length).filter(row -> partners[row] >= 0).toArray();
      assertEquals(rows.length, IntStream.of(rows).map(row -> partners[row]).distinct().count());
      double saved = IntStream.of(rows).mapToDouble(row -> LIMIT - cost[row][partners[row]]).sum();
      assertEquals(mostSaved(cost, 0, 0), saved, 1e-9);
    }
  }

  private static double mostSaved(double[][] cost, int row, int taken) {
    if (row == cost.length) {
      return 0;
    }
    double best = mostSaved(cost, row + 1, taken);
    for (int column = 0; column < cost[row].length; column++) {
      if ((taken & 1 << column) == 0) {
        double rest = mostSaved(cost, row + 1, taken | 1 << column);
        best = Math.max(best, LIMIT - cost[row][column] + rest);
      }
    }
    return best;
  }
}
