package inkspline.app.figure;

import static inkspline.app.figure.WriterBar.TEXT;

import java.util.function.DoubleConsumer;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.shape.Circle;

/** A knob that slides along a line, from 0 to 1, by mouse or arrow keys. */
final class Handle extends Circle {
  private static final double RADIUS = 5.5;
  private static final double KEY_STEP = 0.05;

  private final Point2D from;
  private final Point2D track;
  private final DoubleConsumer onChange;
  private double value;

  /** Its name is its key in the bundle, and its id after "writer-". */
  Handle(String name, Point2D from, Point2D to, DoubleConsumer onChange) {
    super(RADIUS);
    this.from = from;
    this.onChange = onChange;
    track = to.subtract(from);
    setId("writer-" + name);
    getStyleClass().add("handle");
    setCursor(track.getX() == 0 ? Cursor.V_RESIZE : Cursor.H_RESIZE);
    setFocusTraversable(true);
    setAccessibleRole(AccessibleRole.THUMB);
    accessibleTextProperty().bind(TEXT.text(name));
    Tooltip tip = new Tooltip();
    tip.textProperty().bind(TEXT.text(name));
    Tooltip.install(this, tip);
    setOnMousePressed(event -> requestFocus());
    setOnMouseDragged(
        event -> {
          Point2D offset = new Point2D(event.getX(), event.getY()).subtract(from);
          report(offset.dotProduct(track) / track.dotProduct(track));
        });
    setOnKeyPressed(this::keyPressed);
  }

  /** Shows a value without reporting it. */
  void setValue(double newValue) {
    value = newValue;
    setCenterX(from.getX() + value * track.getX());
    setCenterY(from.getY() + value * track.getY());
  }

  private void keyPressed(KeyEvent event) {
    int steps =
        switch (event.getCode()) {
          case UP, RIGHT -> 1;
          case DOWN, LEFT -> -1;
          default -> 0;
        };
    if (steps != 0) {
      report(value + steps * KEY_STEP);
      event.consume();
    }
  }

  private void report(double wanted) {
    onChange.accept(Math.rint(100 * Math.max(0, Math.min(1, wanted))) / 100);
  }
}
