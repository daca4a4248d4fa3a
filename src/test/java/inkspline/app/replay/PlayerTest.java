package inkspline.app.replay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import inkspline.app.FxTest;
import inkspline.app.model.ReplayPoint;
import inkspline.app.model.Strokes;
import inkspline.testing.Ink;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each test is one turn of the FX thread, so no frame comes between its steps. */
class PlayerTest extends FxTest {
  @Test
  void playsAtTheRecordedPaceTimesTheSpeedAndThenShowsThePage() {
    withPlayer(
        player -> {
          player.toggle();
          player.advance(250);
          assertEquals(new ReplayPoint(250, 0, 0.25), point());
          player.speedProperty().set(2);
          player.advance(250);
          assertEquals(0.75, point().position());
          player.advance(5000);
          assertNull(point());
          assertFalse(player.playingProperty().get());
        });
  }

  @Test
  void aLoopRestsOnTheFinishedPageAndStartsAgain() {
    withPlayer(
        player -> {
          player.loopingProperty().set(true);
          player.toggle();
          player.advance(60_000);
          player.advance(800);
          assertEquals(player.durationMs(), point().timeMs());
          player.advance(10);
          assertEquals(0, point().timeMs());
          assertTrue(player.playingProperty().get());
        });
  }

  @Test
  void aMarginRunsBeforeTheFirstStrokeAndAfterTheLast() {
    withPlayer(
        player -> {
          workspace.options().replayMarginMs().set(700);
          player.toggle();
          assertEquals(new ReplayPoint(-700, 0, -1), point());
          player.advance(700 + 2500 + 699);
          assertEquals(new ReplayPoint(3199, 1, 1), point());
          player.advance(2);
          assertNull(point());
        });
  }

  @Test
  void stepsByWholeStrokes() {
    withPlayer(
        player -> {
          player.stepBack();
          assertEquals(new ReplayPoint(1000, 0, 1), point());
          player.stepBack();
          assertTrue(point().position() < 0);
          player.stepForward();
          player.stepForward();
          assertEquals(new ReplayPoint(2500, 1, 1), point());
          player.stepForward();
          assertNull(point());
        });
  }

  @Test
  void keepsThePensPlaceWhenLongPausesAreLetIn() {
    withPlayer(
        player -> {
          player.scrub(0.8);
          assertEquals(new ReplayPoint(2000, 1, 0.5), point());
          workspace.options().skipLongPauses().set(false);
          assertEquals(new ReplayPoint(9500, 1, 0.5), point());
        });
  }

  @Test
  void writingEndsTheReplay() {
    withPlayer(
        player -> {
          player.toggle();
          Strokes.write(workspace, "1 1 0");
          assertNull(point());
          assertFalse(player.playingProperty().get());
        });
  }

  private ReplayPoint point() {
    return workspace.replayProperty().get();
  }

  private void withPlayer(Consumer<Player> test) {
    runFx(
        () -> {
          workspace.load(
              Ink.document(Ink.stroke("0 0 0, 100 0 1000"), Ink.stroke("0 50 9000, 100 50 10000")));
          Player player = new Player(workspace);
          test.accept(player);
          player.stop();
        });
  }
}
