package inkspline.solid.print;

import inkspline.brush.kai.Kai;
import inkspline.geometry.BetaBasis;
import inkspline.geometry.BetaSurface;
import inkspline.geometry.Box3;
import inkspline.geometry.Vector3;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.SolidStyle;
import inkspline.ink.Stroke;
import inkspline.solid.Mesh;
import inkspline.solid.SmsSurface;
import inkspline.solid.StrokeModeller;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The union of some strokes' solids, ready for a 3D printer: all that lies under their surfaces.
 *
 * <p>The mesh is closed and faces outwards. It has no inner face and no flat triangle, and never
 * touches or crosses itself. Every coordinate is exactly a float, so a file keeps all that.
 *
 * @param mesh in millimetres, z up, with the corner of its box at the origin
 * @param thinStrokes those that a printer may not manage
 * @param reliefMm the height of the tallest stroke, or the depth of the deepest
 * @param typicalReliefMm that of the median stroke
 * @param pieces how many separate solids the mesh has
 */
public record Print(
    Mesh mesh, List<ThinStroke> thinStrokes, double reliefMm, double typicalReliefMm, int pieces) {
  /** A common nozzle's width. */
  public static final double THINNEST_MM = 0.4;

  /**
   * How far facets may deviate from a surface: a resin printer's pixel, and within these fractions
   * of the print's size. The work is inversely proportional to it.
   */
  private static final double TOLERANCE_MM = 0.05;

  private static final double LEAST_SIZE_FRACTION = 2e-4;
  private static final double MOST_SIZE_FRACTION = 8e-4;

  /** Nor may they deviate by more than this fraction of their stroke's width. */
  private static final double WIDTH_FRACTION = 0.04;

  /** A stroke narrower than this many lattice steps may be rounded away. */
  private static final int FEWEST_STEPS = 4;

  /** The fractions of the progress that the two long steps take. */
  private static final double SAMPLING_FRACTION = 0.2;

  private static final double UNITING_FRACTION = 0.7;

  /**
   * A stroke that is narrower than {@link #THINNEST_MM} somewhere between its tips.
   *
   * @param index of the stroke or surface, from 0
   * @param tooFine whether it is so small beside the whole that the mesh may lack it
   */
  public record ThinStroke(int index, double widthMm, boolean tooFine) {}

  public Print {
    thinStrokes = List.copyOf(thinStrokes);
  }

  /**
   * Unites a page's strokes.
   *
   * @throws IllegalArgumentException if there is nothing to print
   */
  public static Print of(Page page, SolidStyle style, PrintOptions options, Progress progress) {
    List<Stroke> strokes = Kai.shape(page).strokes();
    List<List<BetaSurface>> solids =
        strokes.parallelStream().map(s -> StrokeModeller.surfaces(s, style)).toList();
    return unite(solids, i -> SolidWidth.of(strokes.get(i), solids.get(i)), options, progress);
  }

  /** Unites the surfaces of an SMS file. Any hollow under one is filled, down to the lowest. */
  public static Print of(
      List<SmsSurface> surfaces, SolidStyle style, PrintOptions options, Progress progress) {
    BetaBasis basis = style.basis();
    List<List<BetaSurface>> solids =
        surfaces.stream().map(surface -> List.of(new BetaSurface(surface.net(), basis))).toList();
    return unite(solids, i -> SolidWidth.of(solids.get(i)), options, progress);
  }

  private static Print unite(
      List<List<BetaSurface>> strokes,
      IntFunction<SolidWidth> widthOf,
      PrintOptions options,
      Progress progress) {
    List<SolidWidth> widths =
        IntStream.range(0, strokes.size()).parallel().mapToObj(widthOf).toList();
    List<SampledSurface> surfaces = sample(strokes, widths, options.sizeMm(), progress);
    Box3 ink = surfaces.stream().map(SampledSurface::bounds).reduce(Box3::union).orElseThrow();
    PrintLayout layout = new PrintLayout(ink, options);
    List<HeightField> fields =
        uniteClusters(surfaces.stream().map(layout::place).toList(), progress);
    if (fields.stream().allMatch(field -> field.triangles().length == 0)) {
      throw nothingToPrint();
    }
    Assembly assembly = layout.assemble(fields);
    double[] positions =
        Arrays.stream(assembly.points()).mapToDouble(i -> i * layout.stepMm()).toArray();
    double typicalTop =
        Ranks.median(surfaces.stream().mapToDouble(s -> s.bounds().max().z()).toArray());
    return new Print(
        Mesh.of(positions, assembly.triangles()),
        thin(widths, layout),
        layout.reliefMm(),
        layout.reliefMm(typicalTop),
        options.plateMm() > 0 ? 1 : fields.stream().mapToInt(HeightField::pieces).sum());
  }

  private static List<HeightField> uniteClusters(List<SampledSurface> surfaces, Progress progress) {
    AtomicInteger united = new AtomicInteger();
    return SurfaceCluster.of(surfaces).parallelStream()
        .map(
            cluster -> {
              HeightField field =
                  cluster.unite(
                      fraction -> {
                        double done = (united.get() + fraction * cluster.size()) / surfaces.size();
                        progress.report(SAMPLING_FRACTION + UNITING_FRACTION * done);
                      });
              united.addAndGet(cluster.size());
              return field;
            })
        .toList();
  }

  private static List<SampledSurface> sample(
      List<List<BetaSurface>> strokes, List<SolidWidth> widths, double sizeMm, Progress progress) {
    Vector3 extent =
        strokes.stream()
            .flatMap(List::stream)
            .map(surface -> surface.net().bounds())
            .reduce(Box3::union)
            .orElseThrow(() -> new IllegalArgumentException("there is no ink to print"))
            .size();
    double size = Math.max(extent.x(), extent.y());
    if (size == 0) {
      throw nothingToPrint();
    }
    double sizeFraction =
        Math.max(LEAST_SIZE_FRACTION, Math.min(MOST_SIZE_FRACTION, TOLERANCE_MM / sizeMm));
    AtomicInteger sampled = new AtomicInteger();
    return IntStream.range(0, strokes.size())
        .parallel()
        .boxed()
        .flatMap(
            i -> {
              progress.report(SAMPLING_FRACTION * sampled.getAndIncrement() / strokes.size());
              double tolerance =
                  Math.min(sizeFraction * size, WIDTH_FRACTION * widths.get(i).widest());
              return strokes.get(i).stream().map(s -> SampledSurface.of(s, tolerance));
            })
        .toList();
  }

  private static List<ThinStroke> thin(List<SolidWidth> widths, PrintLayout layout) {
    double scale = layout.mmPerUnit();
    return IntStream.range(0, widths.size())
        .mapToObj(
            i ->
                new ThinStroke(
                    i,
                    widths.get(i).narrowest() * scale,
                    widths.get(i).widest() * scale < FEWEST_STEPS * layout.stepMm()))
        .filter(stroke -> stroke.widthMm() < THINNEST_MM)
        .toList();
  }

  private static IllegalArgumentException nothingToPrint() {
    return new IllegalArgumentException(
        "there is nothing to print: seen from above, the solid has no area");
  }
}
