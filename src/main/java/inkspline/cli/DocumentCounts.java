package inkspline.cli;

import inkspline.fit.FitSummary;
import inkspline.format.io.Contents;
import inkspline.geometry.Box;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Profile;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.solid.SmsSurface;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The counts that {@code info} shows.
 *
 * @param knots of the strokes that have been fitted or drawn
 * @param durationMs from each page's first touch to its last lift, summed
 */
record DocumentCounts(
    long pagesWithInk,
    long strokes,
    long samples,
    long knots,
    double largestError,
    List<String> channels,
    double durationMs,
    @Nullable Box bounds,
    int surfaces,
    long quadrilaterals) {

  static DocumentCounts of(Contents contents) {
    Document document = contents.document();
    List<Stroke> strokes = document.strokes().toList();
    FitSummary all = FitSummary.of(strokes);
    List<Stroke> withKnots = strokes.stream().filter(stroke -> !stroke.isRecordedOnly()).toList();
    List<String> channels = new ArrayList<>(List.of("x", "y"));
    if (strokes.stream().anyMatch(stroke -> times(stroke).length > 0)) {
      channels.add("t");
    }
    if (strokes.stream().anyMatch(DocumentCounts::hasPressure)) {
      channels.add("pressure");
    }
    if (withKnots.stream().anyMatch(stroke -> stroke.skeleton().widthFactor() != null)) {
      channels.add("width");
    }
    return new DocumentCounts(
        document.pages().stream().filter(page -> !page.strokes().isEmpty()).count(),
        all.strokes(),
        all.samples(),
        FitSummary.of(withKnots).knots(),
        all.largestError(),
        channels,
        document.pages().stream().mapToDouble(DocumentCounts::durationMs).sum(),
        strokes.stream().map(Stroke::bounds).reduce(Box::union).orElse(null),
        contents.surfaces().size(),
        contents.surfaces().stream().mapToLong(SmsSurface::quadrilateralCount).sum());
  }

  private static boolean hasPressure(Stroke stroke) {
    Samples samples = stroke.samples();
    return samples != null ? samples.hasPressure() : stroke.skeleton().pressure() != null;
  }

  private static double durationMs(Page page) {
    DoubleSummaryStatistics moments = new DoubleSummaryStatistics();
    for (Stroke stroke : page.strokes()) {
      for (double time : times(stroke)) {
        moments.accept(time);
      }
    }
    return moments.getCount() == 0 ? 0 : moments.getMax() - moments.getMin();
  }

  /** When the pen touched and lifted; empty for a stroke without times. */
  private static double[] times(Stroke stroke) {
    Samples samples = stroke.samples();
    if (samples != null) {
      return samples.hasTime()
          ? new double[] {samples.timeMs(0), samples.timeMs(samples.size() - 1)}
          : new double[0];
    }
    Profile time = stroke.skeleton().timeMs();
    return time == null ? new double[0] : new double[] {time.first(), time.last()};
  }
}
