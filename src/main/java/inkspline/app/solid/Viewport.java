package inkspline.app.solid;

import inkspline.geometry.Camera;
import inkspline.solid.SolidView;
import javafx.scene.Node;

/** A renderer that puts a snapshot on the screen. */
interface Viewport {
  /** All that one picture depends on; the size is in layout pixels. */
  record Request(
      SceneSnapshot snapshot, SolidView view, Camera camera, double width, double height) {}

  Node node();

  void show(Request request);

  /** Shows nothing, and frees what it held. */
  void clear();
}
