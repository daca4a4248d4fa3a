package inkspline.app.tools;

import inkspline.app.canvas.Layer;
import inkspline.app.canvas.Palette;
import inkspline.geometry.Point;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** What the pointer does on the page. A gesture is a down, moves, and an up or a cancel. */
public interface PageTool {
  void down(PointerSample event);

  /** Comes hundreds of times a second, so what is costly waits for {@link #frame}. */
  void move(PointerSample event);

  void up(PointerSample event);

  /** Ends the gesture and leaves the page as it was. */
  void cancel();

  /** Shows what the moves since the last frame have done. */
  default void frame() {}

  /** Notes where the pointer is between gestures, or that it has left, and chooses its shape. */
  Cursor hover(@Nullable Point at);

  /** Whether it has anything to {@link #paint}. */
  default boolean hasMarks() {
    return false;
  }

  /** Draws its handles and outlines over the ink. */
  default void paint(Layer layer, Palette palette) {}
}
