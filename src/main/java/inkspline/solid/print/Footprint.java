package inkspline.solid.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** The triangles of a {@link Triangulation} that lie on the strokes. */
final class Footprint {
  private final Triangulation mesh;
  private final BitSet covered = new BitSet();

  Footprint(Triangulation mesh) {
    this.mesh = mesh;
  }

  boolean covers(int triangle) {
    return covered.get(triangle);
  }

  void set(int triangle, boolean isCovered) {
    covered.set(triangle, isCovered);
  }

  boolean isOutline(int edge) {
    return covers(edge / 3) && !covers(mesh.twin(edge) / 3);
  }

  /** Whether the outline touches itself at a vertex. Four walls would meet in one edge there. */
  boolean isPinched(int vertex) {
    int outlines = 0;
    for (int spoke : mesh.spokes(vertex)) {
      outlines += isOutline(spoke) ? 1 : 0;
    }
    return outlines > 1;
  }

  /** Fills each gap all of whose triangles may be filled: a speck between grazing outlines. */
  void fillPinholes(IntPredicate mayFill) {
    BitSet seen = (BitSet) covered.clone();
    for (int t = seen.nextClearBit(0); t < mesh.triangleCount(); t = seen.nextClearBit(t)) {
      IntList gap = new IntList();
      gap.add(t);
      seen.set(t);
      for (int i = 0; i < gap.size(); i++) {
        for (int edge = 3 * gap.get(i); edge < 3 * gap.get(i) + 3; edge++) {
          int neighbour = mesh.twin(edge) / 3;
          if (!seen.get(neighbour)) {
            seen.set(neighbour);
            gap.add(neighbour);
          }
        }
      }
      int[] triangles = gap.toArray();
      if (Arrays.stream(triangles).allMatch(mayFill)) {
        Arrays.stream(triangles).forEach(covered::set);
      }
    }
  }

  /**
   * Removes every pinch: by filling a gap at it if that may be filled, else by giving up the
   * smallest of the parts that meet. What was given up is never filled, so this comes to an end.
   */
  void removePinches(IntPredicate mayFill) {
    BitSet givenUp = new BitSet();
    IntPredicate fillable = t -> !covers(t) && !givenUp.get(t) && mayFill.test(t);
    IntList waiting = new IntList();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      waiting.add(vertex);
    }
    while (waiting.size() > 0) {
      int vertex = waiting.pop();
      if (isPinched(vertex)) {
        List<List<Integer>> fans = fans(vertex);
        List<Integer> changed =
            fans.stream()
                .filter(fan -> covers(fan.get(0)) || fan.stream().allMatch(fillable::test))
                .min(
                    Comparator.comparing((List<Integer> fan) -> covers(fan.get(0)))
                        .thenComparingLong(this::area))
                .orElseThrow();
        for (int triangle : changed) {
          givenUp.set(triangle, covers(triangle));
          covered.flip(triangle);
          waiting.add(
              mesh.origin(3 * triangle), mesh.target(3 * triangle), mesh.apex(3 * triangle));
        }
      }
    }
  }

  /** The triangles about a vertex of the outline, in runs that are all covered or all not. */
  private List<List<Integer>> fans(int vertex) {
    int first = mesh.leaving(vertex);
    while (!isOutline(first)) {
      first = mesh.turn(first);
    }
    List<List<Integer>> fans = new ArrayList<>();
    int spoke = first;
    do {
      if (isOutline(spoke) || isOutline(mesh.twin(spoke))) {
        fans.add(new ArrayList<>());
      }
      fans.get(fans.size() - 1).add(spoke / 3);
      spoke = mesh.turn(spoke);
    } while (spoke != first);
    return fans;
  }

  private long area(List<Integer> fan) {
    return fan.stream()
        .mapToLong(t -> mesh.area(mesh.origin(3 * t), mesh.target(3 * t), mesh.apex(3 * t)))
        .sum();
  }
}
