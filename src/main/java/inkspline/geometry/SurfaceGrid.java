package inkspline.geometry;

/**
 * Points of a surface in rows and columns, stored column after column as x, y, z. The arrays are
 * shared, not copied.
 *
 * @param normals unit vectors; they point up where row 0 lies to the left of rising columns
 */
public record SurfaceGrid(int rows, int columns, double[] positions, float[] normals) {
  /** The number of a point; its coordinates start at three times this. */
  public int index(int row, int column) {
    return column * rows + row;
  }

  public Vector3 point(int row, int column) {
    int at = 3 * index(row, column);
    return new Vector3(positions[at], positions[at + 1], positions[at + 2]);
  }

  /** The grid of some of its rows and columns. */
  public SurfaceGrid only(int[] keptRows, int[] keptColumns) {
    double[] keptPositions = new double[3 * keptRows.length * keptColumns.length];
    float[] keptNormals = new float[keptPositions.length];
    int at = 0;
    for (int column : keptColumns) {
      for (int row : keptRows) {
        System.arraycopy(positions, 3 * index(row, column), keptPositions, at, 3);
        System.arraycopy(normals, 3 * index(row, column), keptNormals, at, 3);
        at += 3;
      }
    }
    return new SurfaceGrid(keptRows.length, keptColumns.length, keptPositions, keptNormals);
  }

  public int quadrilateralCount() {
    return (rows - 1) * (columns - 1);
  }
}
