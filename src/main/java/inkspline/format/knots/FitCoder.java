package inkspline.format.knots;

import inkspline.geometry.Grid;
import inkspline.ink.Document;
import inkspline.ink.Fit;
import inkspline.ink.FitSettings;
import inkspline.ink.FitSettings.Method;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Codes the document's fit settings, and each stroke's tolerance and grid.
 *
 * <p>Errors are stored once, as the largest ratio of a stroke's error to its tolerance. So every
 * decoded stroke has a true bound, though not as tight as the one that it was saved with.
 */
final class FitCoder {
  private static final MathContext TWO_DIGITS_DOWN = new MathContext(2, RoundingMode.DOWN);
  private static final MathContext THREE_DIGITS_UP = new MathContext(3, RoundingMode.UP);

  /** The bounded fit nearly always ends between this ratio and 1, so that range is stored as 1. */
  private static final double USUAL_RATIO = 0.9;

  /** Keeps a decoded ratio from creeping up by a rounding error each time that it is saved. */
  private static final double RATIO_SLACK = 1 - 1e-12;

  /** The adaptive fit divides the tolerance by a power of √2; this is the highest with a code. */
  private static final int MAX_LEVEL = 24;

  private static final BigDecimal ROOT_OF_HALF = new BigDecimal("0.70710678");

  /** The grid step of the bounded fit's best effort, in tolerances. */
  private static final BigDecimal USUAL_STEP = new BigDecimal("1.4");

  private final SettingCoder settings;
  private @Nullable FitSettings documentSettings;
  private double errorRatio;
  private double tolerance = 1;
  private Grid grid = new Grid(1, 0);

  FitCoder(SettingCoder settings) {
    this.settings = settings;
  }

  /** Codes the document's settings, which come before any stroke. */
  @Nullable FitSettings codeSettings(Document given) {
    List<Fit> fits = given.strokes().map(stroke -> stroke.fit()).filter(Objects::nonNull).toList();
    FitSettings known = given.fitSettings();
    if (settings.rare(known == null && fits.isEmpty(), 1)) {
      return null;
    }
    if (known == null) {
      known = fits.isEmpty() ? FitSettings.bounded(1) : fits.get(0).settings();
    }
    Method method =
        settings.rare(known.method() == Method.FLEGAL, 2) ? Method.FLEGAL : Method.BOUNDED;
    boolean adaptive = settings.rare(known.adaptive(), 3);
    tolerance =
        settings.flag(known.tolerance() != 1, 1) ? settings.number(known.tolerance(), 1) : 1;
    errorRatio = settings.number(errorRatio(fits), 1, 4);
    documentSettings = FitSettings.bounded(tolerance).withMethod(method).withAdaptive(adaptive);
    grid = usualGrid(tolerance);
    return documentSettings;
  }

  /** Codes a fitted stroke's tolerance; null if the document has no settings. */
  @Nullable Fit codeFit(@Nullable Fit given) {
    if (documentSettings == null) {
      return null;
    }
    double wanted = given == null ? tolerance : given.settings().tolerance();
    if (settings.rare(wanted != tolerance, 5)) {
      int level = 0;
      while (level <= MAX_LEVEL && divided(documentSettings.tolerance(), level) != wanted) {
        level++;
      }
      tolerance =
          settings.rare(level > MAX_LEVEL, 6)
              ? settings.number(wanted, 6)
              : divided(documentSettings.tolerance(), settings.index(level, MAX_LEVEL, 6));
      // The settings refuse a decoded tolerance that is out of range.
      grid = usualGrid(FitSettings.bounded(tolerance).tolerance());
    }
    return new Fit(
        documentSettings.withAdaptive(false).withTolerance(tolerance), tolerance * errorRatio);
  }

  /** Codes a stroke's grid, after its fit. */
  Grid codeGrid(Grid given) {
    if (settings.rare(!given.equals(grid), 7)) {
      grid = settings.grid(given);
    }
    return grid;
  }

  private static double errorRatio(List<Fit> fits) {
    double largest = fits.isEmpty() ? 1 : 0;
    for (Fit fit : fits) {
      largest = Math.max(largest, fit.error() / fit.settings().tolerance());
    }
    double ratio = new BigDecimal(largest * RATIO_SLACK).round(THREE_DIGITS_UP).doubleValue();
    return ratio > USUAL_RATIO && ratio < 1 ? 1 : ratio;
  }

  /** The tolerance over √2 to the power of the level, rounded down to two digits. */
  private static double divided(double tolerance, int level) {
    if (level == 0) {
      return tolerance;
    }
    BigDecimal halved =
        SymbolCoder.shortest(tolerance).divide(BigDecimal.valueOf(1 << (level / 2)));
    return (level % 2 == 0 ? halved : halved.multiply(ROOT_OF_HALF))
        .round(TWO_DIGITS_DOWN)
        .doubleValue();
  }

  private static Grid usualGrid(double tolerance) {
    BigDecimal step =
        SymbolCoder.shortest(tolerance)
            .multiply(USUAL_STEP)
            .round(TWO_DIGITS_DOWN)
            .stripTrailingZeros();
    return new Grid(step.unscaledValue().intValue(), -step.scale());
  }
}
