package inkspline.app.page;

import static inkspline.bench.Meters.cpuMs;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import inkspline.app.pen.PenPoint;
import inkspline.app.pen.source.EventClock;
import inkspline.ink.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;

/**
 * Posts pen events to a page's tools from another thread, as the driver does, and follows each to
 * the frame that shows it. The device, the driver and the display's own delay are not included.
 */
public final class TimedPen {
  private static final int PATIENCE_SECONDS = 60;

  /**
   * One event.
   *
   * @param handlingMs the FX thread's processor time in the tool
   * @param frameMs the FX thread's other processor time from the frame before to the one that shows
   *     the event
   * @param latencyMs by the clock, from the posting until the render thread has finished that frame
   */
  public record Timing(double handlingMs, double frameMs, double latencyMs) {}

  private record Handled(double postedMs, double handlingMs) {}

  private final PagePane pane;
  private final BlockingQueue<Timing> shown = new LinkedBlockingQueue<>();
  private final List<Handled> awaitingFrame = new ArrayList<>();
  private double cpuAtLastFrameMs;

  /** Must be made on the FX thread. */
  public TimedPen(PagePane pane) {
    this.pane = pane;
    pane.getScene().addPostLayoutPulseListener(this::onPulse);
  }

  /** Plays a stroke given in scene pixels at its own pace. The last timing is the lift's. */
  public List<Timing> play(Samples stroke) throws InterruptedException {
    double startMs = EventClock.nowMs();
    for (int i = 0; i < stroke.size(); i++) {
      Thread.sleep(Math.max(0, Math.round(startMs + stroke.timeMs(i) - EventClock.nowMs())));
      post(stroke, i, i == 0 ? point -> pane.tools().down(point, false) : pane.tools()::move);
    }
    post(stroke, stroke.size() - 1, pane.tools()::up);
    List<Timing> timings = new ArrayList<>();
    while (timings.size() <= stroke.size()) {
      Timing next = shown.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (next == null) {
        throw new IllegalStateException("event " + timings.size() + " was never painted");
      }
      timings.add(next);
    }
    return timings;
  }

  private void post(Samples stroke, int index, Consumer<PenPoint> handler) {
    PenPoint point =
        new PenPoint(stroke.x(index), stroke.y(index), EventClock.nowMs(), stroke.pressure(index));
    Platform.runLater(
        () -> awaitingFrame.add(new Handled(point.timeMs(), cpuMs(() -> handler.accept(point)))));
  }

  private void onPulse() {
    if (!pane.isPainted()) {
      return;
    }
    List<Handled> events = List.copyOf(awaitingFrame);
    awaitingFrame.clear();
    double cpuNowMs = cpuMs();
    double frameMs =
        cpuNowMs - cpuAtLastFrameMs - events.stream().mapToDouble(Handled::handlingMs).sum();
    cpuAtLastFrameMs = cpuNowMs;
    afterRendering(
        () -> {
          double paintedMs = EventClock.nowMs();
          for (Handled event : events) {
            shown.add(new Timing(event.handlingMs(), frameMs, paintedMs - event.postedMs()));
          }
        });
  }

  /**
   * JavaFX has no public notice of a finished frame. A pulse ends by queueing its frame for the
   * render thread, so a job that is queued after the pulse runs when that frame is done.
   */
  private static void afterRendering(Runnable action) {
    Platform.runLater(() -> Toolkit.getToolkit().addRenderJob(new RenderJob(action)));
  }
}
