package inkspline.solid.print;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Judges loose triangles of floats, as a slicer gets them. It shares no code with the product and
 * assumes nothing about how the mesh was made; its tests of side are exact.
 */
public final class MeshChecker {
  /** What can be wrong with a mesh. */
  public enum Defect {
    EMPTY,
    NOT_FINITE,
    DEGENERATE_TRIANGLE,
    OPEN_EDGE,
    FLIPPED_TRIANGLE,
    CROWDED_EDGE,
    PINCHED_VERTEX,
    SELF_INTERSECTION,
    INSIDE_OUT,
    INNER_SHELL
  }

  /** The defects, and measures that mean something where there are none. */
  public record Verdict(Set<Defect> defects, int shells, int throughHoles, double volume) {}

  private record Corner(float x, float y, float z) {}

  private final Set<Defect> defects = EnumSet.noneOf(Defect.class);
  private final int[] triangles;
  private final float[] xyz;
  private final Predicates exact;

  private MeshChecker(float[] soup) {
    triangles = new int[soup.length / 3];
    Map<Corner, Integer> numbers = new HashMap<>();
    for (int i = 0; i < triangles.length; i++) {
      // Adding zero makes -0 into 0.
      Corner corner = new Corner(soup[3 * i] + 0f, soup[3 * i + 1] + 0f, soup[3 * i + 2] + 0f);
      triangles[i] = numbers.computeIfAbsent(corner, key -> numbers.size());
    }
    xyz = new float[3 * numbers.size()];
    for (int i = 0; i < triangles.length; i++) {
      System.arraycopy(soup, 3 * i, xyz, 3 * triangles[i], 3);
    }
    exact = new Predicates(xyz);
  }

  /** Checks triangles of nine floats each. */
  public static Verdict check(float[] soup) {
    return new MeshChecker(soup).judge();
  }

  /** Checks a mesh as a file of floats would hold it. */
  public static Verdict check(double[] positions, int[] corners) {
    float[] soup = new float[3 * corners.length];
    for (int i = 0; i < soup.length; i++) {
      soup[i] = (float) positions[3 * corners[i / 3] + i % 3];
    }
    return check(soup);
  }

  /** The triangles of a binary STL file. */
  public static float[] soupOfStl(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    int count = in.getInt(80);
    if (file.length != 84 + 50L * count) {
      throw new IllegalArgumentException("the file's length does not fit its count of triangles");
    }
    float[] soup = new float[9 * count];
    for (int i = 0; i < soup.length; i++) {
      soup[i] = in.getFloat(84 + 50 * (i / 9) + 12 + 4 * (i % 9));
    }
    return soup;
  }

  private Verdict judge() {
    note(Defect.EMPTY, triangles.length == 0);
    for (float value : xyz) {
      note(Defect.NOT_FINITE, !Float.isFinite(value));
    }
    for (int i = 0; i < triangles.length && defects.isEmpty(); i += 3) {
      int axis = exact.clearAxis(triangles[i], triangles[i + 1], triangles[i + 2]);
      note(Defect.DEGENERATE_TRIANGLE, axis < 0);
    }
    if (!defects.isEmpty()) {
      return new Verdict(defects, 0, 0, 0);
    }
    BoxTree.of(xyz, triangles).forEachPair((a, b) -> note(Defect.SELF_INTERSECTION, clash(a, b)));
    int[] twins = pairEdges();
    if (defects.stream().anyMatch(defect -> defect != Defect.SELF_INTERSECTION)) {
      return new Verdict(defects, 0, 0, 0);
    }
    note(Defect.PINCHED_VERTEX, countFans(twins) > xyz.length / 3);
    List<Shell> shells = shells(twins);
    for (Shell shell : shells) {
      note(Defect.INSIDE_OUT, shell.volume <= 0);
      shells.forEach(other -> note(Defect.INNER_SHELL, other != shell && other.holds(shell)));
    }
    int euler = xyz.length / 3 - triangles.length / 2 + triangles.length / 3;
    double volume = shells.stream().mapToDouble(shell -> shell.volume).sum();
    return new Verdict(defects, shells.size(), shells.size() - euler / 2, volume);
  }

  private void note(Defect defect, boolean found) {
    if (found) {
      defects.add(defect);
    }
  }

