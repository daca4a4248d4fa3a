package inkspline.app.canvas;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.ink.Page;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;

/** Pans and zooms the view. Until a person does either, the page stays fitted to the pane. */
public final class Navigator {
  private static final double MARGIN_PX = 22;
  private static final double KEPT_IN_VIEW_PX = 60;
  private static final double MIN_ZOOM = 1 / 8.0;
  private static final double MAX_ZOOM = 512;

  /** A wheel's notch is 40 pixels, and four of them double the size. */
  private static final double WHEEL_PX_PER_DOUBLING = 160;

  private final Supplier<Page> page;
  private final Runnable onChange;
  private Viewport view = Viewport.EMPTY;
  private Box extent = Page.DEFAULT_SHEET;
  private boolean fitted = true;
  private Point grabbed = new Point(0, 0);

  public Navigator(Supplier<Page> page, Runnable onChange) {
    this.page = page;
    this.onChange = onChange;
  }

  /**
   * Follows the wheel, the middle button and two fingers on a node, unless it is {@code locked}.
   */
  public void listenTo(Node node, BooleanSupplier locked, BooleanSupplier penInUse) {
    node.addEventHandler(
        ScrollEvent.SCROLL,
        event -> {
          // One finger writes instead of panning, and on Windows a writing pen also sends scroll
          // events.
          boolean isStrayTouch =
              event.isDirect() && (event.getTouchCount() < 2 || penInUse.getAsBoolean());
          if (!locked.getAsBoolean() && !isStrayTouch) {
            scroll(event);
          }
          event.consume();
        });
    node.addEventHandler(
        ZoomEvent.ZOOM,
        event -> {
          if (!locked.getAsBoolean() && !(event.isDirect() && penInUse.getAsBoolean())) {
            zoom(event.getX(), event.getY(), event.getZoomFactor());
          }
        });
    node.addEventHandler(
        MouseEvent.MOUSE_PRESSED, event -> grabbed = new Point(event.getX(), event.getY()));
    node.addEventHandler(
        MouseEvent.MOUSE_DRAGGED,
        event -> {
          if (event.getButton() == MouseButton.MIDDLE && !locked.getAsBoolean()) {
            pan(event.getX() - grabbed.x(), event.getY() - grabbed.y());
          }
          grabbed = new Point(event.getX(), event.getY());
        });
  }

  public Viewport view() {
    return view;
  }

  public void resize(double width, double height) {
    if (width != view.width() || height != view.height()) {
      set(
          fitted
              ? Viewport.fitting(extent, width, height, MARGIN_PX)
              : Viewport.centredOn(view.visible().centre(), view.scale(), width, height));
    }
  }

  /** Shows the sheet and all the ink. */
  public void fit() {
    extent = page.get().extent();
    fitted = true;
    set(Viewport.fitting(extent, view.width(), view.height(), MARGIN_PX));
  }

  public void pan(double dx, double dy) {
    leaveFit();
    set(keptInView(view.movedBy(dx, dy)));
  }

  public void zoom(double x, double y, double factor) {
    if (factor > 0 && Double.isFinite(factor)) {
      leaveFit();
      double fittedScale = Viewport.fitting(extent, view.width(), view.height(), MARGIN_PX).scale();
      double scale =
          Math.max(fittedScale * MIN_ZOOM, Math.min(fittedScale * MAX_ZOOM, view.scale() * factor));
      set(keptInView(view.scaledAbout(x, y, scale)));
    }
  }

  private void scroll(ScrollEvent event) {
    if (event.isShortcutDown()) {
      zoom(event.getX(), event.getY(), Math.pow(2, event.getDeltaY() / WHEEL_PX_PER_DOUBLING));
    } else {
      pan(event.getDeltaX(), event.getDeltaY());
    }
  }

  private void leaveFit() {
    extent = extent.union(page.get().extent());
    fitted = false;
  }

  private Viewport keptInView(Viewport moved) {
    Box box = moved.toPane(extent);
    return moved.movedBy(
        shiftIntoView(box.minX(), box.maxX(), moved.width()),
        shiftIntoView(box.minY(), box.maxY(), moved.height()));
  }

  private static double shiftIntoView(double from, double to, double paneSize) {
    double kept = Math.min(KEPT_IN_VIEW_PX, Math.min(to - from, paneSize));
    return Math.max(0, kept - to) + Math.min(0, paneSize - kept - from);
  }

  private void set(Viewport changed) {
    view = changed;
    onChange.run();
  }
}
