package inkspline.solid.seal;

import inkspline.geometry.Box;
import java.util.ArrayList;
import java.util.List;

/** Divides a square among characters in a seal's order: down each column, from the right. */
final class Columns {
  /** The least share of a column that a flat character such as 一 gets, where a square one has 1. */
  private static final double FLAT_SHARE = 0.6;

  /** A character counts as flat below this height over its width. */
  private static final double FLAT_ASPECT = 0.7;

  private Columns() {}

  /** The most cells that there are along either side. */
  static int mostInLine(int characters) {
    return (int) Math.ceil(Math.sqrt(characters));
  }

  /** A cell for each character's frame. The cells tile a square about the origin. */
  static List<Box> cells(List<Box> frames, double halfSide) {
    // Three columns would stretch the last of five to thrice its height.
    int columns = frames.size() == 5 ? 2 : mostInLine(frames.size());
    double width = 2 * halfSide / columns;
    List<Box> cells = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      List<Box> members =
          frames.subList(cells.size(), cells.size() + length(column, columns, frames.size()));
      double shares = members.stream().mapToDouble(Columns::share).sum();
      double right = halfSide - column * width;
      double top = -halfSide;
      for (Box frame : members) {
        double bottom = top + 2 * halfSide * share(frame) / shares;
        cells.add(new Box(right - width, top, right, bottom));
        top = bottom;
      }
    }
    return cells;
  }

  /** The first columns are the longer ones, but a name of three gives its surname a column. */
  private static int length(int column, int columns, int characters) {
    if (characters == 3) {
      return column + 1;
    }
    return characters / columns + (column < characters % columns ? 1 : 0);
  }

  private static double share(Box frame) {
    return Math.max(FLAT_SHARE, Math.min(1, frame.height() / frame.width() / FLAT_ASPECT));
  }
}
