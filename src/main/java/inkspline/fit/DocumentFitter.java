package inkspline.fit;

import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.FitSettings;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Fits a document's strokes on all cores. The result does not depend on their number. */
public final class DocumentFitter {
  private DocumentFitter() {}

  /** The document's own settings or, if it has none, the defaults for its size of writing. */
  public static FitSettings settingsFor(Document document) {
    FitSettings own = document.fitSettings();
    return own != null ? own : FitSettings.bounded(DefaultTolerance.of(document));
  }

  /** Fits with {@link #settingsFor}. */
  public static Document fit(Document document) {
    return fit(document, settingsFor(document), Progress.NONE);
  }

  /** Fits each stroke that {@link StrokeFitter#needsFit}; other strokes and pages are shared. */
  public static Document fit(Document document, FitSettings settings, Progress progress) {
    Stroke[] strokes = document.strokes().toArray(Stroke[]::new);
    double[] areas = new double[strokes.length];
    int index = 0;
    for (Page page : document.pages()) {
      double area = areaOf(page);
      for (int i = 0; i < page.strokes().size(); i++) {
        areas[index++] = area;
      }
    }
    // Workers take the next stroke as they come free, since strokes differ greatly in cost.
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(strokes.length, Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(
            worker -> {
              for (int i = next.getAndIncrement(); i < strokes.length; i = next.getAndIncrement()) {
                progress.report((double) i / strokes.length);
                strokes[i] = StrokeFitter.fit(strokes[i], settings, areas[i]);
              }
            });
    List<Page> pages = new ArrayList<>();
    List<Stroke> fitted = List.of(strokes);
    int start = 0;
    for (Page page : document.pages()) {
      List<Stroke> own = fitted.subList(start, start + page.strokes().size());
      pages.add(own.equals(page.strokes()) ? page : page.withStrokes(own));
      start += own.size();
    }
    return document.withPages(pages).withFitSettings(settings);
  }

  /** The area that stands for the tablet's in Flegal's test. */
  public static double areaOf(Page page) {
    Box frame = page.frame();
    return frame.width() * frame.height();
  }
}
