package inkspline.ink;

import inkspline.geometry.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Strokes in the order of writing. y points down.
 *
 * @param strokes the first written first
 * @param label what is written on it, or the empty string
 * @param sheet the paper's edges, or null for ink that came without any; ink may lie outside
 * @param paper the guide lines
 * @param tracing a model shown under the ink, or null
 * @param mmPerUnit the real size of a page unit, or null where that is not known
 * @param lineSpacing between ruled lines, in page units, or null for the usual spacing
 * @param paperArgb the paper's colour, or null to leave it to the theme or the output
 */
public record Page(
    List<Stroke> strokes,
    String label,
    @Nullable Box sheet,
    Paper paper,
    @Nullable Tracing tracing,
    @Nullable Double mmPerUnit,
    @Nullable Double lineSpacing,
    @Nullable Integer paperArgb) {
  /** A new page's sheet; a unit is about a pixel in a window of the usual size. */
  public static final Box DEFAULT_SHEET = new Box(0, 0, 600, 600);

  private static final double MARGIN_FRACTION = 0.08;

  /** Copies the list, and checks that a sheet has a width and a height. */
  public Page {
    strokes = List.copyOf(strokes);
    if (sheet != null) {
      Ranges.require("the page's width", sheet.width(), 1e-9, 8 * Limits.COORDINATE);
      Ranges.require("the page's height", sheet.height(), 1e-9, 8 * Limits.COORDINATE);
    }
    if (mmPerUnit != null) {
      Ranges.require("the size of a page unit", mmPerUnit, 1e-12, 1e12);
    }
    if (lineSpacing != null) {
      Ranges.require("the line spacing", lineSpacing, 1e-9, 8 * Limits.COORDINATE);
    }
  }

  /** A page of no real size, line spacing or colour. */
  public Page(
      List<Stroke> strokes,
      String label,
      @Nullable Box sheet,
      Paper paper,
      @Nullable Tracing tracing) {
    this(strokes, label, sheet, paper, tracing, null, null, null);
  }

  /** Strokes on plain paper of no stated size. */
  public static Page of(List<Stroke> strokes) {
    return new Page(strokes, "", null, Paper.PLAIN, null);
  }

  /** A page ready to be written on. */
  public static Page blank() {
    return new Page(List.of(), "", DEFAULT_SHEET, Paper.MI, null);
  }

  /** The box around the strokes' centre lines; empty without strokes. */
  public Optional<Box> inkBounds() {
    return strokes.stream().map(Stroke::bounds).reduce(Box::union);
  }

  /** The sheet or, without one, the ink with a margin. It always has a width and a height. */
  public Box frame() {
    if (sheet != null) {
      return sheet;
    }
    double widest = strokes.stream().mapToDouble(stroke -> stroke.style().width()).max().orElse(0);
    return inkBounds()
        .map(ink -> ink.grownBy(Math.max(ink.longerSide() * MARGIN_FRACTION, widest)))
        .orElse(DEFAULT_SHEET);
  }

  /** The frame, grown to hold the strokes that leave the sheet, or all where there is none. */
  public Box extent() {
    return strokes.stream()
        .filter(stroke -> sheet == null || !sheet.contains(stroke.bounds()))
        .map(Stroke::reach)
        .reduce(frame(), Box::union);
  }

  /** The same page with other strokes. */
  public Page withStrokes(List<Stroke> newStrokes) {
    return new Page(newStrokes, label, sheet, paper, tracing, mmPerUnit, lineSpacing, paperArgb);
  }

  /** The same page with one more stroke, written last. */
  public Page plus(Stroke stroke) {
    List<Stroke> longer = new ArrayList<>(strokes);
    longer.add(stroke);
    return withStrokes(longer);
  }

  /** The same page with each stroke changed. */
  public Page mapStrokes(UnaryOperator<Stroke> change) {
    return withStrokes(strokes.stream().map(change).toList());
  }

  /** The same page with another label. */
  public Page withLabel(String newLabel) {
    return new Page(strokes, newLabel, sheet, paper, tracing, mmPerUnit, lineSpacing, paperArgb);
  }

  /** The same page with other edges; null removes them. */
  public Page withSheet(@Nullable Box newSheet) {
    return new Page(strokes, label, newSheet, paper, tracing, mmPerUnit, lineSpacing, paperArgb);
  }

  /** The same page with other guide lines. */
  public Page withPaper(Paper newPaper) {
    return new Page(strokes, label, sheet, newPaper, tracing, mmPerUnit, lineSpacing, paperArgb);
  }

  /** The same page with another model to trace; null removes it. */
  public Page withTracing(@Nullable Tracing newTracing) {
    return new Page(strokes, label, sheet, paper, newTracing, mmPerUnit, lineSpacing, paperArgb);
  }

  /** The same page with another real size; null for none. */
  public Page withMmPerUnit(@Nullable Double newMmPerUnit) {
    return new Page(strokes, label, sheet, paper, tracing, newMmPerUnit, lineSpacing, paperArgb);
  }

  /** The same page with another line spacing; null for the usual one. */
  public Page withLineSpacing(@Nullable Double newLineSpacing) {
    return new Page(strokes, label, sheet, paper, tracing, mmPerUnit, newLineSpacing, paperArgb);
  }

  /** The same page with another colour of paper; null for none of its own. */
  public Page withPaperArgb(@Nullable Integer newPaperArgb) {
    return new Page(strokes, label, sheet, paper, tracing, mmPerUnit, lineSpacing, newPaperArgb);
  }
}
