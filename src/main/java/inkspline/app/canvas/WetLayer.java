package inkspline.app.canvas;

import inkspline.brush.Fill;
import inkspline.brush.LiveStroke;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * Shows the stroke under the pen. A frame costs the same however long the stroke or full the page.
 */
public final class WetLayer {
  private final Layer settled = new Layer();
  private final Layer tail = new Layer();
  private final Group both = new Group(settled, tail);
  private final List<Fill> settledFills = new ArrayList<>();
  private @Nullable LiveStroke stroke;
  private boolean isClean;

  public WetLayer() {
    both.setVisible(false);
  }

  public Node node() {
    return both;
  }

  /** Shows a stroke, or none, from the next frame on. */
  public void set(@Nullable LiveStroke live) {
    stroke = live;
    settledFills.clear();
    isClean = false;
  }

  public void paint(Viewport view) {
    both.setVisible(stroke != null);
    if (stroke == null) {
      return;
    }
    if (!isClean || !view.equals(settled.view())) {
      both.setOpacity(stroke.opacity());
      settled.clear(view);
      settled.fill(settledFills);
      isClean = true;
    }
    List<Fill> fresh = stroke.takeSettled();
    settled.fill(fresh);
    settledFills.addAll(fresh);
    tail.clear(view);
    tail.fill(stroke.wet());
  }
}