  /** Whether two triangles meet anywhere but in the corners and the edge that they share. */
  private boolean clash(int first, int second) {
    int[] a = Arrays.copyOfRange(triangles, 3 * first, 3 * first + 3);
    int[] b = Arrays.copyOfRange(triangles, 3 * second, 3 * second + 3);
    int shared = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = shared; j < 3; j++) {
        if (a[i] == b[j]) {
          swap(a, i, shared);
          swap(b, j, shared++);
          break;
        }
      }
    }
    return switch (shared) {
      case 0 -> !isClearOf(a, b) && !isClearOf(b, a) && (pierces(a, b) || pierces(b, a));
      case 1 ->
          exact.meets(a[1], a[2], b[0], b[1], b[2]) || exact.meets(b[1], b[2], a[0], a[1], a[2]);
      case 2 -> {
        int axis = exact.clearAxis(a[0], a[1], a[2]);
        yield exact.turn(a[0], a[1], a[2], axis) == exact.turn(a[0], a[1], b[2], axis)
            && exact.side(a[0], a[1], a[2], b[2]) == 0;
      }
      default -> true;
    };
  }

  private boolean isClearOf(int[] a, int[] b) {
    int side = exact.side(b[0], b[1], b[2], a[0]);
    return side != 0
        && side == exact.side(b[0], b[1], b[2], a[1])
        && side == exact.side(b[0], b[1], b[2], a[2]);
  }

  private boolean pierces(int[] a, int[] b) {
    return exact.meets(a[0], a[1], b[0], b[1], b[2])
        || exact.meets(a[1], a[2], b[0], b[1], b[2])
        || exact.meets(a[2], a[0], b[0], b[1], b[2]);
  }

  /** For each edge, numbered as its first corner, the edge that runs back along it. */
  private int[] pairEdges() {
    int[] firstAt = new int[xyz.length / 3];
    Arrays.fill(firstAt, -1);
    int[] nextAt = new int[triangles.length];
    for (int edge = 0; edge < triangles.length; edge++) {
      nextAt[edge] = firstAt[triangles[edge]];
      firstAt[triangles[edge]] = edge;
    }
    int[] twins = new int[triangles.length];
    for (int edge = 0; edge < triangles.length; edge++) {
      int from = triangles[edge];
      int to = triangles[following(edge)];
      int along = 0;
      int back = 0;
      for (int other = firstAt[from]; other >= 0; other = nextAt[other]) {
        along += triangles[following(other)] == to ? 1 : 0;
      }
      for (int other = firstAt[to]; other >= 0; other = nextAt[other]) {
        if (triangles[following(other)] == from) {
          back++;
          twins[edge] = other;
        }
      }
      note(Defect.OPEN_EDGE, along + back == 1);
      note(Defect.FLIPPED_TRIANGLE, along == 2 && back == 0);
      note(Defect.CROWDED_EDGE, along + back > 2);
    }
    return twins;
  }

  private int countFans(int[] twins) {
    boolean[] seen = new boolean[triangles.length];
    int fans = 0;
    for (int first = 0; first < triangles.length; first++) {
      fans += seen[first] ? 0 : 1;
      for (int edge = first; !seen[edge]; edge = following(twins[edge])) {
        seen[edge] = true;
      }
    }
    return fans;
  }

  private List<Shell> shells(int[] twins) {
    List<Shell> shells = new ArrayList<>();
    boolean[] seen = new boolean[triangles.length / 3];
    int[] queue = new int[seen.length];
    for (int seed = 0; seed < seen.length; seed++) {
      if (!seen[seed]) {
        seen[seed] = true;
        queue[0] = seed;
        int size = 1;
        for (int i = 0; i < 3 * size; i++) {
          int neighbour = twins[3 * queue[i / 3] + i % 3] / 3;
          if (!seen[neighbour]) {
            seen[neighbour] = true;
            queue[size++] = neighbour;
          }
        }
        shells.add(new Shell(Arrays.copyOf(queue, size)));
      }
    }
    return shells;
  }

  private static int following(int edge) {
    return edge - edge % 3 + (edge + 1) % 3;
  }

  private static void swap(int[] values, int i, int j) {
    int kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }

  private final class Shell {
    private final int[] members;
    private final int anchor;
    private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    private final double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    private double volume;

    Shell(int[] members) {
      this.members = members;
      anchor = triangles[3 * members[0]];
      for (int triangle : members) {
        volume += determinant(seenFrom(anchor, triangle)) / 6;
        for (int i = 0; i < 9; i++) {
          float value = xyz[3 * triangles[3 * triangle + i / 3] + i % 3];
          low[i % 3] = Math.min(low[i % 3], value);
          high[i % 3] = Math.max(high[i % 3], value);
        }
      }
    }

    /** By the solid angle that this shell fills, as seen from a vertex of the other. */
    boolean holds(Shell other) {
      for (int axis = 0; axis < 3; axis++) {
        if (other.low[axis] <= low[axis] || other.high[axis] >= high[axis]) {
          return false;
        }
      }
      double angle = 0;
      for (int triangle : members) {
        double[][] v = seenFrom(other.anchor, triangle);
        double[] lengths = Arrays.stream(v).mapToDouble(p -> Math.sqrt(dot(p, p))).toArray();
        double spread = lengths[0] * lengths[1] * lengths[2];
        for (int i = 0; i < 3; i++) {
          spread += dot(v[i], v[(i + 1) % 3]) * lengths[(i + 2) % 3];
        }
        angle += 2 * Math.atan2(determinant(v), spread);
      }
      return Math.abs(angle) > 2 * Math.PI;
    }

    private double[][] seenFrom(int vertex, int triangle) {
      double[][] corners = new double[3][3];
      for (int i = 0; i < 9; i++) {
        int corner = triangles[3 * triangle + i / 3];
        corners[i / 3][i % 3] = (double) xyz[3 * corner + i % 3] - xyz[3 * vertex + i % 3];
      }
      return corners;
    }
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double determinant(double[][] v) {
    return IntStream.range(0, 3)
        .mapToDouble(
            i ->
                v[0][i]
                    * (v[1][(i + 1) % 3] * v[2][(i + 2) % 3]
                        - v[1][(i + 2) % 3] * v[2][(i + 1) % 3]))
        .sum();
  }
}
