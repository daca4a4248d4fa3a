package inkspline.solid.seal;

import inkspline.brush.Fill;
import inkspline.brush.Inking;
import inkspline.brush.Outline;
import inkspline.brush.Widths;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.ink.Channel;
import inkspline.ink.Profile;
import inkspline.ink.Skeleton;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A stroke in its place on a {@link Face}.
 *
 * @param character the index of its character
 * @param index within that character
 * @param line its centre line
 * @param outlines its ink, before any thickening
 */
record SealStroke(int character, int index, List<Point> line, List<Path2D> outlines) {
  /** Knots are this close together on the face, so that a straight stroke can bow. */
  private static final double KNOT_SPACING_PX = 5;

  private static final double ACCURACY_PX = 0.1;

  /** The strokes of all the characters, in order. */
  static List<SealStroke> all(List<SealLayout.Placed> characters, Face face) {
    List<SealStroke> strokes = new ArrayList<>();
    for (int character = 0; character < characters.size(); character++) {
      SealLayout.Placed placed = characters.get(character);
      List<Stroke> written = placed.character().page().strokes();
      for (int index = 0; index < written.size(); index++) {
        Stroke stroke = written.get(index);
        Stroke moved = moved(stroke, placed, KNOT_SPACING_PX * face.pixelMm());
        SplineCurve curve = moved.skeleton().curve();
        List<Point> line = new ArrayList<>();
        for (int knot = 0; knot < curve.knotCount(); knot++) {
          line.add(curve.knot(knot));
        }
        double accuracy = ACCURACY_PX * face.pixelMm();
        List<Path2D> outlines =
            isLifted(stroke)
                ? lifted(stroke, placed.map(), accuracy / placed.widthScale(), face.thinnestMm())
                : Inking.of(moved, accuracy).stream().map(f -> f.outline().toPath()).toList();
        strokes.add(new SealStroke(character, index, line, outlines));
      }
    }
    return strokes;
  }

  Path2D centreLine() {
    Path2D path = new Path2D.Double();
    path.moveTo(line.get(0).x(), line.get(0).y());
    line.forEach(point -> path.lineTo(point.x(), point.y()));
    return path;
  }

  double distanceTo(Point place) {
    return line.stream().mapToDouble(place::distanceTo).min().orElseThrow();
  }

  /**
   * The stroke through mapped knots. It keeps the widths that it was written with, which a changed
   * speed or shape would alter. Streaks of a hairy brush are too fine for a seal, and are filled.
   */
  private static Stroke moved(Stroke stroke, SealLayout.Placed placed, double spacingMm) {
    Skeleton skeleton = stroke.skeleton();
    SplineCurve curve = skeleton.curve();
    double[] positions = positions(curve, placed.map(), spacingMm);
    Widths widths = Widths.of(stroke);
    double widest = placed.character().widest();
    double[] xs = new double[positions.length];
    double[] ys = new double[positions.length];
    boolean[] corners = new boolean[positions.length];
    double[] knots = new double[positions.length];
    double[] factors = new double[positions.length];
    for (int i = 0; i < positions.length; i++) {
      Point point = placed.map().apply(curve.point(positions[i]));
      xs[i] = point.x();
      ys[i] = point.y();
      corners[i] = positions[i] % 1 == 0 && curve.isCorner((int) positions[i]);
      knots[i] = i;
      factors[i] = Math.min(1, widths.at(positions[i]) / widest);
    }
    Skeleton shape =
        skeleton
            .withCurve(new SplineCurve(xs, ys, corners), new Profile(positions, knots)::at)
            .withBristles(null)
            .with(Channel.WIDTH_FACTOR, new Profile(knots, factors));
    Style.Tip tip = stroke.style().tip() == Style.Tip.NIB ? Style.Tip.NIB : Style.Tip.PEN;
    Style even = Style.uniform(tip, Style.INK_BLACK, widest * placed.widthScale());
    return Stroke.drawn(shape, even.withNib(stroke.style().nib()));
  }

  /** Every knot, and even steps between. */
  private static double[] positions(SplineCurve curve, UnaryOperator<Point> map, double spacingMm) {
    List<Double> positions = new ArrayList<>(List.of(0.0));
    for (int span = 0; span < curve.end(); span++) {
      double chord = map.apply(curve.knot(span)).distanceTo(map.apply(curve.knot(span + 1)));
      int steps = 1 + (int) (chord / spacingMm);
      for (int step = 1; step <= steps; step++) {
        positions.add(span + (double) step / steps);
      }
    }
    return positions.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static boolean isLifted(Stroke stroke) {
    return stroke.style().tip() == Style.Tip.HAIRY && stroke.skeleton().bristles() != null;
  }

  /**
   * Ink from a picture has an edge of its own, at half its tone, which is mapped as it is. Specks
   * and pinholes that are too small to print are left out.
   */
  private static List<Path2D> lifted(
      Stroke stroke, UnaryOperator<Point> map, double accuracy, double smallestMm) {
    List<Fill> tones = Inking.of(stroke, accuracy);
    if (tones.isEmpty()) {
      return List.of();
    }
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
    Path2D ring = new Path2D.Double();
    tones
        .get((tones.size() - 1) / 2)
        .outline()
        .trace(
            new Outline.Sink() {
              @Override
              public void moveTo(double x, double y) {
                Point point = map.apply(new Point(x, y));
                ring.moveTo(point.x(), point.y());
              }

              @Override
              public void lineTo(double x, double y) {
                Point point = map.apply(new Point(x, y));
                ring.lineTo(point.x(), point.y());
              }

              @Override
              public void close() {
                ring.closePath();
                Rectangle2D box = ring.getBounds2D();
                if (Math.max(box.getWidth(), box.getHeight()) >= smallestMm) {
                  path.append(ring, false);
                }
                ring.reset();
              }
            });
    return List.of(path);
  }
}
