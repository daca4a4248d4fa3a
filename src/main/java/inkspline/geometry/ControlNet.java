package inkspline.geometry;

import java.util.Arrays;

/**
 * The control vertices of a surface, in rows and columns. In a stroke's net the rows run along the
 * stroke, row 0 on its left, and each column is a cross-section. Immutable.
 */
public final class ControlNet {
  private final int rows;
  private final double[] vertices;

  /** Copies the vertices: column after column, each vertex as x, y, z. At least 2 by 2, finite. */
  public ControlNet(int rows, double[] vertices) {
    if (rows < 2 || vertices.length % (3 * rows) != 0 || vertices.length < 6 * rows) {
      throw new IllegalArgumentException("a control net needs at least two whole rows and columns");
    }
    for (double coordinate : vertices) {
      if (!Double.isFinite(coordinate)) {
        throw new IllegalArgumentException("a control vertex is not finite");
      }
    }
    this.rows = rows;
    this.vertices = vertices.clone();
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return vertices.length / (3 * rows);
  }

  /** A vertex's x, y or z, for axis 0, 1 or 2. */
  public double coordinate(int row, int column, int axis) {
    return vertices[3 * (column * rows + row) + axis];
  }

  public Vector3 vertex(int row, int column) {
    int at = 3 * (column * rows + row);
    return new Vector3(vertices[at], vertices[at + 1], vertices[at + 2]);
  }

  /** The box around the vertices, which also holds any Beta-spline surface over them. */
  public Box3 bounds() {
    return Box3.around(vertices);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ControlNet net
        && rows == net.rows
        && Arrays.equals(vertices, net.vertices);
  }

  @Override
  public int hashCode() {
    return 31 * rows + Arrays.hashCode(vertices);
  }

  @Override
  public String toString() {
    return rows + " rows of " + Arrays.toString(vertices);
  }
}
