package inkspline.solid.seal;

import inkspline.geometry.Point;
import inkspline.solid.print.Print;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Finds paper between strokes that a printed seal will lose: what thickening has covered, and what
 * a disc of a nozzle's width cannot reach (a morphological closing).
 */
final class ClosingGaps {
  private static final double NOZZLE_RADIUS_MM = Print.THINNEST_MM / 2;

  /**
   * Every junction of strokes loses a little of its corner, and reads no worse. A gap counts from
   * this area: about a slit of half a nozzle's width and a millimetre's length.
   */
  private static final double LEAST_AREA_MM2 = 0.2;

  /** A loop that fills up changes its letter, so it counts from this smaller area. */
  private static final double LEAST_HOLE_MM2 = 0.05;

  private final FaceRaster written;
  private final BitSet lost = new BitSet();

  private record Patch(Point middle, double areaMm2, boolean isHole) {}

  private ClosingGaps(FaceRaster written) {
    this.written = written;
  }

  /** The gaps, largest first, given the coverage of the ink before and after thickening. */
  static List<Seal.Gap> of(
      FaceRaster written, FaceRaster thickened, List<SealStroke> strokes, Face face) {
    ClosingGaps gaps = new ClosingGaps(written);
    gaps.markLost(thickened, face.thinnestMm() / 2);
    List<Patch> patches = new ArrayList<>();
    for (int at = gaps.lost.nextSetBit(0); at >= 0; at = gaps.lost.nextSetBit(at)) {
      patches.add(gaps.takePatch(at));
    }
    return patches.stream()
        .filter(patch -> patch.areaMm2 >= (patch.isHole ? LEAST_HOLE_MM2 : LEAST_AREA_MM2))
        .sorted(Comparator.comparingDouble(patch -> -patch.areaMm2))
        .map(patch -> named(patch.middle, strokes))
        .toList();
  }

  /** Thickening also covers a fringe along every thin stroke, which is no gap. */
  private void markLost(FaceRaster thickened, double fringeMm) {
    double reach = NOZZLE_RADIUS_MM + fringeMm;
    float[] toOpen =
        thickened
            .distanceToAbove(FaceRaster.HALF, NOZZLE_RADIUS_MM)
            .distanceToAbove(NOZZLE_RADIUS_MM, reach)
            .values();
    for (int at = 0; at < toOpen.length; at++) {
      if (toOpen[at] > reach && !isInk(at)) {
        lost.set(at);
      }
    }
  }

  private boolean isInk(int at) {
    return written.values()[at] > FaceRaster.HALF;
  }

  /** Clears the connected pixels from one on. The writing keeps clear of the raster's edge. */
  private Patch takePatch(int first) {
    List<Point> members = new ArrayList<>();
    BitSet taken = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
    taken.set(first);
    boolean isHole = true;
    while (!waiting.isEmpty()) {
      int at = waiting.remove();
      members.add(written.centre(at));
      for (int next : new int[] {at - 1, at + 1, at - written.side(), at + written.side()}) {
        isHole &= lost.get(next) || isInk(next);
        if (lost.get(next) && !taken.get(next)) {
          taken.set(next);
          waiting.add(next);
        }
      }
    }
    lost.andNot(taken);
    double area = members.size() * written.pixelMm() * written.pixelMm();
    return new Patch(members.get(members.size() / 2), area, isHole);
  }

  /** A second stroke borders the gap if it is nearly as close as the nearest. */
  private static Seal.Gap named(Point place, List<SealStroke> strokes) {
    SealStroke nearest =
        strokes.stream().min(Comparator.comparingDouble(s -> s.distanceTo(place))).orElseThrow();
    double reach = nearest.distanceTo(place) + Print.THINNEST_MM;
    List<Integer> beside =
        strokes.stream()
            .filter(s -> s.character() == nearest.character() && s.distanceTo(place) <= reach)
            .sorted(Comparator.comparingDouble(s -> s.distanceTo(place)))
            .limit(2)
            .map(SealStroke::index)
            .sorted()
            .toList();
    return new Seal.Gap(place, nearest.character(), beside);
  }
}
