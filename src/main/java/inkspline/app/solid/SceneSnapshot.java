package inkspline.app.solid;

import inkspline.geometry.Box3;
import inkspline.solid.render.SolidScene;
import org.jspecify.annotations.Nullable;

/**
 * What the pane shows at one moment.
 *
 * @param animation null while the writer is not shown
 * @param timeMs where the animation stands
 */
record SceneSnapshot(SolidScene solid, @Nullable PageAnimation animation, double timeMs) {
  static SceneSnapshot of(SolidScene solid) {
    return new SceneSnapshot(solid, null, 0);
  }

  /** The box that the camera frames. */
  Box3 bounds() {
    return animation == null ? solid.bounds() : animation.frame();
  }
}
