package inkspline.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import inkspline.geometry.Grid;
import inkspline.ink.Samples;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LatticeLeastSquaresTest {
  @Test
  void givesEachGridPointWithinTheCostOnceAndTheNearestFirst() {
    Samples dot = Samples.of(new double[1], new double[1], null, null);
    LatticeLeastSquares system =
        new LatticeLeastSquares(new TargetPolyline(dot, new Grid(1, 0)), 2, 4);
    // The squared distance from (0.2, 0.4).
    system.clear(2);
    system.matrix[0][0] = 1;
    system.matrix[1][1] = 1;
    system.gradient[0] = -0.2;
    system.gradient[1] = -0.4;
    system.solve(0);

    for (int search = 0; search < 2; search++) {
      system.forgetAnswers();
      List<String> answers = new ArrayList<>();
      for (double[] at = {0, 0}; system.stepToWholeNumbers(at, 0, 0.9); at = new double[2]) {
        answers.add((int) at[0] + " " + (int) at[1]);
      }
      assertEquals(List.of("0 0", "0 1", "1 0"), answers);
    }
  }
}
