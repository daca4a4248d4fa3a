package inkspline.app.brushes;

import inkspline.app.text.Messages;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;

/** Width against pressure. Dragging bends the curve through the pointer. */
final class PressureCurve extends Pane {
  static final double MIN_GAMMA = 0.2;
  static final double MAX_GAMMA = 5;

  private static final double HEIGHT = 84;
  private static final double INSET = 8;
  private static final int STEPS = 48;

  private final ActiveBrush brush;
  private final Polygon area = new Polygon();
  private final Polyline curve = new Polyline();
  private final Circle handle = new Circle(4.5);

  PressureCurve(ActiveBrush brush) {
    this.brush = brush;
    setId("pressure-curve");
    accessibleTextProperty().bind(Messages.SHELL.text("brush.gamma"));
    setMinHeight(HEIGHT);
    setPrefSize(0, HEIGHT);
    setCursor(Cursor.HAND);
    area.getStyleClass().add("area");
    curve.getStyleClass().add("curve");
    handle.getStyleClass().add("handle");
    getChildren().addAll(area, curve, handle);
    getChildren().forEach(shape -> shape.setManaged(false));
    widthProperty().addListener((property, old, width) -> draw());
    brush.styleProperty().addListener((property, old, style) -> draw());
    setOnMousePressed(this::bend);
    setOnMouseDragged(this::bend);
  }

  private void bend(MouseEvent event) {
    double thinning = brush.styleProperty().get().thinning();
    if (thinning > 0) {
      double pressure = inside((event.getX() - INSET) / (getWidth() - 2 * INSET));
      double width = 1 - (event.getY() - INSET) / (HEIGHT - 2 * INSET);
      double exact = Math.log(inside(1 - (1 - width) / thinning)) / Math.log(pressure);
      double gamma = Math.rint(100 * Math.max(MIN_GAMMA, Math.min(MAX_GAMMA, exact))) / 100;
      brush.change("gamma", old -> old.withPressureGamma(gamma));
    }
  }

  private void draw() {
    Style style = brush.styleProperty().get();
    List<Double> points = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      double pressure = (double) i / STEPS;
      double width = 1 - style.thinning() * (1 - Math.pow(pressure, style.pressureGamma()));
      points.add(INSET + pressure * (getWidth() - 2 * INSET));
      points.add(INSET + (1 - width) * (HEIGHT - 2 * INSET));
    }
    curve.getPoints().setAll(points);
    handle.setCenterX(points.get(STEPS));
    handle.setCenterY(points.get(STEPS + 1));
    points.addAll(List.of(getWidth() - INSET, HEIGHT - INSET, INSET, HEIGHT - INSET));
    area.getPoints().setAll(points);
  }

  /** Keeps a fraction away from 0 and 1, whose logarithms give no gamma. */
  private static double inside(double fraction) {
    return Math.max(0.02, Math.min(0.98, fraction));
  }
}
