package inkspline.app.tools;

import inkspline.app.canvas.Navigator;
import inkspline.geometry.Point;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Drags the page along, while Space is held. */
final class PanTool implements PageTool {
  private final Navigator navigator;
  private Point grabbed = new Point(0, 0);

  PanTool(Navigator navigator) {
    this.navigator = navigator;
  }

  @Override
  public void down(PointerSample event) {
    grabbed = event.at();
  }

  @Override
  public void move(PointerSample event) {
    double scale = navigator.view().scale();
    navigator.pan((event.at().x() - grabbed.x()) * scale, (event.at().y() - grabbed.y()) * scale);
  }

  @Override
  public void up(PointerSample event) {}

  @Override
  public void cancel() {}

  @Override
  public Cursor hover(@Nullable Point at) {
    return Cursor.OPEN_HAND;
  }
}
