package inkspline.solid.print;

import static inkspline.solid.print.Lattice.next;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * The triangles of some surfaces as seen from above: corners on the {@link Lattice}, each triangle
 * anticlockwise whichever way it faced, and vertical ones left out. Facet f has the corners 3f to
 * 3f + 2, and an edge has the number of the corner at which it starts.
 */
final class Facets {
  static final int NONE = -1;

  private static final int CURVE_LEVEL = 12;

  private final int[] xs;
  private final int[] ys;
  private final double[] zs;
  private final int[] vertices;
  private final int[] surfaceStarts;
  private final int[] firstLeaving;
  private final int[] nextLeaving;

  /** Takes surfaces that are measured in lattice steps. */
  Facets(List<SampledSurface> surfaces) {
    int count = surfaces.stream().mapToInt(surface -> surface.rows() * surface.columns()).sum();
    xs = new int[count];
    ys = new int[count];
    zs = new double[count];
    IntList corners = new IntList();
    IntList starts = new IntList();
    int first = 0;
    for (SampledSurface surface :
        surfaces.stream().sorted(Comparator.comparingInt(Facets::place)).toList()) {
      starts.add(corners.size() / 3);
      add(surface, first, corners);
      first += surface.rows() * surface.columns();
    }
    vertices = corners.toArray();
    surfaceStarts = starts.toArray();
    firstLeaving = new int[count];
    Arrays.fill(firstLeaving, NONE);
    nextLeaving = new int[vertices.length];
    for (int edge = 0; edge < vertices.length; edge++) {
      nextLeaving[edge] = firstLeaving[vertices[edge]];
      firstLeaving[vertices[edge]] = edge;
    }
  }

  int count() {
    return vertices.length / 3;
  }

  /**
   * Where to part two or more facets: near the middle, and between surfaces if there are several.
   */
  int splitIndex(int from, int to) {
    int middle = (from + to) >>> 1;
    int found = Arrays.binarySearch(surfaceStarts, middle);
    int next = found >= 0 ? found : -found - 1;
    if (next < surfaceStarts.length && surfaceStarts[next] < to) {
      return surfaceStarts[next];
    }
    return next > 0 && surfaceStarts[next - 1] > from ? surfaceStarts[next - 1] : middle;
  }

  int x(int corner) {
    return xs[vertices[corner]];
  }

  int y(int corner) {
    return ys[vertices[corner]];
  }

  double z(int corner) {
    return zs[vertices[corner]];
  }

  /** The edge that runs the other way, or {@link #NONE} at a border, a wall or a fold. */
  int twin(int edge) {
    int other = firstLeaving[vertices[next(edge)]];
    while (other != NONE && vertices[next(other)] != vertices[edge]) {
      other = nextLeaving[other];
    }
    return other;
  }

  /** Twice the area between an edge and a point: positive on the side of the edge's facet. */
  long side(int edge, int x, int y) {
    int from = vertices[edge];
    int to = vertices[next(edge)];
    return Lattice.area(xs[from], ys[from], xs[to], ys[to], x, y);
  }

  /** The height of a facet's plane at a point, given the point's {@link #side} of each edge. */
  double height(int facet, long first, long second, long third) {
    double base = z(3 * facet);
    double rise = third * (z(3 * facet + 1) - base) + first * (z(3 * facet + 2) - base);
    return base + rise / (first + second + third);
  }

  /** How far along a space-filling curve a surface lies. */
  private static int place(SampledSurface surface) {
    double scale = ((1 << CURVE_LEVEL) - 1.0) / Lattice.STEPS;
    int middle = surface.columns() / 2;
    return HilbertCode.encode(
        CURVE_LEVEL, (int) (scale * surface.x(0, middle)), (int) (scale * surface.y(0, middle)));
  }

  private void add(SampledSurface surface, int first, IntList corners) {
    int rows = surface.rows();
    int[] welded = new int[rows * surface.columns()];
    for (int column = 0, i = 0; column < surface.columns(); column++) {
      for (int row = 0; row < rows; row++, i++) {
        int vertex = first + i;
        xs[vertex] = Lattice.round(surface.x(row, column));
        ys[vertex] = Lattice.round(surface.y(row, column));
        zs[vertex] = surface.z(row, column);
        if (row > 0 && coincide(vertex, vertex - 1)) {
          welded[i] = welded[i - 1];
        } else {
          welded[i] = column > 0 && coincide(vertex, vertex - rows) ? welded[i - rows] : vertex;
        }
        if (row > 0 && column > 0) {
          addFacet(welded[i - rows - 1], welded[i - rows], welded[i], corners);
          addFacet(welded[i - rows - 1], welded[i], welded[i - 1], corners);
        }
      }
    }
  }

  private boolean coincide(int a, int b) {
    return xs[a] == xs[b] && ys[a] == ys[b] && Math.abs(zs[a] - zs[b]) < 1;
  }

  private void addFacet(int a, int b, int c, IntList corners) {
    long area = Lattice.area(xs[a], ys[a], xs[b], ys[b], xs[c], ys[c]);
    if (area > 0) {
      corners.add(a, b, c);
    } else if (area < 0) {
      corners.add(a, c, b);
    }
  }
}
