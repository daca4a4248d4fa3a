package inkspline.app.solid;

import inkspline.geometry.Camera;
import inkspline.solid.SolidView;
import javafx.scene.Node;

/** A way to get a tableau onto the screen. */
interface Viewport {
  /** All that one picture depends on; the size is in layout pixels. */
  record Shot(SceneSnapshot tableau, SolidView view, Camera camera, double width, double height) {}

  Node node();

  void show(Shot shot);

  /** Lets go of what it shows. */
  void clear();
}
