package inkspline.figure;

import inkspline.brush.ArcLength;
import inkspline.brush.Timeline;
import inkspline.geometry.BetaSurface;
import inkspline.geometry.Point;
import inkspline.geometry.SplineCurve;
import inkspline.geometry.SurfaceGrid;
import inkspline.geometry.Vector3;
import inkspline.ink.Page;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.solid.Detail;
import inkspline.solid.Mesh;
import inkspline.solid.StrokeModeller;
import inkspline.solid.Tessellator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts a page's solid into slices that appear as the brush passes, for a file that cannot remesh.
 */
public final class SolidSlicer {
  /** How many evenly spaced points of a stroke are compared with the columns of its surface. */
  private static final int STATIONS = 512;

  /** The arc length is measured to a tenth of the width plus the size over this. */
  private static final double SIZES_PER_ERROR = 1e4;

  /** In widths: the brush has passed a column once it has been this near, and recedes. */
  private static final double NEAR = 0.6;

  private final SplineCurve curve;
  private final double[] positions = new double[STATIONS + 1];
  private final double near;
  private int station;

  /** A part of a stroke's surface, and when it is written. */
  public record Slice(int stroke, double timeMs, Mesh mesh) {}

  private SolidSlicer(Stroke stroke) {
    curve = stroke.skeleton().curve();
    ArcLength arcLength =
        new ArcLength(
            curve, stroke.style().width() / 10 + curve.bounds().longerSide() / SIZES_PER_ERROR);
    Arrays.setAll(positions, i -> arcLength.positionAt(arcLength.length() * i / STATIONS));
    near = Math.max(NEAR * stroke.style().width(), arcLength.length() / STATIONS);
  }

  /** The slices in the order of writing; each holds about one step of time. */
  public static List<Slice> of(Page page, SolidStyle style, Timeline timeline, double stepMs) {
    int segments = Detail.suitedTo(page).pointsASide() - 1;
    List<Slice> slices = new ArrayList<>();
    for (int stroke = 0; stroke < page.strokes().size(); stroke++) {
      SolidSlicer slicer = new SolidSlicer(page.strokes().get(stroke));
      for (BetaSurface surface : StrokeModeller.surfaces(page.strokes().get(stroke), style)) {
        SurfaceGrid grid = surface.grid(segments, 2 * segments - 1);
        int first = 0;
        double firstMs = timeline.timeAt(stroke, slicer.positionAtColumn(grid, 0));
        for (int column = 1; column < grid.columns(); column++) {
          double timeMs = timeline.timeAt(stroke, slicer.positionAtColumn(grid, column));
          if (timeMs - firstMs >= stepMs || column == grid.columns() - 1) {
            slices.add(new Slice(stroke, (firstMs + timeMs) / 2, mesh(grid, first, column)));
            first = column;
            firstMs = timeMs;
          }
        }
      }
    }
    return slices;
  }

  /** The position at which the brush next comes by a column. It never goes back, so loops work. */
  private double positionAtColumn(SurfaceGrid grid, int column) {
    Vector3 middle = grid.point(grid.rows() / 2, column);
    Point point = new Point(middle.x(), -middle.y());
    double least = distance(station, point);
    for (int next = station + 1; next <= STATIONS; next++) {
      double distance = distance(next, point);
      if (distance < least) {
        least = distance;
        station = next;
      } else if (least <= near) {
        break;
      }
    }
    return positions[station];
  }

  private double distance(int at, Point point) {
    return curve.point(positions[at]).distanceTo(point);
  }

  private static Mesh mesh(SurfaceGrid grid, int first, int last) {
    int from = 3 * grid.index(0, first);
    int to = 3 * grid.index(0, last + 1);
    return Tessellator.mesh(
        List.of(
            new SurfaceGrid(
                grid.rows(),
                last - first + 1,
                Arrays.copyOfRange(grid.positions(), from, to),
                Arrays.copyOfRange(grid.normals(), from, to))));
  }
}
