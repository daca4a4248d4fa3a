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
  private static final double INTERVAL_MS = 10;

  /** Widths are compressed, so that the finest shows and the broadest fits. */
  private static final double WIDTH_EXPONENT = 0.67;

  private static final double WIDEST = 15;

  StylePreview(Style style) {
    getStyleClass().add("swash");
    setMinSize(WIDTH, HEIGHT);
    setPrefSize(WIDTH, HEIGHT);
    setMaxSize(WIDTH, HEIGHT);
    Samples.Builder samples = new Samples.Builder(true, true);
    for (int i = 0; i <= SAMPLES; i++) {
      double fraction = (double) i / SAMPLES;
      double x = MARGIN + fraction * (WIDTH - 2 * MARGIN);
      double y = HEIGHT / 2 - rise(style.tip(), fraction);
      samples.add(x, y, INTERVAL_MS * i, Math.sin(Math.PI * (i + 1) / (SAMPLES + 2)));
    }
    Style small = style.withWidth(Math.min(WIDEST, Math.pow(style.width(), WIDTH_EXPONENT)));
    for (Fill fill : Inking.of(Stroke.recorded(samples.build(), small), 0.1)) {
      Path path = new Path();
      path.setStroke(null);
      path.setFill(Argb.toColour(fill.argb()));
      trace(fill.outline(), path.getElements());
      getChildren().add(path);
    }
  }

  /** Kai is shown by a Heng, and a nib by waves steep enough to reach its hairline. */
  private static double rise(Style.Tip tip, double fraction) {
    return switch (tip) {
      case KAI -> 6 * (fraction - 0.5);
      case NIB -> 8 * Math.sin(5 * Math.PI * fraction);
      case PEN, BRUSH, MARKER, HAIRY -> 5 * Math.sin(2 * Math.PI * fraction);
    };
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
