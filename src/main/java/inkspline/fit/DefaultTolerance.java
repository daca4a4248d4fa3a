package inkspline.fit;

import inkspline.ink.Document;
import inkspline.ink.WritingSize;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Chooses a document's greatest tolerance, for ink in unknown units: a hundredth of the writing's
 * size, or the device's grid if that is coarser, since a finer fit would trace the staircase and
 * not the hand.
 */
final class DefaultTolerance {
  private static final double FRACTION_OF_SIZE = 0.01;

  /** A coarser lattice than this fraction of the size is a design's, and no device's. */
  private static final double COARSEST_GRID_FRACTION = 0.1;

  private DefaultTolerance() {}

  static double of(Document document) {
    double bySize = WritingSize.fraction(document, FRACTION_OF_SIZE);
    double grid = DeviceGrid.of(document.strokes().toList());
    if (grid <= bySize || grid * FRACTION_OF_SIZE > bySize * COARSEST_GRID_FRACTION) {
      return bySize;
    }
    BigDecimal cleaned = BigDecimal.valueOf(grid).round(new MathContext(6));
    return cleaned.round(new MathContext(2, RoundingMode.UP)).doubleValue();
  }
}
