package inkspline.app.status;

import inkspline.app.controls.NumberSlider;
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
 * @param inPixels whether the page is one of the window's own, whose unit is about a pixel
 */
record PageSummary(FitSummary fit, int bytes, boolean inPixels) {
  private static final MathContext ERROR_DIGITS = new MathContext(2, RoundingMode.UP);

  /** Whether a page has its knots, so that it can be summarised. */
  static boolean isReady(Page page) {
    return page.strokes().stream().noneMatch(Stroke::isRecordedOnly);
  }

  /** Summarises a document of one page that {@link #isReady}. */
  static PageSummary of(Document onePage) {
    Page page = onePage.pages().get(0);
    int bytes = page.strokes().isEmpty() ? 0 : KnotsCodec.encode(onePage).length;
    boolean inPixels = page.sheet() != null && page.sheet().height() == Page.DEFAULT_SHEET.height();
    return new PageSummary(FitSummary.of(page.strokes()), bytes, inPixels);
  }

  String text() {
    Messages words = Messages.SHELL;
    if (fit.strokes() == 0) {
      return "";
    }
    List<String> parts = new ArrayList<>();
    String knots = words.get("status.knots", fit.knots());
    parts.add(fit.samples() == 0 ? knots : words.get("status.samples", fit.samples(), knots));
    parts.add(words.get("status.bytes", bytes));
    if (fit.largestError() > 0) {
      // Rounded up, so that it is still a bound.
      double error = BigDecimal.valueOf(fit.largestError()).round(ERROR_DIGITS).doubleValue();
      parts.add(words.get(inPixels ? "status.pixels" : "status.error", NumberSlider.format(error)));
    }
    return String.join("  ·  ", parts);
  }
}
