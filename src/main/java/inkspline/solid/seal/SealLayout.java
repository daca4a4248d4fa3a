package inkspline.solid.seal;

import inkspline.geometry.Box;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.geometry.numeric.Ranks;
import inkspline.solid.print.Print;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Fills a face with characters, as a carver does: each is stretched to its cell, and all get one
 * weight. Only centre lines are stretched, so that no direction of stroke becomes the bolder.
 */
final class SealLayout {
  /** How far a character is stretched beyond the proportions of its cell. By eye, as are all. */
  private static final double MAX_STRETCH = 1.4;

  /** How far columns on a round face bow outwards; at 1 their square would become the circle. */
  private static final double BOW = 0.8;

  /** Writing that leaves its square's corners empty grows on a round face, by at most this. */
  private static final double MAX_GROWTH = 1.25;

  /** Light writing is made bolder until it covers this much of its cell... */
  private static final double RAISED_COVERAGE = 0.2;

  private static final double ENGRAVED_COVERAGE = 0.3;

  /** ...or its strokes are this fraction of the cell's side. */
  private static final double RAISED_WEIGHT = 0.05;

  private static final double ENGRAVED_WEIGHT = 0.08;

  /** No ink is wider than this fraction of a cell. */
  private static final double MAX_WIDTH = 0.3;

  /** A flat character's area is taken as if it were this high for its length. */
  private static final double FLATTEST = 0.25;

  private final Face face;
  private final List<SealCharacter> characters;

  /**
   * Where a character goes.
   *
   * @param map from its page to the {@link Face}
   * @param widthScale from a width on its page to millimetres
   */
  record Placed(SealCharacter character, UnaryOperator<Point> map, double widthScale) {}

  /** A map, and the size of the frame under it, not counting the bow. */
  private record Fitted(UnaryOperator<Point> map, double width, double height) {}

  private SealLayout(Face face, List<SealCharacter> characters) {
    this.face = face;
    this.characters = characters;
  }

  /** Whether each of so many characters has room for two strokes and the gap between them. */
  static boolean holds(Face face, int characters) {
    return cellMm(face, characters) >= 2 * face.thinnestMm() + Print.THINNEST_MM;
  }

  /** Places at least one character, and no more than the face {@link #holds}. */
  static List<Placed> of(Face face, List<SealCharacter> characters) {
    SealLayout layout = new SealLayout(face, characters);
    // The weight follows from the size, and the size from the room that the ink's width leaves.
    double boldest =
        characters.stream().mapToDouble(one -> one.widest() / one.meanWidth()).max().orElseThrow();
    double most = MAX_WIDTH * cellMm(face, characters.size()) / boldest;
    double weight = 0;
    List<Fitted> fitted = layout.fit(0);
    for (int round = 0; round < 2; round++) {
      weight = Math.min(most, layout.weightMm(fitted));
      // The boldest part of a stroke may take half of the clearance beside it.
      double inkMm = Math.max(weight, boldest * weight - face.clearanceMm());
      fitted = layout.fit(Math.max(face.thinnestMm(), inkMm));
    }
    List<Placed> placed = new ArrayList<>();
    for (SealCharacter character : characters) {
      placed.add(
          new Placed(character, fitted.get(placed.size()).map, weight / character.meanWidth()));
    }
    return placed;
  }

  private static double cellMm(Face face, int characters) {
    double gutter = gutterMm(face, characters);
    return (2 * face.writingRadiusMm() + gutter) / Columns.mostInLine(characters) - gutter;
  }

  /** Many small characters stand closer together than a few large ones. */
  private static double gutterMm(Face face, int characters) {
    return Math.max(face.thinnestMm(), 2 * face.clearanceMm() / Columns.mostInLine(characters));
  }

