package inkspline.edit.lift;

import inkspline.geometry.Box;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A connected component of a plane's pixels, which may touch by their corners. */
final class Patch {
  private final Plane plane;
  private int[] pixels = new int[16];
  private int area;
  private int left = Integer.MAX_VALUE;
  private int top = Integer.MAX_VALUE;
  private int right;
  private int bottom;

  private Patch(Plane plane) {
    this.plane = plane;
  }

  /** Visits each patch of the pixels that pass a test. All are tested before the first visit. */
  static void forEach(Plane plane, IntPredicate test, Consumer<Patch> visitor) {
    BitSet waiting = new BitSet(plane.size());
    for (int pixel = 0; pixel < plane.size(); pixel++) {
      if (test.test(pixel)) {
        waiting.set(pixel);
      }
    }
    // A last bit that stays set spares each clearing a search for the set's new end.
    waiting.set(plane.size());
    for (int seed = waiting.nextSetBit(0); seed < plane.size(); seed = waiting.nextSetBit(seed)) {
      Patch patch = new Patch(plane);
      patch.flood(seed, waiting);
      visitor.accept(patch);
    }
  }

  private void flood(int seed, BitSet waiting) {
    take(seed, waiting);
    for (int i = 0; i < area; i++) {
      int x = pixels[i] % plane.width;
      int y = pixels[i] / plane.width;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = Math.max(bottom, y + 1);
      for (int row = Math.max(0, y - 1); row <= y + 1 && row < plane.height; row++) {
        for (int column = Math.max(0, x - 1); column <= x + 1 && column < plane.width; column++) {
          take(row * plane.width + column, waiting);
        }
      }
    }
  }

  private void take(int pixel, BitSet waiting) {
    if (waiting.get(pixel)) {
      waiting.clear(pixel);
      pixels = area < pixels.length ? pixels : Arrays.copyOf(pixels, area + area / 2);
      pixels[area++] = pixel;
    }
  }

  IntStream pixels() {
    return Arrays.stream(pixels, 0, area);
  }

  int area() {
    return area;
  }

  Box bounds() {
    return new Box(left, top, right, bottom);
  }

  boolean touchesBorder() {
    return left == 0 || top == 0 || right == plane.width || bottom == plane.height;
  }
}
