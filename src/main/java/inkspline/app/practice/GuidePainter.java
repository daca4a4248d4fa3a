package inkspline.app.practice;

import inkspline.app.canvas.Layer;
import inkspline.app.canvas.Palette;
import inkspline.app.canvas.Viewport;
import inkspline.geometry.Point;
import inkspline.practice.model.StrokePath;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** Draws where a stroke belongs: a dashed line with its number and, on request, an arrow. */
final class GuidePainter {
  private static final double LINE_PX = 1.6;
  private static final double DASH_PX = 5;
  private static final double BADGE_RADIUS_PX = 9;
  private static final double NUMBER_PX = 11;
  private static final double ARROW_PX = 9;
  private static final double ARROW_RADIANS = 0.5;

  private GuidePainter() {}

  static void draw(Layer layer, StrokePath path, int number, boolean directed, Palette palette) {
    Viewport view = layer.view();
    GraphicsContext graphics = layer.graphics();
    graphics.save();
    graphics.setStroke(palette.accent());
    graphics.setLineWidth(LINE_PX);
    graphics.setLineDashes(DASH_PX);
    graphics.beginPath();
    for (int i = 0; i < path.size(); i++) {
      graphics.lineTo(view.x(path.x(i)), view.y(path.y(i)));
    }
    graphics.stroke();
    graphics.setLineDashes();
    double lengthPx = path.length() * view.scale();
    if (directed) {
      Point tip = view.toPane(path.at(1));
      Point behind = view.toPane(path.at(1 - ARROW_PX / Math.max(ARROW_PX, lengthPx)));
      double back = Math.atan2(behind.y() - tip.y(), behind.x() - tip.x());
      for (double barb : new double[] {back - ARROW_RADIANS, back + ARROW_RADIANS}) {
        graphics.strokeLine(
            tip.x(),
            tip.y(),
            tip.x() + ARROW_PX * Math.cos(barb),
            tip.y() + ARROW_PX * Math.sin(barb));
      }
    }
    // Without an arrow the number sits in the middle, and so does not give the start away.
    Point badge = view.toPane(path.at(directed ? 0 : 0.5));
    layer.handle(badge, BADGE_RADIUS_PX, false, palette.paper(), palette.accent());
    graphics.setFill(palette.accent());
    graphics.setFont(Font.font(NUMBER_PX));
    graphics.setTextAlign(TextAlignment.CENTER);
    graphics.setTextBaseline(VPos.CENTER);
    graphics.fillText(String.valueOf(number), badge.x(), badge.y());
    graphics.restore();
  }
}
