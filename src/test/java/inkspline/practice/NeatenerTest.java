package inkspline.practice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Channel;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.practice.Fault.Reason;
import inkspline.practice.match.StrokeShape;
import inkspline.practice.model.Models;
import inkspline.practice.model.StrokePath;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class NeatenerTest {
  private static final Models MODELS = Models.of(Characters.HAND);
  private static final Page UNTIDY =
      Characters.page(
          "土",
          Characters.paths("22 36, 45 44, 66 38", "56 15, 46 50, 52 80", "92 84, 50 76, 10 86"));

  @Test
  void theScoreRisesWithTheAmountUpToTheModels() {
    int[] scores =
        DoubleStream.of(0, 0.5, 1)
            .mapToInt(amount -> Checker.check(neatened(UNTIDY, amount), MODELS).score())
            .toArray();
    assertTrue(scores[0] + 5 < scores[1] && scores[1] < scores[2], Arrays.toString(scores));
    assertTrue(scores[2] >= 98, Arrays.toString(scores));
    assertSame(UNTIDY, neatened(UNTIDY, 0));
  }

  @Test
  void keepsSamplesTimesDirectionAndPlace() {
    Page timed =
        UNTIDY.mapStrokes(
            stroke ->
                Stroke.recorded(
                    stroke.samples().with(Channel.TIME, new double[] {10, 50, 200}),
                    stroke.style()));
    Page neat = neatened(timed, 1);
    assertEquals(timed, neat.mapStrokes(Stroke::asRecorded));
    assertEquals(200, neat.strokes().get(0).skeleton().timeMs().last());
    assertEquals(List.of(new Fault(Reason.BACKWARDS, 3, 3)), Checker.check(neat, MODELS).faults());
    assertEquals(0, meanCentre(timed).distanceTo(meanCentre(neat)), 0.5);
  }

  @Test
  void aMisplacedStrokeTiltsNoUpright() {
    Page page =
        Characters.page("土", Characters.paths("14 45, 58 43", "50 15, 50 80", "18 82, 98 80"));
    Box upright = neatened(page, 1).strokes().get(1).bounds();
    assertEquals(0, upright.width() / upright.height(), 0.01);
  }

  @Test
  void leavesAnExtraStroke() {
    Stroke extra = Characters.page("", Characters.paths("85 20, 80 30")).strokes().get(0);
    assertSame(extra, neatened(UNTIDY.plus(extra), 1).strokes().get(3));
  }

  private static Point meanCentre(Page page) {
    List<Point> centres =
        StrokePath.allOf(page).stream().map(path -> StrokeShape.of(path).centre()).toList();
    return new Point(
        centres.stream().mapToDouble(Point::x).average().orElseThrow(),
        centres.stream().mapToDouble(Point::y).average().orElseThrow());
  }

  private static Page neatened(Page page, double amount) {
    return Neatener.neaten(page, Checker.check(page, MODELS).match(), amount);
  }
}
