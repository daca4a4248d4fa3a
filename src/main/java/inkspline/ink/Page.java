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
 * @param label what is written on it, or the empty string
 * @param sheet the paper's edges, or null for ink that came without any; ink may lie outside
 */
public record Page(
    List<Stroke> strokes,
    String label,
    @Nullable Box sheet,
    Paper paper,
    @Nullable Tracing tracing) {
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
        .filter(stroke -> sheet == null || !sheet.union(stroke.bounds()).equals(sheet))
        .map(Stroke::reach)
        .reduce(frame(), Box::union);
  }

  /** The same page with other strokes. */
  public Page withStrokes(List<Stroke> newStrokes) {
    return new Page(newStrokes, label, sheet, paper, tracing);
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
    return new Page(strokes, newLabel, sheet, paper, tracing);
  }

  /** The same page with other edges; null removes them. */
  public Page withSheet(@Nullable Box newSheet) {
    return new Page(strokes, label, newSheet, paper, tracing);
  }

  /** The same page with other guide lines. */
  public Page withPaper(Paper newPaper) {
    return new Page(strokes, label, sheet, newPaper, tracing);
  }

  /** The same page with another model to trace; null removes it. */
  public Page withTracing(@Nullable Tracing newTracing) {
    return new Page(strokes, label, sheet, paper, newTracing);
  }
}
