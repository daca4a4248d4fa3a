package inkspline.solid;

import inkspline.geometry.BetaBasis;
import inkspline.geometry.BetaSurface;
import inkspline.geometry.ControlNet;
import inkspline.geometry.SurfaceGrid;
import java.util.List;

/**
 * A surface as the SMS modeller stores it: a control net with triple-vertex borders.
 *
 * @param pointsAcross the points on a patch's side from row to row, both ends included
 * @param pointsAlong the same from column to column
 */
public record SmsSurface(ControlNet net, int pointsAcross, int pointsAlong) {
  public SmsSurface {
    if (pointsAcross < 2 || pointsAlong < 2) {
      throw new IllegalArgumentException("a patch's side needs at least 2 points");
    }
  }

  public long quadrilateralCount() {
    return (net.rows() + 1L) * (pointsAcross - 1) * (net.columns() + 1L) * (pointsAlong - 1);
  }

  /** As finely as its file asks, and closed by a floor if it stands on the ground. */
  public Mesh mesh(BetaBasis basis) {
    return Tessellator.closedMesh(List.of(grid(basis)));
  }

  public SurfaceGrid grid(BetaBasis basis) {
    return new BetaSurface(net, basis).grid(pointsAcross - 1, pointsAlong - 1);
  }
}
