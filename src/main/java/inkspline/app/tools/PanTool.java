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
  public void down(PointerSample touch) {
    grabbed = touch.at();
  }

  @Override
  public void move(PointerSample touch) {
    double scale = navigator.view().scale();
    navigator.pan((touch.at().x() - grabbed.x()) * scale, (touch.at().y() - grabbed.y()) * scale);
  }

  @Override
  public void up(PointerSample touch) {}

  @Override
  public void cancel() {}

  @Override
  public Cursor hover(@Nullable Point at) {
    return Cursor.OPEN_HAND;
  }
}
