package inkspline.geometry;

/** An axis-aligned rectangle, edges included. It may have no width or height. */
public record Box(double minX, double minY, double maxX, double maxY) {
  public Box {
    if (!(minX <= maxX && minY <= maxY && Double.isFinite(maxX - minX + maxY - minY))) {
      throw new IllegalArgumentException("a box needs finite edges, the lower ones first");
    }
  }

  /** The smallest box around at least one point. */
  public static Box around(double[] xs, double[] ys) {
    double minX = xs[0];
    double minY = ys[0];
    double maxX = minX;
    double maxY = minY;
    for (int i = 1; i < xs.length; i++) {
      minX = Math.min(minX, xs[i]);
      maxX = Math.max(maxX, xs[i]);
      minY = Math.min(minY, ys[i]);
      maxY = Math.max(maxY, ys[i]);
    }
    return new Box(minX, minY, maxX, maxY);
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public double longerSide() {
    return Math.max(width(), height());
  }

  /** The largest absolute value of its coordinates. */
  public double reach() {
    return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
  }

  public Point centre() {
    return new Point((minX + maxX) / 2, (minY + maxY) / 2);
  }

  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  public Box grownBy(double margin) {
    return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }

  public boolean contains(double x, double y) {
    return minX <= x && x <= maxX && minY <= y && y <= maxY;
  }

  public boolean intersects(Box other) {
    return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
  }

  /** Whether all of another box lies in this one. */
  public boolean contains(Box other) {
    return contains(other.minX, other.minY) && contains(other.maxX, other.maxY);
  }
}
