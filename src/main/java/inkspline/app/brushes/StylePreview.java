package inkspline.app.brushes;

import inkspline.app.controls.Argb;
import inkspline.brush.Fill;
import inkspline.brush.Inking;
import inkspline.brush.Outline;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.List;
import javafx.scene.layout.Pane;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;

/** One swelling stroke on a slip of paper, to show what a style does. */
final class StylePreview extends Pane {
  private static final double WIDTH = 96;
  private static final double HEIGHT = 30;
  private static final double MARGIN = 11;
  private static final int SAMPLES = 48;

  StylePreview(Style style) {
    getStyleClass().add("swash");
    setMinSize(WIDTH, HEIGHT);
    setPrefSize(WIDTH, HEIGHT);
    setMaxSize(WIDTH, HEIGHT);
    Samples.Builder samples = new Samples.Builder(true, true);
    for (int i = 0; i <= SAMPLES; i++) {
      double fraction = (double) i / SAMPLES;
      double x = MARGIN + fraction * (WIDTH - 2 * MARGIN);
      double y = HEIGHT / 2 - 5 * Math.sin(2 * Math.PI * fraction);
      samples.add(x, y, 10 * i, 0.05 + 0.95 * Math.sin(Math.PI * fraction));
    }
    Style small = style.withWidth(Math.max(1, Math.min(15, style.width() * 0.4)));
    for (Fill fill : Inking.of(Stroke.recorded(samples.build(), small), 0.1)) {
      Path path = new Path();
      path.setStroke(null);
      path.setFill(Argb.toColour(fill.argb()));
      trace(fill.outline(), path.getElements());
      getChildren().add(path);
    }
  }

  private static void trace(Outline outline, List<PathElement> elements) {
    outline.trace(
        new Outline.Sink() {
          @Override
          public void moveTo(double x, double y) {
            elements.add(new MoveTo(x, y));
          }

          @Override
          public void lineTo(double x, double y) {
            elements.add(new LineTo(x, y));
          }

          @Override
          public void close() {
            elements.add(new ClosePath());
          }
        });
  }
}
