package inkspline.app.canvas;

import inkspline.app.controls.Argb;
import inkspline.brush.Fill;
import inkspline.brush.Outline;
import inkspline.geometry.Point;
import inkspline.geometry.Polyline;
import inkspline.geometry.Similarity;
import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;

/** A canvas the size of the pane that draws things given in page units. */
public final class Layer extends Canvas {
  private static final long VERTICES_PER_LINE_POINT = 4;
  private static final long VERTICES_PER_DOT = 8;
  private static final double HANDLE_EDGE_PX = 1.4;
  private final GraphicsContext graphics = getGraphicsContext2D();
  private Viewport view = Viewport.EMPTY;
  private long vertices;

  public Layer() {
    setMouseTransparent(true);
    setManaged(false);
    graphics.setFillRule(FillRule.NON_ZERO);
    graphics.setLineCap(StrokeLineCap.ROUND);
    graphics.setLineJoin(StrokeLineJoin.ROUND);
  }

  /** Erases the canvas and sizes it to a view. */
  public void clear(Viewport newView) {
    view = newView;
    vertices = 0;
    setWidth(Math.ceil(view.width()));
    setHeight(Math.ceil(view.height()));
    graphics.clearRect(0, 0, getWidth(), getHeight());
  }

  public Viewport view() {
    return view;
  }

  /** For drawing in pixels. */
  public GraphicsContext graphics() {
    return graphics;
  }

  /** Roughly how many vertices have been drawn since {@link #clear}. */
  long vertices() {
    return vertices;
  }

  void fill(List<Fill> fills) {
    fill(fills, Similarity.IDENTITY);
  }

  /** Fills outlines as they would be after a move. */
  void fill(List<Fill> fills, Similarity move) {
    Outline.Sink path = path(move);
    for (Fill fill : fills) {
      graphics.setFill(Argb.toColour(fill.argb()));
      graphics.beginPath();
      fill.outline().trace(path);
      graphics.fill();
      vertices += fill.outline().vertexCount();
    }
  }

  /** Draws a line as far as a position on its curve. */
  public void line(Polyline line, double upTo, Color colour, double widthPx) {
    graphics.setStroke(colour);
    graphics.setLineWidth(widthPx);
    graphics.beginPath();
    Outline.Sink path = path(Similarity.IDENTITY);
    path.moveTo(line.x(0), line.y(0));
    for (int i = 0; i < line.size() && line.position(i) <= upTo; i++) {
      path.lineTo(line.x(i), line.y(i));
    }
    graphics.stroke();
    vertices += VERTICES_PER_LINE_POINT * line.size();
  }

  /** Draws a disc, if it is in view. */
  void dot(double pageX, double pageY, double radiusPx, Color colour) {
    double x = view.x(pageX);
    double y = view.y(pageY);
    if (x > -radiusPx && y > -radiusPx && x < getWidth() + radiusPx && y < getHeight() + radiusPx) {
      graphics.setFill(colour);
      graphics.fillOval(x - radiusPx, y - radiusPx, 2 * radiusPx, 2 * radiusPx);
      vertices += VERTICES_PER_DOT;
    }
  }

  /** Draws a drag handle at a place in pixels: round, or square for a corner. */
  public void handle(Point at, double radiusPx, boolean square, Color inside, Color edge) {
    double side = 2 * radiusPx;
    double rounding = square ? 1 : side;
    graphics.setFill(inside);
    graphics.setStroke(edge);
    graphics.setLineWidth(HANDLE_EDGE_PX);
    graphics.fillRoundRect(at.x() - radiusPx, at.y() - radiusPx, side, side, rounding, rounding);
    graphics.strokeRoundRect(at.x() - radiusPx, at.y() - radiusPx, side, side, rounding, rounding);
  }

  private Outline.Sink path(Similarity move) {
    return new Outline.Sink() {
      @Override
      public void moveTo(double x, double y) {
        graphics.moveTo(view.x(move.x(x, y)), view.y(move.y(x, y)));
      }

      @Override
      public void lineTo(double x, double y) {
        graphics.lineTo(view.x(move.x(x, y)), view.y(move.y(x, y)));
      }

      @Override
      public void close() {
        graphics.closePath();
      }
    };
  }
}
