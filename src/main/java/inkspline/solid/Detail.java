package inkspline.solid;

import inkspline.geometry.BetaSurface;
import inkspline.geometry.SurfaceGrid;

/** How finely a stroke is meshed. The more strokes share a picture, the less each one needs. */
public enum Detail {
  /** The papers' five points a patch side. */
  FINE(0.04, 4, 4),
  MEDIUM(0.04, 2, 2),
  COARSE(0.15, 1, 1);

  private final double accuracy;
  private final int segmentsAcross;
  private final int segmentsAlong;

  Detail(double accuracy, int segmentsAcross, int segmentsAlong) {
    this.accuracy = accuracy;
    this.segmentsAcross = segmentsAcross;
    this.segmentsAlong = segmentsAlong;
  }

  /** The share of a stroke's radius by which its net may miss its ink. */
  double accuracy() {
    return accuracy;
  }

  SurfaceGrid grid(BetaSurface surface) {
    return surface.grid(segmentsAcross, segmentsAlong);
  }
}
