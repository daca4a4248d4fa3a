package inkspline.app.model;

import inkspline.format.text.LetterPaper;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import inkspline.ink.Tracing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The real size of a page. */
public record PageSize(double widthMm, double heightMm) {
  /** Other programs round sizes to points or pixels. */
  private static final double MATCH_MM = 0.5;

  private static final MathContext SHOWN_DIGITS = new MathContext(3);

  /** The sizes that have names. */
  public enum Standard {
    A4("A4", 210, 297),
    A5("A5", 148, 210),
    LETTER("Letter", 215.9, 279.4);

    private final String title;
    private final double widthMm;
    private final double heightMm;

    Standard(String title, double widthMm, double heightMm) {
      this.title = title;
      this.widthMm = widthMm;
      this.heightMm = heightMm;
    }

    /** The office paper of a locale's country. */
    public static Standard of(Locale locale) {
      return LetterPaper.isUsualIn(locale) ? LETTER : A4;
    }

    public PageSize size() {
      return new PageSize(widthMm, heightMm);
    }
  }

  /** Empty for a page that has no real size. */
  public static Optional<PageSize> of(Page page) {
    Double mmPerUnit = page.mmPerUnit();
    if (mmPerUnit == null) {
      return Optional.empty();
    }
    Box frame = page.frame();
    return Optional.of(new PageSize(frame.width() * mmPerUnit, frame.height() * mmPerUnit));
  }

  /**
   * The page at this size. Its ink and lines keep their coordinates, and so scale with its width,
   * or further where the sheet would otherwise cut ink off. A traced picture fills its sheet, so
   * there the sheet keeps its proportions and fits inside this size.
   */
  public Page applyTo(Page page) {
    if (page.sheet() != null && of(page).filter(this::equals).isPresent()) {
      return page;
    }
    Box frame = page.frame();
    if (page.tracing() instanceof Tracing.Picture) {
      return page.withMmPerUnit(Math.min(widthMm / frame.width(), heightMm / frame.height()));
    }
    double inkBottom =
        page.strokes().stream()
            .map(Stroke::reach)
            .mapToDouble(Box::maxY)
            .max()
            .orElse(frame.minY());
    double inkHeight = Math.min(inkBottom, frame.maxY()) - frame.minY();
    double width = Math.max(frame.width(), inkHeight * widthMm / heightMm);
    Box sheet =
        new Box(
            frame.minX(),
            frame.minY(),
            frame.minX() + width,
            frame.minY() + width * heightMm / widthMm);
    return page.withSheet(sheet).withMmPerUnit(widthMm / width);
  }

  /** Its name, such as A4, or else its sides. */
  public String title() {
    return Stream.of(Standard.values())
        .filter(standard -> Math.abs(standard.widthMm - widthMm) < MATCH_MM)
        .filter(standard -> Math.abs(standard.heightMm - heightMm) < MATCH_MM)
        .map(standard -> standard.title)
        .findFirst()
        .orElseGet(() -> rounded(widthMm) + " × " + rounded(heightMm) + " mm");
  }

  private static String rounded(double mm) {
    return BigDecimal.valueOf(mm).round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
  }
}
