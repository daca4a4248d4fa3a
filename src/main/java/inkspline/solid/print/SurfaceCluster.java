package inkspline.solid.print;

import inkspline.geometry.Box;
import inkspline.geometry.Box3;
import inkspline.ink.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Surfaces that are united together. No two clusters' frames touch, so each can be worked on alone,
 * and the cost of a large print grows only with its ink.
 */
final class SurfaceCluster {
  /** The snapping distance as a fraction of the surfaces' tolerance. */
  private static final double SNAP_FRACTION = 0.125;

  /** Rounding alone moves a point by up to 0.7 of a step. */
  private static final int LEAST_SNAP = 2;

  private final List<SampledSurface> surfaces = new ArrayList<>();
  private Box frame;
  private int snap;

  private SurfaceCluster(SampledSurface surface) {
    surfaces.add(surface);
    snap = Math.max(LEAST_SNAP, (int) (SNAP_FRACTION * surface.tolerance()));
    Box3 bounds = surface.bounds();
    frame =
        new Box(
                Math.floor(bounds.min().x()),
                Math.floor(bounds.min().y()),
                Math.ceil(bounds.max().x()),
                Math.ceil(bounds.max().y()))
            .grownBy(HeightField.MARGIN * snap);
  }

  /** Groups surfaces that are measured in lattice steps. */
  static List<SurfaceCluster> of(List<SampledSurface> surfaces) {
    List<SurfaceCluster> clusters = surfaces.stream().map(SurfaceCluster::new).toList();
    for (int before = -1; clusters.size() != before; ) {
      before = clusters.size();
      clusters = sweep(clusters);
    }
    return clusters;
  }

  int size() {
    return surfaces.size();
  }

  HeightField unite(Progress progress) {
    return HeightField.of(surfaces, frame, snap, progress);
  }

  /** Merges from left to right. A frame that grows may come to touch one already passed. */
  private static List<SurfaceCluster> sweep(List<SurfaceCluster> clusters) {
    List<SurfaceCluster> merged = new ArrayList<>();
    List<SurfaceCluster> open = new ArrayList<>();
    for (SurfaceCluster next :
        clusters.stream().sorted(Comparator.comparingDouble(c -> c.frame.minX())).toList()) {
      open.removeIf(passed -> passed.frame.maxX() < next.frame.minX());
      SurfaceCluster host =
          open.stream().filter(c -> c.frame.intersects(next.frame)).findFirst().orElse(next);
      if (host.equals(next)) {
        open.add(next);
        merged.add(next);
      } else {
        host.surfaces.addAll(next.surfaces);
        host.frame = host.frame.union(next.frame);
        host.snap = Math.min(host.snap, next.snap);
      }
    }
    return merged;
  }
}
