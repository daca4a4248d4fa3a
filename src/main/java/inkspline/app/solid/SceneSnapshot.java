package inkspline.app.solid;

import inkspline.geometry.Box3;
import inkspline.solid.render.SolidScene;
import org.jspecify.annotations.Nullable;

/**
 * What the pane shows at one moment.
 *
 * @param act null while the writer is not shown
 * @param timeMs where the act stands
 */
record SceneSnapshot(SolidScene scenery, @Nullable PageAnimation act, double timeMs) {
  static SceneSnapshot of(SolidScene scenery) {
    return new SceneSnapshot(scenery, null, 0);
  }

  /** The box that the camera frames. */
  Box3 bounds() {
    return act == null ? scenery.bounds() : act.frame();
  }
}
