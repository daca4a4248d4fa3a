package inkspline.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.edit.trace.CentreLine;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceJudgeTest {
  private static final double PEN = 6;
  private static final CentreLine BAR = line(0, 0, 100, 0);

  @Test
  void nearIsWithinAThirdOfThePen() {
    assertEquals(1, near(line(0, 1.9, 100, 1.9), BAR));
    assertEquals(0, near(line(0, 2.1, 100, 2.1), BAR));
    assertEquals(0.5, near(BAR, line(0, 0, 48, 0)), 0.02);
  }

  @Test
  void aStrokeMustBeWholeAndRunTheSameWay() {
    assertTrue(TraceJudge.isSameStroke(line(3, 1, 98, -1), BAR, PEN));
    assertFalse(TraceJudge.isSameStroke(BAR.reversed(), BAR, PEN));
    assertFalse(TraceJudge.isSameStroke(line(0, 0, 70, 0), BAR, PEN));
    assertFalse(TraceJudge.isSameStroke(line(0, 0, 50, 30, 100, 0), BAR, PEN));
    assertFalse(TraceJudge.isSameStroke(line(9, 0, 0, 0), line(0, 0, 9, 0), PEN));
  }

  @Test
  void aPhotographShowsThePenOnItsTrueLine() {
    Photograph photograph =
        Photograph.of(List.of(BAR), Photograph.Setup.of(2, PEN).withTurn(30).withShadow(0.3));
    CentreLine truth = photograph.truth().get(0);
    assertEquals(100, truth.last().y() - truth.first().y(), 1e-9);
    assertEquals(200 * PEN + Math.PI * PEN * PEN / 4, photograph.mask().area(), 30);
    truth.resampled(20).forEach(disc -> assertTrue(photograph.mask().contains(disc.x(), disc.y())));
  }

  private static double near(CentreLine line, CentreLine other) {
    return TraceJudge.near(List.of(line), List.of(other), PEN).fraction();
  }

  private static CentreLine line(double... points) {
    return CentreLine.through(points, PEN / 2);
  }
}
