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
  private final SceneBuilder scenes = new SceneBuilder();
  private @Nullable Input animatedInput;
  private @Nullable PageAnimation animation;
  private @Nullable Framing framing;

  /** All that an animation's frame depends on. */
  private record Framing(
      Box3 solidBounds, Staging.Shown shown, boolean leftHanded, double aspect) {}

  /**
   * The state of the window.
   *
   * @param surfaces stand in for the page, if there are any
   * @param staging null while the writer is not shown
   * @param aspect the pane's width over its height
   */
  record Input(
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

  Optional<SceneSnapshot> build(Input input) {
    if (!input.surfaces.isEmpty()) {
      return Optional.of(
          SceneSnapshot.of(SceneBuilder.build(input.surfaces, input.style, input.view)));
    }
    ReplayPoint replay = input.replay;
    Timeline.Moment moment =
        replay == null
            ? new Timeline.Moment(input.page.strokes().size(), -1, false)
            : new Timeline.Moment(replay.stroke(), replay.position(), false);
    Staging staging = input.staging;
    if (staging == null) {
      animation = null;
      animatedInput = null;
      // An empty page is built too, so that the last page's models leave the cache.
      SolidScene solid = solidAt(input, moment);
      return input.isEmpty() ? Optional.empty() : Optional.of(SceneSnapshot.of(solid));
    }
    PageAnimation current = animationFor(input, staging);
    WriterAnimation writer = current.writer();
    double timeMs = replay == null ? Double.POSITIVE_INFINITY : replay.timeMs();
    if (moment.position() >= 0) {
      moment = writer.moment(timeMs);
    }
    return Optional.of(new SceneSnapshot(solidAt(input, moment), current, timeMs));
  }

  private SolidScene solidAt(Input input, Timeline.Moment moment) {
    return scenes.build(input.page, input.style, input.view, moment.stroke(), moment.position());
  }

  @SuppressWarnings("ReferenceEquality") // Comparing pages by value would cost every frame.
  private PageAnimation animationFor(Input input, Staging staging) {
    if (animation == null
        || animatedInput == null
        || animatedInput.page != input.page
        || animatedInput.skipLongPauses != input.skipLongPauses
        || animatedInput.aspect != input.aspect
        || animatedInput.style.thickness() != input.style.thickness()
        || !staging.equals(animatedInput.staging)) {
      Timeline timeline = Timeline.of(input.page, input.skipLongPauses);
      Box3 solidBounds = SceneBuilder.boundsOf(input.page, input.style);
      WriterAnimation writer = WriterAnimation.of(input.page, timeline, solidBounds, staging);
      // Dragging a handle or a knot within those bounds keeps the frame, which is slow to compute.
      Framing wanted =
          new Framing(solidBounds, staging.shown(), staging.leftHanded(), input.aspect);
      Box3 frame =
          animation != null && wanted.equals(framing)
              ? animation.frame()
              : frameOf(writer, input.aspect);
      animation = new PageAnimation(writer, timeline, staging, frame);
      framing = wanted;
      animatedInput = input;
    }
    return animation;
  }

  /**
   * The box that a view fits as closely as the animation's own camera does. That camera is too slow
   * to ask at each turn of the trackball.
   */
  private static Box3 frameOf(WriterAnimation writer, double aspect) {
    SolidView view = SolidView.DEFAULT.withEye(writer.eye());
    Box3 bounds = writer.bounds();
    Camera loose = view.camera(bounds, aspect);
    Camera close = writer.camera(view, aspect);
    double scale = close.halfHeight() / loose.halfHeight();
    return new Box3(
        close.target().plus(bounds.min().minus(loose.target()).times(scale)),
        close.target().plus(bounds.max().minus(loose.target()).times(scale)));
  }
}
