package inkspline.app.canvas;

import javafx.scene.Node;

/** Something more that the page's pane draws, under the ink and over it. */
public interface PageDecoration {
  Node under();

  Node over();

  /**
   * Brings both nodes up to date.
   *
   * @return whether it has drawn the page's tracing, which the paper then leaves out
   */
  boolean paint(Viewport view, Palette palette);
}
