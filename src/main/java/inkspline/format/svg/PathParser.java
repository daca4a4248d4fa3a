package inkspline.format.svg;

import inkspline.format.text.Decimals;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.function.BiConsumer;

/** Parses path data in double precision, and can go on after a damaged subpath. */
final class PathParser {
  /** A cubic follows a sixteenth of a circle to within a ten-millionth of the radius. */
  private static final double MAX_ARC_STEP = Math.PI / 8;

  private final char[] data;
  private final Path2D.Double finished = new Path2D.Double();
  private final Path2D.Double subpath = new Path2D.Double();
  private int at;
  private char previous;
  private Point2D current = new Point2D.Double();
  private Point2D start = current;
  private Point2D control = current;

  private PathParser(String data) {
    this.data = data.toCharArray();
  }

  /**
   * The sound subpaths. Data that only stops short keeps its last subpath as far as it goes.
   *
   * @param onDamage is told what was skipped, and why
   */
  static Path2D parse(String data, BiConsumer<String, String> onDamage) {
    PathParser parser = new PathParser(data);
    while (parser.skipSeparators()) {
      int commandAt = parser.at;
      try {
        parser.command();
      } catch (IllegalArgumentException e) {
        boolean stopsShort = parser.at == data.length();
        onDamage.accept(
            stopsShort ? "path segment" : "path",
            "a path's data is not valid at its character " + (parser.at + 1));
        if (!stopsShort) {
          parser.subpath.reset();
          // Only an absolute move does not depend on what was lost.
          int resume = data.indexOf('M', Math.max(commandAt + 1, parser.at));
          parser.at = resume < 0 ? data.length() : resume;
        }
      }
    }
    parser.finishSubpath();
    return parser.finished;
  }

  private void command() {
    boolean repeats = !Character.isLetter(data[at]);
    char command = !repeats ? data[at] : previous == 'M' ? 'L' : previous == 'm' ? 'l' : previous;
    char kind = Character.toUpperCase(command);
    char before = Character.toUpperCase(previous);
    require(
        "MZLHVCSQTA".indexOf(kind) >= 0
            && (kind == 'M' || previous != 0)
            && !(repeats && kind == 'Z'));
    at += repeats ? 0 : 1;
    Point2D origin = command == kind ? new Point2D.Double() : current;
    if (kind == 'M' || (before == 'Z' && kind != 'Z')) {
      finishSubpath();
      start = kind == 'M' ? point(origin) : start;
      current = start;
      subpath.moveTo(start.getX(), start.getY());
    }
    switch (kind) {
      case 'Z' -> {
        subpath.closePath();
        current = start;
      }
      case 'L' -> lineTo(point(origin));
      case 'H' -> lineTo(new Point2D.Double(origin.getX() + number(), current.getY()));
      case 'V' -> lineTo(new Point2D.Double(current.getX(), origin.getY() + number()));
      case 'C' -> cubicTo(point(origin), point(origin), point(origin));
      case 'S' -> cubicTo(mirrored(before == 'C' || before == 'S'), point(origin), point(origin));
      case 'Q' -> quadraticTo(point(origin), point(origin));
      case 'T' -> quadraticTo(mirrored(before == 'Q' || before == 'T'), point(origin));
      case 'A' -> arcTo(number(), number(), number(), flag(), flag(), point(origin));
      default -> {}
    }
    previous = command;
  }

  private void finishSubpath() {
    finished.append(subpath, false);
    subpath.reset();
  }

  private void lineTo(Point2D end) {
    subpath.lineTo(end.getX(), end.getY());
    current = end;
  }

  private void quadraticTo(Point2D middle, Point2D end) {
    subpath.quadTo(middle.getX(), middle.getY(), end.getX(), end.getY());
    control = middle;
    current = end;
  }

  private void cubicTo(Point2D first, Point2D second, Point2D end) {
    subpath.curveTo(
        first.getX(), first.getY(), second.getX(), second.getY(), end.getX(), end.getY());
    control = second;
    current = end;
  }

  private Point2D mirrored(boolean hasControl) {
    return hasControl
        ? new Point2D.Double(
            2 * current.getX() - control.getX(), 2 * current.getY() - control.getY())
        : current;
  }

  /** By the SVG specification's conversion from end points to a centre. */
  private void arcTo(
      double rx, double ry, double degrees, boolean large, boolean sweep, Point2D end) {
    if (current.equals(end)) {
      return;
    }
    // Half the chord, in the space where the ellipse is the unit circle.
    Point2D half =
        new Point2D.Double((current.getX() - end.getX()) / 2, (current.getY() - end.getY()) / 2);
    AffineTransform toCircle = AffineTransform.getScaleInstance(1 / Math.abs(rx), 1 / Math.abs(ry));
    toCircle.rotate(-Math.toRadians(degrees));
    toCircle.transform(half, half);
    double sine = half.distance(0, 0);
    if (!(sine > 0 && Double.isFinite(sine))) {
      lineTo(end);
      return;
    }
    double radius = Math.max(1, sine);
    double shortTurn = 2 * Math.asin(sine / radius);
    double turn = (large ? 2 * Math.PI - shortTurn : shortTurn) * (sweep ? 1 : -1);
    double startAngle =
        Math.atan2(half.getY(), half.getX()) + Math.copySign(Math.PI / 2, turn) - turn / 2;
    AffineTransform fromCircle =
        AffineTransform.getTranslateInstance(current.getX(), current.getY());
    fromCircle.rotate(Math.toRadians(degrees));
    fromCircle.scale(Math.abs(rx) * radius, Math.abs(ry) * radius);
    fromCircle.rotate(startAngle);
    fromCircle.translate(-1, 0);
    int steps = (int) Math.ceil(Math.abs(turn) / MAX_ARC_STEP);
    double handle = 4 / 3.0 * Math.tan(turn / steps / 4);
    for (int i = 1; i <= steps; i++) {
      Point2D first = fromCircle.transform(new Point2D.Double(1, handle), null);
      fromCircle.rotate(turn / steps);
      cubicTo(
          first,
          fromCircle.transform(new Point2D.Double(1, -handle), null),
          i == steps ? end : fromCircle.transform(new Point2D.Double(1, 0), null));
    }
  }

  private Point2D point(Point2D origin) {
    return new Point2D.Double(origin.getX() + number(), origin.getY() + number());
  }

  private boolean flag() {
    skipSeparators();
    boolean set = skip("1");
    require(set || skip("0"));
    return set;
  }

  private double number() {
    skipSeparators();
    int from = at;
    skip("+-");
    skipDigits();
    skip(".");
    skipDigits();
    if (skip("eE")) {
      skip("+-");
      skipDigits();
    }
    double value = Decimals.parse(data, from, at, '.');
    at = Double.isNaN(value) ? from : at;
    require(!Double.isNaN(value));
    return value;
  }

  private void skipDigits() {
    while (at < data.length && data[at] >= '0' && data[at] <= '9') {
      at++;
    }
  }

  /** False at the end of the data. */
  private boolean skipSeparators() {
    while (at < data.length && " ,\t\n\r\f".indexOf(data[at]) >= 0) {
      at++;
    }
    return at < data.length;
  }

  private boolean skip(String anyOf) {
    boolean found = at < data.length && anyOf.indexOf(data[at]) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private static void require(boolean valid) {
    if (!valid) {
      throw new IllegalArgumentException();
    }
  }
}
