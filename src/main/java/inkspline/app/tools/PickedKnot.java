package inkspline.app.tools;

import inkspline.app.canvas.Viewport;
import inkspline.app.model.Workspace;
import inkspline.brush.Widths;
import inkspline.edit.KnotEdits;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Page;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import java.util.List;

/** The knot that is being worked on, with its stroke as it was then and that stroke's index. */
public record PickedKnot(int index, Stroke stroke, int knot) {
  /** The width grips stand this far off the ink, so that they clear the knot of a thin line. */
  private static final double GRIP_GAP_PX = 14;

  /** The tangent is the chord between the points this far, in spans, before and after the knot. */
  private static final double TANGENT_STEP = 0.05;

  public SplineCurve curve() {
    return stroke.skeleton().curve();
  }

  Point place() {
    return curve().knot(knot);
  }

  public boolean canBeCorner() {
    return knot > 0 && knot < curve().end();
  }

  Page movedTo(Page page, Point to) {
    return edited(page, KnotEdits.move(stroke.skeleton(), knot, to));
  }

  Page widened(Page page, double scale) {
    return edited(page, KnotEdits.scaleWidth(stroke.skeleton(), knot, scale));
  }

  Page edited(Page page, Skeleton skeleton) {
    return PageEdits.changed(page, List.of(index), old -> stroke.edited(skeleton));
  }

  void toggleCorner(Workspace workspace) {
    if (canBeCorner()) {
      workspace.editPage(page -> edited(page, KnotEdits.toggleCorner(stroke.skeleton(), knot)));
    }
  }

  double halfWidth() {
    return Widths.of(stroke).at(knot) / 2;
  }

  /** The two grips for the width, on either side of the ink. */
  List<Point> widthGrips(Viewport view) {
    Point before = curve().point(knot - TANGENT_STEP);
    Point after = curve().point(knot + TANGENT_STEP);
    double angle = Math.atan2(after.y() - before.y(), after.x() - before.x());
    double offset = halfWidth() + view.units(GRIP_GAP_PX);
    double dx = -offset * Math.sin(angle);
    double dy = offset * Math.cos(angle);
    Point at = place();
    return List.of(new Point(at.x() + dx, at.y() + dy), new Point(at.x() - dx, at.y() - dy));
  }

  /** The scale of the width when a grip is dragged from one place to another. */
  double widthScale(Point from, Point to) {
    Point at = place();
    double gripDistance = from.distanceTo(at);
    double outwards =
        ((to.x() - from.x()) * (from.x() - at.x()) + (to.y() - from.y()) * (from.y() - at.y()))
            / gripDistance;
    return Math.max(0, 1 + outwards / Math.max(halfWidth(), stroke.style().width() / 100));
  }
}
