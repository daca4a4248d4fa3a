package inkspline.brush;

import inkspline.fit.DocumentFitter;
import inkspline.format.style.BrushPresets;
import inkspline.geometry.Box;
import inkspline.geometry.Similarity;
import inkspline.ink.Document;
import inkspline.ink.Page;
import inkspline.ink.Progress;
import inkspline.ink.Samples;
import inkspline.ink.Stroke;
import inkspline.ink.Style;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * How many loops a page's samples have, and how many of those its ink has closed.
 *
 * <p>A loop is paper that the samples' polylines enclose, in one stroke or several. It is open if
 * the ink leaves paper within the largest disc that fits into it.
 */
public record Loops(int count, int closed) {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final int PROBES = 50;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** Counts the loops that a disc of some diameter fits into. Every stroke must have samples. */
  public static Loops widerThan(double diameter, Page page) {
    List<Path2D> ink =
        page.strokes().stream()
            .map(stroke -> Outlines.shape(Inking.of(stroke, diameter / 100).get(0).outline()))
            .toList();
    Geometry lines =
        FACTORY
            .buildGeometry(page.strokes().stream().map(Loops::polyline).toList())
            .buffer(diameter / 1000, 1);
    int count = 0;
    int closed = 0;
    for (int i = 0; i < lines.getNumGeometries(); i++) {
      Polygon part = (Polygon) lines.getGeometryN(i);
      for (int k = 0; k < part.getNumInteriorRing(); k++) {
        Polygon hole = FACTORY.createPolygon(part.getInteriorRingN(k));
        if (hole.getArea() > diameter * diameter / 2) {
          Point centre = MaximumInscribedCircle.getCenter(hole, diameter / 100);
          double radius = lines.distance(centre);
          if (radius > diameter / 2) {
            count++;
            closed += leavesPaper(ink, centre, radius) ? 0 : 1;
          }
        }
      }
    }
    return new Loops(count, closed);
  }

  /** Every so many pages as {@code --style} and the default fit leave them. */
  public static List<Page> imported(Document all, String preset, int every) {
    Document styled = BrushPresets.builtIn(preset).applyTo(all);
    Document some = styled.withPages(sample(styled, every));
    return DocumentFitter.fit(some, DocumentFitter.defaultsFor(styled), Progress.NONE).pages();
  }

  /** Every so many pages, each as if it had been written across a new page. */
  public static List<Page> onNewPages(Document all, String preset, int every) {
    Style style = BrushPresets.builtIn(preset).style();
    List<Page> pages = sample(all, every).stream().map(page -> across(page, style)).toList();
    return DocumentFitter.fit(Document.blank().withPages(pages)).pages();
  }

  /** The loops that are wider than so many widths of the pen. */
  public static Loops of(List<Page> pages, double widths) {
    return pages.stream()
        .map(page -> Loops.widerThan(widths * page.strokes().get(0).style().width(), page))
        .reduce(new Loops(0, 0), Loops::plus);
  }

  private static List<Page> sample(Document all, int every) {
    return IntStream.iterate(0, i -> i < all.pages().size(), i -> i + every)
        .mapToObj(all.pages()::get)
        .toList();
  }

  private static Page across(Page page, Style style) {
    Box ink = page.inkBounds().orElseThrow();
    Similarity scale = Similarity.about(ink.centre(), 560 / ink.longerSide(), 0);
    return Page.blank()
        .withStrokes(page.strokes())
        .mapStrokes(stroke -> stroke.transformed(scale).withStyle(style));
  }

  private Loops plus(Loops other) {
    return new Loops(count + other.count, closed + other.closed);
  }

  /** Probes the disc along a spiral. */
  private static boolean leavesPaper(List<Path2D> ink, Point centre, double radius) {
    return IntStream.range(0, PROBES)
        .anyMatch(
            i -> {
              double out = radius * Math.sqrt((double) i / PROBES);
              double x = centre.getX() + out * Math.cos(GOLDEN_ANGLE * i);
              double y = centre.getY() + out * Math.sin(GOLDEN_ANGLE * i);
              return ink.stream().noneMatch(shape -> shape.contains(x, y));
            });
  }

  private static Geometry polyline(Stroke stroke) {
    Samples samples = Objects.requireNonNull(stroke.samples());
    return FACTORY.createLineString(
        IntStream.rangeClosed(0, samples.size())
            .map(i -> Math.min(i, samples.size() - 1))
            .mapToObj(i -> new Coordinate(samples.x(i), samples.y(i)))
            .toArray(Coordinate[]::new));
  }
}
