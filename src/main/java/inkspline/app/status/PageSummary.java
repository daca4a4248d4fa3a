package inkspline.app.status;

import inkspline.app.controls.NumberSlider;
import inkspline.app.model.PageSize;
import inkspline.app.text.Messages;
import inkspline.fit.FitSummary;
import inkspline.format.knots.KnotsCodec;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Stroke;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * The figures of one page's fit.
 *
 * @param bytes the size of the page as a knot file
 * @param size the page's real size in words, or empty
 * @param errorKey the text for the error, which names its unit
 * @param errorScale a page unit in that unit
 */
record PageSummary(FitSummary fit, int bytes, String size, String errorKey, double errorScale) {
  private static final MathContext ERROR_DIGITS = new MathContext(2, RoundingMode.UP);

  /** Whether a page has its knots, so that it can be summarised. */
  static boolean isReady(Page page) {
    return page.strokes().stream().noneMatch(Stroke::isRecordedOnly);
  }

  /** Summarises a document of one page that {@link #isReady}. */
  static PageSummary of(Document onePage) {
    Page page = onePage.pages().get(0);
    int bytes = page.strokes().isEmpty() ? 0 : KnotsCodec.encode(onePage).length;
    FitSummary fit = FitSummary.of(page.strokes());
    String size = PageSize.of(page).map(PageSize::title).orElse("");
    Double mmPerUnit = page.mmPerUnit();
    if (Page.DEFAULT_SHEET.equals(page.sheet())) {
      return new PageSummary(fit, bytes, size, "status.pixels", 1);
    }
    return mmPerUnit == null
        ? new PageSummary(fit, bytes, size, "status.error", 1)
        : new PageSummary(fit, bytes, size, "status.mm", mmPerUnit);
  }

  String text() {
    Messages words = Messages.SHELL;
    if (fit.strokes() == 0) {
      return size;
    }
    List<String> parts = new ArrayList<>(size.isEmpty() ? List.of() : List.of(size));
    String knots = words.get("status.knots", fit.knots());
    parts.add(fit.samples() == 0 ? knots : words.get("status.samples", fit.samples(), knots));
    parts.add(words.get("status.bytes", bytes));
    if (fit.largestError() > 0) {
      // Rounded up, so that it is still a bound.
      double error =
          BigDecimal.valueOf(fit.largestError() * errorScale).round(ERROR_DIGITS).doubleValue();
      parts.add(words.get(errorKey, NumberSlider.format(error)));
    }
    return String.join("  ·  ", parts);
  }
}
