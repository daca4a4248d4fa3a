package inkspline.scan.model;

import inkspline.geometry.Point;
import inkspline.practice.match.AffineFit;
import inkspline.practice.match.StrokeShape;
import inkspline.practice.model.StrokePath;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;

/** Lays a model over the ink, so that the two have the same centre and spread along each axis. */
final class Placement {
  /** Of the total variance, added to each axis's so that 一 is not stretched to a square. */
  private static final double VARIANCE_FLOOR = 0.05;

  private record Moments(double x, double y, double spreadX, double spreadY) {
    static Moments of(List<Point> points, double minSpread) {
      double x = points.stream().mapToDouble(Point::x).average().orElseThrow();
      double y = points.stream().mapToDouble(Point::y).average().orElseThrow();
      double xx = points.stream().mapToDouble(p -> Math.pow(p.x() - x, 2)).sum() / points.size();
      double yy = points.stream().mapToDouble(p -> Math.pow(p.y() - y, 2)).sum() / points.size();
      double floor = VARIANCE_FLOOR * (xx + yy) + minSpread * minSpread;
      return new Moments(x, y, Math.sqrt(xx + floor), Math.sqrt(yy + floor));
    }
  }

  private Placement() {}

  /** A model's strokes, from its unit square to the graph's units. */
  static List<StrokePath> of(List<StrokePath> strokes, InkGraph graph) {
    List<Point> inkPoints = new ArrayList<>();
    for (int node = 0; node < graph.size(); node++) {
      inkPoints.add(new Point(graph.disc(node).x(), graph.disc(node).y()));
    }
    List<Point> modelPoints = new ArrayList<>();
    for (StrokePath stroke : strokes) {
      int count = 1 + (int) (stroke.length() / InkGraph.SPACING);
      for (int i = 0; i < count; i++) {
        modelPoints.add(stroke.at((i + 0.5) / count));
      }
    }
    Moments ink = Moments.of(inkPoints, graph.penRadius() / 2);
    Moments model = Moments.of(modelPoints, InkGraph.SPACING / 2);
    AffineTransform transform = AffineTransform.getTranslateInstance(ink.x(), ink.y());
    transform.scale(ink.spreadX() / model.spreadX(), ink.spreadY() / model.spreadY());
    transform.translate(-model.x(), -model.y());
    return strokes.stream().map(stroke -> stroke.transformed(transform)).toList();
  }

  /** Placed strokes, turned, slanted and stretched towards the paths that were chosen for them. */
  static List<StrokePath> refined(StrokeSearch.Choice choice, InkGraph graph) {
    List<StrokePath> strokes = choice.strokes();
    List<Candidate> paths = choice.paths();
    AffineFit fit = new AffineFit();
    for (int i = 0; i < strokes.size(); i++) {
      if (!paths.get(i).isDropped()) {
        fit.add(StrokeShape.of(strokes.get(i)), StrokeShape.of(graph.path(paths.get(i).nodes)), 1);
      }
    }
    AffineTransform transform = fit.solve();
    return strokes.stream().map(stroke -> stroke.transformed(transform)).toList();
  }
}
