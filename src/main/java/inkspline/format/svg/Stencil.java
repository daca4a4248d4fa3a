package inkspline.format.svg;

import inkspline.edit.trace.Region;
import inkspline.geometry.Box;
import java.util.List;

/** A clip path or a mask, in page units. Marks that are seen through the same one share it. */
final class Stencil {
  private final List<Mark> marks;
  private final List<Region> regions;
  private final Box extent;
  private final boolean rectangular;
  private final boolean lines;
  private final double width;

  /** The marks are at least one. */
  Stencil(List<Mark> marks) {
    this.marks = marks;
    extent = marks.stream().map(Mark::extent).reduce(Box::union).orElseThrow();
    rectangular = marks.size() == 1 && marks.get(0).isRectangle();
    lines =
        marks.stream().allMatch(m -> m.fill() == null && m.pen() != null && m.pen().width() > 0);
    regions = lines ? List.of() : marks.stream().map(Mark::region).toList();
    width = regions.stream().mapToDouble(Region::meanWidth).max().orElse(0);
  }

  List<Mark> marks() {
    return marks;
  }

  /** What its marks enclose; none if it {@link #isLines}. */
  List<Region> regions() {
    return regions;
  }

  Box extent() {
    return extent;
  }

  boolean isRectangle() {
    return rectangular;
  }

  /** Whether it is made of lines with a width, and no fills. */
  boolean isLines() {
    return lines;
  }

  /** The mean width of the widest of its regions; 0 if it has none. */
  double width() {
    return width;
  }
}
