package inkspline.app.solid;

import inkspline.app.model.ReplayPoint;
import inkspline.brush.Timeline;
import inkspline.figure.Staging;
import inkspline.figure.WriterAnimation;
import inkspline.geometry.Box3;
import inkspline.geometry.Camera;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.solid.SmsSurface;
import inkspline.solid.SolidView;
import inkspline.solid.render.SceneBuilder;
import inkspline.solid.render.SolidScene;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Works out, off the FX thread, what the pane shows at one moment. Solid and writer come as one
 * {@link SceneSnapshot}, so the brush is never ahead of its ink. For one thread at a time.
 */
final class SnapshotBuilder {
  private final SceneBuilder sculptor = new SceneBuilder();
  private @Nullable Cue rehearsed;
  private @Nullable PageAnimation act;
  private @Nullable Framing framing;

  /** All that an act's frame depends on. */
  private record Framing(Box3 stage, Staging.Shown shown, boolean leftHanded, double aspect) {}

  /**
   * The state of the window.
   *
   * @param surfaces stand in for the page, if there are any
   * @param staging null while the writer is not shown
   * @param aspect the pane's width over its height
   */
  record Cue(
      Page page,
      List<SmsSurface> surfaces,
      SolidStyle style,
      SolidView view,
      @Nullable ReplayPoint replay,
      @Nullable Staging staging,
      boolean skipLongPauses,
      double aspect) {
    boolean isEmpty() {
      return page.strokes().isEmpty() && surfaces.isEmpty() && staging == null;
    }
  }

  Optional<SceneSnapshot> direct(Cue cue) {
    if (!cue.surfaces.isEmpty()) {
      return Optional.of(SceneSnapshot.of(SceneBuilder.sculpt(cue.surfaces, cue.style, cue.view)));
    }
    ReplayPoint replay = cue.replay;
    Timeline.Moment moment =
        replay == null
            ? new Timeline.Moment(cue.page.strokes().size(), -1, false)
            : new Timeline.Moment(replay.stroke(), replay.position(), false);
    Staging staging = cue.staging;
    if (staging == null) {
      act = null;
      rehearsed = null;
      // An empty page is sculpted too, so that the last page's models are let go.
      SolidScene scenery = sculpt(cue, moment);
      return cue.isEmpty() ? Optional.empty() : Optional.of(SceneSnapshot.of(scenery));
    }
    PageAnimation current = actFor(cue, staging);
    WriterAnimation performance = current.performance();
    double timeMs = replay == null ? Double.POSITIVE_INFINITY : replay.timeMs();
    if (moment.position() >= 0) {
      moment = performance.moment(timeMs);
    }
    return Optional.of(new SceneSnapshot(sculpt(cue, moment), current, timeMs));
  }

  private SolidScene sculpt(Cue cue, Timeline.Moment moment) {
    return sculptor.sculpt(cue.page, cue.style, cue.view, moment.stroke(), moment.position());
  }

  @SuppressWarnings("ReferenceEquality") // Comparing pages by value would cost every frame.
  private PageAnimation actFor(Cue cue, Staging staging) {
    if (act == null
        || rehearsed == null
        || rehearsed.page != cue.page
        || rehearsed.skipLongPauses != cue.skipLongPauses
        || rehearsed.aspect != cue.aspect
        || rehearsed.style.thickness() != cue.style.thickness()
        || !staging.equals(rehearsed.staging)) {
      Timeline timeline = Timeline.of(cue.page, cue.skipLongPauses);
      Box3 stage = SceneBuilder.boundsOf(cue.page, cue.style);
      WriterAnimation performance = WriterAnimation.of(cue.page, timeline, stage, staging);
      // Dragging a handle or a knot within the stage leaves the frame, the slow part, as it is.
      Framing wanted = new Framing(stage, staging.shown(), staging.leftHanded(), cue.aspect);
      Box3 frame =
          act != null && wanted.equals(framing) ? act.frame() : frameOf(performance, cue.aspect);
      act = new PageAnimation(performance, timeline, staging, frame);
      framing = wanted;
      rehearsed = cue;
    }
    return act;
  }

  /**
   * The box that a view fits as closely as the performance's own camera does. That camera is too
   * slow to ask at each turn of the trackball.
   */
  private static Box3 frameOf(WriterAnimation performance, double aspect) {
    SolidView view = SolidView.DEFAULT.withEye(performance.eye());
    Box3 bounds = performance.bounds();
    Camera loose = view.camera(bounds, aspect);
    Camera close = performance.camera(view, aspect);
    double scale = close.halfHeight() / loose.halfHeight();
    return new Box3(
        close.target().plus(bounds.min().minus(loose.target()).times(scale)),
        close.target().plus(bounds.max().minus(loose.target()).times(scale)));
  }
}
