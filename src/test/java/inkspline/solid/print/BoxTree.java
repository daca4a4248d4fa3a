package inkspline.solid.print;

import inkspline.geometry.Vector3;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A tree of the boxes around triangles, which lists the pairs whose boxes meet. */
final class BoxTree {
  private final float[] box = new float[6];
  private BoxTree left;
  private BoxTree right;
  private int triangle;

  /** Hears of two triangles. */
  interface Pairs {
    void accept(int first, int second);
  }

  private BoxTree() {}

  static BoxTree of(float[] xyz, int[] triangles) {
    BoxTree[] leaves =
        IntStream.range(0, triangles.length / 3)
            .mapToObj(triangle -> leaf(xyz, triangles, triangle))
            .toArray(BoxTree[]::new);
    return join(leaves, 0, leaves.length);
  }

  void forEachPair(Pairs pairs) {
    if (left != null) {
      left.forEachPair(pairs);
      right.forEachPair(pairs);
      across(left, right, pairs);
    }
  }

  /** The least value over the triangles, of a measure that is no less than a box's distance. */
  double least(Vector3 point, IntToDoubleFunction measure, double bound) {
    if (distanceTo(point) >= bound) {
      return bound;
    }
    if (left == null) {
      return Math.min(bound, measure.applyAsDouble(triangle));
    }
    BoxTree nearer = left.distanceTo(point) <= right.distanceTo(point) ? left : right;
    return (nearer == left ? right : left)
        .least(point, measure, nearer.least(point, measure, bound));
  }

  /** Whether any triangle whose box the vertical through a point meets passes a test. */
  boolean anyOver(Vector3 point, IntPredicate test) {
    if (gap(point.x(), 0) > 0 || gap(point.y(), 1) > 0) {
      return false;
    }
    return left == null
        ? test.test(triangle)
        : left.anyOver(point, test) || right.anyOver(point, test);
  }

  private double distanceTo(Vector3 point) {
    return new Vector3(gap(point.x(), 0), gap(point.y(), 1), gap(point.z(), 2)).length();
  }

  private double gap(double value, int axis) {
    return Math.max(0, Math.max(box[axis] - value, value - box[axis + 3]));
  }

  private static void across(BoxTree a, BoxTree b, Pairs pairs) {
    for (int axis = 0; axis < 3; axis++) {
      if (a.box[axis] > b.box[axis + 3] || b.box[axis] > a.box[axis + 3]) {
        return;
      }
    }
    if (a.left == null && b.left == null) {
      pairs.accept(a.triangle, b.triangle);
    } else if (b.left == null || (a.left != null && a.girth() > b.girth())) {
      across(a.left, b, pairs);
      across(a.right, b, pairs);
    } else {
      across(a, b.left, pairs);
      across(a, b.right, pairs);
    }
  }

  private static BoxTree leaf(float[] xyz, int[] triangles, int triangle) {
    BoxTree leaf = empty();
    leaf.triangle = triangle;
    for (int i = 0; i < 9; i++) {
      leaf.include(i % 3, xyz[3 * triangles[3 * triangle + i / 3] + i % 3]);
    }
    return leaf;
  }

  /** Parts the leaves at the middle of the axis along which their centres spread most. */
  private static BoxTree join(BoxTree[] leaves, int from, int to) {
    if (to - from == 1) {
      return leaves[from];
    }
    BoxTree centres = empty();
    for (int i = from; i < to; i++) {
      for (int axis = 0; axis < 3; axis++) {
        centres.include(axis, leaves[i].centre(axis));
      }
    }
    int axis = centres.extent(0) > centres.extent(1) ? 0 : 1;
    axis = centres.extent(2) > centres.extent(axis) ? 2 : axis;
    int middle = from;
    for (int i = from; i < to; i++) {
      BoxTree leaf = leaves[i];
      if (leaf.centre(axis) < centres.centre(axis)) {
        leaves[i] = leaves[middle];
        leaves[middle++] = leaf;
      }
    }
    middle = middle == from || middle == to ? (from + to) / 2 : middle;
    BoxTree node = empty();
    node.left = join(leaves, from, middle);
    node.right = join(leaves, middle, to);
    for (int i = 0; i < 6; i++) {
      node.include(i % 3, node.left.box[i]);
      node.include(i % 3, node.right.box[i]);
    }
    return node;
  }

  private static BoxTree empty() {
    BoxTree tree = new BoxTree();
    Arrays.fill(tree.box, 0, 3, Float.POSITIVE_INFINITY);
    Arrays.fill(tree.box, 3, 6, Float.NEGATIVE_INFINITY);
    return tree;
  }

  private void include(int axis, float value) {
    box[axis] = Math.min(box[axis], value);
    box[axis + 3] = Math.max(box[axis + 3], value);
  }

  private float centre(int axis) {
    return (box[axis] + box[axis + 3]) / 2;
  }

  private float extent(int axis) {
    return box[axis + 3] - box[axis];
  }

  private float girth() {
    return extent(0) + extent(1) + extent(2);
  }
}
