package inkspline.edit;

import static inkspline.testing.Ink.stroke;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.testing.Ink;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LassoTest {
  private static final String SQUARE = "0 0, 100 0, 100 100, 0 100";

  @Test
  void catchesByLengthAndNotByPoints() {
    assertTrue(lasso(SQUARE).catches(stroke("20 50, 110 50, 111 50, 112 50, 113 50")));
    assertFalse(lasso(SQUARE).catches(stroke("60 50, 61 50, 62 50, 63 50, 150 50")));
  }

  @Test
  void catchesADotAndGoingRoundTwiceDoesNoHarm() {
    assertTrue(lasso(SQUARE + ", " + SQUARE).catches(stroke("50 50")));
  }

  @Test
  void leavesWhatLiesInABay() {
    assertFalse(
        lasso("0 0, 30 0, 30 80, 70 80, 70 0, 100 0, 100 100, 0 100")
            .catches(stroke("50 10, 50 60")));
  }

  private static Lasso lasso(String points) {
    SplineCurve corners = Ink.curve(points);
    return new Lasso(
        IntStream.range(0, corners.knotCount()).<Point>mapToObj(corners::knot).toList());
  }
}
