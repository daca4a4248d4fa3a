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
  /** Places along a stroke at which the brush is looked for. */
  private static final int STATIONS = 512;

  private final SplineCurve curve;
  private final double[] positions = new double[STATIONS + 1];
  private final double near;
  private int station;

  /** A part of a stroke's surface, and when it is written. */
  public record Slice(int stroke, double timeMs, Mesh mesh) {}

  private SolidSlicer(Stroke stroke) {
    curve = stroke.skeleton().curve();
    ArcLength ruler =
        new ArcLength(curve, stroke.style().width() / 10 + curve.bounds().longerSide() / 1e4);
    Arrays.setAll(positions, i -> ruler.positionAt(ruler.length() * i / STATIONS));
    near = Math.max(0.6 * stroke.style().width(), ruler.length() / STATIONS);
  }

  /** The slices in the order of writing; each holds about one step of time. */
  public static List<Slice> of(Page page, SolidStyle style, Timeline timeline, double stepMs) {
    int segments = Detail.suitedTo(page).pointsASide() - 1;
    List<Slice> slices = new ArrayList<>();
    for (int stroke = 0; stroke < page.strokes().size(); stroke++) {
      SolidSlicer growth = new SolidSlicer(page.strokes().get(stroke));
      for (BetaSurface surface : StrokeModeller.surfaces(page.strokes().get(stroke), style)) {
        SurfaceGrid grid = surface.grid(segments, 2 * segments - 1);
        int first = 0;
        double firstMs = timeline.timeAt(stroke, growth.passing(grid, 0));
        for (int column = 1; column < grid.columns(); column++) {
          double timeMs = timeline.timeAt(stroke, growth.passing(grid, column));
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
  private double passing(SurfaceGrid grid, int column) {
    Vector3 middle = grid.point(grid.rows() / 2, column);
    Point place = new Point(middle.x(), -middle.y());
    double least = distance(station, place);
    for (int next = station + 1; next <= STATIONS; next++) {
      double distance = distance(next, place);
      if (distance < least) {
        least = distance;
        station = next;
      } else if (least <= near) {
        break;
      }
    }
    return positions[station];
  }

  private double distance(int at, Point place) {
    return curve.point(positions[at]).distanceTo(place);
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
