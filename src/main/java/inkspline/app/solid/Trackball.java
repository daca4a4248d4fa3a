package inkspline.app.solid;

import inkspline.geometry.Angles;
import inkspline.geometry.Box3;
import inkspline.geometry.Camera;
import inkspline.geometry.Vector3;
import inkspline.solid.SolidView;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * Turns, pans and zooms a view by mouse, gesture and keys. It turns about the z axis and the
 * picture's horizontal only, so θ and φ always say all there is to say about where the eye is.
 */
final class Trackball {
  private static final double DEGREES_PER_PIXEL = 0.4;
  private static final double ZOOM_PER_PIXEL = 0.004;
  private static final double KEY_DEGREES = 5;
  private static final double KEY_PIXELS = 20;
  private static final double KEY_ZOOM = 1.25;

  private final Region pane;
  private final ObjectProperty<SolidView> view;
  private final Supplier<@Nullable Box3> bounds;
  private double lastX;
  private double lastY;

  /** The bounds are those that the view frames, or null while there is nothing to see. */
  Trackball(Region pane, ObjectProperty<SolidView> view, Supplier<@Nullable Box3> bounds) {
    this.pane = pane;
    this.view = view;
    this.bounds = bounds;
    pane.setOnMousePressed(this::pressed);
    pane.setOnMouseDragged(this::dragged);
    pane.setOnKeyPressed(this::keyPressed);
    pane.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    pane.setOnScroll(
        event -> {
          // A pen or a finger that drags also scrolls, on Windows.
          if (!event.isDirect()) {
            zoom(Math.exp(ZOOM_PER_PIXEL * event.getDeltaY()), event.getX(), event.getY());
          }
        });
  }

  /** Frames the whole solid again, from the same angles. */
  void fit() {
    view.set(view.get().withZoom(1).withPan(Vector3.ZERO));
  }

  /** Moves the eye but keeps its distance, so that the solid does not swell and shrink. */
  void lookFrom(Angles eye) {
    SolidView turned = view.get().withEye(eye);
    Box3 box = bounds.get();
    if (box != null) {
      double growth = camera(turned, box).halfHeight() / camera(view.get(), box).halfHeight();
      turned = zoomed(turned, growth);
    }
    view.set(turned);
  }

  private void pressed(MouseEvent event) {
    pane.requestFocus();
    lastX = event.getX();
    lastY = event.getY();
    if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
      fit();
    }
  }

  private void dragged(MouseEvent event) {
    double dx = event.getX() - lastX;
    double dy = event.getY() - lastY;
    lastX = event.getX();
    lastY = event.getY();
    if (event.isPrimaryButtonDown() && !event.isShiftDown()) {
      lookFrom(view.get().eye().turned(dx * DEGREES_PER_PIXEL, dy * DEGREES_PER_PIXEL));
    } else {
      view.set(panned(view.get(), dx, dy));
    }
  }

  private void keyPressed(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    switch (event.getCode()) {
      case LEFT -> step(event, -1, 0);
      case RIGHT -> step(event, 1, 0);
      case UP -> step(event, 0, -1);
      case DOWN -> step(event, 0, 1);
      case PLUS, ADD, EQUALS -> view.set(zoomed(view.get(), KEY_ZOOM));
      case MINUS, SUBTRACT -> view.set(zoomed(view.get(), 1 / KEY_ZOOM));
      case HOME -> fit();
      default -> {
        return;
      }
    }
    event.consume();
  }

  private void step(KeyEvent event, int right, int down) {
    if (event.isShiftDown()) {
      view.set(panned(view.get(), right * KEY_PIXELS, down * KEY_PIXELS));
    } else {
      lookFrom(view.get().eye().turned(right * KEY_DEGREES, down * KEY_DEGREES));
    }
  }

  /** Zooms about a place in the pane. */
  private void zoom(double factor, double x, double y) {
    if (factor > 0) {
      SolidView nearer = zoomed(view.get(), factor);
      double growth = nearer.zoom() / view.get().zoom() - 1;
      view.set(
          panned(nearer, growth * (pane.getWidth() / 2 - x), growth * (pane.getHeight() / 2 - y)));
    }
  }

  /** The view in which the solid has moved by so many pixels. */
  private SolidView panned(SolidView from, double dx, double dy) {
    Box3 box = bounds.get();
    if (box == null) {
      return from;
    }
    Camera camera = camera(from, box);
    double pixel = 2 * camera.halfHeight() / pane.getHeight() / box.size().length();
    Vector3 shift = camera.up().times(dy).minus(camera.right().times(dx));
    return from.withPan(from.pan().plus(shift.times(pixel)));
  }

  private Camera camera(SolidView of, Box3 box) {
    return of.camera(box, pane.getWidth() / pane.getHeight());
  }

  private static SolidView zoomed(SolidView from, double factor) {
    return from.withZoom(
        Math.max(SolidView.MIN_ZOOM, Math.min(SolidView.MAX_ZOOM, from.zoom() * factor)));
  }
}
