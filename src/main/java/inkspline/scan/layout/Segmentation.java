package inkspline.scan.layout;

import java.util.List;

/**
 * A picture's strokes in reading order, each in one cell.
 *
 * @param text on one line; empty if it is not known
 * @param vertical whether it was read in columns
 * @param cells characters; without a text, unlabelled words or whatever else gaps divide
 * @param skewRadians how far the writing is turned on the page, clockwise
 */
public record Segmentation(String text, boolean vertical, List<Cell> cells, double skewRadians) {
  public Segmentation {
    cells = List.copyOf(cells);
  }

  public boolean hasText() {
    return !text.isEmpty();
  }

  /** Where the text and the ink part. */
  public List<Cell> mismatches() {
    return hasText()
        ? cells.stream().filter(cell -> cell.isMissing() || cell.isExtra()).toList()
        : List.of();
  }
}
