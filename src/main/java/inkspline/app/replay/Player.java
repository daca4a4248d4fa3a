package inkspline.app.replay;

import inkspline.app.model.ReplayPoint;
import inkspline.app.model.Workspace;
import inkspline.brush.Timeline;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.jspecify.annotations.Nullable;

/** Moves the workspace's replay point along the page's timeline. */
final class Player {
  static final double MIN_SPEED = 0.25;
  static final double MAX_SPEED = 8;

  /** How long a loop shows the finished page. */
  private static final double LOOP_PAUSE_MS = 700;

  private final Workspace workspace;
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final BooleanProperty looping = new SimpleBooleanProperty();
  private final DoubleProperty speed = new SimpleDoubleProperty(1);
  private @Nullable Timeline timeline;
  private double pausedMs;
  private long lastFrameNanos;

  private final AnimationTimer frames =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          long nanos = System.nanoTime();
          advance((nanos - lastFrameNanos) / 1e6);
          lastFrameNanos = nanos;
        }
      };

  Player(Workspace workspace) {
    this.workspace = workspace;
    workspace.pageProperty().addListener((property, old, page) -> timeline = null);
    workspace.options().skipLongPauses().addListener((property, old, skip) -> retime());
    workspace
        .replayProperty()
        .addListener(
            (property, old, point) -> {
              if (point == null) {
                pause();
              }
            });
  }

  ReadOnlyBooleanProperty playingProperty() {
    return playing;
  }

  BooleanProperty loopingProperty() {
    return looping;
  }

  DoubleProperty speedProperty() {
    return speed;
  }

  /** Pauses, or plays on from where the replay stands or else from the start. */
  void toggle() {
    if (playing.get()) {
      pause();
    } else if (timeline().strokeCount() > 0) {
      seek(timeMs() < durationMs() ? timeMs() : firstMs());
      lastFrameNanos = System.nanoTime();
      playing.set(true);
      frames.start();
    }
  }

  void pause() {
    playing.set(false);
    frames.stop();
  }

  /** Ends the replay, and shows the whole page. */
  void stop() {
    workspace.replayProperty().set(null);
  }

  /** Finishes the stroke under way or the next one. From the whole page, writes the first. */
  void stepForward() {
    pause();
    double now = workspace.replayProperty().get() == null ? -1 : timeMs();
    for (int i = 0; i < timeline().strokeCount(); i++) {
      if (timeline().endMs(i) > now) {
        showUpTo(i);
        return;
      }
    }
    stop();
  }

  /** Takes back the stroke under way or the last one. */
  void stepBack() {
    pause();
    int stroke = timeline().strokeCount() - 1;
    while (stroke >= 0 && timeline().endMs(stroke) >= timeMs()) {
      stroke--;
    }
    if (timeline().strokeCount() > 0) {
      showUpTo(stroke);
    }
  }

  /** Goes to a fraction of the duration; the very end, when paused, ends the replay. */
  void scrub(double fraction) {
    if (fraction >= 1 && !playing.get()) {
      stop();
    } else if (timeline().strokeCount() > 0) {
      seek(fraction * durationMs());
    }
  }

  double durationMs() {
    return timeline().durationMs();
  }

  /** Plays this much real time. */
  void advance(double elapsedMs) {
    double next = timeMs() + elapsedMs * speed.get();
    double lastMs = durationMs() - firstMs();
    if (next < lastMs) {
      seek(next);
    } else if (!looping.get()) {
      stop();
    } else if (pausedMs < LOOP_PAUSE_MS) {
      pausedMs += timeMs() < lastMs ? 0 : elapsedMs;
      seek(lastMs);
    } else {
      pausedMs = 0;
      seek(firstMs());
    }
  }

  private double firstMs() {
    return 0 - workspace.options().replayMarginMs().get();
  }

  private double timeMs() {
    ReplayPoint point = workspace.replayProperty().get();
    return point == null ? durationMs() : point.timeMs();
  }

  private void seek(double timeMs) {
    Timeline.Moment moment = timeline().at(timeMs);
    workspace.replayProperty().set(new ReplayPoint(timeMs, moment.stroke(), moment.position()));
  }

  /** Shows the strokes up to this one whole, and nothing of the next, however soon that starts. */
  private void showUpTo(int stroke) {
    ReplayPoint point = new ReplayPoint(0, 0, -1);
    if (stroke >= 0) {
      double end = workspace.inkedPage().strokes().get(stroke).skeleton().curve().end();
      point = new ReplayPoint(timeline().endMs(stroke), stroke, end);
    }
    workspace.replayProperty().set(point);
  }

  /** Keeps the pen where it is on a timeline with other pauses. */
  private void retime() {
    timeline = null;
    ReplayPoint point = workspace.replayProperty().get();
    if (point != null && point.position() >= 0) {
      seek(timeline().timeAt(point.stroke(), point.position()));
    }
  }

  private Timeline timeline() {
    if (timeline == null) {
      timeline = Timeline.of(workspace.inkedPage(), workspace.options().skipLongPauses().get());
    }
    return timeline;
  }
}
