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
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Fits a document's strokes on all cores. The result does not depend on their number. */
public final class DocumentFitter {
  private DocumentFitter() {}

  /** The document's own settings or, if it has none, adaptive ones for its size of writing. */
  public static FitSettings settingsFor(Document document) {
    FitSettings own = document.fitSettings();
    return own != null ? own : defaultsFor(document);
  }

  /** Adaptive settings for the document's size of writing, whatever its own are. */
  public static FitSettings defaultsFor(Document document) {
    return FitSettings.bounded(DefaultTolerance.of(document)).withAdaptive(true);
  }

  /**
   * The settings for each of a page's strokes, in order. They differ only where the given ones are
   * {@link FitSettings#adaptive}, and are not adaptive themselves.
   */
  public static List<FitSettings> settingsByStroke(Page page, FitSettings settings) {
    return AdaptiveTolerance.of(page.strokes(), settings);
  }

  /** Fits with {@link #settingsFor}. */
  public static Document fit(Document document) {
    return fit(document, settingsFor(document), Progress.NONE);
  }

  /**
   * Fits each stroke that {@link StrokeFitter#needsFit} by its own {@link #settingsByStroke}; other
   * strokes and pages are shared.
   */
  public static Document fit(Document document, FitSettings settings, Progress progress) {
    return mapInParallel(
            document,
            page -> {
              double area = areaOf(page);
              List<FitSettings> own = settingsByStroke(page, settings);
              return i -> StrokeFitter.fit(page.strokes().get(i), own.get(i), area);
            },
            progress)
        .withFitSettings(settings);
  }

  /** The area that stands for the tablet's in Flegal's test. */
  public static double areaOf(Page page) {
    Box frame = page.frame();
    return frame.width() * frame.height();
  }

  /** Replaces every stroke. {@code change} gives, for a page, its new stroke at each index. */
  static Document mapInParallel(
      Document document, Function<Page, IntFunction<Stroke>> change, Progress progress) {
    List<Supplier<Stroke>> jobs = new ArrayList<>();
    for (Page page : document.pages()) {
      IntFunction<Stroke> byIndex = change.apply(page);
      for (int i = 0; i < page.strokes().size(); i++) {
        int index = i;
        jobs.add(() -> byIndex.apply(index));
      }
    }
    Stroke[] strokes = new Stroke[jobs.size()];
    // Workers take the next stroke as they come free, since strokes differ greatly in cost.
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(strokes.length, Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(
            worker -> {
              for (int i = next.getAndIncrement(); i < strokes.length; i = next.getAndIncrement()) {
                progress.report((double) i / strokes.length);
                strokes[i] = jobs.get(i).get();
              }
            });
    List<Page> pages = new ArrayList<>();
    List<Stroke> changed = List.of(strokes);
    int start = 0;
    for (Page page : document.pages()) {
      List<Stroke> own = changed.subList(start, start + page.strokes().size());
      pages.add(own.equals(page.strokes()) ? page : page.withStrokes(own));
      start += own.size();
    }
    return document.withPages(pages);
  }
}
