package inkspline.app.tools;

import inkspline.app.canvas.Viewport;
import inkspline.brush.Widths;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Stroke;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place on a page's stroke, found under the pointer. */
public record StrokeHit(int stroke, double position) {
  private static final double INK_HIT_RADIUS_PX = 5;
  private static final double KNOT_HIT_RADIUS_PX = 9;

  /** The point of the centre line for the topmost ink at a place. */
  static @Nullable StrokeHit onInk(List<Stroke> strokes, Point at, Viewport view) {
    double radius = view.units(INK_HIT_RADIUS_PX);
    for (int i = strokes.size() - 1; i >= 0; i--) {
      Stroke stroke = strokes.get(i);
      if (stroke.reach().grownBy(radius).contains(at.x(), at.y())) {
        SplineCurve curve = stroke.skeleton().curve();
        double position = curve.flatten(view.accuracy()).nearestPosition(at.x(), at.y());
        double beyond = curve.point(position).distanceTo(at) - radius;
        if (beyond <= 0 || beyond <= Widths.of(stroke).at(position) / 2) {
          return new StrokeHit(i, position);
        }
      }
    }
    return null;
  }

  /** The nearest knot within the hit radius; where strokes meet, that of the preferred one. */
  static @Nullable StrokeHit onKnot(List<Stroke> strokes, Point at, Viewport view, int preferred) {
    double radius = view.units(KNOT_HIT_RADIUS_PX);
    StrokeHit nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < strokes.size(); i++) {
      Stroke stroke = strokes.get(i);
      if (stroke.isRecordedOnly() || !stroke.bounds().grownBy(radius).contains(at.x(), at.y())) {
        continue;
      }
      SplineCurve curve = stroke.skeleton().curve();
      for (int knot = 0; knot < curve.knotCount(); knot++) {
        double distance = curve.knot(knot).distanceTo(at);
        double cost = i == preferred ? distance - radius / 2 : distance;
        if (distance <= radius && cost <= least) {
          least = cost;
          nearest = new StrokeHit(i, knot);
        }
      }
    }
    return nearest;
  }
}
