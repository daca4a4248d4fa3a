package inkspline.geometry;

/** A box in space with its edges along the axes. It may be flat. */
public record Box3(Vector3 min, Vector3 max) {
  /** The smallest box around at least one point, given as x, y, z in turn. */
  public static Box3 around(double[] points) {
    double[] low = {points[0], points[1], points[2]};
    double[] high = low.clone();
    for (int i = 3; i < points.length; i += 3) {
      for (int axis = 0; axis < 3; axis++) {
        double value = points[i + axis];
        if (value < low[axis]) {
          low[axis] = value;
        } else if (value > high[axis]) {
          high[axis] = value;
        }
      }
    }
    return new Box3(new Vector3(low[0], low[1], low[2]), new Vector3(high[0], high[1], high[2]));
  }

  public Vector3 size() {
    return max.minus(min);
  }

  public Vector3 centre() {
    return min.plus(max).times(0.5);
  }

  /**
   * The corner whose x, y and z are the greater ones where bits 0, 1 and 2 of the index are set.
   */
  public Vector3 corner(int index) {
    return new Vector3(
        (index & 1) == 0 ? min.x() : max.x(),
        (index & 2) == 0 ? min.y() : max.y(),
        (index & 4) == 0 ? min.z() : max.z());
  }

  public Box3 union(Box3 other) {
    return new Box3(
        new Vector3(
            Math.min(min.x(), other.min.x()),
            Math.min(min.y(), other.min.y()),
            Math.min(min.z(), other.min.z())),
        new Vector3(
            Math.max(max.x(), other.max.x()),
            Math.max(max.y(), other.max.y()),
            Math.max(max.z(), other.max.z())));
  }
}
