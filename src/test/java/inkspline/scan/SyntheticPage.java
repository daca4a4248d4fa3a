package inkspline.scan;

import inkspline.edit.compose.Zone;
import inkspline.edit.trace.CentreLine;
import inkspline.edit.trace.Disc;
import inkspline.geometry.Box;
import inkspline.ink.Page;
import inkspline.ink.Style;
import inkspline.practice.model.BuiltInModels;
import inkspline.practice.model.Models;
import inkspline.practice.model.StrokePath;
import inkspline.scan.layout.Cell;
import inkspline.testing.Photograph;
import inkspline.testing.TraceJudge;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Labelled characters, laid out as a hand might: in wandering lines, with uneven gaps. */
public final class SyntheticPage {
  private static final double SIZE = 100;

  private final List<String> labels = new ArrayList<>();
  private final List<List<CentreLine>> characters = new ArrayList<>();

  /** {@code gap} is the mean room between characters, in their heights; some gaps are far less. */
  public SyntheticPage(List<Page> pages, int perLine, boolean vertical, double gap, Random random) {
    double along = 0;
    double slope = 0;
    for (int i = 0; i < pages.size(); i++) {
      if (i % perLine == 0) {
        along = SIZE * 0.3 * random.nextDouble();
        slope = 0.01 * random.nextGaussian();
      }
      Page page = pages.get(i);
      Box ink = page.inkBounds().orElseThrow();
      Zone zone = Zone.of(page.label().codePointAt(0)).orElse(null);
      double top = zone == null ? 0 : "ij".contains(page.label()) ? 700 : zone.top(750);
      double scale =
          (1 + 0.08 * random.nextGaussian())
              * SIZE
              * (zone == null
                  ? 1 / ink.longerSide()
                  : (top + zone.depth(250)) / 750 / ink.height());
      double across =
          SIZE * (i / perLine * (1.4 + gap) + 0.04 * random.nextGaussian()) + slope * along;
      double x = vertical ? -across - scale * ink.centre().x() : along - scale * ink.minX();
      double y =
          vertical
              ? along - scale * ink.minY()
              : across
                  - (zone == null
                      ? scale * ink.centre().y()
                      : scale * ink.minY() + SIZE * top / 750);
      along +=
          scale * (vertical ? ink.height() : ink.width())
              + SIZE * gap * (1 + 0.6 * random.nextGaussian());
      labels.add(page.label());
      characters.add(
          page.strokes().stream()
              .map(stroke -> lineOf(StrokePath.of(stroke), scale, x, y))
              .toList());
    }
  }

  /** A text in the built-in model characters. */
  public static SyntheticPage of(String text, int perLine, boolean vertical) {
    Models models = BuiltInModels.CHINESE.loadWithOther().orElseThrow();
    List<Page> pages =
        Models.charactersOf(text).stream()
            .map(
                label ->
                    Page.of(
                            models
                                .find(label)
                                .orElseThrow()
                                .inked(Page.DEFAULT_SHEET, Style.INK_BLACK))
                        .withLabel(label))
            .toList();
    return new SyntheticPage(pages, perLine, vertical, 0.35, new Random(2));
  }

  public List<String> labels() {
    return List.copyOf(labels);
  }

  public Photograph photograph(Photograph.Setup setup) {
    return Photograph.of(characters.stream().flatMap(List::stream).toList(), setup);
  }

  /** Each character's true strokes in a photograph of this page. */
  public List<List<CentreLine>> truth(Photograph photograph) {
    Iterator<CentreLine> lines = photograph.truth().iterator();
    return characters.stream()
        .map(strokes -> strokes.stream().map(stroke -> lines.next()).toList())
        .toList();
  }

  /** Whether a cell has all of a character's ink and no other: 90% of the line, both ways. */
  public static boolean holds(Cell cell, List<CentreLine> truth, double penWidth) {
    return !cell.isMissing()
        && TraceJudge.near(cell.ink(), truth, 3 * penWidth).fraction() > 0.9
        && TraceJudge.near(truth, cell.ink(), 3 * penWidth).fraction() > 0.9;
  }

  private static CentreLine lineOf(StrokePath path, double scale, double x, double y) {
    return new CentreLine(
        IntStream.range(0, path.size())
            .mapToObj(i -> new Disc(x + scale * path.x(i), y + scale * path.y(i), 1))
            .toList());
  }
}
