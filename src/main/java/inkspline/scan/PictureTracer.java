package inkspline.scan;

import inkspline.edit.compose.Scripts;
import inkspline.edit.lift.LiftException;
import inkspline.edit.lift.Lifter;
import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.StrokeOrder;
import inkspline.fit.DocumentFitter;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import inkspline.practice.model.Model;
import inkspline.scan.layout.Cell;
import inkspline.scan.layout.Segmentation;
import inkspline.scan.model.ModelFitter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Makes pages of a scan. Without a text they hold its strokes as they were found. With one, each
 * character's model is bent onto its ink, and the picture's ink is lifted onto the result.
 */
public final class PictureTracer {
  /** Knots follow the centre lines to this fraction of the pen's width. */
  private static final double TOLERANCE_IN_WIDTHS = 0.08;

  /**
   * The result, fitted.
   *
   * @param badlyFitted the characters whose ink is unlike their models, so that their order is a
   *     guess
   */
  public record Traced(Document document, List<Cell> badlyFitted) {}

  private final Scan scan;
  private final Function<String, List<Model>> models;

  /** Those that have ink, and the box around each. */
  private final List<Cell> cells;

  private final List<Box> reaches;

  private PictureTracer(
      Scan scan, Segmentation segmentation, Function<String, List<Model>> models) {
    this.scan = scan;
    this.models = models;
    cells = segmentation.cells().stream().filter(cell -> !cell.isMissing()).toList();
    reaches = cells.stream().map(Cell::reach).toList();
  }

  /**
   * Traces a scan that has been segmented.
   *
   * @param models gives a character's models, if it has any
   * @param split whether each character gets a page, instead of one page for the picture
   */
  public static Traced trace(
      Scan scan,
      Segmentation segmentation,
      Function<String, List<Model>> models,
      boolean split,
      Progress progress) {
    PictureTracer tracer = new PictureTracer(scan, segmentation, models);
    List<Cell> cells = tracer.cells;
    // Joined letters were written in one stroke, and stay so unless they are wanted apart.
    boolean keepJoins =
        !split
            && cells.stream()
                .anyMatch(
                    cell ->
                        cell.isJoined()
                            && !cell.label().isEmpty()
                            && !Scripts.isSquare(cell.label()));
    AtomicInteger done = new AtomicInteger();
    List<ModelFitter.Fitted> fits =
        cells.parallelStream()
            .map(
                cell -> {
                  progress.report(0.4 * done.getAndIncrement() / cells.size());
                  return keepJoins && cell.isJoined()
                      ? withoutModel(cell.strokes())
                      : tracer.fit(cell);
                })
            .toList();

    Page page =
        Page.of(scan.inked(fits.stream().flatMap(fit -> fit.lines().stream()).toList()))
            .withSheet(scan.sheet())
            .withLabel(segmentation.mismatches().isEmpty() ? segmentation.text() : "");

    FitSettings settings = FitSettings.bounded(roundedDown(TOLERANCE_IN_WIDTHS * scan.penWidth()));
    Document document =
        DocumentFitter.fit(Document.of(List.of(page)), settings, progress.between(0.4, 0.6));
    if (segmentation.hasText()) {
      document =
          document.withPage(0, lifted(document.pages().get(0), scan, progress.between(0.6, 1)));
    }
    if (split) {
      Iterator<Stroke> strokes = document.strokes().iterator();
      List<List<Stroke>> byCell =
          fits.stream()
              .map(fit -> fit.lines().stream().map(line -> strokes.next()).toList())
              .toList();
      document = CharacterPages.of(cells, byCell, segmentation.skewRadians(), settings);
    }
    return new Traced(
        document,
        IntStream.range(0, cells.size())
            .filter(i -> !fits.get(i).good())
            .mapToObj(cells::get)
            .toList());
  }

  private ModelFitter.Fitted fit(Cell cell) {
    List<Model> variants = cell.label().isEmpty() ? List.of() : models.apply(cell.label());
    if (variants.isEmpty()) {
      return withoutModel(cell.ink());
    }
    Box around = cell.reach().grownBy(Crop.MARGIN * scan.penWidth());
    List<CentreLine> neighbours =
        IntStream.range(0, cells.size())
            .filter(i -> reaches.get(i).intersects(around))
            .mapToObj(cells::get)
            .filter(other -> !other.equals(cell))
            .flatMap(other -> other.ink().stream())
            .toList();
    Crop crop = scan.inkOf(cell.ink(), neighbours);
    ModelFitter.Fitted fitted = ModelFitter.fit(crop.mask(), variants);
    return new ModelFitter.Fitted(
        fitted.lines().isEmpty()
            ? cell.ink()
            : fitted.lines().stream().map(line -> line.transformed(crop.toPage())).toList(),
        // Letters have many forms, and a model shows only one.
        fitted.good() || !Scripts.isSquare(cell.label()));
  }

  private static ModelFitter.Fitted withoutModel(List<CentreLine> lines) {
    return new ModelFitter.Fitted(StrokeOrder.of(lines), true);
  }

  private static Page lifted(Page page, Scan scan, Progress progress) {
    try {
      // The samples were a step on the way and not a pen's record, so the knots replace them.
      return Lifter.lift(page, scan.ink(), progress)
          .page()
          .mapStrokes(stroke -> Stroke.drawn(stroke.skeleton(), stroke.style()));
    } catch (LiftException tooFaint) {
      return page;
    }
  }

  /** To one significant digit, which reads well wherever the tolerance is shown. */
  static double roundedDown(double tolerance) {
    return BigDecimal.valueOf(tolerance).round(new MathContext(1, RoundingMode.DOWN)).doubleValue();
  }
}
