package inkspline.cli;

import inkspline.fit.FitSummary;
import inkspline.format.io.Contents;
import inkspline.geometry.Box;
import inkspline.ink.Channel;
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
    for (Channel channel : Channel.ALL) {
      if (strokes.stream().anyMatch(stroke -> stroke.has(channel))) {
        channels.add(channel.shortName());
      }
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