  /** The mean width of all strokes: the writing's own, unless that is too light for a seal. */
  private double weightMm(List<Fitted> fitted) {
    double coverage = face.engraved() ? ENGRAVED_COVERAGE : RAISED_COVERAGE;
    double least =
        (face.engraved() ? ENGRAVED_WEIGHT : RAISED_WEIGHT) * cellMm(face, characters.size());
    double[] own = new double[characters.size()];
    for (int i = 0; i < own.length; i++) {
      SealCharacter character = characters.get(i);
      Fitted one = fitted.get(i);
      Box frame = character.frame();
      double area = one.width * one.height;
      own[i] = character.meanWidth() * Math.sqrt(area / (frame.width() * frame.height()));
      double room = Math.max(area, FLATTEST * Math.pow(Math.max(one.width, one.height), 2));
      least = Math.min(least, coverage * room / character.length(one.map));
    }
    return Math.max(least, Ranks.median(own));
  }

  /** Maps the centre lines so that ink of some width stays within the face and the cells. */
  private List<Fitted> fit(double inkMm) {
    double radius = face.writingRadiusMm() - inkMm / 2;
    double halfGap = (gutterMm(face, characters.size()) + inkMm) / 2;
    List<Box> cells =
        Columns.cells(characters.stream().map(SealCharacter::frame).toList(), radius + halfGap);
    List<Fitted> fitted = new ArrayList<>();
    for (SealCharacter character : characters) {
      Fitted one = fit(character.frame(), cells.get(fitted.size()), halfGap);
      boolean bows = face.round() && characters.size() > 1;
      fitted.add(bows ? then(one, point -> bowed(point, radius), 1) : one);
    }
    Similarity centred = face.round() ? intoCircle(fitted, radius) : Similarity.IDENTITY;
    Similarity toFace = centred.then(Similarity.moving(face.sizeMm() / 2, face.sizeMm() / 2));
    return fitted.stream().map(one -> then(one, toFace::apply, toFace.scale())).toList();
  }

  /**
   * Fills a circle about the origin with the centre lines. The middle of the least circle around
   * them fills it best, but looks off centre, so they move only half way there.
   */
  private Similarity intoCircle(List<Fitted> fitted, double radius) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < fitted.size(); i++) {
      characters.get(i).lines().stream()
          .flatMap(List::stream)
          .map(fitted.get(i).map)
          .forEach(point -> points.add(new Coordinate(point.x(), point.y())));
    }
    MinimumBoundingCircle circle =
        new MinimumBoundingCircle(
            new GeometryFactory().createMultiPointFromCoords(points.toArray(Coordinate[]::new)));
    Coordinate middle = new Coordinate(circle.getCentre().x / 2, circle.getCentre().y / 2);
    double furthest = points.stream().mapToDouble(middle::distance).max().orElseThrow();
    double scale = Math.min(MAX_GROWTH, radius / furthest);
    return new Similarity(scale, 0, -scale * middle.x, -scale * middle.y);
  }

  private static Fitted fit(Box frame, Box cell, double inset) {
    Box room = cell.grownBy(-Math.min(inset, Math.min(cell.width(), cell.height()) / 2.5));
    double fillX = room.width() / frame.width();
    double fillY = room.height() / frame.height();
    double tallness = room.height() / room.width();
    double scaleX = Math.min(fillX, fillY * MAX_STRETCH * Math.max(1, 1 / tallness));
    double scaleY = Math.min(fillY, fillX * MAX_STRETCH * Math.max(1, tallness));
    Point from = frame.centre();
    Point to = cell.centre();
    return new Fitted(
        point ->
            new Point(
                to.x() + scaleX * (point.x() - from.x()), to.y() + scaleY * (point.y() - from.y())),
        scaleX * frame.width(),
        scaleY * frame.height());
  }

  private static Fitted then(Fitted first, UnaryOperator<Point> next, double scale) {
    return new Fitted(
        point -> next.apply(first.map.apply(point)), scale * first.width, scale * first.height);
  }

  /** Draws a square's corners in, by a part of the elliptical grid mapping onto a disc. */
  private static Point bowed(Point point, double halfSide) {
    double x = point.x() / halfSide;
    double y = point.y() / halfSide;
    return new Point(
        point.x() * Math.sqrt(1 - BOW * y * y / 2), point.y() * Math.sqrt(1 - BOW * x * x / 2));
  }
}
