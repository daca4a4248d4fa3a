package inkspline.app.figure;

import static inkspline.app.figure.WriterBar.TEXT;

import inkspline.app.solid.PageAnimation;
import inkspline.figure.Staging;
import inkspline.figure.WriterAnimation;
import inkspline.geometry.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import org.jspecify.annotations.Nullable;

/**
 * Plots the brush's height during one flight (its move between two strokes), with handles for its
 * lift and its easing.
 */
final class FlightEditor extends VBox {
  private static final double WIDTH = 190;
  private static final double HEIGHT = 72;
  private static final double INSET = 10;
  private static final double BASELINE = HEIGHT - INSET;
  private static final double LOWEST_TOP = BASELINE - 8;
  private static final int STEPS = 60;

  private final ObjectProperty<Staging> staging;
  private final Polyline arc = new Polyline();
  private final Line arm = new Line(INSET, BASELINE, INSET, BASELINE);
  private final Handle lift;
  private final Handle easing;
  private double[] heights = new double[STEPS + 1];

  FlightEditor(ObjectProperty<Staging> staging) {
    this.staging = staging;
    lift =
        new Handle(
            "lift",
            new Point2D(WIDTH / 2, LOWEST_TOP),
            new Point2D(WIDTH / 2, INSET),
            value -> staging.set(staging.get().withLift(value)));
    easing =
        new Handle(
            "easing",
            new Point2D(INSET, BASELINE),
            new Point2D(0.42 * WIDTH, BASELINE),
            value -> staging.set(staging.get().withEasing(value)));
    arc.getStyleClass().add("flight");
    arm.getStyleClass().add("handle-arm");
    arm.endXProperty().bind(easing.centerXProperty());
    Pane plot = new Pane(arm, arc, lift, easing);
    plot.getStyleClass().add("writer-plot");
    plot.setMinSize(WIDTH, HEIGHT);
    plot.setMaxSize(WIDTH, HEIGHT);
    Label values = new Label();
    HBox legend = new HBox(values);
    legend.getStyleClass().add("writer-legend");
    legend.setMaxWidth(WIDTH);
    getChildren().addAll(legend, plot);
    staging.subscribe(
        now -> {
          values.textProperty().bind(TEXT.text("flight", now.lift(), now.easing()));
          lift.setValue(now.lift());
          easing.setValue(now.easing());
          draw();
        });
  }

  /** Takes the arc's shape from the animation's first flight, which every page has. */
  void show(@Nullable PageAnimation animation) {
    if (animation != null) {
      heights = heightsOf(animation.writer());
      draw();
    }
  }

  /**
   * The heights above the straight line from the rest pose to the paper, as fractions of the
   * highest.
   */
  private static double[] heightsOf(WriterAnimation writer) {
    Vector3 from = writer.tip(writer.startMs());
    Vector3 chord = writer.tip(0).minus(from);
    Vector3 level = new Vector3(chord.x(), chord.y(), 0);
    double[] rises = new double[STEPS + 1];
    for (int i = 0; i <= STEPS && level.length() > 0; i++) {
      Vector3 flown = writer.tip(writer.startMs() * (STEPS - i) / STEPS).minus(from);
      rises[i] = flown.z() - chord.z() * flown.dot(level) / level.dot(level);
    }
    double highest = Arrays.stream(rises).max().orElseThrow();
    return Arrays.stream(rises).map(rise -> highest > 0 ? rise / highest : 0).toArray();
  }

  private void draw() {
    double top = LOWEST_TOP + staging.get().lift() * (INSET - LOWEST_TOP);
    List<Double> points = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      points.add(INSET + (WIDTH - 2 * INSET) * i / STEPS);
      points.add(BASELINE + heights[i] * (top - BASELINE));
    }
    arc.getPoints().setAll(points);
  }
}
