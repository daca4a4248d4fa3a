package inkspline.solid.seal;

import inkspline.geometry.Point;
import inkspline.geometry.Vector3;
import java.util.ArrayList;
import java.util.List;

/**
 * The sides of a seal that stands with its face upwards. The side towards +y, at the top of the
 * writing, has a triangular notch for a finger to find. Nothing overhangs by more than 30°.
 */
final class Grip {
  private static final int CIRCLE_SEGMENTS = 128;
  private static final int CORNER_SEGMENTS = 6;

  /** As a fraction of the border, so that it keeps most of its width at a corner. */
  private static final double CORNER_RADIUS = 0.8;

  /** Takes up the spread of a print's first layer, and is kind to the palm. */
  private static final double CHAMFER_MM = 0.4;

  private static final double CHAMFER_HEIGHT_MM = 1;

  /** Of the notch's blunt end, its deepest point and its tip, below the top of the grip. */
  private static final double NOTCH_END_MM = 3;

  private static final double NOTCH_DEEPEST_MM = 5.5;
  private static final double NOTCH_TIP_MM = 12;
  private static final double NOTCH_DEPTH_MM = 1;
  private static final double NOTCH_HALF_WIDTH_MM = 2;

  /** Half of a small seal's notch takes at most this fraction of its size. */
  private static final double NOTCH_FRACTION = 0.08;

  private Grip() {}

  /** Level rings from the bottom to the face, as a {@code ReliefBlock} takes them. */
  static List<List<Vector3>> sections(Face face, double gripMm, double reliefMm) {
    List<Point> outline = outline(face);
    double half = face.sizeMm() / 2;
    return List.of(
        section(outline, half, 1 - CHAMFER_MM / half, 0, 0),
        section(outline, half, 1, 0, CHAMFER_HEIGHT_MM),
        section(outline, half, 1, 0, gripMm - NOTCH_TIP_MM),
        section(outline, half, 1, NOTCH_DEPTH_MM, gripMm - NOTCH_DEEPEST_MM),
        section(outline, half, 1, 0, gripMm - NOTCH_END_MM),
        section(outline, half, 1, 0, gripMm + reliefMm));
  }

  private static List<Vector3> section(
      List<Point> outline, double half, double scale, double notchMm, double z) {
    List<Vector3> ring = new ArrayList<>();
    for (Point point : outline) {
      double notch = ring.isEmpty() ? notchMm : 0;
      ring.add(new Vector3(half + scale * point.x(), half + scale * point.y() - notch, z));
    }
    return ring;
  }

  /** Anticlockwise about the origin. It starts in the notch, whose edges are its neighbours. */
  private static List<Point> outline(Face face) {
    double half = face.sizeMm() / 2;
    double notch = Math.min(NOTCH_HALF_WIDTH_MM, NOTCH_FRACTION * face.sizeMm());
    List<Point> left = new ArrayList<>();
    if (face.round()) {
      for (int i = 1; i < CIRCLE_SEGMENTS / 2; i++) {
        Point point = onArc(0, 0, half, 2 * Math.PI * i / CIRCLE_SEGMENTS);
        if (point.y() < 0 || -point.x() >= notch) {
          left.add(point);
        }
      }
    } else {
      left.add(new Point(-notch, half));
      double radius = CORNER_RADIUS * face.borderMm();
      for (int corner = 0; corner < 2; corner++) {
        double y = corner == 0 ? half - radius : radius - half;
        for (int i = 0; i <= CORNER_SEGMENTS; i++) {
          double turned = Math.PI / 2 * (corner + (double) i / CORNER_SEGMENTS);
          left.add(onArc(radius - half, y, radius, turned));
        }
      }
    }
    List<Point> outline = new ArrayList<>(List.of(new Point(0, half)));
    outline.addAll(left);
    outline.add(new Point(0, -half));
    for (int i = left.size() - 1; i >= 0; i--) {
      outline.add(new Point(-left.get(i).x(), left.get(i).y()));
    }
    return outline;
  }

  /** The angle is anticlockwise from +y. */
  private static Point onArc(double x, double y, double radius, double radians) {
    return new Point(x - radius * StrictMath.sin(radians), y + radius * StrictMath.cos(radians));
  }
}
