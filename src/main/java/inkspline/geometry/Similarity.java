package inkspline.geometry;

/**
 * A rotation and a uniform scaling, then a translation: (x, y) goes to (ax − by + dx, bx + ay +
 * dy).
 */
public record Similarity(double a, double b, double dx, double dy) {
  public static final Similarity IDENTITY = new Similarity(1, 0, 0, 0);

  public static Similarity moving(double dx, double dy) {
    return new Similarity(1, 0, dx, dy);
  }

  /** Scales and rotates about a fixed point; a positive angle turns x towards y. */
  public static Similarity about(Point centre, double scale, double radians) {
    Similarity linear = new Similarity(scale * Math.cos(radians), scale * Math.sin(radians), 0, 0);
    return moving(-centre.x(), -centre.y()).then(linear).then(moving(centre.x(), centre.y()));
  }

  public Similarity then(Similarity next) {
    return new Similarity(
        next.a * a - next.b * b, next.b * a + next.a * b, next.x(dx, dy), next.y(dx, dy));
  }

  public double x(double x, double y) {
    return a * x - b * y + dx;
  }

  public double y(double x, double y) {
    return b * x + a * y + dy;
  }

  public Point apply(Point point) {
    return new Point(x(point.x(), point.y()), y(point.x(), point.y()));
  }

  public double scale() {
    return Distances.length(a, b);
  }

  /** Undoes this transform, which must have a scale. */
  public Similarity inverse() {
    double square = a * a + b * b;
    return moving(-dx, -dy).then(new Similarity(a / square, -b / square, 0, 0));
  }
}
