package inkspline.edit.trace;

import inkspline.geometry.Box;
import inkspline.geometry.Grid;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The centre lines of a region, found in a mask as fine as its ink is thin.
 *
 * @param lines in the region's units; none if it is empty, or too thin for its length to be traced
 * @param area what the region covers
 * @param edgePixels the length of its edge in the mask, which is what the tracing cost
 */
public record TracedRegion(List<CentreLine> lines, double area, double edgePixels) {
  /** The mean width wanted in the mask, at which a pixel's error does not show. */
  private static final double WIDTH_PIXELS = 40;

  private static final double MIN_WIDTH_PIXELS = 4;

  /** Keeps the triangulation within about 200 MB. */
  private static final double MAX_EDGE_PIXELS = 1e6;

  /**
   * The pixels along the edges move them out by 2/π of a pixel, in the mean over all directions.
   */
  private static final double EDGE_GROWTH = 2 / Math.PI;

  /** In pixels. */
  private static final double MIN_RADIUS = 0.2;

  /** Traces a region. */
  public static TracedRegion of(Region region) {
    Box bounds = region.bounds();
    double perimeter = region.perimeter();
    if (bounds.width() * bounds.height() == 0) {
      return new TracedRegion(List.of(), 0, 0);
    }
    double finest = Math.max(perimeter, bounds.longerSide()) / MAX_EDGE_PIXELS;
    // The polygons' own area is wrong where they overlap, so a first mask measures it.
    double width = Math.max(region.meanWidth(), bounds.longerSide() / 1000);
    double pixel = Math.max(finest, width / MIN_WIDTH_PIXELS);
    double area = region.rasterise(pixel, false).area() * pixel * pixel;
    width = 2 * area / perimeter;
    if (width < MIN_WIDTH_PIXELS * finest) {
      return new TracedRegion(List.of(), area, perimeter / pixel);
    }
    pixel = Math.max(finest, width / WIDTH_PIXELS);
    List<CentreLine> lines = CentreLineTracer.trace(region.rasterise(pixel, true));
    return new TracedRegion(placed(lines, bounds, pixel), area, perimeter / pixel);
  }

  /** The width of the ink where it is widest. */
  public double maxWidth() {
    return lines.stream().mapToDouble(CentreLine::maxWidth).max().orElse(0);
  }

  /** The coarsest grid with a power of ten as its step, up to a step; its numbers print short. */
  public static Grid decimalGrid(double maxStep) {
    return Grid.atMost(Math.pow(10, Math.floor(Math.log10(maxStep))));
  }

  private static List<CentreLine> placed(List<CentreLine> lines, Box bounds, double pixel) {
    Grid grid = decimalGrid(MIN_RADIUS * pixel);
    UnaryOperator<Disc> toRegion =
        disc ->
            new Disc(
                grid.round(bounds.minX() + disc.x() * pixel),
                grid.round(bounds.minY() + disc.y() * pixel),
                grid.round(Math.max(MIN_RADIUS, disc.radius() - EDGE_GROWTH) * pixel));
    return lines.stream().map(line -> line.mapped(toRegion)).toList();
  }
}
