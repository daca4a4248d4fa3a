package inkspline.format.svg;

import inkspline.edit.trace.Region;
import inkspline.geometry.Box;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One shape as it is painted, in page units. It has a pen, a fill, or both.
 *
 * @param element the name of the element that drew it
 * @param bounds the box around its control points
 * @param stencil the nearest clip path or mask that it is seen through
 * @param line where it stands in the file
 */
record Mark(
    String element,
    List<Subpath> subpaths,
    Box bounds,
    @Nullable Pen pen,
    @Nullable Fill fill,
    @Nullable Stencil stencil,
    int line) {
  /** Fine enough for a mask whose pixels are a fortieth of a pen's width. */
  private static final double OUTLINE_FLATNESS = 5e-5;

  /** Ends that are this near, as a fraction of a subpath's size, close it. */
  private static final double CLOSING_GAP = 0.01;

  /**
   * How a line is drawn.
   *
   * @param width 0 where the file gives none
   * @param visible false where no viewer would show it, since the file gives it no paint
   */
  record Pen(int argb, double width, boolean dashed, boolean visible) {}

  /** How the inside is painted. */
  record Fill(int argb, boolean evenOdd) {}

  /** Whether every subpath ends where it began. */
  static boolean areClosed(List<Subpath> subpaths) {
    return subpaths.stream().allMatch(s -> s.start().distanceTo(s.end()) <= CLOSING_GAP * s.size());
  }

  /** What its subpaths enclose. */
  Region region() {
    return new Region(
        subpaths.stream()
            .map(s -> s.flatten(OUTLINE_FLATNESS * s.size(), Double.POSITIVE_INFINITY))
            .toList(),
        fill != null && fill.evenOdd());
  }

  /** Whether it is one upright rectangle, however it was written. */
  boolean isRectangle() {
    Subpath only = subpaths.get(0);
    if (subpaths.size() > 1 || !only.isPolyline() || only.segments() > 5) {
      return element.equals("rect");
    }
    return region().area() > (1 - CLOSING_GAP) * bounds.width() * bounds.height();
  }

  boolean isVisible() {
    return pen == null || pen.visible();
  }

  /** Its bounds, with the width of its line. */
  Box extent() {
    return bounds.grownBy(pen == null ? 0 : pen.width() / 2);
  }
}
