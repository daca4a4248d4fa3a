package inkspline.geometry;

/**
 * A bicubic Beta-spline surface whose four borders have triple vertices.
 *
 * <p>A net of m by n vertices gives m + 1 by n + 1 patches, which meet with G2 continuity. The
 * surface passes through the net's corners and lies in its convex hull. Where the vertices that
 * influence a point share a coordinate, the point has exactly that coordinate.
 *
 * @param net the control vertices
 * @param basis the bias and tension, which are the same in both directions
 */
public record BetaSurface(ControlNet net, BetaBasis basis) {
  /**
   * The derivative vanishes at a triple vertex, so tangents are taken this far inside the patch.
   */
  private static final double INSIDE_BORDER = 1e-3;

  /** The tension at which a grid's lines have moved half-way to the edges of their patches. */
  private static final double HALF_TENSION = 20;

  /** The point at u across, 0 to rows + 1, and v along, 0 to columns + 1. */
  public Vector3 point(double u, double v) {
    int rowPatch = Math.min((int) u, net.rows());
    int columnPatch = Math.min((int) v, net.columns());
    double[] section = new double[3 * net.rows()];
    blendColumns(columnPatch, basis.weights(v - columnPatch), true, section);
    double[] point = new double[3];
    blendRows(section, rowPatch, basis.weights(u - rowPatch), true, point, 0);
    return new Vector3(point[0], point[1], point[2]);
  }

  /**
   * Samples points and normals, with the given number of segments, at least 1, across and along
   * each patch. They are even at β2 = 0; under tension they crowd towards the patch's edges, where
   * all the bending then is.
   */
  public SurfaceGrid grid(int segmentsAcross, int segmentsAlong) {
    BasisTable across = new BasisTable(basis, segmentsAcross, net.rows() + 1);
    BasisTable along = new BasisTable(basis, segmentsAlong, net.columns() + 1);
    double[] positions = new double[3 * across.count * along.count];
    float[] normals = new float[positions.length];
    double[] section = new double[3 * net.rows()];
    double[] sectionSlope = new double[section.length];
    double[] tangents = new double[6];
    int at = 0;
    for (int column = 0; column < along.count; column++) {
      blendColumns(along.patch(column), along.weights(column), true, section);
      blendColumns(along.patch(column), along.slopes(column), false, sectionSlope);
      for (int row = 0; row < across.count; row++, at += 3) {
        int patch = across.patch(row);
        double[] weights = across.weights(row);
        blendRows(section, patch, weights, true, positions, at);
        blendRows(section, patch, across.slopes(row), false, tangents, 0);
        blendRows(sectionSlope, patch, weights, true, tangents, 3);
        storeNormal(tangents, normals, at);
      }
    }
    fillMissingNormals(normals, 3 * across.count);
    return new SurfaceGrid(across.count, along.count, positions, normals);
  }

  private void blendColumns(int patch, double[] weights, boolean sumToOne, double[] section) {
    int last = net.columns() - 1;
    int first = Math.max(patch - 2, 0);
    int second = Math.max(patch - 1, 0);
    int third = Math.min(patch, last);
    int fourth = Math.min(patch + 1, last);
    for (int row = 0; row < net.rows(); row++) {
      for (int axis = 0; axis < 3; axis++) {
        // Blending differences keeps equal vertices exact, and far ones precise.
        double base = net.coordinate(row, second, axis);
        section[3 * row + axis] =
            (sumToOne ? base : 0)
                + (weights[0] * (net.coordinate(row, first, axis) - base)
                    + weights[2] * (net.coordinate(row, third, axis) - base)
                    + weights[3] * (net.coordinate(row, fourth, axis) - base));
      }
    }
  }

  private static void blendRows(
      double[] section, int patch, double[] weights, boolean sumToOne, double[] out, int at) {
    int last = section.length - 3;
    int first = Math.max(3 * patch - 6, 0);
    int second = Math.max(3 * patch - 3, 0);
    int third = Math.min(3 * patch, last);
    int fourth = Math.min(3 * patch + 3, last);
    for (int axis = 0; axis < 3; axis++) {
      double base = section[second + axis];
      out[at + axis] =
          (sumToOne ? base : 0)
              + (weights[0] * (section[first + axis] - base)
                  + weights[2] * (section[third + axis] - base)
                  + weights[3] * (section[fourth + axis] - base));
    }
  }

  private static void storeNormal(double[] tangents, float[] normals, int at) {
    double x = tangents[1] * tangents[5] - tangents[2] * tangents[4];
    double y = tangents[2] * tangents[3] - tangents[0] * tangents[5];
    double z = tangents[0] * tangents[4] - tangents[1] * tangents[3];
    double length = Math.sqrt(x * x + y * y + z * z);
    if (length > 0) {
      normals[at] = (float) (x / length);
      normals[at + 1] = (float) (y / length);
      normals[at + 2] = (float) (z / length);
    }
  }

  /** A column that shrinks to a point has no normals, so it takes those of the nearest column. */
  private static void fillMissingNormals(float[] normals, int columnStride) {
    for (int at = columnStride; at < normals.length; at += 3) {
      if (isZero(normals, at)) {
        System.arraycopy(normals, at - columnStride, normals, at, 3);
      }
    }
    for (int at = normals.length - 3; at >= 0; at -= 3) {
      if (isZero(normals, at) && at + columnStride < normals.length) {
        System.arraycopy(normals, at + columnStride, normals, at, 3);
      } else if (isZero(normals, at)) {
        normals[at + 2] = 1;
      }
    }
  }

  private static boolean isZero(float[] vectors, int at) {
    return vectors[at] == 0 && vectors[at + 1] == 0 && vectors[at + 2] == 0;
  }

  /** The basis at each line of a grid, in one direction. Every patch shares one table. */
  private static final class BasisTable {
    final int count;
    private final int segments;
    private final double[][] weights;
    private final double[][] slopes;
    private final double[] firstSlopes;

    BasisTable(BetaBasis basis, int segments, int patches) {
      this.segments = segments;
      count = segments * patches + 1;
      weights = new double[segments + 1][];
      slopes = new double[segments + 1][];
      // A bias weakens the tension; this is the equivalent tension at β1 = 1.
      double bias = basis.beta1();
      double tension = 6 * basis.beta2() / (((bias + 2) * bias + 2) * bias + 1);
      double crowding = 1 + 2 * tension / (tension + HALF_TENSION);
      for (int i = 0; i <= segments; i++) {
        double before = Math.pow(i, crowding);
        double u = before / (before + Math.pow(segments - i, crowding));
        weights[i] = basis.weights(u);
        slopes[i] = basis.slopes(Math.min(u, 1 - INSIDE_BORDER));
      }
      firstSlopes = basis.slopes(INSIDE_BORDER);
    }

    int patch(int line) {
      return Math.min(line, count - 2) / segments;
    }

    double[] weights(int line) {
      return weights[line - segments * patch(line)];
    }

    double[] slopes(int line) {
      return line == 0 ? firstSlopes : slopes[line - segments * patch(line)];
    }
  }
}
