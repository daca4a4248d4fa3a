package inkspline.app.tools;

import inkspline.app.canvas.Layer;
import inkspline.app.canvas.Palette;
import inkspline.app.canvas.Viewport;
import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.ink.Stroke;
import java.util.List;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;

/** The box around selected strokes, with its grips, in page units. */
record SelectionFrame(Box box, Viewport view) {
  private static final double PADDING_PX = 4;
  private static final double SMALLEST_PX = 36;
  private static final double GRIP_PX = 4.5;
  private static final double GRIP_HIT_RADIUS_PX = 10;
  private static final double ROTATION_ARM_PX = 24;
  private static final double SMALLEST_SCALE = 0.02;
  private static final double ANGLE_STEP = Math.PI / 12;

  /** What can be dragged. The corners come first, each two places from its opposite. */
  enum Grip {
    TOP_LEFT(Cursor.NW_RESIZE),
    TOP_RIGHT(Cursor.NE_RESIZE),
    BOTTOM_RIGHT(Cursor.SE_RESIZE),
    BOTTOM_LEFT(Cursor.SW_RESIZE),
    ROTATE(Cursor.HAND),
    INSIDE(Cursor.MOVE);

    @SuppressWarnings("ImmutableEnumChecker") // The standard cursors are constants.
    final Cursor cursor;

    Grip(Cursor cursor) {
      this.cursor = cursor;
    }
  }

  private static final List<Grip> CORNERS =
      List.of(Grip.TOP_LEFT, Grip.TOP_RIGHT, Grip.BOTTOM_RIGHT, Grip.BOTTOM_LEFT);

  /** Null around no strokes. */
  static @Nullable SelectionFrame around(List<Stroke> strokes, Viewport view) {
    Box ink = strokes.stream().map(Stroke::reach).reduce(Box::union).orElse(null);
    if (ink == null) {
      return null;
    }
    double lacking = (view.units(SMALLEST_PX) - ink.longerSide()) / 2;
    return new SelectionFrame(ink.grownBy(Math.max(view.units(PADDING_PX), lacking)), view);
  }

  @Nullable Grip gripAt(Point at) {
    for (Grip grip : Grip.values()) {
      if (placeOf(grip).distanceTo(at) <= view.units(GRIP_HIT_RADIUS_PX)) {
        return grip;
      }
    }
    return box.contains(at.x(), at.y()) ? Grip.INSIDE : null;
  }

  /** What dragging a grip does. {@code snapped} moves along one axis, and turns by 15°. */
  Similarity dragging(Grip grip, Point from, Point to, boolean snapped) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    if (grip == Grip.INSIDE) {
      boolean across = Math.abs(dx) >= Math.abs(dy);
      return Similarity.moving(snapped && !across ? 0 : dx, snapped && across ? 0 : dy);
    }
    if (grip == Grip.ROTATE) {
      double angle = bearing(to) - bearing(from);
      return Similarity.about(
          box.centre(), 1, snapped ? Math.rint(angle / ANGLE_STEP) * ANGLE_STEP : angle);
    }
    Point fixed = placeOf(CORNERS.get((CORNERS.indexOf(grip) + 2) % CORNERS.size()));
    double diagonalX = placeOf(grip).x() - fixed.x();
    double diagonalY = placeOf(grip).y() - fixed.y();
    double gain =
        (dx * diagonalX + dy * diagonalY) / (diagonalX * diagonalX + diagonalY * diagonalY);
    return Similarity.about(fixed, Math.max(SMALLEST_SCALE, 1 + gain), 0);
  }

  Point placeOf(Grip grip) {
    return switch (grip) {
      case TOP_LEFT -> new Point(box.minX(), box.minY());
      case TOP_RIGHT -> new Point(box.maxX(), box.minY());
      case BOTTOM_RIGHT -> new Point(box.maxX(), box.maxY());
      case BOTTOM_LEFT -> new Point(box.minX(), box.maxY());
      case ROTATE -> new Point(box.centre().x(), box.minY() + rotationArmLength());
      case INSIDE -> box.centre();
    };
  }

  /** Draws the frame as a drag has changed it. */
  void paint(Layer layer, Palette palette, Similarity drag) {
    List<Point> corners = CORNERS.stream().map(grip -> onPane(placeOf(grip), drag)).toList();
    Point foot = onPane(new Point(box.centre().x(), box.minY()), drag);
    Point turn = onPane(placeOf(Grip.ROTATE), drag);
    GraphicsContext graphics = layer.graphics();
    graphics.setStroke(palette.accent());
    graphics.setLineWidth(1);
    graphics.strokePolygon(
        corners.stream().mapToDouble(Point::x).toArray(),
        corners.stream().mapToDouble(Point::y).toArray(),
        corners.size());
    graphics.strokeLine(foot.x(), foot.y(), turn.x(), turn.y());
    corners.forEach(at -> layer.handle(at, GRIP_PX, true, palette.paper(), palette.accent()));
    layer.handle(turn, GRIP_PX + 1, false, palette.paper(), palette.accent());
  }

  /** The rotation grip's arm points into the box where it would otherwise leave the pane. */
  private double rotationArmLength() {
    return view.units(
        view.y(box.minY()) < ROTATION_ARM_PX + GRIP_HIT_RADIUS_PX
            ? ROTATION_ARM_PX
            : -ROTATION_ARM_PX);
  }

  private double bearing(Point point) {
    return Math.atan2(point.y() - box.centre().y(), point.x() - box.centre().x());
  }

  private Point onPane(Point point, Similarity drag) {
    return view.toPane(drag.apply(point));
  }
}
