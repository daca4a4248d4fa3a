package inkspline.scan;

import inkspline.edit.lift.InkMap;
import inkspline.edit.lift.LiftException;
import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.edit.trace.StrokeTracer;
import inkspline.geometry.Box;
import inkspline.geometry.Grid;
import inkspline.geometry.Point;
import inkspline.geometry.Similarity;
import inkspline.geometry.numeric.Ranks;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A picture of writing, with the strokes that its ink alone suggests. It is the slow part of
 * tracing, and serves any text and layout. Immutable.
 */
public final class Scan {
  /** The longest side, in pixels, that is worth decoding: a 12-megapixel photograph's. */
  public static final int WORKING_SIZE = 4200;

  /** A mark under this many pen widths in size is dirt, unless it lies beside a stroke. */
  private static final double SPECK_SIZE = 0.7;

  private static final double BESIDE = 1;

  /** A hundredth of a pixel is more than a picture tells, and keeps files short. */
  private static final Grid KEPT = new Grid(1, -2);

  private final InkMap ink;
  private final Threshold threshold;
  private final Box sheet;
  private final double penWidth;
  private final Similarity toPage;
  private final List<CentreLine> strokes;

  private Scan(InkMap ink, Box sheet, Progress progress) throws LiftException {
    this.ink = ink;
    this.sheet = sheet;
    threshold = Threshold.of(ink);

    toPage =
        new Similarity(
            sheet.width() / ink.width() / threshold.scale(), 0, sheet.minX(), sheet.minY());
    List<CentreLine> found = StrokeTracer.trace(threshold.mask(), progress.between(0.45, 1));
    if (found.isEmpty()) {
      throw new LiftException(LiftException.Reason.BLANK_PICTURE);
    }
    strokes = withoutSpecks(found).stream().map(line -> line.transformed(toPage)).toList();
    penWidth = penWidth(strokes);
    progress.report(1);
  }

  /**
   * Finds the ink of a picture and its strokes.
   *
   * @param sheet where the picture lies on the page, in its own proportions
   * @throws LiftException if it shows no writing
   */
  public static Scan of(BufferedImage picture, Box sheet, Progress progress) throws LiftException {
    progress.report(0);
    InkMap ink = InkMap.of(picture);
    progress.report(0.4);
    return new Scan(ink, sheet, progress);
  }

  public Box sheet() {
    return sheet;
  }

  /** At least one, in page units and in no order. */
  public List<CentreLine> strokes() {
    return strokes;
  }

  /** The usual width of a stroke, in page units. */
  public double penWidth() {
    return penWidth;
  }

  private static double penWidth(List<CentreLine> lines) {
    return Ranks.weightedQuantile(
        lines, CentreLine::maxWidth, line -> line.length() + line.maxWidth(), 0.5);
  }

  InkMap ink() {
    return ink;
  }

  /** Strokes along lines, in the colours of the ink under them. */
  List<Stroke> inked(List<CentreLine> lines) {
    double scale = ink.width() / sheet.width();
    int[] colours =
        ink.coloursAlong(
            lines.stream()
                .map(
                    line ->
                        line.discs().stream()
                            .map(
                                disc ->
                                    new Point(
                                        scale * (disc.x() - sheet.minX()),
                                        scale * (disc.y() - sheet.minY())))
                            .toList())
                .toList());
    return IntStream.range(0, lines.size())
        .mapToObj(
            i ->
                lines
                    .get(i)
                    .mapped(
                        disc ->
                            new Disc(
                                KEPT.round(disc.x()),
                                KEPT.round(disc.y()),
                                KEPT.round(disc.radius())))
                    .toStroke(colours[i]))
        .toList();
  }

  /** The ink that is nearer to some lines than to their neighbours'. */
  Crop inkOf(List<CentreLine> own, List<CentreLine> neighbours) {
    return Crop.of(threshold.mask(), toPage, own, neighbours, penWidth);
  }

  private static List<CentreLine> withoutSpecks(List<CentreLine> lines) {
    double pen = penWidth(lines);
    Predicate<CentreLine> small = line -> line.length() + line.maxWidth() < SPECK_SIZE * pen;
    List<Box> writing =
        lines.stream()
            .filter(small.negate())
            .map(line -> line.reach().grownBy(BESIDE * pen))
            .toList();
    return lines.stream()
        .filter(
            small
                .negate()
                .or(
                    line ->
                        writing.stream()
                            .anyMatch(box -> box.contains(line.first().x(), line.first().y()))))
        .toList();
  }
}
