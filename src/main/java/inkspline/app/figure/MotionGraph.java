package inkspline.app.figure;

import static inkspline.app.figure.WriterBar.TEXT;

import inkspline.app.model.ReplayPoint;
import inkspline.app.model.Workers;
import inkspline.app.model.Workspace;
import inkspline.app.solid.PageAnimation;
import inkspline.app.tasks.LatestTask;
import inkspline.app.text.Messages;
import inkspline.brush.Timeline;
import inkspline.figure.WriterAnimation.Motion;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Plots the writer's joint angles over time, as in Chu and Wong's Fig. 51. The times when the brush
 * is on the paper are shaded, and a click or a drag moves the replay.
 */
final class MotionGraph extends VBox {
  /** The room for the scale's numbers. */
  private static final double GUTTER = 34;

  private static final double PADDING = 4;

  private final Workspace workspace;
  private final Pane plot = new Pane();
  private final Group strokes = new Group();
  private final List<Polyline> curves = new ArrayList<>();
  private final Text max = new Text();
  private final Text min = new Text();
  private final Line playhead = new Line();
  private final LatestTask<JointAngleSeries.Interval, JointAngleSeries> sampler =
      new LatestTask<>(Workers.serial("motions"), JointAngleSeries::of, this::receive);
  private JointAngleSeries.@Nullable Interval wanted;
  private @Nullable JointAngleSeries shown;

  MotionGraph(Workspace workspace) {
    this.workspace = workspace;
    plot.setId("writer-graph");
    plot.getStyleClass().add("writer-plot");
    plot.accessibleTextProperty().bind(TEXT.text("graph"));
    plot.setPrefSize(0, 0);
    plot.getChildren().addAll(strokes, max, min);
    HBox legend = new HBox();
    legend.getStyleClass().add("writer-legend");
    for (Motion motion : Motion.values()) {
      String key = Messages.key("motion", motion);
      String colour = key.replace('.', '-').replace('_', '-');
      Polyline curve = new Polyline();
      curve.getStyleClass().addAll("motion", colour);
      curves.add(curve);
      Line swatch = new Line(0, 0, 12, 0);
      swatch.getStyleClass().addAll("motion", colour);
      Label name = new Label("", swatch);
      name.textProperty().bind(TEXT.text(key));
      legend.getChildren().add(name);
    }
    plot.getChildren().addAll(curves);
    plot.getChildren().add(playhead);
    playhead.getStyleClass().add("playhead");
    max.getStyleClass().add("scale");
    min.getStyleClass().add("scale");
    setMinWidth(0);
    setVgrow(plot, Priority.ALWAYS);
    getChildren().addAll(legend, plot);
    plot.layoutBoundsProperty().addListener((property, old, now) -> draw());
    plot.setOnMousePressed(this::scrub);
    plot.setOnMouseDragged(this::scrub);
    workspace
        .replayProperty()
        .addListener((property, old, now) -> show(wanted == null ? null : wanted.animation()));
  }

  /** Follows an animation, or with null does no more work. */
  void show(@Nullable PageAnimation animation) {
    ReplayPoint replay = workspace.replayProperty().get();
    JointAngleSeries.Interval interval =
        animation == null
            ? null
            : JointAngleSeries.Interval.holding(animation, replay == null ? 0 : replay.timeMs());
    if (interval == null) {
      shown = null;
    } else if (!interval.equals(wanted)) {
      sampler.offer(interval);
    }
    wanted = interval;
    placePlayhead();
  }

  private void receive(JointAngleSeries motions) {
    shown = wanted == null ? null : motions;
    draw();
  }

  private void draw() {
    if (shown == null) {
      return;
    }
    double[][] degrees = shown.degrees();
    double height = plot.getHeight() - 2 * PADDING;
    for (int motion = 0; motion < curves.size(); motion++) {
      List<Double> points = new ArrayList<>();
      for (int step = 0; step < degrees.length; step++) {
        points.add(xAt(step / (degrees.length - 1.0)));
        points.add(
            PADDING + height * (shown.max() - degrees[step][motion]) / (shown.max() - shown.min()));
      }
      curves.get(motion).getPoints().setAll(points);
    }
    max.setText(Math.round(shown.max()) + "°");
    max.relocate(PADDING, 1);
    min.setText(Math.round(shown.min()) + "°");
    min.relocate(PADDING, plot.getHeight() - min.getLayoutBounds().getHeight() - 1);
    shadeStrokes(shown.interval());
    placePlayhead();
  }

  private void shadeStrokes(JointAngleSeries.Interval interval) {
    Timeline timeline = interval.animation().timeline();
    strokes.getChildren().clear();
    int first = Math.max(0, timeline.at(interval.fromMs()).stroke());
    for (int i = first; i < timeline.strokeCount() && timeline.startMs(i) < interval.toMs(); i++) {
      double left = xAt(interval.fractionAt(timeline.startMs(i)));
      double right = xAt(interval.fractionAt(timeline.endMs(i)));
      Rectangle band = new Rectangle(left, 1, right - left, plot.getHeight() - 2);
      band.getStyleClass().add("pen-down");
      strokes.getChildren().add(band);
    }
  }

  private void placePlayhead() {
    ReplayPoint replay = workspace.replayProperty().get();
    playhead.setVisible(replay != null && shown != null);
    if (replay != null && shown != null) {
      playhead.setEndY(plot.getHeight() - 1);
      playhead.setTranslateX(xAt(shown.interval().fractionAt(replay.timeMs())));
    }
  }

  private void scrub(MouseEvent event) {
    if (shown != null && shown.interval().animation().timeline().strokeCount() > 0) {
      double fraction = (event.getX() - xAt(0)) / (xAt(1) - xAt(0));
      // Kept inside the interval, so that a drag past its end does not page through the later ones.
      double timeMs = shown.interval().timeAt(Math.max(1e-6, Math.min(1 - 1e-6, fraction)));
      Timeline.Moment moment = shown.interval().animation().timeline().at(timeMs);
      workspace.replayProperty().set(new ReplayPoint(timeMs, moment.stroke(), moment.position()));
    }
  }

  private double xAt(double fraction) {
    return GUTTER + fraction * Math.max(1, plot.getWidth() - GUTTER - PADDING);
  }
}
