package inkspline.format.reading;

import inkspline.format.io.FormatException;
import inkspline.format.io.Source;
import inkspline.ink.Channel;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Gathers the strokes and pages of a file whose units are known, and what it skips or leaves out.
 */
public final class InkCollector {
  private final Source source;
  private final Recorder recorder = new Recorder();
  private final Omissions omissions = new Omissions();
  private final Whiteout eraser = new Whiteout(recorder.limits());
  private final List<Page> pages = new ArrayList<>();
  private List<Stroke> strokes = new ArrayList<>();
  private int layerStart;
  private Style lastStyle = Style.DEFAULT;

  public InkCollector(Source source) {
    this.source = source;
  }

  /** Takes the points of the open stroke: times in milliseconds, and pressures from 0 to 1. */
  public Recorder points() {
    return recorder;
  }

  public Omissions omissions() {
    return omissions;
  }

  /**
   * Reads one stroke. If it is refused with an {@link IllegalArgumentException}, it alone is
   * skipped.
   */
  public void attempt(Supplier<String> place, Runnable reading) {
    try {
      reading.run();
    } catch (IllegalArgumentException e) {
      recorder.discardStroke();
      omissions.skip("stroke", place.get(), e);
    }
  }

  /** Ends the open stroke; empty if it has no points. */
  public Optional<Stroke> endStroke(Style style) {
    lastStyle = style.equals(lastStyle) ? lastStyle : style;
    return Optional.ofNullable(recorder.endStroke())
        .map(raw -> Stroke.recorded(recorder.samples(raw, 1, 1), lastStyle));
  }

  /** Ends an open stroke whose file gives its width at each point. */
  public Optional<Stroke> endStroke(Style.Tip tip, int argb, double[] widths) {
    double widest = Arrays.stream(widths).max().orElse(1);
    Optional<Stroke> even = endStroke(Style.uniform(tip, argb, widest));
    double[] factors =
        Arrays.stream(widths)
            .map(width -> Channel.WIDTH_FACTOR.fine().round(width / widest))
            .toArray();
    return Arrays.stream(factors).allMatch(factor -> factor == 1)
        ? even
        : even.map(
            stroke ->
                Stroke.recorded(
                    Objects.requireNonNull(stroke.samples()).with(Channel.WIDTH_FACTOR, factors),
                    stroke.style()));
  }

  /** Puts a stroke on the open page. */
  public void add(Stroke stroke) {
    strokes.add(stroke);
  }

  /** Cuts away what an eraser's stroke covers in the open layer. */
  public void erase(Stroke path) {
    Samples even = Objects.requireNonNull(path.samples()).shapeOnly();
    if (!eraser.apply(
        Stroke.recorded(even, path.style()), strokes.subList(layerStart, strokes.size()))) {
      omissions.add("eraser stroke");
    }
  }

  /** Puts the open page's ink so far out of the reach of erasers. */
  public void endLayer() {
    layerStart = strokes.size();
  }

  /** Ends the open page, which {@code setUp} gives its label and its paper. */
  public void endPage(UnaryOperator<Page> setUp) {
    recorder.limits().addPage();
    pages.add(setUp.apply(Page.of(strokes)));
    strokes = new ArrayList<>();
    layerStart = 0;
  }

  /**
   * The pages, with the notes on them put in the source.
   *
   * @throws FormatException if there was damage, and no stroke was whole
   */
  public Document finish() throws FormatException {
    if (pages.isEmpty() || !strokes.isEmpty()) {
      endPage(page -> page);
    }
    Document document = omissions.report(Document.of(pages), source);
    recorder.noteRepairs(source);
    return document;
  }
}
